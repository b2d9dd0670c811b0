// Choices that look random but depend only on where they are made, so that an edit changes nothing far away.
#pragma once

#include <cstdint>
#include <vector>

#include "geom/vec.h"

namespace fp::ornament {

// The seed, hashed with the path that leads to a choice.
class Chance {
 public:
  constexpr Chance() = default;
  constexpr explicit Chance(std::uint32_t seed) : bits_(seed) {}

  // The next step of the path.
  constexpr Chance operator/(std::int64_t step) const {
    std::uint32_t h = (bits_ ^ 0x9e3779b9U) * 0x85ebca6bU + static_cast<std::uint32_t>(step) * 0xc2b2ae35U;
    h = (h ^ (h >> 16U)) * 0x7feb352dU;
    h = (h ^ (h >> 15U)) * 0x846ca68bU;
    return Chance(h ^ (h >> 16U));
  }
  // A step to the square of this side that holds `p`.
  [[nodiscard]] Chance near(Vec p, double side) const {
    return *this / static_cast<std::int64_t>(std::floor(p.x / side)) /
           static_cast<std::int64_t>(std::floor(p.y / side));
  }

  [[nodiscard]] constexpr double between(double from, double to) const {
    return from + (to - from) * (bits_ / 4294967296.0);
  }
  // Requires a list that is not empty.
  template <class T>
  [[nodiscard]] const T& among(const std::vector<T>& list) const {
    return list[bits_ % list.size()];
  }

  // Smooth noise from -1 to 1, with hills about one unit apart.
  [[nodiscard]] double noise(Vec p) const {
    const Vec corner{std::floor(p.x), std::floor(p.y)};
    const auto ease = [](double t) { return t * t * (3 - 2 * t); };
    const auto row = [&](double y) {
      const double left = near({corner.x, y}, 1).between(-1, 1);
      return left + (near({corner.x + 1, y}, 1).between(-1, 1) - left) * ease(p.x - corner.x);
    };
    const double below = row(corner.y);
    return below + (row(corner.y + 1) - below) * ease(p.y - corner.y);
  }

 private:
  std::uint32_t bits_ = 0;
};

}  // namespace fp::ornament
