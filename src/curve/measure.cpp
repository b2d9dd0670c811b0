#include "curve/measure.h"

#include "base/slices.h"
#include "curve/marks.h"

namespace fp {
namespace {

constexpr std::size_t kNodesWorthAMemo = 200;

// Lines laid end to end, with a straight join or a jump wherever one does not start where the last ended.
class Chain {
 public:
  explicit Chain(const Rule& rule) : gap_(rule.gap()), join_(rule.join()) {}

  void add(const Measure& part) {
    if (!started_) {
      total_.first = part.first;
      total_.firstAlong = part.firstAlong;
    } else if (join_ == Join::arcs) {
      total_.segments += 1;
      total_.length += joinLength({total_.last, total_.lastAlong}, {part.first, part.firstAlong});
    } else if (const double gap = distance(total_.last, part.first); gap > 1e-12 && join_ == Join::straight) {
      (gap_ == Gap::jumped ? total_.lines : total_.segments) += 1;
      if (gap_ == Gap::joined) total_.length += gap;
    }
    started_ = true;
    total_.segments += part.segments;
    total_.length += part.length;
    total_.lines += part.lines - 1;
    total_.last = part.last;
    total_.lastAlong = part.lastAlong;
  }
  void add(Vec p, Vec along = {}) { add({0, 0, p, p, 1, along, along}); }
  void add(const Measure& part, const Frame& frame) {
    add({part.segments, part.length * frame.scale(), frame(part.first), frame(part.last), part.lines,
         frame.direction(part.firstAlong), frame.direction(part.lastAlong)});
  }
  [[nodiscard]] const Measure& total() const { return total_; }

