#include "raster/ink_meter.h"

#include <bit>
#include <utility>

namespace fp {

InkMeter::InkMeter(const Box& box)
    : Stroker(box, box),
      corner_(box.min),
      width_(static_cast<int>(box.size().x)),
      height_(static_cast<int>(box.size().y)),
      wordsInRow_(static_cast<std::size_t>(width_) * kColumns / 64 + 1),
      bits_(wordsInRow_ * height_ * kRows) {}

void InkMeter::capsule(Vec from, Vec to, const PathStyle& style) {
  if (to.y < from.y) std::swap(from, to);
  const Vec along = to - from;
  from = from - corner_;
  const double radius = style.width / 2;
  const Vec right = Vec{along.y, -along.x} * (radius / std::max(length(along), 1e-30));
  const double slope = along.x / std::max(along.y, 1e-30);
  // Where one side of the capsule crosses a row: on a cap, or between the two.
  const auto side = [&](double down, double sign) {
    const double onSide = down - sign * right.y;
    if (onSide > 0 && onSide < along.y) return sign * right.x + onSide * slope;
    const Vec cap = onSide <= 0 ? Vec{} : along;
    return cap.x + sign * std::sqrt(std::max(0.0, radius * radius - (down - cap.y) * (down - cap.y)));
  };
  const auto rowAt = [&](double y) {
    return static_cast<int>(std::clamp(y * kRows + 0.5, 0.0, 1.0 * height_ * kRows));
  };
  for (int row = rowAt(from.y - radius), end = rowAt(from.y + along.y + radius); row < end; ++row) {
    const double down = (row + 0.5) / kRows - from.y;
    mark(row, from.x + side(down, -1), from.x + side(down, 1));
  }
}

void InkMeter::mark(int row, double from, double to) {
  const auto bitAt = [&](double x) {
    return static_cast<unsigned>(static_cast<int>(std::clamp(x * kColumns + 0.5, 0.0, 1.0 * width_ * kColumns)));
  };
  constexpr std::uint64_t kAll = ~std::uint64_t{0};
  const unsigned first = bitAt(from);
  const unsigned end = std::max(first, bitAt(to));
  std::uint64_t* words = &bits_[wordsInRow_ * row];
  std::uint64_t mask = kAll << (first % 64);
  for (unsigned word = first / 64; word < end / 64; ++word) words[word] |= std::exchange(mask, kAll);
  words[end / 64] |= mask & ~(kAll << (end % 64));
}

Plane InkMeter::cover() const {
  Plane plane(width_, height_);
  for (int y = 0; y < height_; ++y) {
    for (int x = 0; x < width_; ++x) {
      std::uint64_t points = 0;
      for (int row = y * kRows; row < (y + 1) * kRows; ++row)
        points = points << 8U | (bits_[wordsInRow_ * row + x / 8] >> (x % 8 * 8U) & 0xFFU);
      plane.at(x, y) = static_cast<float>(std::popcount(points)) / (kRows * kColumns);
    }
  }
  return plane;
}

}  // namespace fp
