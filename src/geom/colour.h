#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "base/param.h"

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

  [[nodiscard]] constexpr std::uint32_t packed() const {
    return std::uint32_t{red} << 16U | std::uint32_t{green} << 8U | blue;
  }
  // From 0 for black to 1 for white, by Rec. 601.
  [[nodiscard]] constexpr double luma() const { return (0.299 * red + 0.587 * green + 0.114 * blue) / 255; }

  bool operator==(const Colour&) const = default;
};

// `share` of the way from a to b.
Colour mix(Colour a, Colour b, double share);

template <>
struct Coding<Colour> {
  static constexpr Param::Type kType = Param::Type::colour;
  static Value show(Colour colour);
  static Result<Colour> read(const Value& value, const Param& param);
};

}  // namespace fp
