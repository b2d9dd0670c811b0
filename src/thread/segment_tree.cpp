#include "thread/segment_tree.h"

#include "geom/polygon.h"

namespace fp {
namespace {

constexpr std::size_t kFan = 4;

bool touch(const Box& a, const Box& b) {
  return static_cast<bool>(static_cast<int>(a.min.x <= b.max.x) & static_cast<int>(b.min.x <= a.max.x) &
                           static_cast<int>(a.min.y <= b.max.y) & static_cast<int>(b.min.y <= a.max.y));
}

std::vector<Segment> segmentsOf(const Thread& thread) {
  std::vector<Segment> all;
  all.reserve(linksOf(thread));
  for (const Strand& strand : thread) {
    for (std::size_t i = 0; i < strand.links(); ++i) {
      const bool held = strand.knots[strand.after(i)].kind != Knot::Kind::beyond;
      all.push_back(held ? strand.link(i) : Segment{strand.knots[i].at, strand.knots[i].at});
    }
  }
  return all;
}

}  // namespace

std::optional<double> crossing(const Segment& a, const Segment& b) {
  const double from = cross(b.to - b.from, a.from - b.from);
  const double to = cross(b.to - b.from, a.to - b.from);
  if ((from > 0) == (to > 0)) return std::nullopt;
  if ((cross(a.to - a.from, b.from - a.from) > 0) == (cross(a.to - a.from, b.to - a.from) > 0)) return std::nullopt;
  return from / (from - to);
}

double distanceBetween(const Segment& a, const Segment& b) {
  if (crossing(a, b)) return 0;
  return std::min({distanceToSegment(a.from, b.from, b.to), distanceToSegment(a.to, b.from, b.to),
                   distanceToSegment(b.from, a.from, a.to), distanceToSegment(b.to, a.from, a.to)});
}

SegmentTree::SegmentTree(std::vector<Segment> segments) : segments_(std::move(segments)) {
  if (segments_.empty()) return;
  std::ranges::transform(segments_, rows_.emplace_back(segments_.size()).begin(), boxOf);
  do {
    std::vector<Box> above((rows_.back().size() + kFan - 1) / kFan);
    rows_.back().resize(above.size() * kFan);
    for (std::size_t i = 0; i < rows_.back().size(); ++i) above[i / kFan].add(rows_.back()[i]);
    rows_.push_back(std::move(above));
  } while (rows_.back().size() > 1);
}

SegmentTree::SegmentTree(const Thread& thread) : SegmentTree(segmentsOf(thread)) {}

bool SegmentTree::any(const Box& box, const std::function<bool(std::size_t)>& test) const {
  return !rows_.empty() && anyUnder(rows_.size() - 1, 0, box, test);
}

void SegmentTree::each(const Box& box, const std::function<void(std::size_t)>& visit) const {
  any(box, [&](std::size_t i) { return visit(i), false; });
}

bool SegmentTree::anyUnder(std::size_t row, std::size_t node, const Box& box,
                           const std::function<bool(std::size_t)>& test) const {
  for (std::size_t i = node * kFan; i < (node + 1) * kFan; ++i) {
    if (!touch(rows_[row - 1][i], box) || rows_[row - 1][i].empty()) continue;
    if (row == 1 ? test(i) : anyUnder(row - 1, i, box, test)) return true;
  }
  return false;
}

void SegmentTree::pairs(double reach, const std::function<void(std::size_t, std::size_t)>& visit) const {
  if (!rows_.empty()) pairsUnder(rows_.size() - 1, 0, 0, reach, visit);
}

void SegmentTree::pairsUnder(std::size_t row, std::size_t a, std::size_t b, double reach,
                             const std::function<void(std::size_t, std::size_t)>& visit) const {
  const std::vector<Box>& boxes = rows_[row - 1];
  for (std::size_t i = a * kFan; i < (a + 1) * kFan; ++i) {
    const Box box = boxes[i].grown(reach);
    if (!touch(box, rows_[row][b])) continue;
    for (std::size_t j = std::max(b * kFan, row == 1 ? i + 2 : i); j < (b + 1) * kFan; ++j)
      if (touch(box, boxes[j])) row == 1 ? visit(i, j) : pairsUnder(row - 1, i, j, reach, visit);
  }
}

LinkIndex::LinkIndex(const Thread& thread) : firsts_{0} {
  for (const Strand& strand : thread) firsts_.push_back(firsts_.back() + strand.links());
}

LinkIndex::Place LinkIndex::operator[](std::size_t number) const {
  const auto strand = static_cast<std::size_t>(std::ranges::upper_bound(firsts_, number) - firsts_.begin()) - 1;
  return {strand, number - firsts_[strand]};
}

}  // namespace fp
