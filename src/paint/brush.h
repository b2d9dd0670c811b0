#pragma once

#include <cstdint>

#include "base/names.h"
#include "geom/vec.h"
#include "paint/profile.h"

namespace fp {

enum class BrushShape : std::uint8_t { circle, horizontal, vertical, profile };
enum class ProfileForm : std::uint8_t { round, linear };
enum class PressureUse : std::uint8_t { none, depth, size };

template <>
inline constexpr auto kNames<BrushShape> = names("circle", "horizontal", "vertical", "profile");
template <>
inline constexpr auto kNames<ProfileForm> = names("round", "linear");
template <>
inline constexpr auto kNames<PressureUse> = names("none", "depth", "size");

// Lengths are CSS pixels.
struct Brush {
  BrushShape shape = BrushShape::circle;
  double size = 40;  // A diameter, or a line's length.
  double angle = 0;  // Turns a line anticlockwise, in degrees.
  ProfileForm form = ProfileForm::round;
  Profile profile = Profile::gaussian();
  double density = 1;  // Below 1, a line leaves hatching and a circle leaves specks.
  PressureUse pressure = PressureUse::none;
  bool slow = false;
  double rate = 1.5;  // Of the slow brush, in levels a second: with a mouse, or with a pen at half pressure.
  bool stopAtWholeLevel = false;

  [[nodiscard]] bool soft() const { return shape == BrushShape::profile; }
  [[nodiscard]] bool round() const { return shape == BrushShape::circle || (soft() && form == ProfileForm::round); }
  // A line brush's direction on the screen, where y points down.
  [[nodiscard]] Vec axis() const;

  bool operator==(const Brush&) const = default;
};

}  // namespace fp
