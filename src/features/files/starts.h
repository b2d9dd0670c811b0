// The looks that a new drawing can start in.
#pragma once

#include "editor/state.h"

namespace fp {

// Takes the argument `look`. Without it the artist is shown the looks, and a script gets the plain Flowsnake.
Result<> startAfresh(State& state, const Args& args);
// To the last drawing, and to the symmetry that a look replaced. Requires that there is a way back.
void goBack(State& state);

}  // namespace fp
