#pragma once

#include "doc/curve_layer.h"
#include "doc/ornament_layer.h"

namespace fp {

// The widest pen that can draw an ornament's stems and petals, in millimetres.
double penFor(const OrnamentLayer& ornament);

// The curve's tree with an ornament painted into it as tone: deepest where it stands out most from what it is on.
// Nothing is made shallower, and a painted region is left out.
LevelTree stamped(const CurveLayer& curve, const OrnamentLayer& ornament, const Page& page);

}  // namespace fp
