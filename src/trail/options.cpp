#include "trail/options.h"

#include <fmt/core.h>

namespace fp::trail {

Result<> Number::check(double value) const {
  if (value >= least && value <= most && (!whole || value == std::floor(value))) return {};
  std::string words(name);
  std::ranges::replace(words, '-', ' ');
  return fail(fmt::format("The {} must be a {}number from {} to {}, not {}.", words, whole ? "whole " : "", least, most,
                          value));
}

Result<> check(const Options& options) {
  for (const Number& number : kNumbers)
    if (auto checked = number.check(options.*number.member); !checked) return checked;
  if (options.zoom > 1 && !options.centre)
    return fail("A close-up needs a centre.", "Give a view that has one, such as -c \":f(2/7)\".");
  return {};
}

}  // namespace fp::trail
