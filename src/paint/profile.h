#pragma once

#include <array>
#include <cstddef>
#include <utility>

#include "base/param.h"

namespace fp {

// A brush's strength, 0 to 1, from its centre to its edge. Straight between evenly spaced knots.
struct Profile {
  static constexpr std::size_t kKnots = 25;
  std::array<double, kKnots> knots{};

  // A normal distribution, lowered to reach zero at the edge.
  static Profile gaussian();

  [[nodiscard]] double at(double offset) const;
  // The least and greatest strength between two offsets, which are clamped to the brush.
  [[nodiscard]] std::pair<double, double> extremes(double from, double to) const;

  bool operator==(const Profile&) const = default;
};

// It is read from "gaussian", or from any number of evenly spaced strengths.
template <>
struct Coding<Profile> {
  static constexpr Param::Type kType = Param::Type::list;
  static Value show(const Profile& profile);
  static Result<Profile> read(const Value& value, const Param& param);
};

}  // namespace fp
