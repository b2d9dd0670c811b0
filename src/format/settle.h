// Makes the results that a drawing's recipes stand for.
#pragma once

#include "base/progress.h"
#include "doc/drawing.h"

namespace fp {

// Settles each layer that has Flow on and no result, as after reading a link. Hidden ones too, if `all`.
Result<> settleLayers(Drawing& drawing, bool all, const Progress& progress = ignoreProgress);

}  // namespace fp
