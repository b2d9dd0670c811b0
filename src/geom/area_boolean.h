#pragma once

#include <cstdint>

#include "geom/area.h"

namespace fp {

enum class Combine : std::uint8_t { unite, subtract };

// Exact to a billionth of the areas' size.
Area combined(const Area& first, const Area& second, Combine how);

inline Area areaOf(const Box& box) {
  const auto corners = box.corners();
  return {{corners.begin(), corners.end()}};
}

}  // namespace fp
