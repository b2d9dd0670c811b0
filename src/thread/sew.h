// Makes one line of the pieces that a fence has cut. Their ends are paired along the fence, which gives loops. Two
// loops become one at a gap between pairs: the line along the fence runs on over the gap, and the two pieces turn into
// each other just short of it.
#pragma once

#include "thread/fence.h"

namespace fp {

// The line along the fence runs this far outside it, in mm, and so keeps clear of pieces that only just miss it.
inline constexpr double kLane = 0.02;

struct Sewing {
  double reach = 1;       // Nothing is changed farther than this from the fence.
  bool rounded = false;   // The corners that the line turns at the fence.
  bool rims = false;      // A part of the area that has no piece gets its own edge.
  bool generous = false;  // The line takes the longer ways along the fence, and not the shorter.
};

struct Sewn {
  Thread whole;
  // The same as a difference from the pieces: what has been added, and discs that hold just what has been taken away.
  Thread joins;
  std::vector<Disc> notches;
};

// It adds no crossing, unless the pieces touch near the fence. Ways that are not held must be out of reach.
// In sliced work, the fence must outlast the slices.
Sewn sew(Cuttings cuttings, const Fence& fence, const Sewing& how);

}  // namespace fp
