#include "raster/image.h"

#include <algorithm>
#include <cmath>

namespace fp {
namespace {

// Calls `take` with each source pixel that a target pixel overlaps, and its share of the target.
template <class Take>
void forOverlaps(int index, int targets, int sources, const Take& take) {
  const double pitch = 1.0 * sources / targets;
  const double from = index * pitch;
  for (int source = static_cast<int>(from); source < sources && source < from + pitch; ++source)
    take(source, static_cast<float>((std::min(source + 1.0, from + pitch) - std::max<double>(source, from)) / pitch));
}

}  // namespace

Image::Image(int columns, int rows)
    : width(columns), height(rows), rgba(4 * static_cast<std::size_t>(columns) * rows) {}

Image::Image(int columns, int rows, Colour paper) : Image(columns, rows) {
  const std::array<std::uint8_t, 4> pixel{paper.red, paper.green, paper.blue, 255};
  for (std::size_t i = 0; i < rgba.size(); i += 4) std::ranges::copy(pixel, &rgba[i]);
}

Pixel Image::sample(Vec p) const {
  const double x = std::clamp(p.x - 0.5, 0.0, width - 1.0);
  const double y = std::clamp(p.y - 0.5, 0.0, height - 1.0);
  const int left = static_cast<int>(x);
  const int top = static_cast<int>(y);
  const int right = std::min(left + 1, width - 1);
  const int bottom = std::min(top + 1, height - 1);
  const auto along = [&](int row, int channel) {
    return at(left, row)[channel] + (at(right, row)[channel] - at(left, row)[channel]) * (x - left);
  };
  Pixel pixel;
  for (int i = 0; i < 4; ++i)
    pixel[i] = static_cast<float>(along(top, i) + (along(bottom, i) - along(top, i)) * (y - top));
  return pixel;
}

bool Image::opaque() const {
  for (std::size_t i = 3; i < rgba.size(); i += 4)
    if (rgba[i] != 255) return false;
  return true;
}

Colour onWhite(const Pixel& pixel) {
  const auto channel = [&](std::size_t i) {
    return static_cast<std::uint8_t>(std::min(255.F, pixel[i] + 255.5F - pixel[3]));
  };
  return {channel(0), channel(1), channel(2)};
}

void layOver(Image& under, const Image& over, double opacity, bool multiply) {
  const auto share = static_cast<unsigned>(std::lround(opacity * 255));
  for (std::size_t i = 0; i < under.rgba.size(); i += 4) {
    if (over.rgba[i + 3] == 0) continue;
    std::array<std::uint8_t, 4> pixel{over.rgba[i], over.rgba[i + 1], over.rgba[i + 2], over.rgba[i + 3]};
    for (std::size_t c = 0; multiply && c < 3; ++c)
      pixel[c] = static_cast<std::uint8_t>(pixel[c] * (under.rgba[i + c] + 255 - under.rgba[i + 3]) / 255);
    layOver(&under.rgba[i], pixel.data(), share);
  }
}

Image shrunk(const std::uint8_t* rgba, int columns, int rows, int width, int height) {
  Image small(width, height);
  std::vector<float> row(4 * static_cast<std::size_t>(columns));
  for (int y = 0; y < height; ++y) {
    std::ranges::fill(row, 0.F);
    forOverlaps(y, height, rows, [&](int source, float share) {
      const std::uint8_t* bytes = rgba + row.size() * source;
      for (std::size_t i = 0; i < row.size(); ++i) row[i] += share * static_cast<float>(bytes[i]);
    });
    for (int x = 0; x < width; ++x) {
      Pixel sum{0.5F, 0.5F, 0.5F, 0.5F};
      forOverlaps(x, width, columns, [&](int source, float share) {
        for (int i = 0; i < 4; ++i) sum[i] += share * row[4 * source + i];
      });
      for (int i = 0; i < 4; ++i) small.at(x, y)[i] = static_cast<std::uint8_t>(sum[i]);
    }
  }
  return small;
}

std::vector<std::uint8_t> straightAlpha(Image image) {
  for (std::size_t i = 0; i < image.rgba.size(); i += 4) {
    const unsigned alpha = image.rgba[i + 3];
    for (std::size_t at = i; alpha != 0 && alpha != 255 && at < i + 3; ++at)
      image.rgba[at] = static_cast<std::uint8_t>(std::min(255U, (image.rgba[at] * 255U + alpha / 2) / alpha));
  }
  return std::move(image.rgba);
}

}  // namespace fp
