#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "base/result.h"
#include "geom/area.h"
#include "geom/path.h"

namespace fp::ornament {

// A closed line of cubics.
struct Contour {
  Vec start;
  std::vector<Cubic> cubics;

  [[nodiscard]] Vec last() const { return cubics.empty() ? start : cubics.back().end; }
  void lineTo(Vec to) { cubics.push_back({lerp(last(), to, 1.0 / 3), lerp(last(), to, 2.0 / 3), to}); }
  // Half a circle to `to`, clockwise when y is up.
  void arcTo(Vec to);

  [[nodiscard]] Contour mapped(const Frame& frame) const;
  [[nodiscard]] Contour reversed() const;
};

// Contours that are filled together, by the non-zero rule.
using Shape = std::vector<Contour>;

Vec pointOn(Vec from, const Cubic& cubic, double t);
// The box round the control points.
Box hullOf(const Shape& shape);
Area flattened(const Shape& shape, double tolerance);
// With y up. Requires a point.
bool clockwise(std::span<const Vec> polygon);

// Reads the absolute commands M, L and C of SVG, and "O x y r" for a circle.
Result<Shape> parseShape(std::string_view path);
// Writes M and C, with four decimals.
std::string shapeText(const Shape& shape);

}  // namespace fp::ornament
