#pragma once

#include <span>
#include <vector>

#include "base/names.h"
#include "geom/colour.h"

namespace fp::ornament {

// What a colour is used for.
enum class Tint : std::uint8_t { stem, leaf, leaf2, back, petal, petal2, petal3, heart, berry, accent, ground };

}  // namespace fp::ornament

template <>
inline constexpr auto fp::kNames<fp::ornament::Tint> =
    names("stem", "leaf", "leaf2", "back", "petal", "petal2", "petal3", "heart", "berry", "accent", "ground");

namespace fp::ornament {

struct Palette {
  std::array<Colour, kNames<Tint>.size()> colours;

  const Colour& operator[](Tint tint) const { return colours[static_cast<std::size_t>(tint)]; }
  Colour& operator[](Tint tint) { return colours[static_cast<std::size_t>(tint)]; }
  bool operator==(const Palette&) const = default;
};

constexpr bool isDark(Colour colour) { return 3 * colour.red + 6 * colour.green + colour.blue < 1200; }

struct Look;

struct NamedPalette {
  std::string_view name;
  Colour paper;  // Round a painted ground.
  Palette palette;

  // What it looks best on.
  [[nodiscard]] Colour paperFor(const Look& look) const;
};

std::span<const NamedPalette> palettes();
std::vector<std::string_view> paletteNames();
// Null if there is none.
const NamedPalette* findPalette(std::string_view name);
const NamedPalette* findPalette(const Palette& palette);

// How a plant is painted. It has no part in the growing.
struct Look {
  Palette palette = palettes().front().palette;
  bool ground = false;  // Paints the region, with a rim.

  bool operator==(const Look&) const = default;
};

}  // namespace fp::ornament
