#include "base/words.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <cstdlib>

namespace fp {
namespace {

std::string scientific(double value) {
  std::string text = fmt::format("{:.1e}", value);
  text.erase(text.find('+'), text[text.find('+') + 1] == '0' ? 2 : 1);
  return text;
}

}  // namespace

std::string lowerCase(std::string_view text) {
  std::string lower(text);
  for (char& c : lower)
    if (c >= 'A' && c <= 'Z') c = static_cast<char>(c - 'A' + 'a');
  return lower;
}

std::optional<double> parseNumber(std::string_view text) {
  std::string digits(text.substr(0, text.find_last_not_of(' ') + 1));
  std::ranges::replace(digits, ',', '.');
  if (digits.empty() || digits.find_first_not_of(" +-.0123456789eE") != std::string::npos) return std::nullopt;
  char* end = nullptr;
  const double value = std::strtod(digits.c_str(), &end);
  return *end == '\0' && std::isfinite(value) ? std::optional(value) : std::nullopt;
}

std::string inQuotes(std::string_view text) {
  std::size_t kept = std::min<std::size_t>(text.size(), 80);
  while (kept > 0 && kept < text.size() && (static_cast<unsigned char>(text[kept]) & 0xC0U) == 0x80U) --kept;
  std::string shown(text.substr(0, kept));
  std::ranges::replace_if(shown, [](unsigned char c) { return c < ' '; }, ' ');
  return fmt::format("\"{}{}\"", shown, kept < text.size() ? "..." : "");
}

Message oneOf(std::span<const std::string_view> names) {
  if (names.size() < 2) return verbatim(names.empty() ? "" : names.front());
  std::string others(names.front());
  for (const std::string_view name : names.subspan(1, names.size() - 2)) others.append(", ").append(name);
  return "{} or {}"_t(others, names.back());
}

Message readableCount(double count) {
  if (count >= 999.95e9) return verbatim(scientific(count));
  if (count >= 999.95e6) return "{:.1f} billion"_t(count / 1e9);
  if (count >= 1e7) return "{:.1f} million"_t(count / 1e6);
  return "{:.0Lf}"_t(count);
}

Message readableLength(double millimetres) {
  if (millimetres < 1e3) return "{:.0f} mm"_t(millimetres);
  if (millimetres < 1e6) return "{:.1f} m"_t(millimetres / 1e3);
  if (millimetres < 1e9) return "{:.2f} km"_t(millimetres / 1e6);
  return "{} km"_t(readableCount(millimetres / 1e6));
}

}  // namespace fp
