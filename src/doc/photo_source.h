#pragma once

#include "doc/image_layer.h"
#include "paint/photo_tone.h"

namespace fp {

// The photo that a layer's tones can be taken from.
struct PhotoSource {
  PlacedPhoto image;
  Toning toning;

  bool operator==(const PhotoSource&) const = default;
};

}  // namespace fp
