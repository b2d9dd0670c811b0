// Moving the selected part of a painting, and the clipboard.
#pragma once

#include "editor/controls/panel.h"
#include "editor/input/handles.h"

namespace fp {

// Whether there is a selection, and a curve that it is of.
bool holdsPiece(const State& state);
// These two require that.
Handles pieceHandles(const State& state);
// `change` is a map of the screen. Changes that follow each other all start from the part as it was first taken up.
Result<> changePiece(State& state, const Frame& change, bool last);

// If the selection is a part that was just moved or pasted, takes it out of `drawing`, which then shows what lay under
// it.
bool dropFloating(const State& state, Drawing& drawing);

void clipboardRow(Panel& panel);

}  // namespace fp
