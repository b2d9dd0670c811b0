// How much line a layer wants in each place, from its painting or from its photo.
#pragma once

#include "doc/shaping/settled.h"

namespace fp {

// A grid of whole pens, measured from the layer's origin.
struct PenGrid {
  PenGrid(const CurveLayer& layer, const Box& onPage);

  Frame fromPage;  // To pens.
  Box box;

  [[nodiscard]] Frame toPixels() const { return Frame::shift(-box.min) * fromPage; }
  [[nodiscard]] Plane plane() const { return {static_cast<int>(box.size().x), static_cast<int>(box.size().y)}; }
};

// Whether its tones come from its photo, and not from its tree. An older file does not tell what was painted over one.
inline bool followsPhoto(const CurveLayer& layer) { return layer.photo && layer.photo->tracked; }

// A layer's photo as its line is to show it: small, grey, and with its toning and all that was painted over it. The
// guide of a layer that has its own guide for a photo is that photo, so a link that holds it settles just as the file.
PhotoSource guideOf(const CurveLayer& layer);

// The line's length for each pixel.
Plane inkWanted(const CurveLayer& layer, const PenGrid& grid);

}  // namespace fp
