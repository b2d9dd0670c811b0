#pragma once

#include "ornament/design.h"

namespace fp::ornament {

enum class Preset : std::uint8_t { sprig, vine, border, wreath, heart, letter, wallpaper, scrollwork };

}  // namespace fp::ornament

template <>
inline constexpr auto fp::kNames<fp::ornament::Preset> =
    names("sprig", "vine", "border", "wreath", "heart", "letter", "wallpaper", "scrollwork");

namespace fp::ornament {

// A design for a page whose middle is the origin.
struct Pattern {
  Design design;
  Look look;
  Colour paper;
  double scale = 1;  // The page's units to one of the design's.
};

// `letters` is used by the letter alone: any area with y down, which is fitted to the page.
Pattern presetPattern(Preset preset, Vec page, const Area& letters = {});

// Fills an area, given with y down about the origin, with flowers of a size that suits it. It needs no base stem.
// Its outlines have about `points` points; the default leaves a link under 2,000 characters.
Pattern fillingPattern(const Area& area, std::size_t points = 150);

// What the ornament brush grows, as yet with no stems.
Design brushDesign();

// A level to start from.
Level usualLevel(Pass pass);

}  // namespace fp::ornament
