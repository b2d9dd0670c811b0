#include "paint/photo_tone.h"

#include "base/slices.h"
#include "geom/maths.h"
#include "paint/tone.h"

namespace fp {
namespace {

// What each of a photo's 256 values becomes, from 0 to 1.
std::array<float, 256> toneCurve(const Toning& toning) {
  std::array<float, 256> curve{};
  for (std::size_t i = 0; i < curve.size(); ++i) {
    const double lifted = i == 0 ? 0 : maths::pow(static_cast<double>(i) / 255, 1 / toning.gamma);
    curve[i] = static_cast<float>(
        std::clamp(0.5 + (lifted - 0.5) * maths::pow(4, toning.contrast) + toning.brightness / 2, 0.0, 1.0));
  }
  return curve;
}

float inkOf(const Pixel& pixel, const std::array<float, 256>& curve, const Toning& toning) {
  if (pixel[3] <= 0) return 0;
  const auto ink = [&](float value) {
    const float light = curve[static_cast<std::size_t>(std::min(255.F, value * 255 / pixel[3] + 0.5F))];
    return (toning.invert ? light : 1 - light) * pixel[3] / 255;
  };
  if (toning.channel == Channel::grey) return ink(0.299F * pixel[0] + 0.587F * pixel[1] + 0.114F * pixel[2]);
  // Black takes over from the three colours as they near it, which leaves the light tones clean.
  const float grey = std::min({ink(pixel[0]), ink(pixel[1]), ink(pixel[2])});
  const auto fading = [&](float from, float to) {
    return toning.coloursUnderBlack ? 0 : std::clamp((grey - from) / (to - from), 0.F, 1.F);
  };
  // In the darkest tones it draws the grey alone, and at last what colour is left would not be seen.
  const float black = std::lerp(grey * std::sqrt(grey), grey, fading(0.7F, 0.9F));
  if (toning.channel == Channel::black) return black;
  if (black > 0.99F) return 0;
  return (ink(pixel[static_cast<std::size_t>(toning.channel) - 1]) - black) / (1 - black) * (1 - fading(0.86F, 0.95F));
}

Plane edgesOf(const Plane& plane, double pen) {
  const Plane soft = blurred(plane, pen);
  return planeByRows(plane.width, plane.height, [&](Plane& edges, int y) {
    for (int x = 0; x < plane.width; ++x) {
      const Vec slope{soft.near(x + 1, y) - soft.near(x - 1, y), soft.near(x, y + 1) - soft.near(x, y - 1)};
      edges.at(x, y) = static_cast<float>(std::min(1.0, 5 * pen * length(slope)));
    }
  });
}

class CoverFitter {
 public:
  CoverFitter(const Plane& cover, const CoverAt& coverAt, const Rule& rule, Level limit)
      : rule_(rule),
        limit_(limit),
        means_(once([&] { return std::make_shared<const Means>(cover); }, 0)),
        box_{{}, {1.0 * cover.width, 1.0 * cover.height}} {
    // Closeness, one over the spacing, is nearly in proportion to the cover, so it can be read between steps.
    for (std::size_t i = 1; i < closeness_.size(); ++i) {
      double wide = 1e5;
      double close = 1e-2;
      for (int round = 0; round < 24; ++round) {
        const double middle = std::sqrt(wide * close);
        (coverAt(middle) >= std::min(0.999, static_cast<double>(i) / kSteps) ? close : wide) = middle;
      }
      // The last specks of paper, at the line's corners, need closer runs than the mean spacing tells.
      const double nearlySolid = std::max(0.0, 10.0 * static_cast<double>(i) / kSteps - 9);
      closeness_[i] = (1 + 0.17 * nearlySolid * nearlySolid) / close;
    }
  }

