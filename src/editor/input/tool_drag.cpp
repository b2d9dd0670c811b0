#include "editor/input/tool_drag.h"

#include <algorithm>

#include "editor/selection.h"
#include "paint/dab.h"

namespace fp {

SweepDrag::SweepDrag(State& state, const Sample& first, Dab dab) : state_(state), dab_(std::move(dab)), last_(first) {
  moveTo(first);
}

void SweepDrag::moveTo(const Sample& sample) {
  // Moves that are swept together have one size.
  const double change = std::abs(sample.pressure.value_or(1) - last_.pressure.value_or(1));
  if (state_.brush.pressure == PressureUse::size && change > 0.01) advance(last_.time);
  moves_.push_back({state_.onPage(last_.at), state_.onPage(sample.at)});
  last_ = sample;
}

void SweepDrag::advance(double /*time*/) {
  if (moves_.empty()) return;
  const double pixel = 1 / state_.camera.toScreen().scale();
  const double pressure = state_.brush.pressure == PressureUse::size ? last_.pressure.value_or(1) : 1;
  const Sweep sweep{std::exchange(moves_, {}), std::max(0.5, state_.brush.size * pressure / 2) * pixel};
  const Mask selected = selectionMask(state_);
  const auto mask = [&](const Disc& disc) {
    const Cover swept = sweep.cover(disc);
    if (swept == Cover::outside) return swept;
    return std::min(disc.radius > 0 ? swept : Cover::whole, selected(disc));
  };
  Drawing drawing = state_.drawing();
  dab_(drawing.ensureCurve(), mask, pixel);
  state_.preview(std::move(drawing));
}

Result<> SweepDrag::finish() {
  advance(last_.time);
  return state_.commit(state_.drawing(), "That left no mark: it is already like that there, or out of reach."_t);
}

}  // namespace fp
