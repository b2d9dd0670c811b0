#pragma once

#include <optional>

#include "curve/rule.h"
#include "curve/tree.h"

namespace fp {

// Whether the tree tells apart cells that are this many times smaller than the roots.
inline bool hasDetail(const Rule& rule, const LevelTree& tree, double smaller) {
  const int depth = rule.depthAt(smaller);
  return tree.most().depth() > depth && tree.branchesAt(depth + 1);
}

// The level at a point of `top`'s target space, to within `resolution`; none off the curve's region.
// A point belongs to the cell whose descendants fill it. For the Flowsnake those regions are islands, which nest
// exactly where hexagons do not.
std::optional<Level> levelAt(const Rule& rule, const Cell& top, const LevelTree& tree, Vec point, double resolution);

}  // namespace fp
