#include "curve/edit.h"

#include "base/slices.h"

namespace fp {
namespace {

// A cell with its subtrees in the tree being edited and in the origin.
struct Place {
  Cell cell;
  const LevelTree& tree;
  const LevelTree& origin;
};

class Application {
 public:
  Application(const Rule& rule, const Cell& top, const Edit& edit, const Approach& approach)
      : rule_(rule), edit_(edit), approach_(approach), slicedAbove_(approach.sliced ? top.size / 200 : kInfinity) {}

  // Returns the new subtree, or none if nothing in it is hit. A leaf's level may be below the cell's depth: the cell
  // is then a descendant of a coarser leaf, which is split only if something here is hit.
  // `settled` is the goal of an ancestor that takes one goal throughout.
  std::optional<LevelTree> raise(const Place& at, std::optional<Level> settled) {
    const Level old = at.tree.least();
    const Reach reach = classify(at.cell, settled);
    if (reach.cover == Cover::outside) return std::nullopt;
    const Level highest = raised(old, reach.most, at.origin.most());
    if (at.tree.isLeaf() ? highest <= old || highest < at.cell.level() : reach.most <= old) return std::nullopt;

    const bool flat = at.tree.isLeaf() && at.origin.isLeaf();
    const bool oneCell = flat && highest.depth() <= at.cell.depth;
    if (!settled && (oneCell || takesOneGoal(at.cell, reach))) {
      settled = goal(at.cell, reach);
      if (!settled) return std::nullopt;
    }
    if (settled && (flat || (unlimited() && at.tree.most() <= *settled)))
      return leafIfHigher(at, raised(old, *settled, at.origin.most()));

    auto split = overChildren(at, [&](const Place& child) { return raise(child, settled); });
    return split || !flat || old.depth() > at.cell.depth ? split : morphTowardsChildren(at);
  }

  // Returns the new subtree, or none if it stays as it is.
  std::optional<LevelTree> lower(const Place& at, std::optional<Level> settled) {
    const Level old = at.tree.most();
    const Reach reach = classify(at.cell, settled);
    if (reach.cover == Cover::outside || std::max(reach.least, at.cell.level()) >= old) return std::nullopt;

    const bool flat = at.tree.isLeaf() && at.origin.isLeaf();
    if (flat && lowered(old, reach.least, at.origin.most()) >= old) return std::nullopt;
    const bool oneCell = old.depth() <= at.cell.depth;
    if (!settled && (oneCell || takesOneGoal(at.cell, reach))) {
      settled = goal(at.cell, reach);
      if (!settled) return std::nullopt;
    }
    if (settled && (flat || oneCell || (unlimited() && at.tree.least() >= *settled))) return leafIfLower(at, *settled);

    auto result = overChildren(at, [&](const Place& child) { return lower(child, settled); });
    const Level children = Level::whole(at.cell.depth + 1);
    if (result.value_or(at.tree).most() == children && reach.least < children) {
      if (!settled) settled = goal(at.cell, reach);
      auto merged = settled ? leafIfLower(at, *settled) : std::nullopt;
      if (merged && merged->least() < children) return merged;
    }
    return result;
  }

 private:
  [[nodiscard]] bool unlimited() const { return approach_.step == kNoLimit && approach_.origin == nullptr; }

  [[nodiscard]] Reach classify(const Cell& cell, std::optional<Level> settled) const {
    return settled ? Reach{Cover::whole, *settled, *settled} : edit_.classify(cell.disc());
  }

  static bool uniform(const Reach& reach) { return reach.cover == Cover::whole && reach.least == reach.most; }

  [[nodiscard]] bool takesOneGoal(const Cell& cell, const Reach& reach) const {
    return uniform(reach) || (cell.depth >= 0 && cell.size <= approach_.grain);
  }

  [[nodiscard]] std::optional<Level> goal(const Cell& cell, const Reach& reach) const {
    return uniform(reach) ? reach.most : edit_.goal(cell, reach);
  }

  [[nodiscard]] Level raised(Level old, Level goal, Level origin) const {
    const Level stop =
        approach_.origin != nullptr ? Level::whole(std::max(origin, approach_.floor).depth() + 1) : kNoLimit;
    return std::min({goal, std::max(old, approach_.floor) + approach_.step, stop, rule_.deepest()});
  }

  [[nodiscard]] Level lowered(Level old, Level goal, Level origin) const {
    const Level stop = approach_.origin != nullptr ? Level::whole(origin.ceiling() - 1) : Level{};
    return std::max({goal, old - approach_.step, stop, Level{}});
  }

  static std::optional<LevelTree> leafIfHigher(const Place& at, Level level) {
    if (level <= at.tree.least() || level < at.cell.level()) return std::nullopt;
    return LevelTree(level);
  }

  [[nodiscard]] std::optional<LevelTree> leafIfLower(const Place& at, Level goal) const {
    const Level level = std::max(at.cell.level(), lowered(at.tree.most(), goal, at.origin.most()));
    if (level >= at.tree.most()) return std::nullopt;
    return LevelTree(level);
  }

  // For a single cell that is hit, but nowhere hard enough to split it: it morphs as far as any child asks.
  [[nodiscard]] std::optional<LevelTree> morphTowardsChildren(const Place& at) const {
    Level best;
    for (std::size_t i = 0; i < at.cell.childCount(); ++i) {
      const Cell child = rule_.child(at.cell, i);
      const Reach reach = edit_.classify(child.disc());
      if (reach.cover == Cover::outside || reach.most <= best) continue;
      // A child that wanted more than its own level has had its turn, and found nothing below it that is hit.
      if (const auto wanted = goal(child, reach); wanted && *wanted < child.level()) best = std::max(best, *wanted);
    }
    return leafIfHigher(at, raised(at.tree.least(), best, at.origin.most()));
  }

  template <class Change>
  std::optional<LevelTree> overChildren(const Place& at, const Change& change) {
    const std::size_t start = scratch_.size();
    const Level floor = Level::whole(at.cell.depth + 1);
    bool hit = false;
    for (std::size_t i = 0; i < at.cell.childCount(); ++i) {
      const LevelTree& old = at.tree.child(i);
      const auto child = [&] { return change(Place{rule_.child(at.cell, i), old, at.origin.child(i)}); };
      auto changed = at.cell.size > slicedAbove_ ? once(child, shareOfRest(i, at.cell.childCount())) : child();
      hit = hit || changed;
      if (changed) {
        scratch_.push_back(std::move(*changed));
      } else {
        scratch_.push_back(old.least() < floor ? LevelTree(floor) : old);
      }
    }
    auto result = hit ? std::optional(LevelTree::join(std::span(scratch_).subspan(start))) : std::nullopt;
    scratch_.resize(start);
    return result;
  }

  const Rule& rule_;
  const Edit& edit_;
  const Approach& approach_;
  double slicedAbove_;
  std::vector<LevelTree> scratch_;
};

}  // namespace

LevelTree apply(const Rule& rule, const Cell& top, const LevelTree& tree, const Edit& edit, const Approach& approach) {
  const LevelTree noOrigin;
  const Place root{top, tree, approach.origin != nullptr ? *approach.origin : noOrigin};
  Application application(rule, top, edit, approach);
  const bool raising = approach.direction == Direction::raise;
  return (raising ? application.raise(root, std::nullopt) : application.lower(root, std::nullopt)).value_or(tree);
}

}  // namespace fp
