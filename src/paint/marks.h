#pragma once

// Marks are a tree of what was painted over some tones, which can be laid over other tones. A leaf is kUnmarked,
// kTonesShow or a level. A level that is just the leaf's depth is what erasing leaves, so it only keeps the line from
// going deeper; any other is kept whatever lies under it.

#include "paint/resample.h"

namespace fp {

inline constexpr Level kUnmarked = kNoLimit;
inline constexpr Level kTonesShow = kNoLimit - Level::whole(1);  // Takes older marks off.

// What turned `before` into `after`, without the coarser cells that had to split on the way. Where it brought back
// `tones`, if they are given, it has kTonesShow.
LevelTree marksOf(const LevelTree& before, const LevelTree& after, const LevelTree* tones);
LevelTree marksOver(const LevelTree& older, const LevelTree& newer);
LevelTree withMarks(const LevelTree& tones, const LevelTree& marks);

// The marks for another curve, placed in the same space. They have been enlarged by `zoom` on their way into that
// space, and keep the tone that they had before. Edges are kept to within `grain`, or more finely where the source is
// finer. Marks that cover all of their curve go on beyond it.
LevelTree transferMarks(const PlacedTree& source, double zoom, const Rule& rule, const Cell& top, double grain);

}  // namespace fp
