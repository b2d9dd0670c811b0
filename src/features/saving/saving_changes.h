#pragma once

#include "doc/drawing.h"

namespace fp {

// Whether a change takes away or alters most of the page, or most of any one layer, by area or by detail. Adding,
// hiding, naming and reordering layers do not. For a stroke, it takes time in proportion to what the stroke touched.
bool changesMost(const Drawing& before, const Drawing& after);

}  // namespace fp
