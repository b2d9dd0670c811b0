#include "thread/balance.h"

#include "base/slices.h"
#include "curve/changes.h"
#include "curve/trace.h"
#include "thread/segment_tree.h"

namespace fp {
namespace {

using Crossings = std::vector<Balanced::Crossing>;

// A line's segments, each with its cell. A path's width is its cell's number.
class CellSegments final : public Styler, public PathSink {
 public:
  double width(const Cell& /*cell*/, Level level, Level /*painted*/) override {
    cells_.push_back({-1, level});
    return static_cast<double>(cells_.size());
  }
  double joinWidth(double /*length*/) override {
    const std::size_t count = cells_.size();
    return static_cast<double>(count > 1 && cells_[count - 2].level < cells_.back().level ? count - 1 : count);
  }
  Colour colour(std::optional<Level> /*level*/, const Station& station) override {
    if (!cells_.empty() && cells_.back().time < 0) cells_.back().time = station.time;
    return {};
  }

  void begin(const PathStyle& style) override {
    owner_ = static_cast<std::size_t>(style.width);
    at_.reset();
  }
  void points(std::span<const Vec> points) override {
    for (const Vec p : points) {
      if (at_ && owner_ > 0 && *at_ != p) {
        segments_.push_back({*at_, p});
        owners_.push_back(owner_ - 1);
      }
      at_ = p;
    }
  }
  void cubics(std::span<const Cubic> cubics) override {
    for (const Cubic& cubic : cubics) {
      flat_.clear();
      const Vec from = at_.value_or(cubic.end);
      flatten(from, cubic, Box::everything(), std::max(0.004, distance(from, cubic.end) / 200), flat_);
      points(flat_);
    }
  }
  void end(bool /*closed*/) override {}

  void addCrossings(const Box& box, Crossings& found) {
    const SegmentTree tree(std::move(segments_));
    tree.pairs(kTouch, [&](std::size_t a, std::size_t b) {
      const auto follows = [](const Segment& first, const Segment& next) {
        return distance(first.to, next.from) < 1e-9;
      };
      const Owner& coarser = std::min(cells_[owners_[a]], cells_[owners_[b]],
                                      [](const Owner& one, const Owner& other) { return one.level < other.level; });
      if (owners_[b] - owners_[a] <= 1 && !crossing(tree[a], tree[b])) return;
      if ((a == 0 && b + 1 == tree.size() && follows(tree[b], tree[a])) || distanceBetween(tree[a], tree[b]) > kTouch)
        return;
      const Vec at = boxOf(tree[a]).grown(kTouch).within(boxOf(tree[b])).centre();
      if (box.contains(at)) found.push_back({at, coarser.time, coarser.level.depth()});
    });
  }

 private:
  static constexpr double kTouch = 0.002;  // An export's digits tell no less apart.

  struct Owner {
    double time;
    Level level;
  };

  std::vector<Owner> cells_;
  std::vector<Segment> segments_;
  std::vector<std::size_t> owners_;
  std::vector<Vec> flat_;
  std::size_t owner_ = 0;
  std::optional<Vec> at_;
};

class Balancer {
 public:
  Balancer(const Rule& rule, const Window& window, Cornering cornering)
      : rule_(rule), window_(window), cornering_(cornering), top_(rule.top(window.frame)) {
    window_.singleCells = true;
  }

  [[nodiscard]] bool tangled() const {
    Crossings found;
    Window all = window_;
    all.frame = Frame::scaling(100 / length(rule_.extent().size()));
    all.box = Box::everything();
    all.solid = 0;
    all.cap = kNoLimit;
    trace(LevelTree(rule_.ground()), all, found);
    return !found.empty();
  }

  void search(const LevelTree& tree, const Box& box, double share, Crossings& found) const {
    std::ranges::copy(once([&] { return crossingsIn(tree, box); }, share), std::back_inserter(found));
  }

  [[nodiscard]] std::vector<Box> changed(const LevelTree& before, const LevelTree& after) const {
    std::vector<Box> boxes = changedBounds(rule_, before, after, window_, finestAt(window_.cap));
    for (Box& box : boxes) box = box.within(window_.box);
    std::erase_if(boxes, [](const Box& box) { return box.empty(); });
    return boxes;
  }

  [[nodiscard]] LevelTree split(LevelTree tree, const Crossings& crossings) const {
    for (const Balanced::Crossing& each : crossings)
      if (Level::whole(each.depth) < window_.cap) tree = split(top_, tree, each, 0, 1);
    return tree;
  }

