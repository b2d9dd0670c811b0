#pragma once

#include "curve/edit.h"
#include "geom/area.h"
#include "thread/segment_tree.h"

namespace fp {

// An area's edge, made quick to ask about. Its polygons must not cross, and must have the inside on the side that
// perpendicular() points to, as those from geom/area_boolean.h do.
class Fence {
 public:
  // A point on it.
  struct Post {
    std::size_t side = 0;  // Counted through all the polygons.
    Vec at;
    double share = 0;  // How far along the segment that crosses there.
  };

  explicit Fence(Area area);

  [[nodiscard]] const Area& area() const { return area_; }
  [[nodiscard]] const Box& box() const { return box_; }
  [[nodiscard]] const SegmentTree& sides() const { return sides_; }
  [[nodiscard]] LinkIndex::Place placeOf(std::size_t side) const { return index_[side]; }

  [[nodiscard]] bool contains(Vec p) const;
  [[nodiscard]] bool meets(const Box& box) const;
  [[nodiscard]] Cover cover(const Box& box) const;
  // In the order in which the segment comes to them.
  [[nodiscard]] std::vector<Post> crossings(const Segment& segment) const;
  // None if it is out of reach.
  [[nodiscard]] std::optional<Post> nearest(Vec p, double reach) const;
  // A corner, moved outwards so that both its sides move by about `by`.
  [[nodiscard]] Vec corner(std::size_t polygon, std::size_t index, double by) const;

 private:
  Area area_;
  Box box_;
  LinkIndex index_;
  SegmentTree sides_;
};

Thread threadOf(const Area& area);

// A thread in pieces.
struct Cuttings {
  struct Cut {
    Fence::Post post;
    std::size_t end = 0;  // As tied() counts them.
  };

  // Adds the parts of a thread that are inside the fence, or those that are outside. Cubics and ways that are not held
  // must keep clear of it. A part that is no longer than `least`, on either side, counts as none.
  void take(const Thread& thread, const Fence& fence, bool inside, double least);

  Thread pieces;
  std::vector<Cut> cuts;
};

}  // namespace fp
