#include "curve/walk.h"

#include "curve/measure.h"

namespace fp {
namespace {

class Walk {
 public:
  Walk(const Rule& rule, const Window& window, PieceSink& sink, const bool* stop)
      : rule_(rule),
        window_(window),
        sink_(sink),
        stop_(stop),
        blockDepth_(window.singleCells || rule.smooth() ? 0 : rule.blockDepth()) {}

  void through(const Cell& top, const LevelTree& tree, std::size_t root) {
    visitChild({top, &tree, false, 0, 1}, root);
    while (!stack_.empty()) {
      Parent& parent = stack_.back();
      if (parent.item == parent.cell.symbol->items.size()) {
        stack_.pop_back();
        if (sink_.done() || (stop_ != nullptr && *stop_)) stack_.clear();
        continue;
      }
      const Item& item = parent.cell.symbol->items[parent.item++];
      if (std::holds_alternative<Child>(item)) {
        visitChild(parent, parent.child++);
      } else {
        sink_.station.time = parent.time + parent.span * parent.cell.symbol->times[parent.child];
        sink_.subtree = nullptr;
        if (sink_.station.time < window_.until) sink_.fixedPoint(parent.cell.point(std::get<Vec>(item)));
      }
    }
  }

 private:
  struct Parent {
    Cell cell;
    const LevelTree* tree;
    bool inside;  // Wholly in the window, so its descendants need no test.
    double time;
    double span;
    std::size_t item = 0;
    std::size_t child = 0;
  };

  void visitChild(const Parent& parent, std::size_t index) {
    const std::vector<double>& times = parent.cell.symbol->times;
    sink_.station.time = parent.time + parent.span * times[index];
    if (sink_.station.time >= window_.until) return;
    sink_.subtree = &parent.tree->child(index);
    visit(rule_.child(parent.cell, index), *sink_.subtree, parent.inside,
          parent.span * (times[index + 1] - times[index]));
  }

  void visit(const Cell& cell, const LevelTree& tree, bool inside, double span) {
    // The cell in which the line ends is never skipped, so that the join to it is the same in every window.
    const bool last = sink_.station.time + span > window_.until;
    const double share = last ? (window_.until - sink_.station.time) / span : 1;
    if ((!inside || window_.skips) && !last) {
      const Disc disc = cell.disc();
      const Box bound = Box::around({disc.centre, disc.radius * window_.reach});
      if (!bound.meets(window_.box) || (window_.skips && window_.skips(bound, cell, tree)))
        return sink_.skip(cell, tree);
      inside = window_.box.contains(bound);
    }
    if (!gives(cell, tree, last, share, span)) stack_.push_back({cell, &tree, inside, sink_.station.time, span});
  }

  // Gives the cell to the sink as it is, unless its children must be visited.
  bool gives(const Cell& cell, const LevelTree& tree, bool last, double share, double span) {
    const auto piece = [&](Level level, Level least, Level most) {
      sink_.piece({cell, level, least, most, share});
      return true;
    };
    const Level painted = tree.least();
    if (window_.solid > 0 && spacing(cell, cell.level()) < window_.solid)
      return piece(cell.level(), painted, tree.most());
    if (window_.finest > 0 && rule_.dimension() < 2) {
      // Such a curve has no tone. It ends at cells the size of a pixel.
      const Level level = cell.size < window_.finest ? cell.level() : painted;
      if (level.depth() == cell.depth) return piece(level, level, tree.most());
    } else if (window_.finest > 0 && spacing(cell, painted) < window_.finest) {
      if (cell.size <= kToneCell * window_.finest) {
        sink_.tone(cell, tree);
        return true;
      }
      // Too large for a tone, and with no children to pass it to.
      if (painted.depth() == cell.depth) return piece(painted, painted, painted);
    } else if (tree.isLeaf() || painted >= window_.cap) {
      const Level level = std::min(painted, window_.cap);
      const bool mixed = (window_.singleWhereMixed && !tree.isLeaf()) || spansColours(span);
      const int blockDepth = last || cell.giant() || mixed ? 0 : blockDepth_;
      const int below = (blockDepth == 0 ? level.depth() : level.ceiling()) - cell.depth;
      if (below <= blockDepth) return piece(visible(cell, level), painted, tree.most());
    }
    return false;
  }

  [[nodiscard]] bool spansColours(double span) const {
    const auto stepAt = [&](double time) { return std::round(time * window_.colourSteps); };
    return window_.colourSteps > 0 && stepAt(sink_.station.time) != stepAt(sink_.station.time + span);
  }

  // Drops a morph that moves the line by less than the window can show.
  [[nodiscard]] Level visible(const Cell& cell, Level level) const {
    const Level whole = Level::whole(level.depth());
    return window_.finest > 0 && rule_.chained() && whole != level && spacing(cell, whole) < 1.6 * window_.finest
               ? whole
               : level;
  }

  const Rule& rule_;
  const Window& window_;
  PieceSink& sink_;
  const bool* stop_;
  int blockDepth_;
  std::vector<Parent> stack_;
};

}  // namespace

void walk(const Rule& rule, const LevelTree& tree, const Window& window, PieceSink& sink, const bool* stop) {
  Walk walk(rule, window, sink, stop);
  const Cell top = rule.top(window.frame, window.bearing);
  std::size_t index = 0;
  for (const RulePath& path : rule.paths()) {
    const std::size_t first = index;
    sink.station.path = static_cast<std::size_t>(&path - rule.paths().data());
    for (; index < first + path.roots.size(); ++index) walk.through(top, tree, index);
    sink.station.time = top.symbol->times[index];
    sink.subtree = nullptr;
    if (path.closed && sink.station.time <= window.until)
      sink.fixedPoint(firstPoint(rule, rule.child(top, first), tree.child(first)));
    sink.endLine();
  }
}

}  // namespace fp