 private:
  // Where cells differ in size, the walk stops at small ones long before the level does.
  [[nodiscard]] double finestAt(Level level) const { return std::max(spacing(top_, level), window_.solid / 2); }

  [[nodiscard]] Crossings crossingsIn(const LevelTree& tree, const Box& box) const {
    constexpr double kMostAtOnce = 8000;
    Level least = kNoLimit;
    Level most;
    survey(top_, tree, box, least, most);
    Crossings found;
    if (box.empty() || most <= least + Level::whole(1)) return found;
    const double finest = finestAt(most);
    const Vec size = box.size();
    if (size.x * size.y > kMostAtOnce * finest * finest) {
      const Vec half = size.x > size.y ? Vec{size.x / 2, 0} : Vec{0, size.y / 2};
      search(tree, {box.min, box.max - half}, 0.5, found);
      search(tree, {box.min + half, box.max}, 1, found);
      return found;
    }
    Window part = window_;
    part.box = box;
    trace(tree, part, found);
    return found;
  }

  void trace(const LevelTree& tree, const Window& window, Crossings& found) const {
    CellSegments segments;
    segments.cornering = cornering_;
    fp::trace(rule_, tree, window, segments, segments);
    segments.addCrossings(window.box, found);
  }

  void survey(const Cell& cell, const LevelTree& tree, const Box& box, Level& least, Level& most) const {
    const Level deepest = std::min(tree.most(), window_.cap);
    if (std::min(tree.least(), window_.cap) >= least && deepest <= most) return;
    const Box bound = Box::around({cell.disc().centre, cell.disc().radius * window_.reach});
    if (!bound.meets(box)) return;
    if (tree.isLeaf() || tree.least() >= window_.cap || box.contains(bound)) {
      least = std::min({least, tree.least(), window_.cap});
      most = std::max(most, deepest);
      return;
    }
    for (std::size_t i = 0; i < cell.childCount(); ++i) survey(rule_.child(cell, i), tree.child(i), box, least, most);
  }

  // Times are worked out as the walk does.
  [[nodiscard]] LevelTree split(const Cell& cell, const LevelTree& tree, const Balanced::Crossing& where, double time,
                                double span) const {
    const Level next = Level::whole(cell.depth + 1);
    if (cell.depth == where.depth) return tree.most() < next ? LevelTree(next) : tree;
    const std::vector<double>& times = cell.symbol->times;
    std::size_t index = 0;
    while (index + 1 < cell.childCount() && time + span * times[index + 1] <= where.time) ++index;
    std::vector<LevelTree> children;
    children.reserve(cell.childCount());
    for (std::size_t i = 0; i < cell.childCount(); ++i) children.push_back(tree.child(i));
    children[index] = split(rule_.child(cell, index), children[index], where, time + span * times[index],
                            span * (times[index + 1] - times[index]));
    return children[index].sameAs(tree.child(index)) ? tree : LevelTree::join(children);
  }

  const Rule& rule_;
  Window window_;
  Cornering cornering_;
  Cell top_;
};

}  // namespace

Balanced balanced(const Rule& rule, const LevelTree& tree, const Window& window, Cornering cornering,
                  const Balanced* earlier) {
  constexpr int kMostRounds = 20;
  Balanced result{tree, tree};
  const Balancer balancer(rule, window, cornering);
  if (tree.isLeaf() || rule.smooth() || once([&] { return balancer.tangled(); }, 0)) return result;
  Box stale = window.box;
  // What was balanced earlier may be forgotten between two slices.
  if (const auto known = once([&] { return earlier != nullptr ? std::optional(*earlier) : std::nullopt; }, 0)) {
    stale = {};
    for (const Box& box : once([&] { return balancer.changed(known->given, tree); }, 0)) stale.add(box);
    std::ranges::copy_if(known->crossings, std::back_inserter(result.crossings),
                         [&](const Balanced::Crossing& each) { return !stale.contains(each.at); });
  }
  balancer.search(tree, stale, 0.7, result.crossings);
  Crossings left = result.crossings;
  for (int round = 0; round < kMostRounds && !left.empty(); ++round) {
    std::tie(result.tree, left) = once([&] {
      const LevelTree split = once([&] { return balancer.split(result.tree, left); });
      Crossings found;
      for (const Box& box : once([&] { return balancer.changed(result.tree, split); }))
        balancer.search(split, box, 0.01, found);
      return std::pair(split, found);
    });
  }
  return result;
}

}  // namespace fp
