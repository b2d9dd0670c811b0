// What a curve layer's line is kept inside, and how it is settled.
#pragma once

#include <memory>

#include "thread/wish.h"

namespace fp {

struct Settled;
struct Stitching;

// Shapes and the comb's strokes lie on the layer's sheet, on a grid this fine.
inline constexpr double kSheetStep = 0.01;
inline constexpr std::size_t kMaxSheetPoints = 100'000;  // Of an outline, and of all the comb's strokes.

inline Vec onSheetGrid(Vec p) {
  return Vec{std::round(p.x / kSheetStep) + 0.0, std::round(p.y / kSheetStep) + 0.0} * kSheetStep;
}

template <class T>
bool sameValue(const std::shared_ptr<const T>& a, const std::shared_ptr<const T>& b) {
  return a == b || (a && b && *a == *b);
}

// With one, the line is sewn together where it is cut, at a bleed's box too.
struct Outline {
  std::shared_ptr<const Area> shape;  // With none, the bleed's box is all there is.
  bool drawn = false;                 // A line runs round it.
  bool linked = false;                // Its parts are tied into one line.
  bool fillsPage = false;             // The layer has its bleed only to cover the shape.
  bool fromPhoto = false;             // The shape is just what a look has cut out, with no work by hand.
  // While a drag is previewed: the seams from before it, which are not worked out again for each frame.
  std::shared_ptr<const Stitching> draft;

  bool operator==(const Outline& other) const {
    return sameValue(shape, other.shape) && drawn == other.drawn && linked == other.linked &&
           fillsPage == other.fillsPage && fromPhoto == other.fromPhoto;
  }
};

struct Flow {
  // A link holds the recipe and not the result, so each version's settling must stay as it is.
  static constexpr int kVersion = 1;

  bool on = false;
  double amount = 0.7;  // From 0, where the lattice is just softened, to 1.
  std::shared_ptr<const std::vector<Combing>> comb;
  // The latest result, which may be for an earlier state of the layer. It makes no difference between layers.
  std::shared_ptr<const Settled> settled;

  bool operator==(const Flow& other) const {
    return on == other.on && amount == other.amount && sameValue(comb, other.comb);
  }
};

}  // namespace fp
