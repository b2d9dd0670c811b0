// What else a text can be drawn with. Each requires a chosen text, and hides its layer, which stays editable.
#pragma once

#include "editor/state.h"

namespace fp {

// Paints the letters into the curve as its darkest tone.
Result<> writeInDepth(State& state, const Args& args);
// Keeps the curve's line inside the letters.
Result<> fillWithLine(State& state, const Args& args);
// Adds an ornament that grows in the letters.
Result<> fillWithOrnament(State& state, const Args& args);

}  // namespace fp
