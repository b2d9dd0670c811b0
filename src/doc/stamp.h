#pragma once

#include "doc/curve_layer.h"
#include "doc/ornament_layer.h"

namespace fp {

// The curve's tree with an ornament painted into it: to `level` where the ornament is, and a level deeper where it
// stands out most from what it is on. Nothing is made shallower, and a painted region is left out.
LevelTree stamped(const CurveLayer& curve, const OrnamentLayer& ornament, const Page& page, Level level);

}  // namespace fp
