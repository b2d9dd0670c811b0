#include "curve/traversal.h"

#include <fmt/core.h>

#include <charconv>
#include <map>
#include <numeric>

#include "base/words.h"

namespace fp {
namespace {

constexpr std::uint64_t kLargestDenominator = 10'000;

std::optional<std::uint64_t> wholeNumber(std::string_view digits) {
  std::uint64_t value = 0;
  const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), value);
  return error == std::errc() && end == digits.data() + digits.size() ? std::optional(value) : std::nullopt;
}

// The children's shares of their parent's time.
struct Shares {
  std::vector<double> real;
  std::vector<std::uint64_t> counts;  // Of `whole`, if all the shares are simple fractions.
  std::uint64_t whole = 0;
};

Shares sharesOf(const Symbol& symbol) {
  Shares shares;
  double sum = 0;
  for (const Child& child : symbol.children) sum += child.weight;
  for (const Child& child : symbol.children) shares.real.push_back(child.weight / sum);
  for (std::uint64_t whole = 1; whole <= kLargestDenominator; ++whole) {
    const auto times = [&](double share) { return share * static_cast<double>(whole); };
    if (std::ranges::any_of(shares.real, [&](double share) {
          return std::abs(times(share) - std::round(times(share))) > times(1e-12);
        }))
      continue;
    for (const double share : shares.real)
      shares.counts.push_back(static_cast<std::uint64_t>(std::llround(times(share))));
    shares.whole = whole;
    break;
  }
  return shares;
}

// Returns the child that holds t, and makes t the time within that child.
std::size_t enter(const Shares& shares, Time& t) {
  const std::size_t last = shares.real.size() - 1;
  if (t.denominator != 0 ? t.numerator == t.denominator : t.value >= 1) return last;
  std::size_t index = 0;
  if (t.denominator != 0 && shares.whole != 0 && t.denominator <= UINT64_MAX / shares.whole) {
    std::uint64_t rest = t.numerator * shares.whole;
    for (; index < last && rest >= shares.counts[index] * t.denominator; ++index)
      rest -= shares.counts[index] * t.denominator;
    const std::uint64_t span = shares.counts[index] * t.denominator;
    const std::uint64_t common = std::gcd(rest, span);
    t = {static_cast<double>(rest) / static_cast<double>(span), rest / common, span / common};
  } else {
    double rest = t.value;
    for (; index < last && rest >= shares.real[index]; ++index) rest -= shares.real[index];
    t = {rest / shares.real[index]};
  }
  return index;
}

}  // namespace

Result<Time> parseTime(std::string_view text) {
  const std::size_t slash = text.find('/');
  const std::string top(text.substr(0, slash));
  const std::string bottom(slash == std::string_view::npos ? "1" : text.substr(slash + 1));
  Time t{parseNumber(top).value_or(-1) / parseNumber(bottom).value_or(0)};
  if (!parseNumber(top) || std::isnan(t.value) || t.value < 0 || t.value > 1)
    return fail("The time must be from 0 to 1, as a decimal or a fraction such as 2/7, not {}."_t(inQuotes(text)));

  const std::size_t point = std::min(top.find_first_of(".,"), top.size());
  const std::string decimals = top.substr(std::min(point + 1, top.size()));
  const auto numerator = wholeNumber(top.substr(0, point) + decimals);
  const auto denominator = wholeNumber(bottom + std::string(decimals.size(), '0'));
  if (numerator && denominator && *numerator <= *denominator) {
    const std::uint64_t common = std::gcd(*numerator, *denominator);
    t = {t.value, *numerator / common, *denominator / common};
  }
  return t;
}

std::string writeTime(const Time& t) {
  const bool decimal = t.denominator == 0 || (t.denominator > 8 && 1'000'000'000 % t.denominator == 0);
  if (decimal || t.denominator == 1) return fmt::format("{}", t.value);
  return fmt::format("{}/{}", t.numerator, t.denominator);
}

Time simplestTime(double t, double tolerance) {
  for (std::uint64_t denominator = 1;; ++denominator) {
    const double numerator = std::round(t * static_cast<double>(denominator));
    const double value = numerator / static_cast<double>(denominator);
    if (std::abs(value - t) <= std::max(tolerance, 1e-7))
      return {value, static_cast<std::uint64_t>(numerator), denominator};
  }
}

std::vector<std::size_t> addressOf(const Rule& rule, Time t, double share) {
  std::map<const Symbol*, Shares> known;
  std::vector<std::size_t> address;
  Cell cell = rule.top({});
  while (cell.size * cell.symbol->bound.radius > share * length(rule.extent().size())) {
    const auto [shares, fresh] = known.try_emplace(cell.symbol);
    if (fresh) shares->second = sharesOf(*cell.symbol);
    address.push_back(enter(shares->second, t));
    cell = rule.child(cell, address.back());
  }
  return address;
}

Vec pointAt(const Rule& rule, Time t) {
  Cell cell = rule.top({});
  for (const std::size_t child : addressOf(rule, t, 1e-17)) cell = rule.child(cell, child);
  return cell.disc().centre;
}

}  // namespace fp
