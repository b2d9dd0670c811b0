#pragma once

#include <vector>

#include "geom/path.h"

namespace fp {

// A part of the plane: closed polygons, filled by the non-zero rule. A hole runs the other way round.
using Area = std::vector<std::vector<Vec>>;

Box boundsOf(const Area& area);
bool contains(const Area& area, Vec p);
Area mapped(Area area, const Frame& frame);
// Sends the area's image to a sink as one fill.
void fill(const Area& area, const Frame& frame, const PathStyle& style, PathSink& sink);

}  // namespace fp
