#pragma once

#include "import/svg/picture.h"

namespace fp::svg {

struct Gradient {
  struct Stop {
    double at = 0;
    Paint paint;
  };

  std::vector<Stop> stops;  // In order, and at least one.
  bool radial = false;
  Frame frame;  // Places its own space, in which it runs along x from 0 to 1, or outwards to the unit circle.

  // A mark as at most so many bands of one colour each. The mark's own opacity counts, and its colour does not.
  [[nodiscard]] std::vector<Mark> bandsOf(const Mark& mark, int most) const;
};

}  // namespace fp::svg
