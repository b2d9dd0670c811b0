#pragma once

#include "curve/rule.h"
#include "curve/tree.h"

namespace fp {

// A simpler tree with about the same picture: each cell of size `grain` or less takes its mean level, and levels are
// rounded to multiples of `step`, which divides a whole level.
LevelTree coarsen(const Rule& rule, const Cell& cell, const LevelTree& tree, double grain, Level step);

}  // namespace fp
