#include "geom/area_boolean.h"

#include <clipper.hpp>

#include "geom/polygon.h"

namespace fp {
namespace {

// Clipper works in whole numbers.
struct WholeUnits {
  explicit WholeUnits(const Box& box) : corner(box.min), unit(length(box.size()) / 1e9) {}

  [[nodiscard]] ClipperLib::Paths of(const Area& area) const {
    ClipperLib::Paths paths;
    for (const std::vector<Vec>& polygon : area) {
      ClipperLib::Path& path = paths.emplace_back();
      for (const Vec p : polygon)
        path.emplace_back(std::llround((p.x - corner.x) / unit), std::llround((p.y - corner.y) / unit));
    }
    return paths;
  }

  [[nodiscard]] Area back(const ClipperLib::Paths& paths) const {
    Area area;
    for (const ClipperLib::Path& path : paths) {
      std::vector<Vec>& polygon = area.emplace_back();
      for (const ClipperLib::IntPoint& p : path)
        polygon.push_back(corner + Vec{static_cast<double>(p.X), static_cast<double>(p.Y)} * unit);
    }
    return area;
  }

  Vec corner;
  double unit;
};

// Adds the points of an arc between two unit vectors, which turns the way that `by` says, without its ends.
void addArc(Vec centre, Vec from, Vec to, double by, double tolerance, std::vector<Vec>& points) {
  const Vec sum = from + to;
  if (std::abs(by) * (1 - length(sum) / 2) <= tolerance) return;
  const Vec middle = length(sum) > 1e-3 ? sum / length(sum) : perpendicular(from) * std::copysign(1, by);
  addArc(centre, from, middle, by, tolerance, points);
  points.push_back(centre + middle * by);
  addArc(centre, middle, to, by, tolerance, points);
}

// Its sides, moved outwards. What it winds round the wrong way is no part of the result.
std::vector<Vec> offset(const std::vector<Vec>& polygon, double by, double tolerance) {
  std::vector<Vec> points;
  for (std::size_t i = 0; i < polygon.size(); ++i) {
    const Vec at = polygon[i];
    const Vec in = at - polygon[(i + polygon.size() - 1) % polygon.size()];
    const Vec out = polygon[(i + 1) % polygon.size()] - at;
    const Vec before = perpendicular(in) / -length(in);
    const Vec after = perpendicular(out) / -length(out);
    const Vec mitre = (before + after) * (by / std::max(1e-9, 1 + dot(before, after)));
    const bool opens = cross(in, out) * by > 0;
    if (opens ? length(mitre) <= std::abs(by) + tolerance
              : dot(before, after) > 0 && 2 * distance(mitre, before * by) < std::min(length(in), length(out))) {
      points.push_back(at + mitre);
      continue;
    }
    points.push_back(at + before * by);
    opens ? addArc(at, before, after, by, tolerance, points) : points.push_back(at);
    points.push_back(at + after * by);
  }
  return points;
}

}  // namespace

Area combined(const Area& first, const Area& second, Combine how) {
  Box box = boundsOf(first);
  box.add(boundsOf(second));
  if (box.empty() || length(box.size()) == 0) return {};
  const WholeUnits units(box);
  ClipperLib::Clipper clipper;
  clipper.AddPaths(units.of(first), ClipperLib::ptSubject, true);
  clipper.AddPaths(units.of(second), ClipperLib::ptClip, true);
  constexpr std::array kWays{ClipperLib::ctUnion, ClipperLib::ctDifference, ClipperLib::ctIntersection};
  ClipperLib::Paths paths;
  clipper.Execute(kWays[static_cast<std::size_t>(how)], paths, ClipperLib::pftNonZero, ClipperLib::pftNonZero);
  return units.back(paths);
}

double extentOf(const Area& area) {
  double sum = 0;
  for (const std::vector<Vec>& polygon : combined(area, {}, Combine::unite))
    sum += (isHole(polygon) ? -1 : 1) * fp::area(polygon);
  return sum;
}

// Clipper's own offsets use the standard library's sines, which differ natively and in wasm.
Area grown(const Area& area, double by, double tolerance) {
  Area outlines = combined(area, {}, Combine::unite);
  const Box box = boundsOf(outlines);
  if (by == 0 || box.empty()) return outlines;
  for (std::vector<Vec>& polygon : outlines) polygon = offset(polygon, by, tolerance);
  const WholeUnits units(box.grown(2 * std::abs(by)));
  ClipperLib::Clipper clipper;
  clipper.AddPaths(units.of(outlines), ClipperLib::ptSubject, true);
  ClipperLib::Paths paths;
  clipper.Execute(ClipperLib::ctUnion, paths, ClipperLib::pftPositive, ClipperLib::pftPositive);
  return units.back(paths);
}

}  // namespace fp
