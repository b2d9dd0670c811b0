#include "flow/tones.h"

#include "curve/average.h"
#include "doc/retouching.h"
#include "flow/sharpen.h"
#include "import/photo_file.h"
#include "paint/marks.h"
#include "paint/tone.h"

namespace fp {
namespace {

constexpr double kSolid = 1.4;  // Runs overlap where they turn, so black takes more line than its area.
constexpr int kGuideQuality = 60;
constexpr float kLeastInk = 0.012F;
constexpr double kGuidePixel = 1.25;  // In pens.

// Lays each cell's ink on its own region of a plane.
class TreePainter {
 public:
  // `pen` is in the plane's pixels.
  TreePainter(const Rule& rule, double pen, const Plane& blank) : ink(blank), area(blank), rule_(rule), pen_(pen) {}

  // A cell that was split only to reach a deeper neighbour has the level of the `ground` round it.
  void paint(const Cell& cell, const LevelTree& tree, Level ground) {
    if (tree.least() >= kTonesShow || !Box::around(cell.disc()).meets({{}, {1.0 * ink.width, 1.0 * ink.height}}))
      return;
    const auto levelOf = [&](const LevelTree& leaf, int depth) {
      return leaf.least() > Level::whole(depth) ? leaf.least() : std::min(leaf.least(), ground);
    };
    if (tree.isLeaf()) return fill(cell, inkAt(cell, levelOf(tree, cell.depth)));
    if (cell.depth >= 0 && areaOf(cell) < 0.1) return fill(cell, inkAt(cell, std::min(tree.least(), ground)));
    Level below = kNoLimit;
    for (std::size_t i = 0; i < tree.childCount(); ++i)
      if (tree.child(i).isLeaf()) below = std::min(below, levelOf(tree.child(i), cell.depth + 1));
    for (std::size_t i = 0; i < tree.childCount(); ++i) {
      const bool inherits = tree.child(i).isLeaf() || below >= std::min(tree.most(), kTonesShow);
      paint(rule_.child(cell, i), tree.child(i), inherits ? ground : below);
    }
  }

  Plane ink;
  Plane area;

 private:
  static double areaOf(const Cell& cell) { return cell.symbol->area * cell.size * cell.size; }

  // The level may be coarser than the cell.
  [[nodiscard]] float inkAt(const Cell& cell, Level level) const {
    const double coarser = std::max(0.0, (cell.level() - level).value());
    return static_cast<float>(
        std::min(kSolid, pen_ / spacing(cell, std::max(level, cell.level())) / maths::pow(rule_.shrink(), coarser)));
  }

  void fill(const Cell& cell, float amount) {
    const Disc disc = cell.disc();
    const Box plane{{}, {1.0 * ink.width, 1.0 * ink.height}};
    if (!Box::around(disc).meets(plane)) return;
    if (cell.depth < 0 || (areaOf(cell) > 1 && disc.radius > 0.5)) {
      for (const Child& child : cell.symbol->children) fill(rule_.child(cell, child), amount);
    } else if (plane.contains(disc.centre)) {
      deposit(ink, disc.centre, amount * static_cast<float>(areaOf(cell)));
      deposit(area, disc.centre, static_cast<float>(areaOf(cell)));
    }
  }

