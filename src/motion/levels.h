// The trees that lie between two others.
#pragma once

#include "curve/tree.h"

namespace fp::motion {

// The lesser, or the greater, level at each place. The trees are of one rule, and the result shares their nodes.
LevelTree lesser(const LevelTree& a, const LevelTree& b);
LevelTree greater(const LevelTree& a, const LevelTree& b);

// `from` turning into `to` as `share` goes from 0 to 1: coarse cells split first, and fine ones merge first. What lies
// beyond `finest` takes no time.
LevelTree between(const LevelTree& from, const LevelTree& to, double share, Level finest);

}  // namespace fp::motion
