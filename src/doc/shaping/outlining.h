// Changing a layer's outline.
#pragma once

#include "doc/drawing.h"
#include "geom/area_boolean.h"

namespace fp {

// Keeps the current curve's line inside a shape on the page; or adds that to where it may be, or takes it away. A curve
// that does not reach all of a new shape is made to fill the page.
Result<> keepInside(Drawing& drawing, const Area& shape, std::optional<Combine> how = {});
// Takes a part of its photo away, unless that would leave nothing.
Result<> leaveOutOfPhoto(Drawing& drawing, const Area& part);
// With `toStay`, the curve is made to reach it there.
void moveShape(Drawing& drawing, Vec by, bool toStay);
// Takes back all that keepInside did.
void removeShape(Drawing& drawing);

}  // namespace fp
