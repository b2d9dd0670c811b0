// The long work that comes before a layer can be drawn, as a Job. Meanwhile the screen keeps the layer as it was.
#pragma once

#include "editor/state.h"

namespace fp {

inline constexpr std::string_view kPreparingJob = "prepare";

// Does what fits into a slice, and starts the job for the rest. Cancelling that undoes the change that it is for.
void prepareLayers(State& state);

}  // namespace fp
