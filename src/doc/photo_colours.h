#pragma once

// Painting a layer's colours, by hand or from a photo, and keeping them with its photo.

#include "doc/curve_layer.h"

namespace fp {

inline constexpr Tint kFromPhoto{1};  // In PhotoSource::coloured.

void paintColour(CurveLayer& layer, const Page& page, const Stencil& stencil, Tint tint, double grain);
// Hides the line there, or shows it again, and keeps its colours. It is for what is finer than an outline can be.
void paintBare(CurveLayer& layer, const Page& page, const Stencil& stencil, bool bare, double grain);
// The mask is on the page.
void takeColours(CurveLayer& layer, const Page& page, const PlacedPhoto& image, const Mask& mask);

void dropPhotoColours(CurveLayer& layer);

// Whether the layer has colours that are not its photo's.
bool hasOwnColours(const CurveLayer& layer);
// Works out PhotoSource::coloured from the colours themselves.
Tree<Tint> findColoured(const CurveLayer& layer, const PlacedPhoto& image);
// Gives `layer` the colours of `old`, and takes those that came from the photo again. They are carried by `moved`,
// unless a change of page or margin has carried them already.
void carryColours(CurveLayer& layer, const CurveLayer& old, const Frame& moved, const Page& page);

}  // namespace fp
