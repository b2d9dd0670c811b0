#pragma once

#include "app/state.h"

namespace fp {

// The tool's field, with levels that suit the current curve until the user has set them.
Field fieldOf(const State& state);

// How many levels deeper than on the whole layer a field in the selection needs to go.
double fieldDeeper(const State& state);

// Puts a field on the current layer of `drawing`, within the selection. Commits that if `keep`, or else previews it.
Result<> applyField(State& state, Drawing drawing, const Field& field, bool keep);

}  // namespace fp
