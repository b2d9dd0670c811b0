// Keeps the 3D view's models up to date: a coarse one at once, and a fine one by way of the page's worker.
#pragma once

#include "app/feature.h"

namespace fp {

// Starts again if the curve, the painting or an option has changed.
void refreshTrail(State& state);
// Asks the page for the fine model.
void refineTrail(State& state);

// The calls and jobs that web/trail.ts makes.
void addTrailCalls(Feature& feature);

}  // namespace fp
