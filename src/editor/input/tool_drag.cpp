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
  moves_.push_back({last_.at, sample.at});
  last_ = sample;
}

void SweepDrag::advance(double /*time*/) {
  if (moves_.empty()) return;
  const Lens& lens = state_.camera.lens();
  const double pixel = 1 / lens.scale();
  const double pressure = state_.brush.pressure == PressureUse::size ? last_.pressure.value_or(1) : 1;
  Sweep sweep{std::exchange(moves_, {}), std::max(0.5, state_.brush.size * pressure / 2)};
  const std::vector<Frame> copies = copiesOf(state_).of(sweep.bounds());
  const Frame back = lens.fromAnchor.inverse();
  const Mask selected =
      state_.selection.empty() ? selectionStencil(state_).mask : maskOf(state_.selection.seenBy({{}, lens.anchor}));
  const auto mask = [&](const Disc& disc) {
    const Cover swept = sweep.cover({lens.fromAnchor(disc.centre), disc.radius / pixel});
    if (swept == Cover::outside) return swept;
    return std::min(disc.radius > 0 ? swept : Cover::whole, selected(disc));
  };
  Drawing drawing = state_.drawing();
  for (const Frame& copy : copies) {
    sweep.back = copy.inverse();
    dab_(drawing.ensureCurve(), {mask, lens.anchor, sweep.bounds().mapped(back)}, pixel);
  }
  state_.preview(std::move(drawing));
}

Result<> SweepDrag::finish() {
  advance(last_.time);
  return state_.commit(state_.drawing(), "That left no mark: it is already like that there, or out of reach."_t);
}

}  // namespace fp
