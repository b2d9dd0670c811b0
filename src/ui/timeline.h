#pragma once

#include "ui/widgets.h"

namespace fp::ui {

// What a film is to be like, and the button that exports it.
void filmOptions(Context& ui);

}  // namespace fp::ui
