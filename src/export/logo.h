#pragma once

#include "base/result.h"
#include "curve/rule.h"

namespace fp {

// A Logo program that draws a curve at a whole depth, by Batagelj's method: a recursive procedure for each production
// of its grammar. Fails for a curve that jumps, and for a depth that no turtle would finish.
Result<std::string> writeLogo(const Rule& rule, Level level);

}  // namespace fp
