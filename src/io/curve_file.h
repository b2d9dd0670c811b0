#pragma once

// A curve layer in the drawing format.

#include "doc/curve_layer.h"
#include "io/photo_list.h"

namespace fp {

// Without a list, the layer's photo is left out.
Json writeCurve(const CurveLayer& layer, PhotoList* photos);
// Takes the trees' inner nodes from `nodesLeft`.
Result<CurveLayer> readCurve(Fields& fields, const PhotoList& photos, std::size_t& nodesLeft);

}  // namespace fp
