#pragma once

#include "editor/controls/panel.h"

namespace fp {

// The switch, and how far it goes.
void flowRows(Panel& panel);

}  // namespace fp
