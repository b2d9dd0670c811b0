#include "raster/coverage.h"

#include "geom/polygon.h"

namespace fp {

Image::Image(int columns, int rows, Colour paper) : width(columns), height(rows) {
  for (int i = 0; i < width * height; ++i) rgba.insert(rgba.end(), {paper.red, paper.green, paper.blue, 255});
}

Image halved(const Image& image) {
  Image half(image.width / 2, image.height / 2, {});
  const std::size_t row = 4 * static_cast<std::size_t>(image.width);
  for (std::size_t at = 0; at < half.rgba.size(); ++at) {
    const std::size_t pixel = at / 4;
    const std::uint8_t* from = &image.rgba[pixel / half.width * 2 * row + pixel % half.width * 8 + at % 4];
    half.rgba[at] = static_cast<std::uint8_t>((from[0] + from[4] + from[row] + from[row + 4] + 2) / 4);
  }
  return half;
}

Coverage::Coverage(int width, int height, const Box& wanted)
    : Stroker(Box{{}, {1.0 * width, 1.0 * height}}, wanted),
      width_(width),
      height_(height),
      cover_(2 * static_cast<std::size_t>(width * height)) {}

template <class CoverAt>
void Coverage::fill(const Box& box, const PathStyle& style, const CoverAt& coverAt) {
  colours_[static_cast<std::size_t>(style.ink)] = style.colour;
  const Box pixels = box.within({{}, {width_ - 1.0, height_ - 1.0}});
  if (pixels.empty()) return;
  for (int y = static_cast<int>(pixels.min.y); y <= static_cast<int>(pixels.max.y); ++y) {
    for (int x = static_cast<int>(pixels.min.x); x <= static_cast<int>(pixels.max.x); ++x) {
      float& cover = cover_[index(x, y, style.ink)];
      cover = std::max(cover, static_cast<float>(std::min(1.0, coverAt(Vec{x + 0.5, y + 0.5})) * style.opacity));
    }
  }
}

void Coverage::capsule(Vec from, Vec to, const PathStyle& style) {
  Box box{from, from};
  box.add(to);
  const double reach = style.width / 2 + 0.5;
  fill(box.grown(reach), style, [&](Vec p) { return std::min(reach - distanceToSegment(p, from, to), style.width); });
}

void Coverage::polygon(std::span<const Vec> corners, const PathStyle& style) {
  Box box;
  for (const Vec corner : corners) box.add(corner);
  fill(box, style, [&](Vec p) { return signedDistance(p, corners) <= 0 ? 1.0 : 0.0; });
}

void Coverage::printOn(Image& image) const {
  for (std::size_t pixel = 0; pixel < cover_.size() / 2; ++pixel) {
    for (const Ink ink : {Ink::cells, Ink::line}) {
      const float cover = cover_[2 * pixel + static_cast<std::size_t>(ink)];
      const Colour colour = colours_[static_cast<std::size_t>(ink)];
      std::uint8_t* channel = &image.rgba[4 * pixel];
      for (const std::uint8_t value : {colour.red, colour.green, colour.blue}) {
        *channel = static_cast<std::uint8_t>(*channel + std::lround(static_cast<float>(value - *channel) * cover));
        ++channel;
      }
    }
  }
}

}  // namespace fp
