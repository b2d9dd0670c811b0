#include "plot/page_writer.h"

#include <utility>

namespace fp {

void SplittingWriter::begin(const PathStyle& style) {
  style_ = style;
  count_ = 0;
  starting_ = true;
  split_ = false;
}

void SplittingWriter::points(std::span<const Vec> points) {
  for (const Vec p : points) {
    if (count_ == 0) openPath(style_);
    if (std::exchange(starting_, false)) {
      moveTo(first_ = p);
    } else {
      makeRoom(1);
      lineTo(p);
    }
    at_ = p;
    ++count_;
  }
}

void SplittingWriter::cubics(std::span<const Cubic> cubics) {
  for (const Cubic& cubic : cubics) {
    makeRoom(3);
    curveTo(cubic);
    at_ = cubic.end;
    count_ += 3;
  }
}

void SplittingWriter::contour() {
  if (!std::exchange(starting_, true)) closeContour();
}

void SplittingWriter::end(bool closed) {
  if (count_ == 0) return;
  // A move alone draws no dot.
  if (!style_.fills() && (count_ == 1 || (closed && split_))) {
    point(first_);
  } else if (closed || style_.fills()) {
    contour();
  }
  paintPath(style_);
}

void SplittingWriter::makeRoom(std::size_t points) {
  if (style_.fills() || count_ + points <= mostPoints_) return;
  paintPath(style_);
  openPath(style_);
  moveTo(at_);
  count_ = 1;
  split_ = true;
}

}  // namespace fp
