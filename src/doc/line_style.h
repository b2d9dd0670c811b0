#pragma once

#include "base/names.h"
#include "doc/palette.h"

namespace fp {

enum class Show : std::uint8_t { curve, cells, both };
enum class Corners : std::uint8_t { sharp, rounded };
enum class WidthMode : std::uint8_t { pen, hairline, taper, ribbon, swell };
// What gives the line its colour, where none is painted.
enum class Colouring : std::uint8_t { plain, level, along, loop };
enum class Fill : std::uint8_t { none, under, only };

template <>
inline constexpr auto kNames<Show> = names("curve", "cells", "both");
template <>
inline constexpr auto kNames<Corners> = names("sharp", "rounded");
template <>
inline constexpr auto kNames<WidthMode> = names("pen", "hairline", "taper", "ribbon", "swell");
template <>
inline constexpr auto kNames<Colouring> = names("plain", "level", "along", "loop");
template <>
inline constexpr auto kNames<Fill> = names("none", "under", "only");

inline constexpr double kMinPen = 0.05;
inline constexpr double kMaxPen = 10;
inline constexpr double kMinRibbon = 0.05;
inline constexpr double kMaxRibbon = 0.9;

struct LineStyle {
  Show show = Show::curve;
  Colour colour = Colour::rgb(0x14213d);
  Colour cellColour = Colour::rgb(0xe08a3c);
  Corners corners = Corners::sharp;
  WidthMode width = WidthMode::pen;
  double pen = 0.4;  // Millimetres.
  bool endMarks = false;
  double ribbon = 0.35;  // A ribbon's width over the line's spacing.
  bool apart = false;    // Parts the line where it touches or retraces itself.
  Colouring colouring = Colouring::plain;
  Palette palette = Palette::harbour;
  Fill fill = Fill::none;
  Colour fillColour = Colour::rgb(0xf2b134);
  Colour tileColour = Colour::rgb(0x8fc1d4);  // Of a tiling's odd tiles; the even ones have the cells' colour.

  bool operator==(const LineStyle&) const = default;
};

}  // namespace fp
