#pragma once

#include "raster/plane.h"

namespace fp {

// Draws a painting's ink in to the middle of thin strokes and to the dark side of edges. It keeps the amount, but for
// what would be over `most`. A pixel is a `pen`'s width.
Plane sharpened(Plane ink, double pen, float most);

}  // namespace fp
