#include "geom/colour.h"

#include <fmt/core.h>

#include <charconv>
#include <cmath>

namespace fp {

std::optional<Colour> Colour::parse(std::string_view text) {
  if (text.starts_with('#')) text.remove_prefix(1);
  const std::string digits =
      text.size() == 3 ? std::string{text[0], text[0], text[1], text[1], text[2], text[2]} : std::string(text);
  std::uint32_t value = 0;
  const char* end = digits.data() + digits.size();
  if (digits.size() != 6 || std::from_chars(digits.data(), end, value, 16).ptr != end) return std::nullopt;
  return rgb(value);
}

Colour mix(Colour a, Colour b, double share) {
  const auto channel = [=](int from, int to) {
    return static_cast<std::uint8_t>(std::lround(from + (to - from) * share));
  };
  return {channel(a.red, b.red), channel(a.green, b.green), channel(a.blue, b.blue)};
}

std::string Colour::hex() const { return fmt::format("#{:02x}{:02x}{:02x}", red, green, blue); }

Value Coding<Colour>::show(Colour colour) { return colour.hex(); }

Result<Colour> Coding<Colour>::read(const Value& value, const Param& param) {
  const auto* text = std::get_if<std::string>(&value);
  if (const auto colour = text != nullptr ? Colour::parse(*text) : std::nullopt) return *colour;
  return fail(mustBe(param.name, "a colour such as #14213d"_t, value));
}

}  // namespace fp
