// A settled line is drawn with each of its corners rounded.
#pragma once

#include <array>

#include "thread/thread.h"

namespace fp {

// A knot's corner runs from the middle of one link to that of the next, but a line keeps its ends.
inline std::array<Vec, 3> cornerOf(const Strand& strand, std::size_t i) {
  const Vec at = strand.knots[i].at;
  return {i > 0 || strand.closed ? (at + strand.knots[strand.before(i)].at) / 2 : at, at,
          i < strand.links() ? (at + strand.link(i).to) / 2 : at};
}

inline double lengthOf(const std::array<Vec, 3>& corner) {
  return (2 * distance(corner[0], corner[2]) + distance(corner[0], corner[1]) + distance(corner[1], corner[2])) / 3;
}

inline Cubic cubicOf(const std::array<Vec, 3>& corner) {
  return {lerp(corner[0], corner[1], 2.0 / 3), lerp(corner[2], corner[1], 2.0 / 3), corner[2]};
}

}  // namespace fp