  const Rule& rule_;
  double pen_;
};

// How much ink, overlaps counted twice, a settled line needs to cover this share of the paper.
double inkFor(double cover) { return cover * (1.035 + 0.38 * maths::pow(cover + 1e-9, 7)); }

// The line's length for each square pen, for each of a guide's values.
std::array<float, 256> inkForCovers(const LineStyle& style) {
  std::array<float, 256> inks{};
  for (std::size_t i = 0; i < inks.size(); ++i) {
    double light = kLeastInk;
    double dark = 2;
    for (int round = 0; round < 16; ++round) {
      const double middle = (light + dark) / 2;
      (inkAtSpacing(style, {}, penOf(style) / middle) < inkFor(static_cast<double>(i) / 255) ? light : dark) = middle;
    }
    inks[i] = static_cast<float>(light);
  }
  return inks;
}

bool isGrey(const Image& image) {
  for (std::size_t i = 0; i < image.rgba.size(); i += 4)
    if (image.rgba[i] != image.rgba[i + 1] || image.rgba[i] != image.rgba[i + 2] || image.rgba[i + 3] != 255)
      return false;
  return true;
}

Plane inkOfPainting(const CurveLayer& layer, const PenGrid& grid) {
  TreePainter painter(*layer.rule, 1, grid.plane());
  painter.paint(layer.top(grid.toPixels()), layer.tree, kNoLimit);
  Plane ink = std::move(painter.ink);
  // Cells do not fall evenly on pixels.
  const Plane near = spread(painter.area, 1.2);
  for (std::size_t i = 0; i < ink.values.size(); ++i)
    ink.values[i] *= std::min(1.F, 1.2F * near.values[i]) / std::max(painter.area.values[i], 1e-6F);
  return sharpened(std::move(ink), penOf(layer.style), 1.15F * static_cast<float>(kSolid));
}

Plane inkOfPhoto(const CurveLayer& layer, const PenGrid& grid) {
  const PhotoSource guide = guideOf(layer);
  Plane cover = grid.plane();
  const Image& image = guide.image.photo->pixels();
  const Frame toImage =
      Frame{{}, {1.0 * image.width, 0}, {0, 1.0 * image.height}} * (grid.toPixels() * guide.image.frame()).inverse();
  for (int y = 0; y < cover.height; ++y) {
    for (int x = 0; x < cover.width; ++x) {
      const float light = image.sample(toImage({x + 0.5, y + 0.5}))[1] / 255;
      cover.at(x, y) = guide.toning.invert ? light : 1 - light;
    }
  }
  // Small features are strengthened, which is what keeps eyes and lips.
  const Plane around = spread(cover, 2.6);
  constexpr float kGain = 2.6F;
  const auto inks = inkForCovers(layer.style);
  for (std::size_t i = 0; i < cover.values.size(); ++i) {
    const float sharp = std::clamp(cover.values[i] + kGain * (cover.values[i] - around.values[i]), 0.F, 1.F);
    cover.values[i] = inks[static_cast<std::size_t>(std::lround(255 * sharp))];
  }
  return cover;
}

void layCoats(const CurveLayer& layer, const Frame& toPixels, Plane& cover) {
  TreePainter painter(*layer.rule, penOf(layer.style) * toPixels.scale(), Plane(cover.width, cover.height));
  painter.paint(layer.top(toPixels), retouched(layer, LevelTree(kTonesShow)), layer.rule->ground());
  const Plane near = spread(painter.area, 0.7);
  for (std::size_t i = 0; i < cover.values.size(); ++i) {
    if (painter.area.values[i] < 0.01F) continue;
    const double ink = std::max(1e-4F, painter.ink.values[i] / painter.area.values[i]);
    const double painted = coverOf(inkAtSpacing(layer.style, {}, penOf(layer.style) / ink));
    cover.values[i] += std::min(1.F, 1.3F * near.values[i]) * (static_cast<float>(painted) - cover.values[i]);
  }
}

}  // namespace

PenGrid::PenGrid(const CurveLayer& layer, const Box& onPage)
    : fromPage(Frame::scaling(1 / penOf(layer.style)) * Frame::shift(-layer.placement.origin)),
      box(onPage.mapped(fromPage).grown(4.3).snapped()) {}

PhotoSource guideOf(const CurveLayer& layer) {
  PhotoSource source = layer.photo.value_or(PhotoSource{});
  const Box box = layer.box();
  const double pixel =
      std::max(kGuidePixel * penOf(layer.style), std::max(box.size().x, box.size().y) / kKeptPhotoSide);
  const auto pixels = [&](double mm) { return std::max(4, static_cast<int>(std::lround(mm / pixel + 0.01))); };
  Image image(pixels(box.size().x), pixels(box.size().y), Colour{});
  const Toning plain{.invert = source.toning.invert};
  if (source.toning == plain && source.coats.empty() && snappedTo(box, source.image.box) == box &&
      source.image.photo->pixels().size() == image.size() && isGrey(source.image.photo->pixels()))
    return {{source.image.photo, box}, plain};

  const Frame toPixels =
      Frame{{}, {1.0 * image.width, 0}, {0, 1.0 * image.height}} * PlacedPhoto{{}, box}.frame().inverse();
  Plane cover = coverFor(*source.image.photo, source.toning, (toPixels * source.image.frame()).inverse(), image.width,
                         image.height, penOf(layer.style) / pixel);
  if (!source.coats.empty()) layCoats(layer, Frame::scaling(toPixels.u.x) * Frame::shift(-box.min), cover);
  for (std::size_t i = 0; i < cover.values.size(); ++i)
    std::fill_n(&image.rgba[4 * i], 3, std::lround(255 * (plain.invert ? cover.values[i] : 1 - cover.values[i])));
  return {{keptPhoto(image, kGuideQuality), box}, plain};
}

Plane inkWanted(const CurveLayer& layer, const PenGrid& grid) {
  return followsPhoto(layer) ? inkOfPhoto(layer, grid) : inkOfPainting(layer, grid);
}

}  // namespace fp
