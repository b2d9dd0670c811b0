#include "paint/coarsen.h"

namespace fp {
namespace {

// A brush stops at cells of about a pixel, so the finest cells tell at which zoom a picture was painted.
constexpr double kCellsAcross = 1000;
constexpr double kHidingZoom = 8;

// The two kinds of tree lie on the page in their own ways.
struct LevelPlace {
  const Rule& rule;
  Cell cell;

  [[nodiscard]] double size() const { return cell.size; }
  [[nodiscard]] Box box() const { return Box::around(cell.disc()); }
  [[nodiscard]] LevelPlace child(std::size_t index) const { return {rule, rule.child(cell, index)}; }
};

struct TintPlace {
  Box square;

  [[nodiscard]] double size() const { return square.size().x; }
  [[nodiscard]] Box box() const { return square; }
  [[nodiscard]] TintPlace child(std::size_t index) const {
    Box quarter{square.centre(), square.centre()};
    quarter.add(Vec{(index % 2 == 0 ? square.min : square.max).x, (index / 2 == 0 ? square.min : square.max).y});
    return {quarter};
  }
};

struct Finest {
  double size = kInfinity;
  Vec at;
};

// The smallest cell that has detail within it.
template <class Place, class T>
Finest finestIn(const Place& place, const Tree<T>& tree) {
  if (tree.isLeaf()) return {};
  Finest finest{place.size(), place.box().centre()};
  for (std::size_t i = 0; i < tree.childCount(); ++i) {
    if (tree.child(i).isLeaf()) continue;
    if (const Finest below = finestIn(place.child(i), tree.child(i)); below.size < finest.size) finest = below;
  }
  return finest;
}

bool isHidden(const Finest& finest, double page) { return finest.size * kCellsAcross * kHidingZoom < page; }

// Adds the cells of at most `size` that have detail and meet `near`.
template <class Place, class T>
void addDetail(const Place& place, const Tree<T>& tree, double size, const Box& near, Box& box) {
  if (tree.isLeaf() || !place.box().meets(near)) return;
  if (place.size() <= size) return box.add(place.box());
  for (std::size_t i = 0; i < tree.childCount(); ++i) addDetail(place.child(i), tree.child(i), size, near, box);
}

template <class Place, class T>
std::optional<Box> findHidden(const Place& top, const Tree<T>& tree, double page) {
  const Finest finest = finestIn(top, tree);
  if (!isHidden(finest, page)) return std::nullopt;
  Box box = Box::around({finest.at, 10 * finest.size});
  addDetail(top, tree, 4 * finest.size, Box::around({finest.at, kCellsAcross * finest.size}), box);
  return box;
}

// `flatten` gives the leaf that stands for a subtree.
template <class Place, class T, class Flatten>
Tree<T> merged(const Place& place, const Tree<T>& tree, const Coarsening& how, const Flatten& flatten) {
  if (tree.isLeaf()) return flatten(place, tree);
  if (place.size() <= how.grain) {
    const Finest finest = place.box().meets(how.spared) ? finestIn(place, tree) : Finest{};
    if (!isHidden(finest, how.page) || place.size() / (finest.size * kCellsAcross) <= how.grain / how.page)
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
          merged(TintPlace{tints.square}, tints.tree, rougher, [](const TintPlace& place, const Tree<Tint>& part) {
            return Tree(Tints{place.square, part}.at(place.square.centre(), 0).tint);
          })};
}

std::optional<Box> hiddenPicture(const Rule& rule, const Cell& cell, const LevelTree& tree, double page) {
  return findHidden(LevelPlace{rule, cell}, tree, page);
}

std::optional<Box> hiddenPicture(const Tints& tints, double page) {
  return findHidden(TintPlace{tints.square}, tints.tree, page);
}

}  // namespace fp
