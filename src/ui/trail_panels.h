// The interface of the 3D view. Each part is in the file of its name.
#pragma once

#include "ui/context.h"

namespace fp::ui {

void trailInspector(Context& ui);
void trailTools(Context& ui);
// What lies over the landscape: the marker, the centre, the reading under the pointer and the hint.
void trailOverlay(Context& ui);
// The body of the Export button's popup.
void trailExport(Context& ui);

}  // namespace fp::ui
