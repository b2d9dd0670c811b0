// Geometry for checking lines, which shares no code with what makes them.
#pragma once

#include "support.h"

namespace fp {

// The current layer's strokes, as an export has them: to the micron.
std::vector<Line> strokesOf(const Drawing& drawing);
// The places where two segments pass through each other.
std::vector<Vec> crossingsIn(const std::vector<Line>& lines);
// By the even-odd rule.
bool isWithin(const Area& area, Vec p);
// The length of line within a disc.
double lengthNear(const std::vector<Line>& lines, Vec centre, double radius);

// `parts` blobs side by side on a page of 200 mm, each with a wavy edge, and some with a hole.
Area randomOutline(Random& random, int parts);

}  // namespace fp
