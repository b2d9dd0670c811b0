#pragma once

#include <numbers>
#include <vector>

#include "geom/maths.h"

namespace fp::ornament {

inline Vec headingOf(double radians) { return maths::heading(radians * (180 / std::numbers::pi)); }
// The product of two complex numbers: `a` turned and scaled by `b`.
constexpr Vec turned(Vec a, Vec b) { return {a.x * b.x - a.y * b.y, a.x * b.y + a.y * b.x}; }
inline Vec unit(Vec a) { return dot(a, a) > 1e-24 ? a / length(a) : Vec{1, 0}; }

// A sample of a stem.
struct Knot {
  Vec at;
  Vec heading{1, 0};  // Of length 1.
  double along = 0;   // The stem's length up to here.
  double width = 0;

  bool operator==(const Knot&) const = default;
};

// A stem's centre line, from its root. It has two knots or more.
using Spine = std::vector<Knot>;

// The knot at this length, on the smooth curve through the spine. Lengths beyond the ends give the ends.
Knot knotAt(const Spine& spine, double along);
// The same between two neighbours.
Knot knotBetween(const Knot& from, const Knot& to, double along);

}  // namespace fp::ornament
