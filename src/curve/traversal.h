// A curve as a function of time.
#pragma once

#include <cstdint>
#include <string_view>

#include "curve/rule.h"
#include "geom/result.h"

namespace fp {

// A time from 0 to 1. It stays an exact fraction for as long as it fits: an error in t grows at every level.
struct Time {
  double value = 0;
  std::uint64_t numerator = 0;
  std::uint64_t denominator = 0;  // Zero once it is no longer exact.
};

// Reads a decimal, or a fraction such as 2/7.
Result<Time> parseTime(std::string_view text);

// f(t), in the rule's own coordinates. At a jump it is the point after it.
Vec pointAt(const Rule& rule, Time t);

}  // namespace fp
