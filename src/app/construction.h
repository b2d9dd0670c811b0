// The construction view: one curve alone, at one level, in place of the drawing.
#pragma once

#include "app/state.h"

namespace fp {

// Brings the stage and the turtle up to date with the settings, the curve and the window.
void refreshStage(State& state);

// These require an open construction.
// The curve's top cell, in CSS pixels.
Cell stageTop(const State& state);
// The deepest level that its topic can show in the fitted view.
int deepestShown(const State& state);
// The times whose region is shaded.
std::pair<double, double> shadedTimes(const Construction& construction);
std::optional<double> timeUnder(const State& state, Vec onScreen);

// Whether a cell is of the backward type: its curve is the forward one, walked from the other end.
bool runsBackward(const Rule& rule, const Cell& top, const Cell& cell);
// Whether a curve's cells are segments that its generator replaces.
inline bool replacesSegments(const Rule& rule) {
  return rule.chained() || rule.gap() == Gap::jumped || rule.join() == Join::arcs;
}

// The charged particle's path up to the time t, in CSS pixels.
std::vector<Vec> particlePath(const State& state, double t);

}  // namespace fp
