#include "base/param.h"

#include "base/words.h"

namespace fp {

double Track::shareOf(double value) const {
  return logarithmic ? std::log(value / least) / std::log(most / least) : (value - least) / (most - least);
}

double Track::valueAt(double share) const {
  const double value = logarithmic ? least * std::pow(most / least, share) : least + (most - least) * share;
  // Dividing gives 0.3 where multiplying by the step would give 0.30000000000000004.
  return std::clamp(std::round(value / step) / (1 / step), least, most);
}

double Track::nudged(double value, double presses) const {
  constexpr double kMostPresses = 100;  // From one end to the other.
  if (presses > 0 ? value >= most : value <= least) return value;
  const double stepped = valueAt(shareOf(std::clamp(value + presses * step, least, most)));
  const double shared = valueAt(shareOf(std::clamp(value, least, most)) + presses / kMostPresses);
  return presses > 0 ? std::max(stepped, shared) : std::min(stepped, shared);
}

void Param::offer(std::span<const std::string_view> names) {
  for (const std::string_view each : names)
    if (std::ranges::count(choices, each, &Choice::name) == 0) choices.push_back({each});
}

Result<double> Param::number(const Value& value) const {
  Result<double> given = toNumber(value, name, least, most);
  if (type != Type::whole || (given && *given == std::floor(*given))) return given;
  if (fraction != Fraction::refused) {
    if (given) *given = fraction == Fraction::rounded ? std::round(*given) : std::trunc(*given);
    return given;
  }
  return fail(mustBe(name, "a whole number from {} to {}"_t(least, most), value));
}

Result<std::string> Param::text(const Value& value) const {
  const auto* given = std::get_if<std::string>(&value);
  if (given != nullptr && given->size() <= kMaxTextBytes) return *given;
  return fail(mustBe(name, "text of at most {} bytes"_t(kMaxTextBytes), value));
}

Result<std::size_t> Param::among(std::span<const std::string_view> names, const Value& value) const {
  const auto* given = std::get_if<std::string>(&value);
  const auto found = given != nullptr ? std::ranges::find(names, *given) : names.end();
  if (found == names.end()) return fail(mustBe(name, oneOf(names), value));
  return static_cast<std::size_t>(found - names.begin());
}

}  // namespace fp
