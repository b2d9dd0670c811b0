// How much of the paper a curve really inks, with its corners and wherever it overlaps itself.
#pragma once

#include "doc/curve_layer.h"
#include "doc/target.h"

namespace fp {

// The share of a target's paper, from 0 to 1, under the layer's line where that has one level throughout. For a curve
// that fills the plane it is measured, on patches of the line; for any other it is an estimate.
double inkedShare(const CurveLayer& layer, const Target& target, Level level);
// The level, up to `limit`, at which that is nearest to `share`. For 1 it is the first at which hardly any paper shows.
Level levelForShare(const CurveLayer& layer, const Target& target, double share, Level limit);

// The same two from the spacing of the line alone. They are quick, and can be a tenth out.
double roughShare(const CurveLayer& layer, const Target& target, Level level);
Level levelForRoughShare(const CurveLayer& layer, const Target& target, double share, Level limit);

}  // namespace fp
