// How panes and controls look.
#pragma once

#include "ui/list_sketch.h"

namespace fp::ui {

// `lit` is the control that is pointed at, if any.
void paintPane(ListSketch& sketch, const Pane& pane, const Control* lit);
// What is in it, whether or not that is scrolled into sight.
void paintContent(ListSketch& sketch, const Pane& pane, const Control* lit);
void paintTooltip(ListSketch& sketch, const Control& control);

}  // namespace fp::ui
