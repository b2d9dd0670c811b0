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

// Its sides, moved outwards. What it winds round the wrong way is no part of the result. With `there`, the polygon is
// a line out to that corner and back, and has caps.
std::vector<Vec> offset(const std::vector<Vec>& polygon, const Nib& nib, double tolerance, std::size_t there = 0) {
  const double by = nib.half;
  std::vector<Vec> points;
  for (std::size_t i = 0; i < polygon.size(); ++i) {
    const Vec at = polygon[i];
    const Vec in = at - polygon[(i + polygon.size() - 1) % polygon.size()];
    const Vec out = polygon[(i + 1) % polygon.size()] - at;
    const Vec before = perpendicular(in) / -length(in);
    const Vec after = perpendicular(out) / -length(out);
    const Vec mitre = (before + after) * (by / std::max(1e-9, 1 + dot(before, after)));
    const bool isEnd = there > 0 && i % there == 0;
    const bool turnsBack = dot(before, after) < 1e-9 - 1;
    const bool opens = cross(in, out) * by > 0 || turnsBack;
    const double longest = nib.join == Nib::Join::miter ? nib.miterLimit * by : 0;
    if (!turnsBack &&
        (opens ? length(mitre) <= std::max(longest, std::abs(by) + tolerance)
               : dot(before, after) > 0 && 2 * distance(mitre, before * by) < std::min(length(in), length(out)))) {
      points.push_back(at + mitre);
      continue;
    }
    const Vec end = isEnd && nib.cap == Nib::Cap::square ? at + in * (by / length(in)) : at;
    points.push_back(end + before * by);
    if (!opens) points.push_back(at);
    if (opens && (isEnd ? nib.cap == Nib::Cap::round : nib.join == Nib::Join::round))
      addArc(at, before, after, by, tolerance, points);
    points.push_back(end + after * by);
  }
  return points;
}

Area clipped(const Area& first, const Area& second, ClipperLib::ClipType how, ClipperLib::PolyFillType rule) {
  Box box = boundsOf(first);
  box.add(boundsOf(second));
  if (box.empty() || length(box.size()) == 0) return {};
  const WholeUnits units(box);
  ClipperLib::Clipper clipper;
  clipper.AddPaths(units.of(first), ClipperLib::ptSubject, true);
  clipper.AddPaths(units.of(second), ClipperLib::ptClip, true);
  ClipperLib::Paths paths;
  clipper.Execute(how, paths, rule, rule);
  return units.back(paths);
}

}  // namespace

Area combined(const Area& first, const Area& second, Combine how) {
  constexpr std::array kWays{ClipperLib::ctUnion, ClipperLib::ctDifference, ClipperLib::ctIntersection};
  return clipped(first, second, kWays[static_cast<std::size_t>(how)], ClipperLib::pftNonZero);
}

Area evenOdd(const Area& polygons) { return clipped(polygons, {}, ClipperLib::ctUnion, ClipperLib::pftEvenOdd); }

void addStroke(std::vector<Vec> line, bool closed, const Nib& nib, double tolerance, Area& area) {
  const auto same = [&](Vec a, Vec b) { return distance(a, b) < tolerance / 100; };
  line.erase(std::unique(line.begin(), line.end(), same), line.end());
  if (closed && line.size() > 1 && same(line.front(), line.back())) line.pop_back();
  if (line.size() == 1 && nib.cap != Nib::Cap::butt) line.push_back(line.front() + Vec{tolerance, 0});
  if (line.size() < 2) return;
  const std::vector<Vec> back(line.rbegin(), line.rend());
  if (closed && line.size() > 2) {
    area.push_back(offset(line, nib, tolerance));
    area.push_back(offset(back, nib, tolerance));
    return;
  }
  line.insert(line.end(), back.begin() + 1, back.end() - 1);
  area.push_back(offset(line, nib, tolerance, back.size() - 1));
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
  for (std::vector<Vec>& polygon : outlines) polygon = offset(polygon, {by}, tolerance);
  const WholeUnits units(box.grown(2 * std::abs(by)));
  ClipperLib::Clipper clipper;
  clipper.AddPaths(units.of(outlines), ClipperLib::ptSubject, true);
  ClipperLib::Paths paths;
  clipper.Execute(ClipperLib::ctUnion, paths, ClipperLib::pftPositive, ClipperLib::pftPositive);
  return units.back(paths);
}

}  // namespace fp
