#include "curve/changes.h"

#include "curve/measure.h"

namespace fp {
namespace {

class Comparison {
 public:
  Comparison(const Rule& rule, const Window& window, double grain) : rule_(rule), window_(window), grain_(grain) {}

  void compare(const Cell& cell, const LevelTree& before, const LevelTree& after) {
    if (before.sameAs(after)) return;
    const Box bound = boundOf(cell);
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
  // The sibling before or after a child, if there is one. A closed path's roots go round.
  [[nodiscard]] std::optional<std::size_t> neighbour(const Cell& cell, std::size_t index, bool last) const {
    std::size_t first = 0;
    std::size_t count = cell.childCount();
    bool closed = false;
    for (std::size_t path = 0; cell.depth < 0; first += count, ++path) {
      count = rule_.paths()[path].roots.size();
      closed = rule_.paths()[path].closed;
      if (index < first + count) break;
    }
    if (!closed && (last ? index + 1 == first + count : index == first)) return std::nullopt;
    return first + (index - first + (last ? 1 : count - 1)) % count;
  }

  // A child whose end has changed takes its join along. The other end of that join is a neighbour's or a fixed point.
  void compareJoin(const Cell& cell, const LevelTree& before, const LevelTree& after, std::size_t index, bool last) {
    const Cell child = rule_.child(cell, index);
    if (endCell(rule_, child, before.child(index), last).level == endCell(rule_, child, after.child(index), last).level)
      return;
    Box join;
    const auto next = neighbour(cell, index, last);
    for (const LevelTree* tree : {&before, &after}) {
      if (!next) break;
      const Cell beside = rule_.child(cell, *next);
      join.add((last ? firstPoint : lastPoint)(rule_, beside, tree->child(*next)));
      // All of a smooth cell's line bends towards its neighbours.
      if (rule_.smooth()) boxes.push_back(boundOf(endCell(rule_, beside, tree->child(*next), !last).cell));
    }
    for (const Item& item : cell.symbol->items)
      if (const auto* fixed = std::get_if<Vec>(&item)) join.add(cell.point(*fixed));
    if (join.empty() || rule_.smooth()) return;
    for (const LevelTree* tree : {&before, &after})
      join.add((last ? lastPoint : firstPoint)(rule_, child, tree->child(index)));
    // A shaped corner at either end takes up to half the join's length from the segment beyond.
    boxes.push_back(join.grown((window_.reach - 1) * length(join.size()) / 2));
  }

  [[nodiscard]] Box boundOf(const Cell& cell) const {
    const Disc disc = cell.disc();
    return Box::around({disc.centre, disc.radius * window_.reach});
  }

  const Rule& rule_;
  const Window& window_;
  double grain_;
};

}  // namespace

std::vector<Box> changedBounds(const Rule& rule, const LevelTree& before, const LevelTree& after, const Window& window,
                               double grain) {
  Comparison comparison(rule, window, grain);
  comparison.compare(rule.top(window.frame, window.bearing), before, after);
  return std::move(comparison.boxes);
}

std::vector<Box> boundsBetween(const Rule& rule, const LevelTree& tree, const Window& window, double from, double to,
                               double grain) {
  std::vector<Box> boxes;
  const auto visit = [&](const auto& self, const Cell& cell, const LevelTree& below, double start, double span) {
    if (start > to || start + span < from) return;
    const Box bound = Box::around({cell.disc().centre, cell.disc().radius * window.reach});
    const bool whole = start >= from && start + span <= to;
    if (whole || cell.size <= grain || below.least().depth() <= cell.depth) return boxes.push_back(bound);
    const std::vector<double>& times = cell.symbol->times;
    for (std::size_t i = 0; i < cell.childCount(); ++i)
      self(self, rule.child(cell, i), below.child(i), start + span * times[i], span * (times[i + 1] - times[i]));
  };
  visit(visit, rule.top(window.frame, window.bearing), tree, 0, 1);
  return boxes;
}

}  // namespace fp
