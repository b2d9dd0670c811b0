#include "doc/photo_colours.h"

namespace fp {
namespace {

constexpr double kColoursAcross = 500;  // Along the page's longer side.
constexpr double kWidestSquare = 1e6;   // Millimetres.

Box squareOf(const Page& page) { return Box::around({page.box().centre(), std::max(page.size.x, page.size.y) / 2}); }

Mask maskOfBox(const Box& box) {
  return [=](const Disc& disc) {
    if (box.contains(Box::around(disc))) return Cover::whole;
    return box.meets(Box::around(disc)) ? Cover::mixed : Cover::outside;
  };
}

// The first paint fits the colours' square to the page.
void prepareTints(CurveLayer& layer, const Page& page) {
  if (!layer.tints.empty()) return;
  layer.tints = {squareOf(page)};
  if (layer.photo) layer.photo->coloured = {};
}

// Only within `box`, since a square that has followed a photo may be far larger than the page.
void paintImage(Tints& tints, const PlacedPhoto& image, const Mask& mask, const Box& box, double grain) {
  const Image& pixels = image.photo->atWidth(image.box.size().x / grain);
  const Frame toUnit = image.frame().inverse();
  const Mask near = maskOfBox(box);
  tints.paint([&](const Disc& disc) { return std::min(near(disc), mask(disc)); },
              [&](const Box& square) {
                const Vec p = toUnit(square.centre());
                const Pixel pixel = pixels.sample({p.x * pixels.width, p.y * pixels.height});
                if (!image.box.meets(square) || pixel[3] < 8) return Tint{};
                // In steps too small to see along a line, so that neighbours merge.
                const auto channel = [&](std::size_t i) {
                  return static_cast<std::uint8_t>(std::lround(std::min(1.F, pixel[i] / pixel[3]) * 31) * 255 / 31);
                };
                return Tint::of({channel(0), channel(1), channel(2)});
              },
              grain);
}

void paintImage(Tints& tints, const PlacedPhoto& image, const Mask& mask, const Page& page) {
  const double side = squareOf(page).size().x;
  paintImage(tints, image, mask, squareOf(page).grown(side / 2), side / kColoursAcross);
}

template <class Quarter>
Tree<Tint> overQuarters(const Quarter& quarter) {
  return Tree<Tint>::join(std::array{quarter(0), quarter(1), quarter(2), quarter(3)});
}

// `inside` where the mask is not bare, and `outside` elsewhere.
Tree<Tint> picked(const Tree<Tint>& mask, const Tree<Tint>& inside, const Tree<Tint>& outside) {
  if (mask.isLeaf()) return mask.least() == Tint{} ? outside : inside;
  return overQuarters([&](std::size_t i) { return picked(mask.child(i), inside.child(i), outside.child(i)); });
}

// kFromPhoto where `holds` is true of the two trees' tints.
Tree<Tint> where(const Tree<Tint>& a, const Tree<Tint>& b, bool (*holds)(Tint, Tint)) {
  if (a.isLeaf() && b.isLeaf()) return Tree(holds(a.least(), b.least()) ? kFromPhoto : Tint{});
  return overQuarters([&](std::size_t i) { return where(a.child(i), b.child(i), holds); });
}

// `tints`, hidden just where `pattern` is.
Tree<Tint> baredLike(const Tree<Tint>& tints, const Tree<Tint>& pattern) {
  if (tints.sameAs(pattern) || (!tints.most().bare() && !pattern.most().bare())) return tints;
  if (tints.isLeaf() && pattern.isLeaf()) return Tree(tints.least().bared(pattern.least().bare()));
  return overQuarters([&](std::size_t i) { return baredLike(tints.child(i), pattern.child(i)); });
}

Cover everywhere(const Disc& /*disc*/) { return Cover::whole; }

// What covers all four corners was meant for all of the picture, and goes on beyond them.
Tint beyondCorners(const Tints& tints) {
  const Tint first = tints.at(tints.square.min, 0).tint;
  const auto same = [&](Vec corner) { return tints.at(corner, 0).tint == first; };
  return std::ranges::all_of(tints.square.corners(), same) ? first : Tint{};
}

// Gives colours that have been moved a square that holds the box.
void fitSquare(Tints& tints, const Box& box, const Page& page) {
  const Box usual = squareOf(page);
  tints.extendTo(box, beyondCorners(tints));
  if (tints.square.size().x < kWidestSquare) return;
  const Tints huge = std::exchange(tints, {usual});
  tints.paint(
      everywhere, [&](const Box& square) { return huge.at(square.centre(), 0).tint; }, usual.size().x / kColoursAcross);
}

}  // namespace

void paintColour(CurveLayer& layer, const Page& page, const Stencil& stencil, Tint tint, double grain) {
  prepareTints(layer, page);
  const Tree<Tint> before = layer.tints.tree;
  layer.tints.paint(stencil, tint, grain);
  layer.tints.tree = baredLike(layer.tints.tree, before);
  if (!layer.photo) return;
  Tints coloured{layer.tints.square, layer.photo->coloured, layer.tints.rest};
  coloured.paint(stencil, Tint{}, grain);
  layer.photo->coloured = layer.tints.empty() ? Tree<Tint>() : coloured.tree;
}

void takeColours(CurveLayer& layer, const Page& page, const PlacedPhoto& image, const Mask& mask) {
  prepareTints(layer, page);
  const Tree<Tint> before = layer.tints.tree;
  paintImage(layer.tints, image, mask, page);
  layer.tints.tree = baredLike(layer.tints.tree, before);
  if (!layer.photo) return;
  Tints coloured{layer.tints.square, layer.photo->coloured};
  coloured.paint(mask, image == layer.photo->image ? kFromPhoto : Tint{}, squareOf(page).size().x / kColoursAcross);
  layer.photo->coloured = layer.tints.empty() ? Tree<Tint>() : coloured.tree;
}

void paintBare(CurveLayer& layer, const Page& page, const Stencil& stencil, bool bare, double grain) {
  if (!bare && !layer.tints.hasBare()) return;
  prepareTints(layer, page);
  Tints pattern = layer.tints;
  pattern.paint(stencil, Tint().bared(bare), grain);
  layer.tints.tree = baredLike(layer.tints.tree, pattern.tree);
}

void dropPhotoColours(CurveLayer& layer) {
  if (layer.photo)
    layer.tints.tree =
        baredLike(picked(std::exchange(layer.photo->coloured, {}), {}, layer.tints.tree), layer.tints.tree);
}

bool hasOwnColours(const CurveLayer& layer) {
  return picked(layer.photo ? layer.photo->coloured : Tree<Tint>(), {}, layer.tints.tree).most() != Tint{};
}

Tree<Tint> findColoured(const CurveLayer& layer, const PlacedPhoto& image) {
  if (layer.tints.empty()) return {};
  const Box& square = layer.tints.square;
  Tints taken{square};
  paintImage(taken, image, everywhere, square, square.size().x / kColoursAcross);
  const Tree<Tint> missed =
      where(layer.tints.tree, taken.tree, [](Tint own, Tint photo) { return own == Tint{} && own != photo; });
  // If all of the photo was coloured, so is whatever else of it comes into view.
  if (missed.most() == Tint{}) return where(layer.tints.tree, taken.tree, [](Tint a, Tint b) { return a == b; });
  return where(layer.tints.tree, taken.tree, [](Tint own, Tint photo) { return own == photo && own != Tint{}; });
}

void carryColours(CurveLayer& layer, const CurveLayer& old, const Frame& moved, const Page& page) {
  if (old.tints.empty() || !old.photo || !layer.photo) return;
  Tints own{layer.tints.square, old.tints.tree};
  if (own.square == old.tints.square) own.square = snappedTo(squareOf(page), own.square.mapped(moved));
  Tints coloured{own.square, old.photo->coloured};
  fitSquare(own, layer.box(), page);
  fitSquare(coloured, layer.box(), page);
  Tints taken{own.square};
  if (!coloured.empty()) paintImage(taken, layer.photo->image, everywhere, page);
  layer.tints = {own.square, baredLike(picked(coloured.tree, taken.tree, own.tree), own.tree)};
  layer.photo->coloured = layer.tints.empty() ? Tree<Tint>() : coloured.tree;
}

}  // namespace fp
