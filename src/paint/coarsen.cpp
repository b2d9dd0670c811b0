#include "paint/coarsen.h"

namespace fp {
namespace {

double meanLevel(const LevelTree& tree) {
  if (tree.isLeaf()) return tree.least().value();
  double sum = 0;
  for (std::size_t i = 0; i < tree.childCount(); ++i) sum += meanLevel(tree.child(i));
  return sum / static_cast<double>(tree.childCount());
}

}  // namespace

LevelTree coarsen(const Rule& rule, const Cell& cell, const LevelTree& tree, double grain, Level step) {
  if (tree.isLeaf() || cell.size <= grain)
    return LevelTree(Level{static_cast<std::int32_t>(std::lround(meanLevel(tree) / step.value())) * step.raw});
  std::vector<LevelTree> children;
  children.reserve(cell.childCount());
  for (std::size_t i = 0; i < cell.childCount(); ++i)
    children.push_back(coarsen(rule, rule.child(cell, i), tree.child(i), grain, step));
  return LevelTree::join(children);
}

}  // namespace fp
