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

// Akl and Toussaint's: what lies well within the extremes of eight directions is no corner of the hull.
static void dropInner(std::vector<Vec>& points) {
  std::vector<Vec> extremes;
  for (const Vec way : {Vec{1, 0}, {1, 1}, {0, 1}, {-1, 1}, {-1, 0}, {-1, -1}, {0, -1}, {1, -1}}) {
    std::size_t best = 0;
    // Some of the points will do.
    for (std::size_t i = 0; i < points.size(); i += 13)
      if (dot(points[i], way) > dot(points[best], way)) best = i;
    extremes.push_back(points[best]);
  }
  const double margin = 1e-9 * dot(extremes[0] - extremes[4], extremes[0] - extremes[4]);
  extremes.push_back(extremes.front());
  extremes.erase(std::ranges::unique(extremes).begin(), extremes.end());
  std::erase_if(points, [&](Vec p) {
    for (std::size_t i = 1; i < extremes.size(); ++i)
      if (cross(extremes[i] - extremes[i - 1], p - extremes[i - 1]) <= margin) return false;
    return extremes.size() > 3;
  });
}

std::vector<Vec> convexHull(std::vector<Vec> points, double tolerance) {
  dropInner(points);
  std::ranges::sort(points, {}, [](Vec p) { return std::pair(p.x, p.y); });
  std::vector<Vec> hull;
  Box box;
  for (int side = 0; side < 2; ++side) {
    const std::size_t floor = hull.size() + 2;
    for (const Vec p : points) {
      while (hull.size() >= floor && cross(hull.back() - hull[hull.size() - 2], p - hull.back()) <= 0) hull.pop_back();
      hull.push_back(p);
      box.add(p);
    }
    hull.pop_back();
    std::ranges::reverse(points);
  }
  // The flattest corner goes first, so that a true corner outlasts the points beside it.
  while (hull.size() > 2) {
    std::pair<double, std::size_t> flattest{kInfinity, 0};
    for (std::size_t i = 0; i < hull.size(); ++i) {
      const double height =
          distanceToSegment(hull[i], hull[(i + hull.size() - 1) % hull.size()], hull[(i + 1) % hull.size()]);
      flattest = std::min(flattest, {height, i});
    }
    if (flattest.first > tolerance * length(box.size())) break;
    hull.erase(hull.begin() + static_cast<std::ptrdiff_t>(flattest.second));
  }
  return hull;
}

static double signedArea(std::span<const Vec> polygon) {
  double twice = 0;
  for (std::size_t i = 2; i < polygon.size(); ++i) twice += cross(polygon[i - 1] - polygon[0], polygon[i] - polygon[0]);
  return twice / 2;
}

double area(std::span<const Vec> polygon) { return std::abs(signedArea(polygon)); }
bool isHole(std::span<const Vec> polygon) { return signedArea(polygon) < 0; }

}  // namespace fp
