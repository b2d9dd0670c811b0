#include "thread/links.h"

#include <map>

#include "geom/polygon.h"
#include "thread/untangle.h"

namespace fp {
namespace {

struct Foot {
  Segment segment;
  std::size_t part = 0;
  std::size_t number = 0;  // In the edges' SegmentTree.
  double nearest = kInfinity;
  std::size_t partner = kLoose;
  bool used = false;

  [[nodiscard]] Vec middle() const { return lerp(segment.from, segment.to, 0.5); }
};

// For each polygon, the outer one of its part.
std::vector<std::size_t> partsOf(const Fence& fence) {
  std::vector<std::size_t> parts;
  const Area& area = fence.area();
  for (std::size_t i = 0; i < area.size(); ++i) {
    parts.push_back(i);
    double smallest = kInfinity;
    for (std::size_t j = 0; isHole(area[i]) && j < area.size(); ++j) {
      if (isHole(area[j]) || fp::area(area[j]) >= smallest || !contains({area[j]}, area[i].front())) continue;
      smallest = fp::area(area[j]);
      parts.back() = j;
    }
  }
  return parts;
}

// A few thousand at most, those nearest to the fence first.
std::vector<Foot> feetOf(const SegmentTree& edges, const LinkIndex& rims, std::size_t firstOfRims, const Fence& fence,
                         double gap, bool partial) {
  const std::vector<std::size_t> parts = partsOf(fence);
  double around = 0;
  for (std::size_t i = 0; i < fence.sides().size(); ++i) around += distance(fence.sides()[i].from, fence.sides()[i].to);
  const double apart = std::max(gap, around / 3000);
  std::map<std::tuple<std::size_t, long, long>, std::pair<double, Foot>> best;
  for (std::size_t i = 0; i < edges.size(); ++i) {
    Foot foot{edges[i], 0, i};
    const double span = distance(edges[i].from, edges[i].to);
    const bool rim = i >= firstOfRims;
    const auto post = span <= gap / 2 ? std::nullopt
                      : rim           ? std::optional(Fence::Post{0, foot.middle()})
                                      : fence.nearest(foot.middle(), 8 * gap + span);
    if (!post || (partial && !rim && fence.contains(foot.middle()) && distance(post->at, foot.middle()) > 1e-6))
      continue;
    foot.part = rim ? parts.size() + rims[i - firstOfRims].strand : parts[fence.placeOf(post->side).strand];
    const std::pair entry(distance(post->at, foot.middle()), foot);
    auto& kept = best.try_emplace({foot.part, std::lround(post->at.x / apart), std::lround(post->at.y / apart)}, entry)
                     .first->second;
    if (entry.first < kept.first) kept = entry;
  }
  std::vector<Foot> feet;
  feet.reserve(best.size());
  for (const auto& [place, entry] : best) feet.push_back(entry.second);
  return feet;
}

Link linkOf(const Foot& a, const Foot& b, double gap) {
  const Vec way = b.middle() - a.middle();
  const auto aside = [&](const Foot& foot) {
    const Vec along = foot.segment.to - foot.segment.from;
    return along * std::copysign(std::min(0.3, gap / 2 / length(along)), cross(way, along));
  };
  return {{a.segment, b.segment},
          {Segment{a.middle() + aside(a), b.middle() + aside(b)}, {a.middle() - aside(a), b.middle() - aside(b)}}};
}

Thread together(Thread first, const Thread& second) {
  first.insert(first.end(), second.begin(), second.end());
  return first;
}

class Linker {
 public:
  Linker(const Thread& edges, const Thread& rims, const Fence& fence, double gap, bool partial)
      : edges_(together(edges, rims)),
        fence_(fence),
        gap_(gap),
        feet_(feetOf(edges_, LinkIndex(rims), linksOf(edges), fence, gap, partial)),
        tied_(fence.area().size() + rims.size()) {}

  // Prim's spanning tree.
  std::vector<Link> all() && {
    for (std::size_t part = feet_.empty() ? kLoose : feet_.front().part; part != kLoose; part = linkNext()) {
      tied_[part] = true;
      for (std::size_t from = 0; from < feet_.size(); ++from)
        for (std::size_t to = 0; feet_[from].part == part && to < feet_.size(); ++to) offer(from, to);
    }
    return std::move(links_);
  }

