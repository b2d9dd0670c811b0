#pragma once

#include <vector>

#include "curve/rule.h"
#include "geom/clip.h"

namespace fp {

// The edge of the region that a curve fills, in the rule's coordinates: the sides that only one cell has, at the
// first depth with a few thousand cells. Empty if the cells do not fit together side to side.
std::vector<Segment> regionEdge(const Rule& rule);

}  // namespace fp
