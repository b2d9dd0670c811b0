#include "geom/frame.h"

#include <array>
#include <cstring>

namespace fp {

void mapPoints(const Frame& frame, std::span<const Vec> points, Vec* out) {
  using Pair = double __attribute__((vector_size(16)));
  const Pair origin = {frame.origin.x, frame.origin.y};
  const Pair u = {frame.u.x, frame.u.y};
  const Pair v = {frame.v.x, frame.v.y};
  // In groups, so that wasm folds the addresses into its loads and stores, and no load waits for a store.
  constexpr std::size_t kGroup = 8;
  const Vec* in = points.data();
  for (std::size_t groups = points.size() / kGroup; groups > 0; --groups, in += kGroup, out += kGroup) {
    std::array<Pair, kGroup> mapped;
    for (std::size_t i = 0; i < kGroup; ++i) mapped[i] = origin + u * in[i].x + v * in[i].y;
    for (std::size_t i = 0; i < kGroup; ++i) std::memcpy(static_cast<void*>(out + i), &mapped[i], sizeof(Pair));
  }
  for (std::size_t i = 0; i < points.size() % kGroup; ++i) out[i] = frame(in[i]);
}

}  // namespace fp
