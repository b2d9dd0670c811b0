#include "editor/view/stale_tiles.h"

namespace fp {

StaleTiles::StaleTiles(int width, int height)
    : size_{1.0 * width, 1.0 * height},
      columns_((width + kSide - 1) / kSide),
      rows_((height + kSide - 1) / kSide),
      stale_(static_cast<std::size_t>(columns_) * rows_, true),
      count_(columns_ * rows_) {}

void StaleTiles::mark(const Box& box) {
  const Box inside = box.within({{}, size_ - Vec{0.5, 0.5}});
  if (inside.empty()) return;
  for (int row = static_cast<int>(inside.min.y) / kSide; row <= static_cast<int>(inside.max.y) / kSide; ++row) {
    for (int column = static_cast<int>(inside.min.x) / kSide; column <= static_cast<int>(inside.max.x) / kSide;
         ++column) {
      count_ += stale_[row * columns_ + column] ? 0 : 1;
      stale_[row * columns_ + column] = true;
    }
  }
}

// Whether the tiles from (left, top) up to, but without, (right, bottom) all exist and are stale.
bool StaleTiles::stale(int left, int top, int right, int bottom) const {
  if (left < 0 || top < 0 || right > columns_ || bottom > rows_) return false;
  for (int row = top; row < bottom; ++row)
    for (int column = left; column < right; ++column)
      if (!stale_[row * columns_ + column]) return false;
  return true;
}

std::optional<Box> StaleTiles::take(Vec focus, double mostPixels) {
  if (!any()) return std::nullopt;
  int left = 0;
  int top = 0;
  double nearest = kInfinity;
  for (int row = 0; row < rows_; ++row) {
    for (int column = 0; column < columns_; ++column) {
      if (!stale_[row * columns_ + column]) continue;
      const Vec offset = Vec{column + 0.5, row + 0.5} * kSide - focus;
      if (dot(offset, offset) >= nearest) continue;
      nearest = dot(offset, offset);
      left = column;
      top = row;
    }
  }
  int right = left + 1;
  int bottom = top + 1;
  const auto grow = [&](int& edge, int by) {
    edge += by;
    const bool fits = (right - left) * (bottom - top) * kSide * kSide <= mostPixels && stale(left, top, right, bottom);
    if (!fits) edge -= by;
    return fits;
  };
  // A thin strip goes whole, since each part costs a descent from the top of the tree.
  for (bool grown = true; grown;)
    grown = std::ranges::any_of(std::array{grow(right, 1), grow(left, -1), grow(bottom, 1), grow(top, -1)},
                                std::identity());

  for (int row = top; row < bottom; ++row)
    for (int column = left; column < right; ++column) stale_[row * columns_ + column] = false;
  count_ -= (right - left) * (bottom - top);
  return Box{Vec{1.0 * left, 1.0 * top} * kSide, Vec{1.0 * right, 1.0 * bottom} * kSide}.within({{}, size_});
}

}  // namespace fp
