#include "doc/stamp.h"

#include <memory>

#include "ornament/plant.h"
#include "paint/area_fill.h"
#include "raster/canvas.h"
#include "raster/plane.h"

namespace fp {
namespace {

constexpr double kStampPixels = 1200;  // Along the ornament's longer side.
constexpr int kStampRim = 2;           // Of bare pixels, since a plane's edges go on for ever.
constexpr double kStrongShare = 0.7;   // Of the ornament's area goes the further level.

// For each pixel, how far its colour is from the ground's, from 1 to 256; or 0 where it is bare.
Plane contrastOf(const Image& image, Colour ground) {
  Plane plane(image.width, image.height);
  for (int y = kStampRim; y < image.height - kStampRim; ++y) {
    for (int x = kStampRim; x < image.width - kStampRim; ++x) {
      const std::uint8_t* pixel = image.at(x, y);
      if (pixel[3] < 64) continue;
      const auto away = [&](int channel, int from) { return pixel[channel] * 255.0 / pixel[3] - from; };
      const double tone = 0.3 * away(0, ground.red) + 0.59 * away(1, ground.green) + 0.11 * away(2, ground.blue);
      plane.at(x, y) = static_cast<float>(1 + std::min(std::floor(std::abs(tone)), 255.0));
    }
  }
  return plane;
}

// The contrast that the strong share of the ornament reaches.
float strongContrast(const Plane& contrast) {
  std::vector<float> inked;
  std::ranges::copy_if(contrast.values, std::back_inserter(inked), [](float value) { return value > 0; });
  if (inked.empty()) return 1;
  const auto nth = inked.begin() + static_cast<std::ptrdiff_t>((1 - kStrongShare) * static_cast<double>(inked.size()));
  std::ranges::nth_element(inked, nth);
  return *nth;
}

Mask pixelsReaching(Plane plane, float least) {
  for (float& value : plane.values) value = value >= least ? 1 : 0;
  return [means = std::make_shared<const Means>(plane)](const Disc& disc) {
    const double mean = means->over(Box::around({disc.centre, std::max(disc.radius, 0.5)}));
    if (disc.radius == 0) return mean >= 0.5 ? Cover::whole : Cover::outside;
    if (mean < 1e-7) return Cover::outside;
    return mean > 1 - 1e-7 ? Cover::whole : Cover::mixed;
  };
}

}  // namespace

LevelTree stamped(const CurveLayer& curve, const OrnamentLayer& ornament, const Page& page, Level level) {
  const Box& reach = ornament.plant()->box;
  const Box box = reach.empty() ? reach : reach.mapped(ornament.frame()).within(page.box());
  if (box.empty() || box.size().x <= 0 || box.size().y <= 0) return curve.tree;
  const double scale = kStampPixels / std::max(box.size().x, box.size().y);
  const Frame toPixels = Frame::shift({kStampRim, kStampRim}) * Frame::scaling(scale) * Frame::shift(-box.min);
  const auto pixels = [&](double mm) { return static_cast<int>(std::ceil(mm * scale)) + 2 * kStampRim; };
  Canvas canvas(pixels(box.size().x), pixels(box.size().y));
  OrnamentLayer bare = ornament;
  bare.look.ground = false;
  draw(bare, {.fromPage = toPixels, .box = box.mapped(toPixels), .pixels = true}, canvas);
  const Plane contrast =
      contrastOf(canvas.finish(), ornament.look.ground ? ornament.look.palette[ornament::Tint::ground] : page.paper);

  const auto raised = [&](const LevelTree& tree, float least, Level to) {
    const LevelTree inside = blended(tree, LevelTree(std::min(to, curve.rule->maxLevel())), Blend::raise);
    return masked(*curve.rule, curve.top(toPixels), tree, inside, pixelsReaching(contrast, least), 2);
  };
  return raised(raised(curve.tree, 1, level), strongContrast(contrast), level + Level::whole(1));
}

}  // namespace fp
