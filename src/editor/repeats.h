// The symmetry that brushes paint with.
#pragma once

#include <cstdint>
#include <optional>

#include "base/names.h"
#include "geom/exact.h"
#include "paint/copies.h"

namespace fp {

struct State;

struct Repeats {
  enum class Kind : std::uint8_t { none, mirror, turns, kaleidoscope, tiles };

  Kind kind = Kind::none;
  int count = 6;                   // Of turns, or of tiles across.
  std::optional<ExactVec> centre;  // On the page. With none it is the page's own.
  std::optional<Vec> span;         // What tiles cover, in millimetres. With none it is the page.
};

template <>
inline constexpr auto kNames<Repeats::Kind> = names("none", "mirror", "turns", "kaleidoscope", "tiles");

ExactVec centreOfRepeats(const State& state);
// Whether the centre is too far out of sight for copies to be placed. There are none then.
bool repeatsOutOfReach(const State& state);
// Its lengths are millimetres.
Copies copiesOf(const State& state);

}  // namespace fp
