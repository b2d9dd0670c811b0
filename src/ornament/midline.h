#pragma once

#include "geom/area.h"

namespace fp::ornament {

// Lines down the middle of an area's limbs, the longest first, each as points about `step` apart. They keep `room`
// from the edge. Limbs that are shorter than three steps get none.
std::vector<std::vector<Vec>> midlines(const Area& area, double room, double step);

}  // namespace fp::ornament
