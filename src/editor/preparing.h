// The long work that comes before a layer can be drawn, as a Job. Meanwhile the screen keeps the layer as it was.
#pragma once

#include "editor/state.h"

namespace fp {

inline constexpr std::string_view kPreparingJob = "prepare";

// Does what fits into a slice, and starts the job for the rest. The change is made by then, so the way to stop it
// is Undo.
void prepareLayers(State& state);

}  // namespace fp
