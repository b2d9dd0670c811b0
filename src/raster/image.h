#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "geom/colour.h"
#include "geom/vec.h"

namespace fp {

// Red, green, blue and alpha from 0 to 255, with the colours premultiplied by the alpha.
using Pixel = std::array<float, 4>;

// Pixels row by row from the top, four bytes each, premultiplied.
struct Image {
  int width = 0;
  int height = 0;
  std::vector<std::uint8_t> rgba;

  Image() = default;
  // All transparent.
  Image(int columns, int rows);
  Image(int columns, int rows, Colour paper);

  [[nodiscard]] Vec size() const { return {1.0 * width, 1.0 * height}; }
  [[nodiscard]] std::uint8_t* at(int x, int y) { return &rgba[4 * (static_cast<std::size_t>(y) * width + x)]; }
  [[nodiscard]] const std::uint8_t* at(int x, int y) const {
    return &rgba[4 * (static_cast<std::size_t>(y) * width + x)];
  }
  // Between the nearest pixels, whose centres are at halves. The edges go on for ever.
  [[nodiscard]] Pixel sample(Vec p) const;
  [[nodiscard]] bool opaque() const;
};

// What a pixel looks like on white.
Colour onWhite(const Pixel& pixel);
// Lays one pixel's four bytes over another's, with an opacity of 0 to 255.
inline void layOver(std::uint8_t* under, const std::uint8_t* over, unsigned opacity = 255) {
  const unsigned rest = 255 - (over[3] * opacity + 127) / 255;
  for (int i = 0; i < 4; ++i) under[i] = static_cast<std::uint8_t>((over[i] * opacity + under[i] * rest + 127) / 255);
}
// The images must be of one size. With `multiply`, colours darken those below.
void layOver(Image& under, const Image& over, double opacity = 1, bool multiply = false);
// Smaller, by averaging areas.
Image shrunk(const std::uint8_t* rgba, int columns, int rows, int width, int height);
inline Image shrunk(const Image& image, int width, int height) {
  return shrunk(image.rgba.data(), image.width, image.height, width, height);
}
inline Image halved(const Image& image) { return shrunk(image, (image.width + 1) / 2, (image.height + 1) / 2); }
// The bytes with their alpha not premultiplied, as files hold them.
std::vector<std::uint8_t> straightAlpha(Image image);

}  // namespace fp
