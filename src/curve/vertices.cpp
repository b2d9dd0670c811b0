#include "curve/vertices.h"

#include <cstring>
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

// For a curve whose cells each start where the last ended. It shifts whole blocks in floats, two points at a time.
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
    const std::vector<Group>& groups = turned(block.whole, piece.cell);
    const Floats origin = floatsOf(frame.origin, frame.origin);
    float* out = list_.room(groups.size() * 4 * kPairs);
    for (const Group& group : groups) {
      for (std::size_t i = 0; i < kPairs; ++i) {
        const Floats mapped = origin + group[i];
        std::memcpy(out + 4 * i, &mapped, sizeof mapped);
      }
      out += 4 * kPairs;
    }
    list_.used += 2 * (block.whole.points.size() - 1);
  }
  void tone(const Cell& /*cell*/, const LevelTree& /*tree*/) override {}
  void endLine() override { begun_ = false; }

 private:
  static constexpr std::size_t kPairs = 4;
  static constexpr std::size_t kMostTurned = 64;
  using Group = std::array<Floats, kPairs>;
  struct Turned {
    const Run* run;
    Vec u;
    Vec v;
    std::vector<Group> groups;
  };

  // All but a run's first point, as a cell turns and scales it; most curves have few ways. The last group is padded,
  // and the next piece writes over what that gives.
  const std::vector<Group>& turned(const Run& run, const Cell& cell) {
    const Frame& frame = cell.frame;
    const auto same = [&](Vec a, Vec b) { return std::abs(a.x - b.x) + std::abs(a.y - b.y) < 1e-9 * cell.size; };
    for (const Turned& known : known_)
      if (known.run == &run && same(known.u, frame.u) && same(known.v, frame.v)) return known.groups;
    if (known_.size() == kMostTurned) known_.clear();
    std::vector<Group> groups((run.points.size() + 2 * kPairs - 2) / (2 * kPairs));
    const auto at = [&](std::size_t i) { return frame.direction(run.points[std::min(i, run.points.size() - 1)]); };
    for (std::size_t i = 0; i < groups.size() * kPairs; ++i)
      groups[i / kPairs][i % kPairs] = floatsOf(at(2 * i + 1), at(2 * i + 2));
    known_.push_back({&run, frame.u, frame.v, std::move(groups)});
    return known_.back().groups;
  }

  FloatList& list_;
  std::vector<Turned> known_;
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
