#include "editor/selection.h"

#include <algorithm>

#include "paint/area_fill.h"

namespace fp {

double selectionGrain(const State& state) {
  constexpr double kMostGrainsAcross = 4000;
  const double pixel = 1 / state.camera.lens().scale();
  if (state.selection.empty()) return pixel;
  return std::max(pixel, length(boundsOf(state.selection.area).size()) / kMostGrainsAcross);
}

LevelTree withSelectionAt(const State& state, Level level) {
  return state.selection.empty() ? LevelTree(level) : withSelectionFrom(state, LevelTree(level));
}

LevelTree withSelectionFrom(const State& state, const LevelTree& other) {
  const CurveLayer& layer = state.curve();
  return masked(*layer.rule, layer.top({{}, state.selection.anchor}), layer.tree, other, maskOf(state.selection.area),
                1.5 * selectionGrain(state));
}

Stencil selectionStencil(const State& state) {
  const Selection& selection = state.selection;
  if (selection.empty()) return {[](const Disc&) { return Cover::whole; }};
  return {maskOf(selection.area), selection.anchor, boundsOf(selection.area)};
}

}  // namespace fp
