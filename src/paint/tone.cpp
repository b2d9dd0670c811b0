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

}  // namespace fp
