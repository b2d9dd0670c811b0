#pragma once

#include "curve/rule.h"
#include "curve/tree.h"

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

// A box round all within `shown` that is darker than the tree's lightest tone.
Box paintedBounds(const PlacedTree& source, const Box& shown);

// How much of that part `resample` cannot put within `room`, from 0 to 1. It looks at some hundreds of places.
double shareLost(const PlacedTree& source, const Box& shown, const Rule& rule, const Cell& top, const Box& room);

}  // namespace fp
