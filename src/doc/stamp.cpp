#include "doc/stamp.h"

#include "base/slices.h"
#include "doc/picture.h"
#include "ornament/plant.h"
#include "paint/area_fill.h"
#include "paint/photo_tone.h"
#include "paint/tone.h"

namespace fp {
namespace {

constexpr double kStampPixels = 1200;  // Along the longer side.
constexpr double kStampHalo = 60;      // In design units.
// Shares of the paper that the line covers. Without the halo, a large cell would average a small flower away.
constexpr double kHaloCover = 0.04;
constexpr double kFaintestCover = 0.3;
constexpr double kStrongestCover = 0.95;

// For each pixel, how far the ornament's tone is from the ground's; 0 where it is bare.
Plane contrastOf(const Image& image, Colour ground) {
  return planeByRows(image.width, image.height, [&](Plane& plane, int y) {
    for (int x = 0; x < image.width; ++x) {
      const std::uint8_t* pixel = image.at(x, y);
      if (pixel[3] < 96) continue;
      const auto away = [&](int channel, int from) { return pixel[channel] * 255.0 / pixel[3] - from; };
      const double tone = 0.3 * away(0, ground.red) + 0.59 * away(1, ground.green) + 0.11 * away(2, ground.blue);
      plane.at(x, y) = static_cast<float>(1 + std::abs(tone));
    }
  });
}

// `halo` is in pixels.
Plane coverOfContrast(const Plane& contrasts, double halo) {
  const auto means = once([&] { return std::make_shared<const Means>(contrasts); });
  const double most = once([&] { return std::ranges::max(contrasts.values); });
  return planeByRows(contrasts.width, contrasts.height, [&](Plane& plane, int y) {
    for (int x = 0; x < plane.width; ++x) {
      double cover = 0;
      if (const double contrast = contrasts.near(x, y); contrast > 0) {
        cover = kFaintestCover + (kStrongestCover - kFaintestCover) * (contrast / most) * (contrast / most);
      } else if (means->over(Box::around({{x + 0.5, y + 0.5}, halo})) > 1e-3) {
        cover = kHaloCover;
      }
      plane.at(x, y) = static_cast<float>(cover);
    }
  });
}

}  // namespace

double penFor(const OrnamentLayer& ornament) { return 1.25 * ornament.scale; }

LevelTree stamped(const CurveLayer& curve, const OrnamentLayer& ornament, const Page& page) {
  const Box reach = once([&] { return prepare(ornament)->box; }, 0.05);
  const Box box = reach.empty() ? reach : reach.grown(1.1 * kStampHalo).mapped(ornament.frame()).within(page.box());
  if (box.empty() || box.size().x <= 0 || box.size().y <= 0) return curve.tree;
  const double scale = kStampPixels / std::max(box.size().x, box.size().y);
  const Frame toPixels = Frame::scaling(scale) * Frame::shift(-box.min);
  const auto pixels = [&](double mm) { return static_cast<int>(std::ceil(mm * scale)); };

  OrnamentLayer bare = ornament;
  bare.look.ground = false;
  const auto painted = [&] {
    const Target target{
        .fromPage = toPixels, .box = {{}, {1.0 * pixels(box.size().x), 1.0 * pixels(box.size().y)}}, .pixels = true};
    return pictureInBands(target.box, [&](const Box& band) { return layerPicture({bare}, target, band); });
  };
  const Colour ground = ornament.look.ground ? ornament.look.palette[ornament::Tint::ground] : page.paper;
  const Plane cover = once([&] {
    return coverOfContrast(
        once([&] { return contrastOf(*once([&] { return std::make_shared<const Image>(painted()); }), ground); }),
        kStampHalo * ornament.scale * scale);
  });

  // With a pen that is too wide for it, the ornament is there to be zoomed into.
  const double pen = std::max(1.0, std::min(curve.style.pen, 2 * penFor(ornament)) * scale);
  const auto coverAt = [=](double spacing) { return coverOf(pen / spacing); };
  return blended(curve.tree, treeForCover(cover, coverAt, *curve.rule, curve.top(toPixels)), Blend::raise);
}

}  // namespace fp
