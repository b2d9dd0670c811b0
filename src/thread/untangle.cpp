#include "thread/untangle.h"

#include "geom/polygon.h"
#include "thread/corner.h"

namespace fp {
namespace {

// The thread without some links, and the ends that each of those had.
struct Opened {
  Thread pieces;
  std::vector<std::size_t> links;  // In order.
  std::vector<std::array<std::size_t, 2>> ends;

  [[nodiscard]] const std::array<std::size_t, 2>& endsOf(std::size_t link) const {
    return ends[static_cast<std::size_t>(std::ranges::lower_bound(links, link) - links.begin())];
  }
};

Opened opened(const Thread& thread, const std::vector<bool>& taken) {
  Opened result;
  std::size_t number = 0;
  for (const Strand& strand : thread) {
    const std::size_t first = result.pieces.size();
    result.pieces.emplace_back();
    for (std::size_t i = 0; i < strand.knots.size(); ++i) {
      result.pieces.back().knots.push_back(strand.knots[i]);
      if (i == strand.links() || !taken[number++]) continue;
      result.links.push_back(number - 1);
      result.ends.push_back({2 * result.pieces.size() - 1, 2 * result.pieces.size()});
      result.pieces.emplace_back();
    }
    if (!strand.closed) continue;
    if (result.pieces.size() == first + 1) {
      result.pieces.back().closed = true;
      continue;
    }
    std::vector<Knot>& head = result.pieces[first].knots;
    head.insert(head.begin(), result.pieces.back().knots.begin(), result.pieces.back().knots.end());
    result.pieces.pop_back();
    result.ends.back()[1] = 2 * first;
  }
  return result;
}

bool inTriangle(Vec p, Vec a, Vec b, Vec c) {
  const double turn = cross(b - a, c - b);
  return turn * cross(b - a, p - a) > 0 && turn * cross(c - b, p - b) > 0 && turn * cross(a - c, p - c) > 0;
}

// Returns whether there were any.
bool dropIntruders(Thread& thread, double clearance) {
  std::vector<Segment> corners;  // The diagonal of the box round each knot's corner.
  std::vector<std::array<Vec, 3>> triangles;
  for (const Strand& strand : thread) {
    for (std::size_t i = 0; i < strand.knots.size(); ++i) {
      const auto [in, at, out] = triangles.emplace_back(cornerOf(strand, i));
      Box box = boxOf({in, out});
      box.add(at);
      corners.push_back({box.min, box.max});
    }
  }
  std::vector<bool> dropped(corners.size());
  const auto intrudes = [&](std::size_t knot, std::size_t corner) {
    const auto [in, at, out] = triangles[corner];
    const Vec p = triangles[knot][1];
    return inTriangle(p, in, at, out) || std::min({distanceToSegment(p, in, at), distanceToSegment(p, at, out),
                                                   distanceToSegment(p, in, out)}) < clearance;
  };
  const auto judge = [&](std::size_t a, std::size_t b) {
    if (dropped[a] || dropped[b]) return;
    dropped[a] = intrudes(a, b);
    dropped[b] = !dropped[a] && intrudes(b, a);
  };
  for (std::size_t i = 1; i < corners.size(); ++i) judge(i - 1, i);
  SegmentTree(std::move(corners)).pairs(clearance, judge);
  std::size_t number = 0;
  for (Strand& strand : thread) std::erase_if(strand.knots, [&](const Knot&) -> bool { return dropped[number++]; });
  std::erase_if(thread, [](const Strand& strand) { return strand.knots.size() < (strand.closed ? 3U : 2U); });
  return std::ranges::find(dropped, true) != dropped.end();
}

}  // namespace

Thread spliced(const Thread& thread, std::span<const Splice> splices) {
  std::vector<bool> taken(linksOf(thread));
  std::vector<Splice> chosen;
  for (const Splice& splice : splices) {
    if (taken[splice.first] || taken[splice.second]) continue;
    taken[splice.first] = taken[splice.second] = true;
    chosen.push_back(splice);
  }
  const Opened open = opened(thread, taken);
  std::vector<std::size_t> mates(2 * open.pieces.size(), kLoose);
  const auto tie = [&](const Splice& splice, Splice::Way way) {
    const auto [a, b] = open.endsOf(splice.first);
    const auto [c, d] = open.endsOf(splice.second);
    const std::array<std::array<std::size_t, 4>, 3> ways{{{a, b, c, d}, {a, d, c, b}, {a, c, b, d}}};
    const std::array<std::size_t, 4>& ends = ways[static_cast<std::size_t>(way)];
    for (std::size_t i = 0; i < ends.size(); ++i) mates[ends[i]] = ends[i ^ 1U];
    return ends;
  };
  Groups lines(open.pieces.size());
  std::vector<std::array<std::size_t, 4>> made;
  for (const Splice& splice : chosen) {
    const auto [a, b, c, d] = made.emplace_back(tie(splice, splice.wanted));
    lines.unite(a / 2, b / 2);
    lines.unite(c / 2, d / 2);
  }
  // Where two lines meet, either of the other ways makes one of them. The last splices are the first to give way.
  for (std::size_t i = chosen.size(); i-- > 0;)
    if (lines.unite(made[i][0] / 2, made[i][2] / 2)) tie(chosen[i], chosen[i].otherwise);
  return tied(open.pieces, mates);
}

std::size_t untangle(Thread& thread) {
  std::vector<Splice> splices;
  {
    const SegmentTree links(thread);
    links.pairs(0, [&](std::size_t a, std::size_t b) {
      if (links[a].from != links[b].to && crossing(links[a], links[b]))
        splices.push_back({a, b, Splice::Way::startToEnd, Splice::Way::startToStart});
    });
  }
  if (!splices.empty()) thread = spliced(thread, splices);
  return splices.size();
}

void part(Thread& thread, double clearance) {
  // Each round shortens the line or takes knots from it.
  for (bool changed = true; changed;) {
    changed = dropIntruders(thread, clearance);
    changed = untangle(thread) > 0 || changed;
  }
}

}  // namespace fp
