#pragma once

#include "doc/draw.h"
#include "raster/coverage.h"

namespace fp {

// A small picture of a drawing, with `area` of the page fitted into it and the pen to scale.
Image picture(const Drawing& drawing, const Box& area, int width, int height);

// The same of what another target, such as an export's, shows in its box.
Image picture(const Drawing& drawing, const Target& source, int width, int height);

}  // namespace fp
