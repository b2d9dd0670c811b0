#pragma once

#include "ui/widgets.h"

namespace fp::ui {

// A button that opens the film's options.
void filmAction(Context& ui, const ImRect& rect, const Button& face);

}  // namespace fp::ui
