#include "paint/tone.h"

namespace fp {

Level levelForSpacing(const Rule& rule, const Cell& cell, double wanted) {
  int coarse = 64 * std::max(0, cell.depth);
  int fine = 64 * rule.maxLevel().depth();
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
