#include "curve/vertices.h"

#include <cstring>
#include <map>
#include <utility>

#include "curve/trace.h"

namespace fp {
namespace {

// Two points.
using Floats = float __attribute__((vector_size(16)));

Floats floatsOf(Vec a, Vec b) {
  return Floats{static_cast<float>(a.x), static_cast<float>(a.y), static_cast<float>(b.x), static_cast<float>(b.y)};
}

class FloatList final : public PathSink {
 public:
  explicit FloatList(std::vector<float>& buffer) : buffer_(buffer) {}

  // Where the next floats go, with room for this many.
  float* room(std::size_t floats) {
    if (used + floats > buffer_.size()) buffer_.resize(used + floats + used / 2);
    return buffer_.data() + used;
  }

  void begin(const PathStyle& /*style*/) override {
    if (used > 0) point({std::nan(""), std::nan("")});
  }
  void points(std::span<const Vec> points) override {
    float* out = room(2 * points.size());
    for (const Vec p : points) {
      *out++ = static_cast<float>(p.x);
      *out++ = static_cast<float>(p.y);
    }
    used += 2 * points.size();
  }
  void cubics(std::span<const Cubic> cubics) override {
    for (const Cubic& cubic : cubics) point(cubic.end);
  }
  void end(bool /*closed*/) override {}

  std::size_t used = 0;

 private:
  std::vector<float>& buffer_;
};

// For a curve whose cells each start where the last ended. It maps whole blocks in floats, two points at a time.
class ChainLister final : public PieceSink {
 public:
  explicit ChainLister(FloatList& list) : list_(list) {}

  void piece(const Piece& piece) override {
    const Block& block = piece.cell.symbol->blocks[static_cast<std::size_t>(piece.level.depth() - piece.cell.depth)];
    const Frame& frame = piece.cell.frame;
    if (!std::exchange(begun_, true)) {
      list_.begin({});
      list_.point(frame(block.whole.points.front()));
    }
    if (const double fraction = piece.level.fraction(); fraction > 0) {
      for (std::size_t i = 1; i < block.morphFrom.size(); ++i)
        list_.point(frame(lerp(block.morphFrom[i], block.morphTo.points[i], fraction)));
      return;
    }
    const std::vector<Group>& groups = groupsOf(block.whole);
    const Floats origin = floatsOf(frame.origin, frame.origin);
    const Floats u = floatsOf(frame.u, frame.u);
    const Floats v = floatsOf(frame.v, frame.v);
    float* out = list_.room(groups.size() * 4 * kPairs);
    for (const Group& group : groups) {
      std::array<Floats, kPairs> mapped;
      for (std::size_t i = 0; i < kPairs; ++i) mapped[i] = origin + u * group.xs[i] + v * group.ys[i];
      for (std::size_t i = 0; i < kPairs; ++i) std::memcpy(out + 4 * i, &mapped[i], sizeof(Floats));
      out += 4 * kPairs;
    }
    list_.used += 2 * (block.whole.points.size() - 1);
  }
  void tone(const Cell& /*cell*/, const LevelTree& /*tree*/, double /*spacing*/) override {}
  void endLine() override { begun_ = false; }

 private:
  static constexpr std::size_t kPairs = 4;
  struct Group {
    std::array<Floats, kPairs> xs;
    std::array<Floats, kPairs> ys;
  };

  // All but the first point. The last group is padded; the next piece writes over what that gives.
  const std::vector<Group>& groupsOf(const Run& run) {
    std::vector<Group>& groups = known_[&run];
    for (std::size_t next = 1 + groups.size() * 2 * kPairs; next < run.points.size();) {
      Group& group = groups.emplace_back();
      for (std::size_t i = 0; i < kPairs; ++i) {
        const Vec a = run.points[std::min(next++, run.points.size() - 1)];
        const Vec b = run.points[std::min(next++, run.points.size() - 1)];
        group.xs[i] = floatsOf({a.x, a.x}, {b.x, b.x});
        group.ys[i] = floatsOf({a.y, a.y}, {b.y, b.y});
      }
    }
    return groups;
  }

  FloatList& list_;
  std::map<const Run*, std::vector<Group>> known_;
  bool begun_ = false;
};

}  // namespace

std::span<const float> writeVertices(const Rule& rule, const LevelTree& tree, const Window& window,
                                     std::vector<float>& buffer) {
  const Window whole{.frame = window.frame, .cap = window.cap};
  FloatList list(buffer);
  const bool oneChain =
      rule.chained() && !rule.smooth() && rule.top({}).childCount() == 1 && !rule.paths().front().closed;
  if (oneChain) {
    ChainLister lister(list);
    walk(rule, tree, whole, lister);
  } else {
    trace(rule, tree, whole, list);
  }
  return std::span(buffer).first(list.used);
}

}  // namespace fp
