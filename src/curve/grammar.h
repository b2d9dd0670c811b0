// A curve as a simultaneous grammar, after Batagelj: what a turtle does for each kind of cell.
#pragma once

#include "base/result.h"
#include "curve/rule.h"

namespace fp {

struct Word {
  enum class Kind : std::uint8_t { turn, step, leap, call };

  Kind kind = Kind::step;
  // A turn's degrees to the right. For the others, a share of the size that the production was called with.
  double amount = 1;
  std::size_t production = 0;
  bool mirrored = false;  // The call swaps left and right.
};

struct Production {
  std::vector<Word> body;
  std::vector<Word> last;  // What it becomes at depth 0. It has no calls.
};

struct Grammar {
  std::vector<Word> axiom;
  std::vector<Production> productions;
  bool published = false;  // It is one of Batagelj's, with his steps, and not worked out from the rule's frames.
};

// Fails for a curve that jumps. A smooth curve gives the polygon whose corners it rounds.
Result<Grammar> grammarOf(const Rule& rule);

// "A", "B" and so on.
std::string productionName(std::size_t index);

}  // namespace fp
