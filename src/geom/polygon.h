#pragma once

#include <span>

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

double area(std::span<const Vec> polygon);

}  // namespace fp
