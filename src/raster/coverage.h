#pragma once

#include <cstdint>
#include <vector>

#include "geom/stroker.h"

namespace fp {

// Opaque pixels, row by row from the top: red, green, blue, 255.
struct Image {
  int width = 0;
  int height = 0;
  std::vector<std::uint8_t> rgba;

  Image(int columns, int rows, Colour paper);
};

// Half as wide and as high, by averaging.
Image halved(const Image& image);

// How much of each pixel each of a layer's inks covers. It draws on the CPU what the screen's shaders draw.
class Coverage final : public Stroker {
 public:
  Coverage(int width, int height) : Coverage(width, height, Box{{}, {1.0 * width, 1.0 * height}}) {}
  // Only the pixels in `wanted` are sure to be complete.
  Coverage(int width, int height, const Box& wanted);

  [[nodiscard]] float at(int x, int y, Ink ink) const { return cover_[index(x, y, ink)]; }
  // Lays the cells' ink on an image of the same size, then the line's.
  void printOn(Image& image) const;

 private:
  void capsule(Vec from, Vec to, const PathStyle& style) override;
  void polygon(std::span<const Vec> corners, const PathStyle& style) override;
  template <class CoverAt>
  void fill(const Box& box, const PathStyle& style, const CoverAt& coverAt);
  [[nodiscard]] std::size_t index(int x, int y, Ink ink) const {
    return 2 * static_cast<std::size_t>(y * width_ + x) + static_cast<std::size_t>(ink);
  }

  int width_;
  int height_;
  std::vector<float> cover_;
  std::array<Colour, 2> colours_;
};

}  // namespace fp
