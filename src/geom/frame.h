#pragma once

#include <algorithm>
#include <span>

#include "geom/vec.h"

namespace fp {

// The affine map (x, y) -> origin + x u + y v. It may mirror or stretch.
struct Frame {
  Vec origin;
  Vec u{1, 0};
  Vec v{0, 1};

  // Takes (0, 0) to `from` and (1, 0) to `to`, without mirroring or stretching.
  static constexpr Frame chord(Vec from, Vec to) { return {from, to - from, perpendicular(to - from)}; }
  static constexpr Frame scaling(double k) { return {{}, {k, 0}, {0, k}}; }
  static constexpr Frame shift(Vec by) { return {by}; }

  constexpr Vec operator()(Vec p) const { return origin + u * p.x + v * p.y; }
  [[nodiscard]] constexpr Vec direction(Vec d) const { return u * d.x + v * d.y; }

  // The most that the map lengthens anything, given that u and v are at right angles.
  [[nodiscard]] double scale() const { return std::sqrt(std::max(dot(u, u), dot(v, v))); }

  [[nodiscard]] constexpr Frame inverse() const {
    const double det = cross(u, v);
    const Frame linear{{}, Vec{v.y, -u.y} / det, Vec{-v.x, u.x} / det};
    return {-linear.direction(origin), linear.u, linear.v};
  }

  bool operator==(const Frame&) const = default;
};

// (a * b)(p) is a(b(p)).
constexpr Frame operator*(const Frame& a, const Frame& b) { return {a(b.origin), a.direction(b.u), a.direction(b.v)}; }

// Writes frame(p) for each of `points` to `out`, with SIMD. `out` may be `points` itself.
void mapPoints(const Frame& frame, std::span<const Vec> points, Vec* out);

}  // namespace fp
