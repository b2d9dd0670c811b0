#pragma once

#include <span>

#include "base/names.h"
#include "geom/colour.h"

namespace fp {

// Drawings name these, so their colours must not change.
enum class Palette : std::uint8_t { harbour, ember, dusk, sea, forest, rose, rainbow, pastel };

template <>
inline constexpr auto kNames<Palette> = names("harbour", "ember", "dusk", "sea", "forest", "rose", "rainbow", "pastel");

std::span<const Colour, 5> coloursOf(Palette palette);
inline constexpr int kBlendSteps = 64;
// Between its colours, from 0 to 1, in so many steps.
Colour blendOf(Palette palette, double share);

}  // namespace fp
