// A curve as a function of time.
#pragma once

#include <cstdint>
#include <string_view>

#include "base/result.h"
#include "curve/rule.h"

namespace fp {

// A time from 0 to 1. It stays an exact fraction for as long as it fits: an error in t grows at every level.
struct Time {
  double value = 0;
  std::uint64_t numerator = 0;
  std::uint64_t denominator = 0;  // Zero once it is no longer exact.

  bool operator==(const Time&) const = default;
};

// Reads a decimal, or a fraction such as 2/7.
Result<Time> parseTime(std::string_view text);

// What parseTime reads back as the same time: a fraction if it is one, unless a decimal says the same.
std::string writeTime(const Time& t);

// The fraction with the least denominator that lies within `tolerance` of t. Requires t from 0 to 1.
Time simplestTime(double t, double tolerance);

// Which child holds t at each level, from the top down to a cell of `share` of the curve's size.
std::vector<std::size_t> addressOf(const Rule& rule, Time t, double share);

// f(t), in the rule's own coordinates. At a jump it is the point after it.
Vec pointAt(const Rule& rule, Time t);

}  // namespace fp
