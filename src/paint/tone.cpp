#include "paint/tone.h"

namespace fp {

Level levelForSpacing(const Cell& cell, double wanted, int fromDepth, int toDepth) {
  int coarse = 64 * fromDepth;
  int fine = 64 * toDepth;
  while (coarse < fine) {
    const int middle = (coarse + fine) / 2;
    if (spacing(cell, Level::sixtyFourths(middle)) <= wanted * (1 + 1e-9)) {
      fine = middle;
    } else {
      coarse = middle + 1;
    }
  }
  return Level::sixtyFourths(fine);
}

double widthForTone(double width, double apart) {
  const auto shown = [=](double wide) {
    const double dip = std::max(0.0, apart - std::abs(wide - 1)) / 2;
    return apart >= wide + 1 ? wide / apart : std::min(wide, 1.0) - dip * dip / apart;
  };
  const double wanted = coverOf(0.96 * width / apart) - 0.01;
  while (shown(width) < wanted) width += 0.125 * std::min(1.0, width + 0.01);
  return width;
}

}  // namespace fp
