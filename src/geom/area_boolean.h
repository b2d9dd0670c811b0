#pragma once

#include <cstdint>

#include "geom/area.h"

namespace fp {

enum class Combine : std::uint8_t { unite, subtract, intersect };

// Exact to a billionth of the areas' size.
Area combined(const Area& first, const Area& second, Combine how);

// Larger all round, or smaller if `by` is negative. Its round corners are right to within `tolerance`.
Area grown(const Area& area, double by, double tolerance);

// The size of the area, which counts once where its polygons overlap.
double extentOf(const Area& area);

inline Area areaOf(const Box& box) {
  const auto corners = box.corners();
  return {{corners.begin(), corners.end()}};
}

}  // namespace fp
