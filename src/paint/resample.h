#pragma once

#include "curve/rule.h"
#include "curve/tree.h"
#include "paint/area_fill.h"

namespace fp {

// A tree on one curve, placed in some space.
struct PlacedTree {
  const Rule& rule;
  Cell top;
  const LevelTree& tree;
};

// A tree for another curve, placed in the same space, that has the same tone at each point. Edges are kept to within
// `grain`, or more finely where the source is finer. Where the source does not reach, it has its lightest tone; so has
// all of it if the source piles up on itself.
LevelTree resample(const PlacedTree& source, const Rule& rule, const Cell& top, double grain);

// The same for a tree whose detail doubles cannot place. The frames lead from the two rules' coordinates to the page.
LevelTree resample(const Rule& sourceRule, const ExactFrame& sourceFrame, const LevelTree& source, const Rule& rule,
                   const ExactFrame& frame, double grain);

// How a part of one tree is put into another.
struct Transplant {
  Frame back;        // From the target's space to the source's. It may mirror and stretch.
  Mask mask;         // Where the part goes.
  double finer = 1;  // How many times closer the line's runs are to be there.
  double grain = 0;  // Cells of this size or less change as a whole.
};

// `target` with that part of `source` in place of what it had there.
LevelTree transplanted(const PlacedTree& source, const PlacedTree& target, const Transplant& how);

// A box round all within `shown` that is darker than the tree's lightest tone.
Box paintedBounds(const PlacedTree& source, const Box& shown);

// How much of that part `resample` cannot put within `room`, from 0 to 1. It looks at some hundreds of places.
double shareLost(const PlacedTree& source, const Box& shown, const Rule& rule, const Cell& top, const Box& room);

}  // namespace fp
