#include "geom/area.h"

namespace fp {

Box boundsOf(const Area& area) {
  Box box;
  for (const std::vector<Vec>& polygon : area)
    for (const Vec p : polygon) box.add(p);
  return box;
}

bool contains(const Area& area, Vec p) {
  int winding = 0;
  for (const std::vector<Vec>& polygon : area) {
    Vec a = polygon.empty() ? Vec{} : polygon.back();
    for (const Vec b : polygon) {
      const bool rises = b.y > p.y;
      if ((a.y > p.y) != rises && (cross(b - a, p - a) > 0) == rises) winding += rises ? 1 : -1;
      a = b;
    }
  }
  return winding != 0;
}

Area mapped(Area area, const Frame& frame) {
  for (std::vector<Vec>& polygon : area) mapPoints(frame, polygon, polygon.data());
  return area;
}

void fill(const Area& area, const Frame& frame, const PathStyle& style, PathSink& sink) {
  if (area.empty()) return;
  sink.begin(style);
  std::vector<Vec> corners;
  for (const std::vector<Vec>& polygon : area) {
    if (&polygon != &area.front()) sink.contour();
    corners.resize(polygon.size());
    mapPoints(frame, polygon, corners.data());
    sink.points(corners);
  }
  sink.end(true);
}

}  // namespace fp
