#pragma once

#include <span>
#include <vector>

#include "geom/vec.h"

namespace fp {

inline double distanceToSegment(Vec p, Vec a, Vec b) {
  const Vec along = b - a;
  const double reach = dot(p - a, along);
  if (reach <= 0) return distance(p, a);
  if (reach >= dot(along, along)) return distance(p, b);
  return distance(p, a + along * (reach / dot(along, along)));
}

// The distance from p to a convex polygon's outline, negative inside. Either winding; the area may be zero.
double signedDistance(Vec p, std::span<const Vec> polygon);

// The corners of the points' convex hull, without those that stand out by less than `tolerance` of its size.
// Points on one line give just its two ends.
std::vector<Vec> convexHull(std::vector<Vec> points, double tolerance);

double area(std::span<const Vec> polygon);
// Whether it runs the way round that holes do in the results of geom/area_boolean.h.
bool isHole(std::span<const Vec> polygon);

}  // namespace fp
