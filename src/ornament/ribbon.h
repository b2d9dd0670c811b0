#pragma once

#include "ornament/contour.h"
#include "ornament/plant.h"

namespace fp::ornament {

// A stem's outline at a time, in few smooth cubics: one contour for each piece between its underpasses.
Shape ribbonOf(const Stem& stem, double time = kInfinity);

// Few smooth cubics that keep within `tolerance` of an area's polygons, and keep their corners.
Shape curvesOf(const Area& area, double tolerance);

// A band of this half width along a contour, with mitred corners.
Shape rimOf(const Contour& contour, double half);

}  // namespace fp::ornament
