// Keeps the 3D view's models up to date: a coarse one at once, and a fine one by way of the worker.
#pragma once

#include <nlohmann/json.hpp>

#include "base/text_writer.h"
#include "editor/state.h"

namespace fp {

// Starts again if the curve, the painting or an option has changed. The first model is made in slices of `time`, if
// there is one; a later one follows its slider at once.
void refreshTrail(State& state, std::optional<Duration> time = {});
// Starts on the fine model, if that is still to be made.
void refineTrail(State& state);
// Returns the arguments of the worker's calls, and outputs their input: a drawing of the one layer.
nlohmann::json describeTrailJob(const State& state, const ByteSink& output);

}  // namespace fp
