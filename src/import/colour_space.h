// What a photo's file says its numbers mean. Drawings hold sRGB.
#pragma once

#include <array>
#include <optional>
#include <span>
#include <string>

#include "raster/image.h"

namespace fp {

struct ColourSpace {
  std::string profile;                               // ICC. It goes before the others, which are a PNG's.
  double gamma = 0;                                  // Of the display, or 0 for sRGB's curve.
  std::optional<std::array<Vec, 4>> chromaticities;  // White, red, green and blue.

  bool operator==(const ColourSpace&) const = default;
};

// Of pixels as files hold them, four bytes each.
inline void premultiply(std::span<std::uint8_t> rgba) {
  for (std::size_t i = 0; i < rgba.size(); i += 4)
    for (std::size_t at = i; rgba[i + 3] != 255 && at < i + 3; ++at)
      rgba[at] = static_cast<std::uint8_t>((rgba[at] * rgba[i + 3] + 127) / 255);
}

// Returns whether that changed the image: a space may be sRGB in all but name, or be unusable.
bool toSrgb(const ColourSpace& space, Image& image);

}  // namespace fp
