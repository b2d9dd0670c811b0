// What is plotted before the drawing itself. Each is on the drawing's page, for the pen of its first layer.
#pragma once

#include "plot/scene.h"

namespace fp {

// The rectangle round a drawing's ink.
Scene dryRunSheet(const Scene& drawing, const Box& ink);

// Twelve patches of parallel lines, each labelled with its spacing, from half to about twice the pen's stated width.
// The widest spacing at which no paper shows is the pen's true width. A ruler checks the machine's scale.
Scene calibrationSheet(const Scene& drawing);

}  // namespace fp
