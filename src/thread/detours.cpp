#include "thread/detours.h"

namespace fp {
namespace {

constexpr double kStray = 0.25;

// The fence's corners between two points of one polygon, the shorter way round.
std::vector<Vec> wayRound(const Fence& fence, const Fence::Post& from, const Fence::Post& to, double inset) {
  const auto [polygon, first] = fence.placeOf(from.side);
  const auto [other, last] = fence.placeOf(to.side);
  const std::size_t count = fence.area()[polygon].size();
  if (other != polygon) return {};
  const std::array steps{(last + count - first) % count, (first + count - last) % count};
  std::array<std::vector<Vec>, 2> ways{{{from.at}, {from.at}}};
  std::array<double, 2> lengths{};
  for (;;) {
    const std::size_t way = lengths[0] <= lengths[1] ? 0 : 1;
    const std::size_t taken = ways[way].size() - 1;
    if (taken > steps[way]) return {ways[way].begin() + 1, ways[way].end() - 1};
    const Vec next = taken == steps[way]
                         ? to.at
                         : fence.corner(polygon, way == 0 ? first + 1 + taken : first + count - taken, -inset);
    lengths[way] += distance(ways[way].back(), next);
    ways[way].push_back(next);
  }
}

bool strays(const Fence& fence, const Segment& segment) {
  const std::vector<Fence::Post> posts = fence.crossings(segment);
  if (posts.empty()) return false;
  const int parts = 1 + static_cast<int>(distance(segment.from, segment.to) / kStray);
  for (int i = 0; i <= parts; ++i) {
    const Vec p = lerp(segment.from, segment.to, 1.0 * i / parts);
    if (!fence.contains(p) && !fence.nearest(p, kStray)) return true;
  }
  return false;
}

// Which runs of a strand's links come near the fence.
class NearRuns {
 public:
  NearRuns(const Strand& strand, const Fence& fence) {
    for (std::size_t first = 0; first < strand.links(); first += kRun) {
      Box box = boxOf(strand.link(first > 0 || strand.closed ? strand.before(first) : first));
      for (std::size_t i = first; i <= std::min(first + kRun, strand.links()); ++i)
        box.add(boxOf(strand.link(i % strand.links())));
      near_.push_back(fence.meets(box.grown(kStray)));
    }
  }

  [[nodiscard]] bool has(std::size_t link) const { return link / kRun < near_.size() && near_[link / kRun]; }

 private:
  static constexpr std::size_t kRun = 16;
  std::vector<bool> near_;
};

bool addDetours(Strand& strand, const Fence& fence, double inset) {
  const NearRuns near(strand, fence);
  std::vector<Knot> knots;
  bool changed = false;
  bool moved = false;  // Whether this knot has been.
  for (std::size_t i = 0; i < strand.knots.size(); ++i) {
    knots.push_back(strand.knots[i]);
    const bool suspect = i < strand.links() && (std::exchange(moved, false) || near.has(i));
    if (!suspect || !strays(fence, strand.link(i))) continue;
    Vec& next = strand.knots[strand.after(i)].at;
    const double reach = distance(knots.back().at, next) + 2;
    knots.back().at = pennedIn(fence, knots.back().at, reach);
    next = pennedIn(fence, next, reach);
    changed = moved = true;
    const std::vector<Fence::Post> posts = fence.crossings({knots.back().at, next});
    // With short links, little of a detour is lost if one of its knots has to go.
    const auto leadTo = [&](Vec p) {
      const Vec from = knots.back().at;
      const int parts = 1 + static_cast<int>(distance(from, p) / 1.5);
      for (int part = 1; part <= parts; ++part) knots.push_back({lerp(from, p, 1.0 * part / parts)});
    };
    for (std::size_t out = 0; out + 1 < posts.size(); out += 2)
      std::ranges::for_each(wayRound(fence, posts[out], posts[out + 1], inset), leadTo);
    leadTo(next);
    knots.pop_back();
  }
  if (changed) strand.knots = std::move(knots);
  return changed;
}

bool tightenCorners(Strand& strand, const Fence& fence) {
  const NearRuns near(strand, fence);
  const auto middle = [&](std::size_t i) { return lerp(strand.link(i).from, strand.link(i).to, 0.5); };
  const auto cuts = [&](std::size_t knot) {
    if (!strand.closed && (knot == 0 || knot == strand.links())) return false;
    const Vec in = middle(strand.before(knot));
    const Vec apex = lerp(lerp(in, middle(knot), 0.5), strand.knots[knot].at, 0.5);
    return strays(fence, {in, apex}) || strays(fence, {apex, middle(knot)});
  };
  std::vector<Knot> knots;
  for (std::size_t i = 0; i < strand.knots.size(); ++i) {
    knots.push_back(strand.knots[i]);
    const bool halves =
        i < strand.links() && near.has(i) && distance(strand.link(i).from, strand.link(i).to) > 2 * kStray;
    if (halves && (cuts(i) || cuts(strand.after(i)))) knots.push_back({middle(i)});
  }
  std::swap(strand.knots, knots);
  return knots.size() != strand.knots.size();
}

}  // namespace

Vec pennedIn(const Fence& fence, Vec p, double reach) {
  const std::optional<Fence::Post> post = fence.contains(p) ? std::nullopt : fence.nearest(p, reach);
  if (!post) return p;
  const Vec way = post->at - p;
  return post->at + way * (0.01 / (length(way) + 1e-12));
}

bool addDetours(Thread& thread, const Fence& fence, double inset) {
  bool changed = false;
  for (Strand& strand : thread) changed = addDetours(strand, fence, inset) || changed;
  return changed;
}

bool tightenCorners(Thread& thread, const Fence& fence) {
  bool changed = false;
  for (Strand& strand : thread)
    for (int round = 0; round < 8 && tightenCorners(strand, fence); ++round) changed = true;
  return changed;
}

}  // namespace fp
