#include "thread/fence.h"

#include <utility>

namespace fp {
namespace {

// The parts of one strand.
class Cutter {
 public:
  struct Part {
    Strand strand;
    std::array<std::optional<Fence::Post>, 2> posts;
  };

  Cutter(const Strand& strand, const Fence& fence, bool inside, double least)
      : least_(least), kept_(fence.contains(strand.knots.front().at) == inside) {
    constexpr std::size_t kBatch = 16;
    if (kept_) parts.push_back({{{strand.knots.front()}}});
    for (std::size_t first = 0; first < strand.links(); first += kBatch) {
      const std::size_t last = std::min(first + kBatch, strand.links());
      Box box;
      for (std::size_t i = first; i < last; ++i) box.add(boxOf(strand.link(i)));
      const bool near = fence.meets(box);
      for (std::size_t i = first; i < last; ++i) {
        const Knot& next = strand.knots[strand.after(i)];
        if (near && next.kind != Knot::Kind::beyond)
          for (const Fence::Post& post : fence.crossings(strand.link(i))) pass(post, next);
        if (next.kind == Knot::Kind::beyond) kept_ = fence.contains(next.at) == inside;
        if (kept_) add(next);
        ++since_;
      }
    }
    if (strand.closed && kept_) close();
  }

  std::vector<Part> parts;

 private:
  void add(const Knot& knot) {
    if (parts.empty() || parts.back().posts[1]) parts.emplace_back();
    parts.back().strand.knots.push_back(knot);
  }

  void pass(const Fence::Post& post, const Knot& next) {
    const Knot knot{post.at, next.style};
    const bool slight = last_ && since_ <= 2 && distance(*last_, post.at) <= least_;
    kept_ = !kept_;
    last_ = slight ? std::nullopt : std::optional(post.at);
    since_ = 0;
    if (slight && !kept_) return parts.pop_back();
    if (slight) parts.back().posts[1].reset();
    add(knot);
    if (!slight) parts.back().posts[kept_ ? 0 : 1] = post;
  }

  void close() {
    Part& last = parts.back();
    last.strand.knots.pop_back();
    last.strand.closed = parts.size() == 1;
    if (last.strand.closed) return;
    std::ranges::copy(parts.front().strand.knots, std::back_inserter(last.strand.knots));
    last.posts[1] = parts.front().posts[1];
    parts.erase(parts.begin());
  }

  double least_;
  bool kept_;
  std::optional<Vec> last_;  // The last cut,
  std::size_t since_ = 0;    // and the knots since.
};

Vec outwards(Vec from, Vec to) { return perpendicular(from - to) / distance(from, to); }

}  // namespace

Thread threadOf(const Area& area) {
  Thread thread;
  for (const std::vector<Vec>& polygon : area) {
    Strand& strand = thread.emplace_back(Strand{.closed = true});
    for (const Vec p : polygon) strand.knots.push_back({p});
  }
  return thread;
}

Fence::Fence(Area area)
    : area_(std::move(area)), box_(boundsOf(area_)), index_(threadOf(area_)), sides_(threadOf(area_)) {}

bool Fence::contains(Vec p) const {
  bool inside = false;
  sides_.each({p, {kInfinity, p.y}}, [&](std::size_t i) {
    const auto [from, to] = sides_[i];
    if ((from.y > p.y) != (to.y > p.y) && (cross(to - from, p - from) > 0) == (to.y > p.y)) inside = !inside;
  });
  return inside;
}

bool Fence::meets(const Box& box) const {
  return sides_.any(box, [&](std::size_t i) { return clip(sides_[i], box).has_value(); });
}

Cover Fence::cover(const Box& box) const {
  if (!box.meets(box_)) return Cover::outside;
  if (meets(box)) return Cover::mixed;
  return contains(box.centre()) ? Cover::whole : Cover::outside;
}

std::vector<Fence::Post> Fence::crossings(const Segment& segment) const {
  std::vector<Post> posts;
  sides_.each(boxOf(segment), [&](std::size_t i) {
    const std::optional<double> share = crossing(segment, sides_[i]);
    if (share)
      posts.insert(std::ranges::upper_bound(posts, *share, {}, &Post::share),
                   {i, lerp(segment.from, segment.to, *share), *share});
  });
  return posts;
}

std::optional<Fence::Post> Fence::nearest(Vec p, double reach) const {
  std::optional<Post> best;
  sides_.each(Box::around({p, reach}), [&](std::size_t i) {
    const auto [from, to] = sides_[i];
    const Vec at = lerp(from, to, std::clamp(dot(p - from, to - from) / dot(to - from, to - from), 0.0, 1.0));
    if (distance(p, at) >= reach) return;
    reach = distance(p, at);
    best = {i, at};
  });
  return best;
}

Vec Fence::corner(std::size_t polygon, std::size_t index, double by) const {
  const std::vector<Vec>& points = area_[polygon];
  const std::size_t count = points.size();
  const Vec at = points[index % count];
  const Vec before = outwards(points[(index + count - 1) % count], at);
  const Vec after = outwards(at, points[(index + 1) % count]);
  return at + (before + after) * (by / std::max(0.5, 1 + dot(before, after)));
}

void Cuttings::take(const Thread& thread, const Fence& fence, bool inside, double least) {
  for (const Strand& strand : thread) {
    for (Cutter::Part& part : Cutter(strand, fence, inside, least).parts) {
      for (std::size_t end = 0; end < 2; ++end)
        if (const std::optional<Fence::Post>& post = part.posts[end]) cuts.push_back({*post, 2 * pieces.size() + end});
      pieces.push_back(std::move(part.strand));
    }
  }
}

}  // namespace fp
