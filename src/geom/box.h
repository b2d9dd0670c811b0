#pragma once

#include <algorithm>
#include <array>
#include <limits>

#include "geom/frame.h"

namespace fp {

inline constexpr double kInfinity = std::numeric_limits<double>::infinity();

struct Disc {
  Vec centre;
  double radius = 0;
};

// An upright rectangle, edges included. It starts empty.
struct Box {
  Vec min{kInfinity, kInfinity};
  Vec max{-kInfinity, -kInfinity};

  static constexpr Box everything() { return {{-kInfinity, -kInfinity}, {kInfinity, kInfinity}}; }
  static constexpr Box around(const Disc& disc) { return Box{disc.centre, disc.centre}.grown(disc.radius); }

  [[nodiscard]] constexpr bool empty() const { return min.x > max.x || min.y > max.y; }
  [[nodiscard]] constexpr Vec size() const { return max - min; }
  [[nodiscard]] constexpr Vec centre() const { return (min + max) / 2; }
  [[nodiscard]] constexpr std::array<Vec, 4> corners() const { return {min, {max.x, min.y}, max, {min.x, max.y}}; }
  [[nodiscard]] constexpr Box grown(double by) const { return {min - Vec{by, by}, max + Vec{by, by}}; }
  // Grown until its corners are whole numbers.
  [[nodiscard]] Box snapped() const {
    return {{std::floor(min.x), std::floor(min.y)}, {std::ceil(max.x), std::ceil(max.y)}};
  }

  [[nodiscard]] constexpr bool contains(Vec p) const {
    return p.x >= min.x && p.x <= max.x && p.y >= min.y && p.y <= max.y;
  }
  [[nodiscard]] constexpr bool contains(const Box& other) const { return contains(other.min) && contains(other.max); }
  [[nodiscard]] constexpr bool meets(const Box& other) const { return !within(other).empty(); }
  // Whether they share more than an edge.
  [[nodiscard]] constexpr bool overlaps(const Box& other) const {
    const Vec shared = within(other).size();
    return shared.x > 0 && shared.y > 0;
  }

  // The part that lies in `other`.
  [[nodiscard]] constexpr Box within(const Box& other) const {
    return {{std::max(min.x, other.min.x), std::max(min.y, other.min.y)},
            {std::min(max.x, other.max.x), std::min(max.y, other.max.y)}};
  }

  constexpr void add(const Box& other) {
    min = {std::min(min.x, other.min.x), std::min(min.y, other.min.y)};
    max = {std::max(max.x, other.max.x), std::max(max.y, other.max.y)};
  }
  constexpr void add(Vec p) { add(Box{p, p}); }

  // The box round this one's image.
  [[nodiscard]] constexpr Box mapped(const Frame& frame) const {
    Box box;
    for (const Vec corner : corners()) box.add(frame(corner));
    return box;
  }

  bool operator==(const Box&) const = default;
};

// Scales and shifts one box to be as large as fits in the middle of another.
constexpr Frame fitInto(const Box& box, const Box& room) {
  const double scale = std::min(room.size().x / box.size().x, room.size().y / box.size().y);
  return Frame::shift(room.centre()) * Frame::scaling(scale) * Frame::shift(-box.centre());
}

}  // namespace fp
