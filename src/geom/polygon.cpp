#include "geom/polygon.h"

#include "geom/box.h"

namespace fp {

double signedDistance(Vec p, std::span<const Vec> polygon) {
  double nearest = kInfinity;
  bool leftOfAll = true;
  bool rightOfAll = true;
  Vec a = polygon.back();
  for (const Vec b : polygon) {
    nearest = std::min(nearest, distanceToSegment(p, a, b));
    const double side = cross(b - a, p - a);
    leftOfAll = leftOfAll && side > 0;
    rightOfAll = rightOfAll && side < 0;
    a = b;
  }
  return leftOfAll || rightOfAll ? -nearest : nearest;
}

double area(std::span<const Vec> polygon) {
  double twice = 0;
  for (std::size_t i = 2; i < polygon.size(); ++i) twice += cross(polygon[i - 1] - polygon[0], polygon[i] - polygon[0]);
  return std::abs(twice) / 2;
}

}  // namespace fp
