// What drawing needs to know of a settled line, which is worked out when it is first asked for.
#pragma once

#include "doc/shaping/settled.h"

namespace fp {

struct Settled::Index {
  static constexpr std::size_t kBatch = 64;
  static constexpr double kSteps = 16;  // Of spacing, for each factor of e.

  bool linked = false;
  Thread tied;                         // With its links, if it has any.
  std::vector<Box> boxes;              // For each batch of corners of each strand.
  std::vector<double> starts;          // The length before each batch.
  std::vector<std::uint8_t> spacings;  // For each knot.
  double length = 0;
};

// A knot's corner runs from the middle of one link to that of the next, but a line keeps its ends.
inline std::array<Vec, 3> cornerOf(const Strand& strand, std::size_t i) {
  const Vec at = strand.knots[i].at;
  return {i > 0 || strand.closed ? (at + strand.knots[strand.before(i)].at) / 2 : at, at,
          i < strand.links() ? (at + strand.link(i).to) / 2 : at};
}

inline double lengthOf(const std::array<Vec, 3>& corner) {
  return (2 * distance(corner[0], corner[2]) + distance(corner[0], corner[1]) + distance(corner[1], corner[2])) / 3;
}

// These require a layer that flows.
Settled::Index& indexOf(const CurveLayer& layer);
const Thread& shownThread(const CurveLayer& layer);
// Fills in the index's spacings, from how much of the line there is round each knot.
void findSpacings(const Thread& thread, Settled::Index& index);
// The box on the page round the line between two shares of its length.
Box settledBetween(const CurveLayer& layer, double from, double to);

}  // namespace fp
