#include "curve/changes.h"

#include "curve/measure.h"

namespace fp {
namespace {

class Comparison {
 public:
  Comparison(const Rule& rule, const Window& window, double grain) : rule_(rule), window_(window), grain_(grain) {}

  void compare(const Cell& cell, const LevelTree& before, const LevelTree& after) {
    if (before.sameAs(after)) return;
    const Disc disc = cell.disc();
    const Box bound = Box::around({disc.centre, disc.radius * window_.reach});
    if (!bound.meets(window_.box)) return;
    const bool oneCell = std::min(before.least(), after.least()).depth() <= cell.depth;
    if (oneCell || cell.size <= grain_ || (before.isLeaf() && after.isLeaf())) return boxes.push_back(bound);
    for (std::size_t i = 0; i < cell.childCount(); ++i) {
      if (before.child(i).sameAs(after.child(i))) continue;
      compare(rule_.child(cell, i), before.child(i), after.child(i));
      if (!rule_.hasJoins()) continue;
      for (const bool last : {false, true}) compareJoin(cell, before, after, i, last);
    }
  }

  std::vector<Box> boxes;

 private:
  // A child whose end has moved takes its join along. The other end of that join is a neighbour's or a fixed point.
  void compareJoin(const Cell& cell, const LevelTree& before, const LevelTree& after, std::size_t index, bool last) {
    const auto end = last ? lastPoint : firstPoint;
    const auto facing = last ? firstPoint : lastPoint;
    const Cell child = rule_.child(cell, index);
    const std::array moved{end(rule_, child, before.child(index)), end(rule_, child, after.child(index))};
    if (moved[0] == moved[1]) return;

    Box join;
    const std::size_t count = cell.childCount();
    if (cell.depth < 0 || (last ? index + 1 < count : index > 0)) {
      const std::size_t next = (index + (last ? 1 : count - 1)) % count;
      for (const LevelTree* tree : {&before, &after})
        join.add(facing(rule_, rule_.child(cell, next), tree->child(next)));
    }
    for (const Item& item : cell.symbol->items)
      if (const auto* fixed = std::get_if<Vec>(&item)) join.add(cell.frame(*fixed));
    if (join.empty()) return;
    for (const Vec p : moved) join.add(p);
    // A rounded corner at either end takes up to half the join's length from the segment beyond.
    boxes.push_back(join.grown((window_.reach - 1) * length(join.size()) / 2));
  }

  const Rule& rule_;
  const Window& window_;
  double grain_;
};

}  // namespace

std::vector<Box> changedBounds(const Rule& rule, const LevelTree& before, const LevelTree& after, const Window& window,
                               double grain) {
  Comparison comparison(rule, window, grain);
  comparison.compare(rule.top(window.frame), before, after);
  return std::move(comparison.boxes);
}

}  // namespace fp
