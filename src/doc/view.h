#pragma once

#include "geom/frame.h"
#include "geom/maths.h"

namespace fp {

// A rectangle of the page that someone is looking at. It does not depend on the size of their screen.
struct View {
  Vec centre;
  Vec size;          // Millimetres, along the screen's axes.
  double angle = 0;  // How far the page is turned clockwise, in degrees.
  bool flipped = false;

  bool operator==(const View&) const = default;
};

// Mirrors left and right if asked, then turns clockwise. For coordinates with y down.
inline Frame turning(double angle, bool flipped) {
  const Vec u = maths::heading(angle);
  return {{}, flipped ? -u : u, perpendicular(u)};
}

}  // namespace fp
