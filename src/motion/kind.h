#pragma once

#include "base/names.h"
#include "geom/exact.h"

namespace fp {
namespace motion {

enum class Kind : std::uint8_t { replay, pen, timeLapse, growth, hinge, zoom };

// Where a zoom ends.
struct Aim {
  static constexpr double kMinFactor = 2;
  static constexpr double kMaxFactor = 1e100;

  ExactVec point;  // On the page.
  double factor = kMinFactor;
};

}  // namespace motion

template <>
inline constexpr auto kNames<motion::Kind> = names("replay", "pen", "time-lapse", "growth", "hinge", "zoom");

}  // namespace fp