 private:
  [[nodiscard]] bool isClear(const Foot& a, const Foot& b) const {
    const Vec way = b.middle() - a.middle();
    for (const Foot* foot : {&a, &b}) {
      const Vec along = foot->segment.to - foot->segment.from;
      if (foot->used || std::abs(cross(way, along)) < 0.3 * length(way) * length(along)) return false;
    }
    return std::ranges::none_of(linkOf(a, b, gap_).strokes, [&](const Segment& stroke) {
      const auto crosses = [&](const Link& link) {
        return crossing(stroke, link.strokes[0]) || crossing(stroke, link.strokes[1]);
      };
      const auto blocks = [&](std::size_t i) {
        return i != a.number && i != b.number && distanceBetween(stroke, edges_[i]) < gap_ / 50;
      };
      const std::size_t expected = (fence_.contains(stroke.from) ? 1 : 0) + (fence_.contains(stroke.to) ? 1 : 0);
      return fence_.crossings(stroke).size() != expected || edges_.any(boxOf(stroke).grown(gap_), blocks) ||
             std::ranges::any_of(links_, crosses);
    });
  }

  void offer(std::size_t from, std::size_t to) {
    const double apart = distance(feet_[from].middle(), feet_[to].middle());
    if (tied_[feet_[to].part] || apart >= feet_[to].nearest || !isClear(feet_[from], feet_[to])) return;
    feet_[to].nearest = apart;
    feet_[to].partner = from;
  }

  // Returns the part that it reaches, if any.
  std::size_t linkNext() {
    for (;;) {
      Foot& next = *std::ranges::min_element(
          feet_, {}, [&](const Foot& foot) { return tied_[foot.part] ? kInfinity : foot.nearest; });
      if (tied_[next.part] || next.nearest == kInfinity) return kLoose;
      next.nearest = kInfinity;
      if (!isClear(feet_[next.partner], next)) continue;
      links_.push_back(linkOf(feet_[next.partner], next, gap_));
      next.used = feet_[next.partner].used = true;
      return next.part;
    }
  }

  SegmentTree edges_;
  const Fence& fence_;
  double gap_;
  std::vector<Foot> feet_;
  std::vector<bool> tied_;
  std::vector<Link> links_;
};

}  // namespace

std::vector<Link> linksBetween(const Thread& edges, const Thread& rims, const Fence& fence, double gap, bool partial) {
  return Linker(edges, rims, fence, gap, partial).all();
}

Thread withLinks(Thread thread, std::span<const Link> links) {
  std::map<std::pair<double, double>, std::size_t> feet;  // By their middles.
  const auto keyOf = [](const Segment& s) { return std::pair(s.from.x + s.to.x, s.from.y + s.to.y); };
  for (std::size_t i = 0; i < 2 * links.size(); ++i) feet[keyOf(links[i / 2].feet[i % 2])] = i;
  std::vector<Splice> splices(links.size());
  std::vector<bool> turned(links.size());
  std::size_t number = 0;
  for (Strand& strand : thread) {
    Strand opened{.closed = strand.closed};
    for (std::size_t i = 0; i < strand.knots.size(); ++i) {
      opened.knots.push_back(strand.knots[i]);
      const auto found = i < strand.links() ? feet.find(keyOf(strand.link(i))) : feet.end();
      if (found == feet.end()) continue;
      const std::size_t link = found->second / 2;
      const bool second = found->second % 2 == 1;
      std::array<Vec, 2> ends;
      std::ranges::transform(links[link].strokes, ends.begin(),
                             [&](const Segment& s) { return second ? s.to : s.from; });
      const bool backwards = dot(ends[1] - ends[0], strand.link(i).to - strand.link(i).from) < 0;
      turned[link] = turned[link] != backwards;
      (second ? splices[link].second : splices[link].first) = number + opened.knots.size();
      if (backwards) std::swap(ends[0], ends[1]);
      for (const Vec end : ends) opened.knots.push_back({.at = end, .style = strand.knots[i].style});
    }
    strand = std::move(opened);
    number += strand.links();
  }
  for (std::size_t i = 0; i < links.size(); ++i)
    splices[i].wanted = splices[i].otherwise = turned[i] ? Splice::Way::startToEnd : Splice::Way::startToStart;
  return spliced(thread, splices);
}

}  // namespace fp
