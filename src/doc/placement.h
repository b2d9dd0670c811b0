#pragma once

#include "curve/rule.h"
#include "doc/page.h"
#include "geom/maths.h"

namespace fp {

// Where a rule's coordinates, which have y up, lie on the page.
struct Placement {
  Vec origin;
  double scale = 1;  // Millimetres to the rule's unit.
  double angle = 0;  // Degrees anticlockwise.
  Rest rest;         // Only a drawing with deep detail that has been moved or scaled has one.

  // Centres the whole curve on the page, with a margin; or lets a tiling that should run off the page do so.
  static Placement fitting(const Rule& rule, const Page& page);
  // Makes the curve's region, turned by `angle`, just large enough to cover a box.
  static Placement covering(const Rule& rule, const Box& box, double angle);

  [[nodiscard]] Frame frame() const {
    const Vec u = maths::heading(angle) * scale;
    return {origin, {u.x, -u.y}, {-u.y, -u.x}};
  }
  [[nodiscard]] ExactFrame exactFrame() const;
  // Whether the curve's region holds all the edge of a box.
  [[nodiscard]] bool covers(const Rule& rule, const Box& box) const;
  // Whether the two put no part of the curve more than `tolerance` mm apart. The default allows for the rounding of
  // `fitting` and `covering`.
  [[nodiscard]] bool near(const Placement& other, const Rule& rule, double tolerance = 0.05) const;

  bool operator==(const Placement&) const = default;
};

}  // namespace fp
