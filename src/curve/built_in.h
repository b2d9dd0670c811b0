// The curves that are not rule files.
#pragma once

#include "curve/rule.h"

namespace fp::builtin {

// Wyvill, "Painting with Flowsnakes". The root runs from (0, 0) to (1, 0).
RuleSource flowsnake();
RuleSource peanoNine();

// Batagelj, "Drawing Space-Filling Curves in Logo". A uniform depth equals his procedure with that :n.
RuleSource hilbert();
RuleSource peano();
RuleSource grate();
RuleSource sierpinski();
RuleSource wirth();
RuleSource dragon();
RuleSource knuth();
RuleSource antennaTree();

// Verrill, "Space Filling Smith Truchet Variations". The operations must be 0s and 1s, and the sides at least 2.
RuleSource truchet(const Tiling& tiling);
RuleSource smoothHilbert();

}  // namespace fp::builtin
