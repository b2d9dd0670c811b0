#include "editor/repeats.h"

#include "editor/state.h"

namespace fp {

ExactVec centreOfRepeats(const State& state) { return state.repeats.centre.value_or(state.drawing().page.size / 2); }

bool repeatsOutOfReach(const State& state) {
  constexpr double kReach = 1e7;  // Pixels.
  const Repeats& repeats = state.repeats;
  const Lens& lens = state.camera.lens();
  const double span = length(repeats.span.value_or(state.drawing().page.size)) * lens.scale();
  return length(lens(centreOfRepeats(state))) > kReach ||
         (repeats.kind == Repeats::Kind::tiles && (span > kReach || span < 16));
}

Copies copiesOf(const State& state) {
  using Kind = Repeats::Kind;
  const auto& [kind, count, centre, own] = state.repeats;
  if (kind == Kind::none || repeatsOutOfReach(state)) return {};
  const Lens& lens = state.camera.lens();
  const Vec span = own.value_or(state.drawing().page.size);
  Symmetry symmetry{.turns = kind == Kind::turns || kind == Kind::kaleidoscope ? count : 1,
                    .mirror = kind == Kind::mirror || kind == Kind::kaleidoscope};
  // Whole tiles go down too, so that the page itself repeats.
  if (kind == Kind::tiles)
    symmetry.tile = {span.x / count, span.y / std::clamp(std::round(count * span.y / span.x), 1.0, 2.0 * count)};
  return {symmetry, {lens(centreOfRepeats(state)), lens.fromAnchor.u, lens.fromAnchor.v}, {-span / 2, span / 2}};
}

}  // namespace fp
