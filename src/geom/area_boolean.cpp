#include "geom/area_boolean.h"

#include <clipper.hpp>

namespace fp {

Area combined(const Area& first, const Area& second, Combine how) {
  Box box = boundsOf(first);
  box.add(boundsOf(second));
  if (box.empty() || length(box.size()) == 0) return {};
  const double unit = length(box.size()) / 1e9;
  ClipperLib::Clipper clipper;
  for (const auto& [area, role] : {std::pair{&first, ClipperLib::ptSubject}, {&second, ClipperLib::ptClip}}) {
    for (const std::vector<Vec>& polygon : *area) {
      ClipperLib::Path path;
      for (const Vec p : polygon)
        path.emplace_back(std::llround((p.x - box.min.x) / unit), std::llround((p.y - box.min.y) / unit));
      clipper.AddPath(path, role, true);
    }
  }
  ClipperLib::Paths paths;
  clipper.Execute(how == Combine::unite ? ClipperLib::ctUnion : ClipperLib::ctDifference, paths, ClipperLib::pftNonZero,
                  ClipperLib::pftNonZero);
  Area result;
  for (const ClipperLib::Path& path : paths) {
    std::vector<Vec>& polygon = result.emplace_back();
    for (const ClipperLib::IntPoint& p : path)
      polygon.push_back(box.min + Vec{static_cast<double>(p.X), static_cast<double>(p.Y)} * unit);
  }
  return result;
}

}  // namespace fp
