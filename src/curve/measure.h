#pragma once

#include <map>

#include "curve/rule.h"
#include "curve/tree.h"

namespace fp {

// The size of a line, in the rule's coordinates. Counts are doubles: a deep drawing outgrows every integer.
struct Measure {
  double segments = 0;
  double length = 0;
  Vec first;
  Vec last;
  double lines = 1;
};

// Measures trees of one rule, which must outlive it. It remembers its last tree, so measuring an edit of that tree
// costs about what the edit did.
class Measurer {
 public:
  explicit Measurer(const Rule& rule) : rule_(&rule) {}

  Measure measure(const LevelTree& tree);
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
  std::map<std::pair<const Symbol*, Level>, Measure> uniform_;
  std::vector<Memo> roots_;
};

// Where a cell's line starts, or ends, in the cell's target space.
Vec firstPoint(const Rule& rule, Cell cell, const LevelTree& tree);
Vec lastPoint(const Rule& rule, Cell cell, const LevelTree& tree);

}  // namespace fp
