// A curve layer's photo in the drawing format.
#pragma once

#include "doc/curve_layer.h"
#include "format/layers/photo_list.h"

namespace fp {

// Adds the photo's keys to the layer's JSON, if it has a photo.
void writePhotoSource(const CurveLayer& layer, PhotoList& photos, Json& into);
// Gives the layer, which is otherwise complete, the photo that its JSON has.
Result<> readPhotoSource(Fields& from, const PhotoList& photos, std::size_t& nodesLeft, CurveLayer& layer);

}  // namespace fp
