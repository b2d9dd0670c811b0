// The interface of the 3D view.
#pragma once

#include "editor/controls/panel.h"

namespace fp {

void trailInspector(Panel& panel);
void trailTools(Panel& strip);
void trailStatus(Panel& line);
// What lies over the landscape: the marker, the centre, the reading under the pointer and the hint.
void trailOverlay(const State& state, Sketch& sketch);
// The body of the Export button's popup.
void trailExport(Panel& panel);

}  // namespace fp
