#include "base/value.h"

#include <fmt/core.h>

#include "base/words.h"

namespace fp {
namespace {

// As in 3,000, but not in 0,125 or 1234,567.
bool mayGroupThousands(std::string_view number) {
  const std::size_t first = number.find_first_not_of(" +-");
  const std::size_t comma = number.find(',');
  return comma > first && comma <= first + 3 && number[first] != '0' && number.find_last_not_of(' ') == comma + 3 &&
         number.find_first_of("eE") == std::string_view::npos;
}

}  // namespace

Error mustBe(const Message& what, const Message& wanted, const Value& given) {
  if (const auto* number = std::get_if<double>(&given)) return {"{} must be {}, not {}."_t(what, wanted, *number)};
  if (const auto* text = std::get_if<std::string>(&given))
    return {"{} must be {}, not {}."_t(what, wanted, inQuotes(*text))};
  return {"{} must be {}."_t(what, wanted)};
}

Result<double> toNumber(const Value& value, const Message& what, double least, double most) {
  std::optional<double> number;
  if (const auto* given = std::get_if<double>(&value)) number = *given;
  if (const auto* text = std::get_if<std::string>(&value)) {
    number = parseNumber(*text);
    if (number && mayGroupThousands(*text))
      return fail("{} could mean {} or {}."_t(inQuotes(*text), fmt::format("{}", *number),
                                              fmt::format("{:.0f}", *number * 1000)),
                  "Write it without the comma, or with a point."_t);
  }
  if (number && *number >= least && *number <= most) return *number;
  return fail(mustBe(what, "a number from {} to {}"_t(least, most), value));
}

Result<bool> toFlag(const Value& value, const Message& what) {
  if (const auto* flag = std::get_if<bool>(&value)) return *flag;
  return fail(mustBe(what, "true or false"_t, value));
}

Result<std::string> toText(const Value& value, const Message& what) {
  if (const auto* text = std::get_if<std::string>(&value)) return *text;
  return fail(mustBe(what, "text"_t, value));
}

Value argument(const Args& args, std::string_view name, const Value& fallback) {
  const auto found = args.find(name);
  return found == args.end() || std::holds_alternative<std::monostate>(found->second) ? fallback : found->second;
}

}  // namespace fp
