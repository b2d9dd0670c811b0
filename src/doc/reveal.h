#pragma once

#include <optional>
#include <utility>

#include "curve/level.h"

namespace fp {

// How a layer shows at a moment of an animation. It is never saved.
struct Reveal {
  // From 0 to 1: the time along a curve at which its line ends, or how much of an ornament's growth has happened.
  double share = 1;
  std::optional<std::pair<Level, Level>> paletteEnds;  // The levels of the palette's ends, if not the tree's own.

  bool operator==(const Reveal&) const = default;
};

}  // namespace fp
