#pragma once

#include "editor/controls/panel.h"

namespace fp {

// The two levels as patches of the line, with a track for the levels between them.
// The ink, or for the eraser the level that it leaves, and both levels as numbers.
void depthPanel(Panel& panel);
// The swatches of levels that it does not show.
void levelPanel(Panel& panel);

}  // namespace fp
