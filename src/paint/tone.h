#pragma once

#include "curve/rule.h"

namespace fp {

// The level at which a cell's line is spaced this closely, within the rule's range. The inverse of spacing().
Level levelForSpacing(const Rule& rule, const Cell& cell, double wanted);

// The line's width over its spacing at which no paper shows. It is over 1 because runs overlap at their corners.
inline constexpr double kSolidInk = 1.3;

}  // namespace fp
