#pragma once

#include "app/tool_states.h"
#include "io/lettering.h"

namespace fp {

// The text tool's letters on the screen, with their middle at a point.
inline Result<Area> textOutline(const ShapeState& shapes, Vec at) {
  return lettering(shapes.text).map([&](const Area& letters) {
    const Vec across = maths::heading(-shapes.textAngle) * shapes.textSize;
    return mapped(letters, Frame::chord(at, at + across) * Frame::shift(-boundsOf(letters).centre()));
  });
}

}  // namespace fp
