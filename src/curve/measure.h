#pragma once

#include <map>

#include "curve/rule.h"
#include "curve/tree.h"

namespace fp {

// The size of a line, in the rule's coordinates. Counts are doubles: a deep drawing outgrows every integer.
// Ports are taken where each cell alone would have them, so such a length is a little off where neighbours differ.
struct Measure {
  double segments = 0;
  double length = 0;
  Vec first;
  Vec last;
  double lines = 1;
  Vec firstAlong;  // A smooth curve's directions at its ends.
  Vec lastAlong;
};

// Measures trees of one rule, which must outlive it. It remembers its last tree, so measuring an edit of that tree
// costs about what the edit did. If it is `sliced`, it may be broken off, and goes on from there.
class Measurer {
 public:
  explicit Measurer(const Rule& rule, bool sliced = false);

  Measure measure(const LevelTree& tree);
  // A cell's line, in its own coordinates. It remembers nothing.
  Measure within(const Cell& cell, const LevelTree& tree) {
    std::size_t nodes = 0;
    return subtree(*cell.symbol, cell.depth, tree, nullptr, nodes);
  }
  // A cell that is subdivided by `below` more levels throughout, in its own coordinates.
  Measure uniform(const Symbol& symbol, Level below);

 private:
  struct Memo {
    LevelTree tree;
    Measure measure;
    std::size_t nodes = 0;
    std::vector<Memo> children;  // Kept for large subtrees only.
  };

  Measure subtree(const Symbol& symbol, int depth, const LevelTree& tree, Memo* memo, std::size_t& nodes);

  const Rule* rule_;
  bool sliced_;
  int levelsWorthAMemo_;
  std::map<std::pair<const Symbol*, Level>, Measure> uniform_;
  std::vector<Memo> roots_;
};

// The first or the last single cell in a cell, with levels beyond `cap` taken for it.
struct EndCell {
  Cell cell;
  Level level;
};
EndCell endCell(const Rule& rule, Cell cell, const LevelTree& tree, bool last, Level cap = kNoLimit);
// The level at the start of a tree.
inline Level firstLevel(const LevelTree& tree) { return tree.isLeaf() ? tree.least() : firstLevel(tree.child(0)); }

// Where a cell's line starts, or ends, in the cell's target space.
Vec firstPoint(const Rule& rule, const Cell& cell, const LevelTree& tree);
Vec lastPoint(const Rule& rule, const Cell& cell, const LevelTree& tree);

}  // namespace fp
