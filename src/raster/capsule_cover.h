#pragma once

#include <algorithm>
#include <cmath>

#include "geom/vec.h"

namespace fp {

// Four neighbouring pixels.
using Four = float __attribute__((vector_size(16), aligned(4)));

inline Four fourOf(double value) {
  const auto each = static_cast<float>(value);
  return Four{each, each, each, each};
}
inline Four least(Four a, Four b) { return b < a ? b : a; }
inline Four greatest(Four a, Four b) { return a < b ? b : a; }

inline Four rootOf(Four a) {
#ifdef __wasm_simd128__
  return __builtin_wasm_sqrt_f32x4(a);
#else
  return Four{std::sqrt(a[0]), std::sqrt(a[1]), std::sqrt(a[2]), std::sqrt(a[3])};
#endif
}

// The share of each pixel that a capsule covers, by the formula in geom/stroker.h. Pixels count from the capsule's own
// first one, so that they round alike in any part of a canvas.
class CapsuleCover {
 public:
  // The pixel at which its box starts, and that box's size.
  int left;
  int top;
  int columns;
  int rows;

  // Requires ends that are near the canvas.
  CapsuleCover(Vec from, Vec to, double width) {
    const double reach = width / 2 + 0.5;
    const Vec along = to - from;
    const Vec middle = from + along / 2;
    const Vec half{std::abs(along.x) / 2 + reach, std::abs(along.y) / 2 + reach};
    const Vec first{std::ceil(middle.x - half.x - 0.5), std::ceil(middle.y - half.y - 0.5)};
    left = static_cast<int>(first.x);
    top = static_cast<int>(first.y);
    columns = static_cast<int>(middle.x + half.x + 0.5 - first.x);
    rows = static_cast<int>(middle.y + half.y + 0.5 - first.y);
    startX_ = fourOf(first.x + 0.5 - from.x);
    startY_ = fourOf(first.y + 0.5 - from.y);
    alongX_ = fourOf(along.x);
    alongY_ = fourOf(along.y);
    const Four perLength = 1 / (alongX_ * alongX_ + alongY_ * alongY_ + 1e-12F);
    shareX_ = alongX_ * perLength;
    shareY_ = alongY_ * perLength;
    reach_ = fourOf(reach);
    most_ = least(fourOf(width), fourOf(1));
  }

  // From this pixel of its box to the right. It is below zero where the capsule is not.
  [[nodiscard]] Four at(int column, int row) const {
    const Four x = startX_ + (Four{0, 1, 2, 3} + static_cast<float>(column));
    const Four y = startY_ + static_cast<float>(row);
    const Four share = least(greatest(x * shareX_ + y * shareY_, Four{}), fourOf(1));
    const Four asideX = x - alongX_ * share;
    const Four asideY = y - alongY_ * share;
    return least(reach_ - rootOf(asideX * asideX + asideY * asideY), most_);
  }

 private:
  Four startX_;
  Four startY_;
  Four alongX_;
  Four alongY_;
  Four shareX_;
  Four shareY_;
  Four reach_;
  Four most_;
};

}  // namespace fp
