// Changes of the whole selection at once.
#pragma once

#include "curve/level.h"
#include "curve/tree.h"
#include "editor/state.h"
#include "paint/area_fill.h"

namespace fp {

// How closely they follow its outline, on the page: to a pixel, unless the view is so close that the outline, most of
// it off the screen, would have millions of them.
double selectionGrain(const State& state);

// The current layer's tree with one level in the selection, or throughout if there is none.
LevelTree withSelectionAt(const State& state, Level level);

// The same with what another tree of that layer has there. Requires a selection.
LevelTree withSelectionFrom(const State& state, const LevelTree& other);

// The selection, or all of the page if there is none.
Stencil selectionStencil(const State& state);

}  // namespace fp
