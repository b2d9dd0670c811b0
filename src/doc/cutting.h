// A part of a painting, to be put somewhere else.
#pragma once

#include "doc/curve_layer.h"

namespace fp {

struct Cutting {
  CurveLayer layer;  // That it was taken from, as it was.
  Anchor anchor;
  Area area;  // Measured from the anchor.
};

// Where a cutting goes, and how it is to look there.
struct Landing {
  Anchor anchor;
  Frame frame;       // From the cutting's anchor to this one. Its axes stay at right angles.
  double finer = 1;  // How many times closer the line's runs are to be on the page.
  double grain = 0;  // Millimetres.
};

// Puts its tones and its painted colours in place of the layer's.
void putCutting(CurveLayer& layer, const Page& page, const Cutting& cutting, const Landing& landing);
// Leaves one level and no colour where it was taken from.
void liftCutting(CurveLayer& layer, const Page& page, const Cutting& cutting, Level left, double grain);

}  // namespace fp
