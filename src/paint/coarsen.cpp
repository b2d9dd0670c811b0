#include "paint/coarsen.h"

namespace fp {
namespace {

// The size of the smallest cell that has detail within it.
template <class Place, class T>
double finestIn(const Place& place, const Tree<T>& tree) {
  double finest = place.size();
  for (std::size_t i = 0; i < tree.childCount(); ++i)
    if (!tree.child(i).isLeaf()) finest = std::min(finest, finestIn(place.child(i), tree.child(i)));
  return finest;
}

// `flatten` gives the leaf that stands for a subtree.
template <class Place, class T, class Flatten>
Tree<T> merged(const Place& place, const Tree<T>& tree, const Coarsening& how, const Flatten& flatten) {
  if (tree.isLeaf()) return flatten(place, tree);
  if (place.size() <= how.grain) {
    const double finest = place.box().meets(how.spared) ? finestIn(place, tree) : kInfinity;
    if (!isHidden(finest, how.page) || place.size() / (finest * kCellsAcross) <= how.grain / how.page)
      return flatten(place, tree);
  }
  std::vector<Tree<T>> children;
  children.reserve(tree.childCount());
  for (std::size_t i = 0; i < tree.childCount(); ++i)
    children.push_back(merged(place.child(i), tree.child(i), how, flatten));
  return Tree<T>::join(children);
}

double meanLevel(const LevelTree& tree) {
  if (tree.isLeaf()) return tree.least().value();
  double sum = 0;
  for (std::size_t i = 0; i < tree.childCount(); ++i) sum += meanLevel(tree.child(i));
  return sum / static_cast<double>(tree.childCount());
}

}  // namespace

LevelTree coarsen(const Rule& rule, const Cell& cell, const LevelTree& tree, const Coarsening& how) {
  return merged(LevelPlace{rule, cell}, tree, how, [&](const LevelPlace&, const LevelTree& part) {
    return LevelTree(Level{static_cast<std::int32_t>(std::lround(meanLevel(part) / how.step.value())) * how.step.raw});
  });
}

// Colour costs more than levels, and is missed less.
Tints coarsen(const Tints& tints, const Coarsening& how) {
  Coarsening rougher = how;
  rougher.grain = std::max(4 * how.grain, tints.square.size().x / 256);
  return {tints.square,
          merged(TintPlace{tints.square}, tints.tree, rougher,
                 [](const TintPlace& place, const Tree<Tint>& part) {
                   return Tree(Tints{place.square, part}.at(place.square.centre(), 0).tint);
                 }),
          tints.rest};
}

}  // namespace fp
