#pragma once

#include "editor/controls/panel.h"

namespace fp {

// The two levels as patches of the line, with a track for the levels between them.
void depthPanel(Panel& panel);

}  // namespace fp
