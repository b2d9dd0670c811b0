#include "editor/selection.h"

#include <algorithm>

#include "paint/area_fill.h"

namespace fp {

double selectionGrain(const State& state) {
  constexpr double kMostGrainsAcross = 4000;
  const double pixel = 1 / state.camera.toScreen().scale();
  if (state.selection.empty()) return pixel;
  return std::max(pixel, length(boundsOf(state.selection).size()) / kMostGrainsAcross);
}

LevelTree withSelectionAt(const State& state, Level level) {
  if (state.selection.empty()) return LevelTree(level);
  const CurveLayer& layer = state.curve();
  const Frame toScreen = state.camera.toScreen();
  return masked(*layer.rule, state.top(), layer.tree, LevelTree(level), maskOf(mapped(state.selection, toScreen)),
                1.5 * selectionGrain(state) * toScreen.scale());
}

Mask selectionMask(const State& state) {
  if (state.selection.empty()) return [](const Disc&) { return Cover::whole; };
  return maskOf(state.selection);
}

}  // namespace fp
