#pragma once

#include <optional>
#include <vector>

#include "geom/box.h"

namespace fp {

// The parts of a cached picture that must be drawn again, as tiles of pixels.
class StaleTiles {
 public:
  // All of it starts stale.
  StaleTiles(int width, int height);

  void mark(const Box& box);
  [[nodiscard]] bool any() const { return count_ > 0; }
  // Takes out a rectangle of stale tiles near `focus`, with no more than so many pixels unless it is a single tile.
  std::optional<Box> take(Vec focus, double mostPixels = kLargestPart);

  static constexpr double kLargestPart = 256 * 256;

 private:
  static constexpr int kSide = 16;

  [[nodiscard]] bool stale(int left, int top, int right, int bottom) const;

  Vec size_;
  int columns_;
  int rows_;
  std::vector<bool> stale_;
  int count_;
};

}  // namespace fp
