#pragma once

// Putting one tree into another, everywhere or within a shape.

#include <functional>

#include "base/names.h"
#include "curve/edit.h"
#include "geom/area.h"
#include "geom/lens.h"

namespace fp {

enum class Blend : std::uint8_t { replace, raise, lower };

template <>
inline constexpr auto kNames<Blend> = names("replace", "raise", "lower");

// A coarser leaf, as its descendants at this depth have it; any other tree as it is.
inline LevelTree atLeastDepth(const LevelTree& tree, int depth) {
  return tree.most() < Level::whole(depth) ? LevelTree(Level::whole(depth)) : tree;
}

// At each place: `other`, or the deeper of the two, or the shallower.
LevelTree blended(const LevelTree& tree, const LevelTree& other, Blend blend);

// How much of a disc a shape covers. It may say `mixed` for either of the others, but not of a point.
using Mask = std::function<Cover(const Disc&)>;
Mask maskOf(Area area);

// A mask on the page, at any zoom: positions are measured from the anchor.
struct Stencil {
  Mask mask;
  Anchor anchor;
  Box box;  // Holds all that it covers. Only one with an anchor needs it.

  // The same from the page's corner, as nearly as doubles allow.
  [[nodiscard]] Mask onPage() const;
};

// `inside` within the mask and `tree` outside it. Cells of size `grain` or less go by their centres.
LevelTree masked(const Rule& rule, const Cell& top, const LevelTree& tree, const LevelTree& inside, const Mask& mask,
                 double grain);

// The area is in the target space of `top`.
inline LevelTree fillArea(const Rule& rule, const Cell& top, const LevelTree& tree, const Area& area, Level level,
                          Blend blend, double grain) {
  return masked(rule, top, tree, blended(tree, LevelTree(level), blend), maskOf(area), grain);
}

}  // namespace fp
