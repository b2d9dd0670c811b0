#pragma once

#include "editor/controls/panel.h"

namespace fp {

// The bar under the picture while it is animated.
void timelinePanel(Panel& panel);
// What a film is to be like, and the button that exports it.
void filmPanel(Panel& panel);

}  // namespace fp
