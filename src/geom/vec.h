#pragma once

#include <cmath>

namespace fp {

// A point or a displacement in the plane.
struct Vec {
  double x = 0;
  double y = 0;

  bool operator==(const Vec&) const = default;
};

constexpr Vec operator+(Vec a, Vec b) { return {a.x + b.x, a.y + b.y}; }
constexpr Vec operator-(Vec a, Vec b) { return {a.x - b.x, a.y - b.y}; }
constexpr Vec operator-(Vec a) { return {-a.x, -a.y}; }
constexpr Vec operator*(Vec a, double k) { return {a.x * k, a.y * k}; }
constexpr Vec operator/(Vec a, double k) { return {a.x / k, a.y / k}; }
constexpr double dot(Vec a, Vec b) { return a.x * b.x + a.y * b.y; }
constexpr double cross(Vec a, Vec b) { return a.x * b.y - a.y * b.x; }
constexpr Vec lerp(Vec a, Vec b, double t) { return a + (b - a) * t; }
// A quarter turn from the x axis towards the y axis.
constexpr Vec perpendicular(Vec a) { return {-a.y, a.x}; }
inline double length(Vec a) { return std::sqrt(dot(a, a)); }
inline double distance(Vec a, Vec b) { return length(a - b); }

}  // namespace fp
