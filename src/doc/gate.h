// The one place that says which layers a change may not touch.
#pragma once

#include "doc/drawing.h"

namespace fp {

// Fails if the layer is locked or hidden.
Result<> checkTarget(const Layer& layer);

// Fails if a change alters what a locked or hidden layer holds, or deletes a locked one. A change of the page's size
// takes every layer along.
Result<> checkChange(const Drawing& before, const Drawing& after);

}  // namespace fp
