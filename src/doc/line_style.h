#pragma once

#include "geom/colour.h"
#include "geom/names.h"

namespace fp {

enum class Show : std::uint8_t { curve, cells, both };
enum class Corners : std::uint8_t { sharp, rounded };
enum class WidthMode : std::uint8_t { pen, hairline, taper };

template <>
inline constexpr auto kNames<Show> = names("curve", "cells", "both");
template <>
inline constexpr auto kNames<Corners> = names("sharp", "rounded");
template <>
inline constexpr auto kNames<WidthMode> = names("pen", "hairline", "taper");

inline constexpr double kMinPen = 0.05;
inline constexpr double kMaxPen = 10;

struct LineStyle {
  Show show = Show::curve;
  Colour colour = Colour::rgb(0x14213d);
  Colour cellColour = Colour::rgb(0xe08a3c);
  Corners corners = Corners::sharp;
  WidthMode width = WidthMode::pen;
  double pen = 0.4;  // Millimetres.
  bool endMarks = false;

  bool operator==(const LineStyle&) const = default;
};

}  // namespace fp