  LevelTree fit(const Cell& cell) {
    const Disc disc = cell.disc();
    if (cell.depth >= 0 && (!Box::around(disc).meets(box_) || cell.level() >= limit_)) return LevelTree(cell.level());
    if (cell.depth >= 0 && cell.size < 1e8) {
      const double half = std::sqrt(cell.symbol->area) * cell.size / 2;
      const double wanted = 1 / std::max(1e-9, closenessFor(means_->over(Box::around({disc.centre, half}))));
      if (spacing(cell, Level::whole(cell.depth + 1)) < wanted)
        return LevelTree(levelForSpacing(cell, wanted, cell.depth, cell.depth + 1));
      if (half < 0.6) return LevelTree(levelForSpacing(cell, wanted, cell.depth, limit_.depth()));
    }
    const std::size_t start = scratch_.size();
    for (std::size_t i = 0; i < cell.childCount(); ++i) {
      const auto fitted = [&] { return fit(rule_.child(cell, i)); };
      LevelTree child = cell.size > kSlicedAbove ? once(fitted, shareOfRest(i, cell.childCount())) : fitted();
      scratch_.push_back(std::move(child));
    }
    LevelTree tree = LevelTree::join(std::span(scratch_).subspan(start));
    scratch_.resize(start);
    return tree;
  }

 private:
  static constexpr std::size_t kSteps = 128;
  static constexpr double kSlicedAbove = 16;  // Pixels.

  [[nodiscard]] double closenessFor(double cover) const {
    const double place = std::clamp(cover, 0.0, 1.0) * kSteps;
    const std::size_t below = std::min(static_cast<std::size_t>(place), kSteps - 1);
    return closeness_[below] + (closeness_[below + 1] - closeness_[below]) * (place - static_cast<double>(below));
  }

  const Rule& rule_;
  Level limit_;
  std::shared_ptr<const Means> means_;
  Box box_;
  std::array<double, kSteps + 1> closeness_{};
  std::vector<LevelTree> scratch_;
};

}  // namespace

std::span<const ParamOf<Toning>> toningParams() {
  static const std::vector<ParamOf<Toning>> kRows{
      bound("brightness", {"The brightness"_t, -1, 1, "Brightness"_t, {}, {-1, 1, 0.02}}, &Toning::brightness),
      bound("contrast", {"The contrast"_t, -1, 1, "Contrast"_t, {}, {-1, 1, 0.02}}, &Toning::contrast),
      bound("gamma",
            {"The gamma"_t, 0.2, 5, "Gamma"_t, {}, {0.25, 4, 0.05, true}, "Above 1 lightens the middle tones"_t},
            &Toning::gamma),
      bound("edges",
            {"The share of edges"_t,
             0,
             1,
             "Edges"_t,
             {},
             {0, 1, 0.05},
             "What drives the depth: tone at 0, edges at 1, or a mix"_t},
            &Toning::edges),
      bound("detail",
            {"The detail"_t,
             0,
             1,
             "Detail"_t,
             {},
             {0, 1, 0.05},
             "Strengthens small features, such as the eyes in a light face"_t},
            &Toning::detail),
      bound("invert", {.name = "Inverting"_t, .label = "Light ink on dark paper"_t}, &Toning::invert)};
  return kRows;
}

Plane coverFor(const Photo& photo, const Toning& toning, const Frame& toPhoto, int width, int height, double pen) {
  const Image& image = photo.atWidth(1 / length(toPhoto.u));
  const auto curve = toneCurve(toning);
  Plane cover = planeByRows(width, height, [&](Plane& plane, int y) {
    for (int x = 0; x < width; ++x)
      if (const Vec p = toPhoto({x + 0.5, y + 0.5}); Box{{}, {1, 1}}.grown(0.002).contains(p))
        plane.at(x, y) = inkOf(image.sample({p.x * image.width, p.y * image.height}), curve, toning);
  });
  if (toning.detail == 0 && toning.edges == 0) return cover;
  const Plane surroundings = toning.detail > 0 ? blurred(cover, 9 * pen) : cover;
  const Plane edges = toning.edges > 0 ? edgesOf(cover, std::max(1.0, pen)) : cover;
  for (std::size_t i = 0; i < cover.values.size(); ++i) {
    const double tone =
        std::clamp(cover.values[i] + 3 * toning.detail * (cover.values[i] - surroundings.values[i]), 0.0, 1.0);
    cover.values[i] = static_cast<float>(std::min(
        1.0, tone * std::min(1.0, 1.5 - 1.5 * toning.edges) + edges.values[i] * std::min(1.0, 1.5 * toning.edges)));
  }
  return cover;
}

LevelTree treeForCover(const Plane& cover, const CoverAt& coverAt, const Rule& rule, const Cell& top) {
  return once([&] { return CoverFitter(cover, coverAt, rule, rule.limitUnder(top)).fit(top); }, 0.9);
}

}  // namespace fp
