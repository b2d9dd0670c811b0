#pragma once

#include <optional>

#include "curve/rule.h"
#include "curve/tree.h"

namespace fp {

// The level at a point of `top`'s target space, to within `resolution`; none off the curve's region.
// A point belongs to the cell whose descendants fill it. For the Flowsnake those regions are islands, which nest
// exactly where hexagons do not.
std::optional<Level> levelAt(const Rule& rule, const Cell& top, const LevelTree& tree, Vec point, double resolution);

}  // namespace fp
