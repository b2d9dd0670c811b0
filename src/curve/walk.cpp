#include "curve/walk.h"

#include "curve/measure.h"

namespace fp {
namespace {

// Length per area, from the tree down to `levels` below the cell. Whatever lies deeper covers too little to matter.
double meanDensity(const Rule& rule, const Cell& cell, const LevelTree& tree, int levels, double most) {
  if (tree.isLeaf() || levels == 0) return std::min(most, 1 / spacing(cell, tree.least()));
  double sum = 0;
  for (std::size_t i = 0; i < cell.childCount(); ++i)
    sum += meanDensity(rule, rule.child(cell, i), tree.child(i), levels - 1, most);
  return sum / static_cast<double>(cell.childCount());
}

class Walk {
 public:
  Walk(const Rule& rule, const Window& window, PieceSink& sink, const bool* stop)
      : rule_(rule),
        window_(window),
        sink_(sink),
        stop_(stop),
        blockDepth_(window.singleCells ? 0 : rule.blockDepth()) {}

  void through(const Cell& root, const LevelTree& tree) {
    visit(root, tree, false);
    while (!stack_.empty()) {
      Parent& parent = stack_.back();
      if (parent.item == parent.cell.symbol->items.size()) {
        stack_.pop_back();
        if (sink_.done() || (stop_ != nullptr && *stop_)) stack_.clear();
        continue;
      }
      const Item& item = parent.cell.symbol->items[parent.item++];
      if (const auto* child = std::get_if<Child>(&item)) {
        visit(rule_.child(parent.cell, *child), parent.tree->child(parent.child++), parent.inside);
      } else {
        sink_.fixedPoint(parent.cell.frame(std::get<Vec>(item)));
      }
    }
  }

 private:
  struct Parent {
    Cell cell;
    const LevelTree* tree;
    bool inside;  // Wholly in the window, so its descendants need no test.
    std::size_t item = 0;
    std::size_t child = 0;
  };

  void visit(const Cell& cell, const LevelTree& tree, bool inside) {
    if (!inside) {
      const Disc disc = cell.disc();
      const Box bound = Box::around({disc.centre, disc.radius * window_.reach});
      if (!bound.meets(window_.box)) return sink_.skip(cell, tree);
      inside = window_.box.contains(bound);
    }
    const Level painted = tree.least();
    if (window_.finest > 0 && rule_.dimension() < 2) {
      // Such a curve has no tone. It ends at cells the size of a pixel.
      const Level level = cell.size < window_.finest ? cell.level() : painted;
      if (level.depth() == cell.depth) return sink_.piece({cell, level, level, tree.most()});
    } else if (window_.finest > 0 && spacing(cell, painted) < window_.finest) {
      if (cell.size <= kToneCell * window_.finest) {
        // A speck far deeper than its neighbours is black, but must not darken them.
        const double most = tree.isLeaf() ? kInfinity : 8 / window_.finest;
        return sink_.tone(cell, tree, 1 / meanDensity(rule_, cell, tree, 1, most));
      }
      // Too large for a tone, and with no children to pass it to.
      if (painted.depth() == cell.depth) return sink_.piece({cell, painted, painted, painted});
    } else if (tree.isLeaf() || painted >= window_.cap) {
      const Level level = std::min(painted, window_.cap);
      const int below = (window_.singleCells ? level.depth() : level.ceiling()) - cell.depth;
      if (below <= blockDepth_) return sink_.piece({cell, visible(cell, level), painted, tree.most()});
    }
    stack_.push_back({cell, &tree, inside});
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
  const Cell top = rule.top(window.frame);
  std::size_t index = 0;
  for (const RulePath& path : rule.paths()) {
    const std::size_t first = index;
    for (; index < first + path.roots.size(); ++index) walk.through(rule.child(top, index), tree.child(index));
    if (path.closed) sink.fixedPoint(firstPoint(rule, rule.child(top, first), tree.child(first)));
    sink.endLine();
  }
}

}  // namespace fp
