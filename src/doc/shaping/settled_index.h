// What drawing needs to know of a settled line, which is worked out when it is first asked for.
#pragma once

#include "doc/shaping/settled.h"
#include "thread/corner.h"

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

// These require a layer that flows.
Settled::Index& indexOf(const CurveLayer& layer);
const Thread& shownThread(const CurveLayer& layer);
// Fills in the index's spacings, from how much of the line there is round each knot.
void findSpacings(const Thread& thread, Settled::Index& index);
// The box on the page round the line between two shares of its length.
Box settledBetween(const CurveLayer& layer, double from, double to);

}  // namespace fp
