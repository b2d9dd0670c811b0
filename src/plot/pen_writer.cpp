#include "plot/pen_writer.h"

#include <utility>

#include "geom/clip.h"

namespace fp {

void PenWriter::group(const PageGroup& group) {
  raise();
  takePen(group);
}

void PenWriter::begin(const PathStyle& style) {
  starting_ = true;
  filling_ = style.fills();
}

void PenWriter::points(std::span<const Vec> points) {
  if (filling_) return;
  for (const Vec p : points) {
    if (std::exchange(starting_, false)) {
      first_ = p;
      if (p != at_) raise();
      if (!std::exchange(down_, true)) lowerAt(p);
    } else {
      drawTo(p);
    }
    at_ = p;
  }
}

void PenWriter::cubics(std::span<const Cubic> cubics) {
  for (const Cubic& cubic : cubics) {
    flat_.clear();
    flatten(at_, cubic, Box::everything(), kChordTolerance, flat_);
    points(flat_);
  }
}

void PenWriter::end(bool closed) {
  if (closed && !starting_) point(first_);
}

void PenWriter::finish() {
  raise();
  park();
}

void PenWriter::raise() {
  if (std::exchange(down_, false)) lift();
}

}  // namespace fp
