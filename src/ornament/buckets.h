#pragma once

#include <vector>

#include "geom/box.h"

namespace fp::ornament {

inline constexpr double kMostBuckets = 100'000;  // Only the ground of a sparse grid would have more.

// Things filed by their place in a box. Those beyond it are filed at its edge.
template <class T>
class Buckets {
 public:
  Buckets(const Box& box, double side)
      : corner_(box.min),
        side_(std::max(side, std::sqrt(box.size().x * box.size().y / kMostBuckets))),
        columns_(1 + static_cast<int>(box.size().x / side_)),
        rows_(1 + static_cast<int>(box.size().y / side_)),
        buckets_(static_cast<std::size_t>(columns_) * rows_) {}

  void add(Vec at, const T& thing) { buckets_[row(at) * columns_ + column(at)].push_back(thing); }

  // Visits all that is in the box, and some that is near it.
  template <class Visit>
  void near(const Box& box, Visit&& visit) const {
    for (int y = row(box.min), lastRow = row(box.max); y <= lastRow; ++y)
      for (int x = column(box.min), last = column(box.max); x <= last; ++x)
        for (const T& thing : buckets_[y * columns_ + x]) visit(thing);
  }

 private:
  [[nodiscard]] int column(Vec p) const {
    return static_cast<int>(std::clamp((p.x - corner_.x) / side_, 0.0, columns_ - 1.0));
  }
  [[nodiscard]] int row(Vec p) const {
    return static_cast<int>(std::clamp((p.y - corner_.y) / side_, 0.0, rows_ - 1.0));
  }

  Vec corner_;
  double side_;
  int columns_;
  int rows_;
  std::vector<std::vector<T>> buckets_;
};

}  // namespace fp::ornament
