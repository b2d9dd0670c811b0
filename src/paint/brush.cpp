#include "paint/brush.h"

#include "geom/maths.h"

namespace fp {

Vec Brush::axis() const { return maths::heading(-angle - (shape == BrushShape::horizontal ? 0 : 90)); }

}  // namespace fp
