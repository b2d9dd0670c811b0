#pragma once

#include "curve/rule.h"

namespace fp {

// The level at which a cell's line is spaced this closely, between two depths. The inverse of spacing().
Level levelForSpacing(const Cell& cell, double wanted, int fromDepth, int toDepth);
inline Level levelForSpacing(const Rule& rule, const Cell& top, double wanted) {
  return levelForSpacing(top, wanted, std::max(0, top.depth), rule.limitUnder(top).depth());
}

// The line's width over its spacing at which no paper shows. It is over 1 because runs overlap at their corners.
inline constexpr double kSolidInk = 1.3;

// The share of the paper that a line covers, given its width over its spacing.
inline double coverOf(double ink) {
  ink = std::min(ink, kSolidInk);
  return std::min(1.0, ink * (1 - 0.1 * ink * ink * ink));
}

// A pixel takes the greatest cover of any run, not their sum. So runs that share pixels are widened to keep their tone.
double widthForTone(double width, double apart);

}  // namespace fp
