#pragma once

#include <cstdint>

#include "base/names.h"
#include "geom/area.h"

namespace fp {

enum class Combine : std::uint8_t { unite, subtract, intersect };

// Exact to a billionth of the areas' size.
Area combined(const Area& first, const Area& second, Combine how);

// Larger all round, or smaller if `by` is negative. Its round corners are right to within `tolerance`.
Area grown(const Area& area, double by, double tolerance);

// What polygons fill by the even-odd rule.
Area evenOdd(const Area& polygons);

// How a line is stroked, in SVG's words.
struct Nib {
  enum class Join : std::uint8_t { round, miter, bevel };
  enum class Cap : std::uint8_t { round, butt, square };

  double half = 0;  // Of the width.
  Join join = Join::round;
  Cap cap = Cap::round;
  double miterLimit = 4;
};
template <>
inline constexpr auto kNames<Nib::Join> = names("round", "miter", "bevel");
template <>
inline constexpr auto kNames<Nib::Cap> = names("round", "butt", "square");

// Adds the outline of a stroke, which may cross itself.
void addStroke(std::vector<Vec> line, bool closed, const Nib& nib, double tolerance, Area& area);

// The size of the area, which counts once where its polygons overlap.
double extentOf(const Area& area);

inline Area areaOf(const Box& box) {
  const auto corners = box.corners();
  return {{corners.begin(), corners.end()}};
}

}  // namespace fp
