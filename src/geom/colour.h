#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace fp {

// An sRGB colour.
struct Colour {
  std::uint8_t red = 0;
  std::uint8_t green = 0;
  std::uint8_t blue = 0;

  static constexpr Colour rgb(std::uint32_t hex) {
    return {static_cast<std::uint8_t>(hex >> 16U), static_cast<std::uint8_t>(hex >> 8U),
            static_cast<std::uint8_t>(hex)};
  }
  // Reads #rrggbb or #rgb; the # is optional.
  static std::optional<Colour> parse(std::string_view text);
  [[nodiscard]] std::string hex() const;

  bool operator==(const Colour&) const = default;
};

}  // namespace fp
