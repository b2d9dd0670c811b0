#pragma once

#include "doc/drawing.h"

namespace fp {

// The layer with whatever ends just at the page's edge running on for `by` mm, as far as it can be made to. Nothing on
// the page moves.
Layer runningOn(Layer layer, const Page& page, double by);

}  // namespace fp
