#pragma once

#include "editor/state.h"

namespace fp {

// Moves the chosen layer by millimetres, and commits that or only previews it.
Result<> moveLayer(State& state, Vec by, bool keep);

}  // namespace fp
