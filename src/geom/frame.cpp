#include "geom/frame.h"

#include <cstring>

namespace fp {

void mapPoints(const Frame& frame, std::span<const Vec> points, Vec* out) {
  using Pair = double __attribute__((vector_size(16)));
  const Pair origin = {frame.origin.x, frame.origin.y};
  const Pair u = {frame.u.x, frame.u.y};
  const Pair v = {frame.v.x, frame.v.y};
#pragma GCC unroll 8
  for (std::size_t i = 0; i < points.size(); ++i) {
    const Pair mapped = origin + u * points[i].x + v * points[i].y;
    std::memcpy(static_cast<void*>(out + i), &mapped, sizeof mapped);
  }
}

}  // namespace fp
