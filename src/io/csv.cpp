#include "io/csv.h"

#include <utility>

#include "geom/clip.h"

namespace fp {

void CsvWriter::points(std::span<const Vec> points) {
  for (const Vec p : points) {
    if (std::exchange(starting_, false)) {
      first_ = p;
      // A path that starts where the last one ended is the same line in another width.
      if (!empty_ && p == at_) continue;
      if (!empty_) out_ << "\n";
    }
    (out_.fixed(p.x, decimals_) << ",").fixed(p.y, decimals_) << "\n";
    at_ = p;
    empty_ = false;
  }
}

void CsvWriter::cubics(std::span<const Cubic> cubics) {
  std::vector<Vec> flat;
  for (const Cubic& cubic : cubics) {
    flat.clear();
    flatten(at_, cubic, Box::everything(), 0.01, flat);
    points(flat);
  }
}

void CsvWriter::end(bool closed) {
  if (closed) point(first_);
}

}  // namespace fp