 private:
  Gap gap_;
  Join join_;
  Measure total_;
  bool started_ = false;
};

template <class MeasureChild>
Measure ofItems(const Symbol& symbol, const Rule& rule, const MeasureChild& measureChild) {
  Chain chain(rule);
  std::size_t index = 0;
  for (const Item& item : symbol.items) {
    if (const auto* child = std::get_if<Child>(&item)) {
      chain.add(measureChild(*child, index++), child->frame);
    } else {
      chain.add(std::get<Vec>(item));
    }
  }
  return chain.total();
}

Measure ofMarks(const Marks& marks) {
  Measure measure{static_cast<double>(marks.count - 1),
                  0,
                  marks.front().at,
                  marks.back().at,
                  1,
                  marks.front().along,
                  marks.back().along};
  for (std::size_t i = 1; i < marks.count; ++i) measure.length += joinLength(marks.list[i - 1], marks.list[i]);
  return measure;
}

Measure ofSingleCell(const Symbol& symbol, const Rule& rule, double fraction) {
  if (rule.smooth()) return ofMarks(marksOf(symbol, rule, fraction));
  const Block& block = symbol.blocks.front();
  Run run = fraction == 0 ? block.whole : block.morphTo;
  std::vector<Vec>& points = run.points;
  for (std::size_t i = 0; fraction > 0 && i < points.size(); ++i)
    points[i] = lerp(block.morphFrom[i], points[i], fraction);
  const auto lines = static_cast<double>(run.jumps.size() + 1);
  Measure measure{static_cast<double>(points.size()) - lines, 0, points.front(), points.back(), lines};
  for (std::size_t i = 1; i < points.size(); ++i)
    if (!std::ranges::binary_search(run.jumps, i)) measure.length += distance(points[i - 1], points[i]);
  return measure;
}

Vec endPoint(const Rule& rule, Cell cell, const LevelTree* tree, bool last) {
  const auto end = [last](const auto& list) -> const auto& { return last ? list.back() : list.front(); };
  while (tree->least().depth() > cell.depth) {
    const Item& item = end(cell.symbol->items);
    if (const auto* fixed = std::get_if<Vec>(&item)) return cell.point(*fixed);
    const std::size_t index = last ? cell.childCount() - 1 : 0;
    tree = &tree->child(index);
    cell = rule.child(cell, index);
  }
  if (rule.smooth()) {
    const Marks marks = marksOf(*cell.symbol, rule, tree->least().fraction());
    return cell.point((last ? marks.back() : marks.front()).at);
  }
  const Block& block = cell.symbol->blocks.front();
  return cell.point(lerp(end(block.morphFrom), end(block.morphTo.points), tree->least().fraction()));
}

}  // namespace

Measurer::Measurer(const Rule& rule, bool sliced)
    : rule_(&rule), sliced_(sliced), levelsWorthAMemo_(std::min(12, rule.depthAt(0.02))) {}

Measure Measurer::measure(const LevelTree& tree) {
  roots_.resize(rule_->top({}).childCount());
  Measure total{.lines = 0};
  std::size_t index = 0;
  for (const RulePath& path : rule_->paths()) {
    Chain chain(*rule_);
    for (const Child& root : path.roots) {
      std::size_t nodes = 0;
      chain.add(subtree(rule_->symbol(root.symbol), 0, tree.child(index), &roots_[index], nodes), root.frame);
      ++index;
    }
    if (path.closed) chain.add(chain.total().first, chain.total().firstAlong);
    if (&path == &rule_->paths().front()) total.first = chain.total().first;
    total.segments += chain.total().segments;
    total.length += chain.total().length;
    total.lines += chain.total().lines;
    total.last = chain.total().last;
  }
  return total;
}

Measure Measurer::uniform(const Symbol& symbol, Level below) {
  const std::pair key{&symbol, below};
  if (const auto known = uniform_.find(key); known != uniform_.end()) return known->second;
  const auto ofChild = [&](const Child& child, std::size_t) {
    return uniform(rule_->symbol(child.symbol), below - Level::whole(1));
  };
  const Measure measure =
      below.depth() == 0 ? ofSingleCell(symbol, *rule_, below.fraction()) : ofItems(symbol, *rule_, ofChild);
  if (uniform_.size() > 200'000) uniform_.clear();  // A file may hold any number of different levels.
  uniform_.emplace(key, measure);
  return measure;
}

Measure Measurer::subtree(const Symbol& symbol, int depth, const LevelTree& tree, Memo* memo, std::size_t& nodes) {
  if (tree.isLeaf()) {
    if (memo != nullptr) *memo = {};
    return uniform(symbol, tree.least() - Level::whole(depth));
  }
  if (memo != nullptr && memo->tree.sameAs(tree)) {
    nodes += memo->nodes;
    return memo->measure;
  }
  // A subtree that proves small gives its children's memos up again.
  if (memo != nullptr && (memo->nodes >= kNodesWorthAMemo || tree.most().depth() - depth > levelsWorthAMemo_))
    memo->children.resize(symbol.children.size());
  std::size_t below = 1;
  const Measure measure = ofItems(symbol, *rule_, [&](const Child& child, std::size_t index) {
    Memo* childMemo = memo != nullptr && !memo->children.empty() ? &memo->children[index] : nullptr;
    return subtree(rule_->symbol(child.symbol), depth + 1, tree.child(index), childMemo, below);
  });
  nodes += below;
  if (memo != nullptr) {
    memo->tree = tree;
    memo->measure = measure;
    memo->nodes = below;
    if (below < kNodesWorthAMemo) memo->children = {};
    if (sliced_ && below >= kNodesWorthAMemo) Slices::mayBreak();
  }
  return measure;
}

EndCell endCell(const Rule& rule, Cell cell, const LevelTree& tree, bool last, Level cap) {
  const LevelTree* node = &tree;
  while (std::min(node->least(), cap).depth() > cell.depth) {
    const std::size_t index = last ? cell.childCount() - 1 : 0;
    node = &node->child(index);
    cell = rule.child(cell, index);
  }
  return {cell, std::min(node->least(), cap)};
}

Vec firstPoint(const Rule& rule, const Cell& cell, const LevelTree& tree) { return endPoint(rule, cell, &tree, false); }
Vec lastPoint(const Rule& rule, const Cell& cell, const LevelTree& tree) { return endPoint(rule, cell, &tree, true); }

}  // namespace fp
