#pragma once

#include <string>

#include "base/result.h"
#include "editor/state.h"

namespace fp {

// Gives the nearest ornament, which must be a floral name, other letters. All but its outlines, stems and placed
// flowers stays, and it is as far moved and resized from where the preset puts a name as it was.
Result<> respellOrnament(State& state, const std::string& text);

}  // namespace fp
