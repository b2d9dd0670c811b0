#include "app/value.h"

#include <fmt/core.h>

#include "geom/words.h"

namespace fp {

Error mustBe(std::string_view what, std::string_view wanted, const Value& given) {
  std::string found;
  if (const auto* number = std::get_if<double>(&given)) found = fmt::format(", not {}", *number);
  if (const auto* text = std::get_if<std::string>(&given)) found = ", not " + inQuotes(*text);
  return {fmt::format("{} must be {}{}.", what, wanted, found), {}};
}

Result<double> toNumber(const Value& value, std::string_view what, double least, double most) {
  std::optional<double> number;
  if (const auto* given = std::get_if<double>(&value)) number = *given;
  if (const auto* text = std::get_if<std::string>(&value)) number = parseNumber(*text);
  if (number && *number >= least && *number <= most) return *number;
  return fail(mustBe(what, fmt::format("a number from {} to {}", least, most), value));
}

Result<bool> toFlag(const Value& value, std::string_view what) {
  if (const auto* flag = std::get_if<bool>(&value)) return *flag;
  return fail(mustBe(what, "true or false", value));
}

Result<std::string> toText(const Value& value, std::string_view what) {
  if (const auto* text = std::get_if<std::string>(&value)) return *text;
  return fail(mustBe(what, "text", value));
}

Value argument(const Args& args, std::string_view name, const Value& fallback) {
  const auto found = args.find(name);
  return found == args.end() || std::holds_alternative<std::monostate>(found->second) ? fallback : found->second;
}

}  // namespace fp
