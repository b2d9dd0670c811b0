#pragma once

// Curve layers that draw a photo. Their trees are left for Retoning.

#include "doc/drawing.h"

namespace fp {

// Fails unless the curve fills the plane.
Result<> checkDrawsPhotos(const Rule& rule);

// Says so if the layer's curve leaves parts of its box bare, as Levy's does; otherwise it is empty.
Message gapsInCover(const CurveLayer& layer);

// Fits the photo inside the page's margins, and lets the curve cover it.
void usePhoto(CurveLayer& layer, const PhotoPtr& photo, const Page& page, double margin);

// A layer for each of four pens, from the bottom up, turned against one another so that they make no moire.
std::array<Layer, 4> separated(const CurveLayer& layer, const Page& page);

}  // namespace fp
