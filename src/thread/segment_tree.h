#pragma once

#include <functional>

#include "thread/thread.h"

namespace fp {

inline Box boxOf(const Segment& s) {
  return {{std::min(s.from.x, s.to.x), std::min(s.from.y, s.to.y)},
          {std::max(s.from.x, s.to.x), std::max(s.from.y, s.to.y)}};
}

// How far along `a`, from 0 to 1, `b` crosses it. A point that lies on the other's line counts as being on one side, so
// a line that passes through a corner crosses one of its two sides.
std::optional<double> crossing(const Segment& a, const Segment& b);
double distanceBetween(const Segment& a, const Segment& b);

// Finds segments by where they lie. It is quick if those that are close in the list are close in the plane.
class SegmentTree {
 public:
  SegmentTree() = default;
  explicit SegmentTree(std::vector<Segment> segments);
  // With each link of each strand in turn.
  explicit SegmentTree(const Thread& thread);

  [[nodiscard]] const Segment& operator[](std::size_t i) const { return segments_[i]; }
  [[nodiscard]] std::size_t size() const { return segments_.size(); }
  // Whether `test` holds for one of those whose boxes meet this one. They are tried in order.
  bool any(const Box& box, const std::function<bool(std::size_t)>& test) const;
  void each(const Box& box, const std::function<void(std::size_t)>& visit) const;
  // Visits each two whose boxes are within `reach`, the earlier first, unless they are next to each other in the list.
  void pairs(double reach, const std::function<void(std::size_t, std::size_t)>& visit) const;

 private:
  bool anyUnder(std::size_t row, std::size_t node, const Box& box, const std::function<bool(std::size_t)>& test) const;
  void pairsUnder(std::size_t row, std::size_t a, std::size_t b, double reach,
                  const std::function<void(std::size_t, std::size_t)>& visit) const;

  std::vector<Segment> segments_;
  std::vector<std::vector<Box>> rows_;  // Each segment's box; then one for each few of those, and so on up to one.
};

// Finds a link's strand and its place there, by its number in a SegmentTree.
class LinkIndex {
 public:
  struct Place {
    std::size_t strand;
    std::size_t link;
  };

  explicit LinkIndex(const Thread& thread);
  [[nodiscard]] Place operator[](std::size_t number) const;
  [[nodiscard]] std::size_t first(std::size_t strand) const { return firsts_[strand]; }

 private:
  std::vector<std::size_t> firsts_;
};

}  // namespace fp
