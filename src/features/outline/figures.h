// The shapes that the outline tool offers.
#pragma once

#include "base/param.h"
#include "editor/controls/sketch.h"
#include "geom/area.h"
#include "geom/clip.h"

namespace fp {

enum class Figure : std::uint8_t { circle, ring, heart, star };

template <>
inline constexpr auto kNames<Figure> = names("circle", "ring", "heart", "star");

std::vector<Choice> figureChoices();
// With y down.
Area areaOf(Figure figure);
// Requires a figure's name.
Tile figureTile(std::string_view name);
// What a round brush covers on its way.
std::vector<Vec> capsuleOf(const Segment& way, double radius);

}  // namespace fp
