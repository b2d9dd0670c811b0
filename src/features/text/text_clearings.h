// Ornament that keeps clear of the drawing's text.
#pragma once

#include "editor/state.h"

namespace fp {

bool ornamentKeepsClear(const Drawing& drawing);
// For every ornament that can be changed.
Result<> setKeepsClear(State& state, bool on);

// Gives those ornaments the clearings that the text now asks for. Returns whether any has changed.
bool followText(Drawing& drawing);
// The same for letters that have come after the change that they belong to.
void completeClearings(State& state);

}  // namespace fp
