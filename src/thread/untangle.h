// Changing which links follow which, without changing how many lines there are.
#pragma once

#include "thread/segment_tree.h"

namespace fp {

// Two links, by their numbers in a SegmentTree, whose four ends can be joined in three ways.
struct Splice {
  enum class Way : std::uint8_t {
    asIs,
    startToEnd,    // Each link's start goes to the other's end.
    startToStart,  // The starts go together, and so do the ends.
  };

  std::size_t first = 0;
  std::size_t second = 0;
  Way wanted = Way::startToEnd;
  Way otherwise = Way::asIs;  // If the wanted way would leave a loop apart.
};

// A splice that shares a link with an earlier one is left out. It requires straight segments.
Thread spliced(const Thread& thread, std::span<const Splice> splices);

// Where two links cross, the line turns aside instead. Returns the number of crossings that it found; a few may be
// left.
std::size_t untangle(Thread& thread);

// Leaves out the few knots that come within `clearance` of another part of the line, or lie where it would run if its
// corners were rounded, and untangles it until it neither crosses nor touches itself.
void part(Thread& thread, double clearance);

}  // namespace fp
