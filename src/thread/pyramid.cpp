#include "thread/pyramid.h"

namespace fp {
namespace {

constexpr int kLeastSide = 4;

const float* rowOf(const Plane& plane, int y) {
  return &plane.values[static_cast<std::size_t>(std::clamp(y, 0, plane.height - 1)) * plane.width];
}

// Repeats the ends of a row that has `before` free places ahead of its `count` values.
void pad(std::vector<float>& row, int before, int count) {
  std::fill_n(row.begin(), before, row[before]);
  std::fill(row.begin() + before + count, row.end(), row[before + count - 1]);
}

Plane spacingAt(const Plane& ink, float scale, float share, float least) {
  Plane spacing(ink.width, ink.height);
  const bool last = std::max(ink.width, ink.height) <= kLeastSide;
  if (!last) {
    Plane half;
    halve(ink, half);
    addDoubled(spacing, 0, spacingAt(half, 2 * scale, share, least));
  }
  Plane soft = ink;
  soften(soft);
  for (std::size_t i = 0; i < spacing.values.size(); ++i) {
    const float own = std::max({least, 2 * share * scale, share / std::max(soft.values[i], 1e-3F)});
    spacing.values[i] = last ? own : std::min(spacing.values[i], own);
  }
  return spacing;
}

}  // namespace

void soften(Plane& plane) {
  const int width = plane.width;
  std::vector<float> above(rowOf(plane, 0), rowOf(plane, 0) + width);
  std::vector<float> sums(width + 2);
  for (int y = 0; y < plane.height; ++y) {
    float* row = &plane.at(0, y);
    const float* below = rowOf(plane, y + 1);
    for (int x = 0; x < width; ++x) sums[x + 1] = above[x] + 2 * row[x] + below[x];
    std::copy_n(row, width, above.begin());
    pad(sums, 1, width);
    for (int x = 0; x < width; ++x) row[x] = (sums[x] + 2 * sums[x + 1] + sums[x + 2]) / 16;
  }
}

void halve(const Plane& plane, Plane& half) {
  half.width = std::max(kLeastSide, (plane.width + 1) / 2);
  half.height = std::max(kLeastSide, (plane.height + 1) / 2);
  half.values.resize(static_cast<std::size_t>(half.width) * half.height);
  const int width = plane.width;
  std::vector<float> sums(2 * half.width + 2);
  for (int y = 0; y < half.height; ++y) {
    const std::array rows{rowOf(plane, 2 * y - 1), rowOf(plane, 2 * y), rowOf(plane, 2 * y + 1),
                          rowOf(plane, 2 * y + 2)};
    for (int x = 0; x < width; ++x) sums[x + 1] = rows[0][x] + rows[3][x] + 3 * (rows[1][x] + rows[2][x]);
    pad(sums, 1, width);
    float* out = &half.at(0, y);
    for (std::ptrdiff_t x = 0, end = half.width; x < end; ++x)
      out[x] = (sums[2 * x] + sums[2 * x + 3] + 3 * (sums[2 * x + 1] + sums[2 * x + 2])) / 64;
  }
}

void addDoubled(Plane& plane, float kept, const Plane& half) {
  const int width = half.width;
  std::vector<float> sums(width + 2);
  for (int y = 0; y < plane.height; ++y) {
    const float* own = rowOf(half, y / 2);
    const float* other = rowOf(half, y / 2 + (y % 2 == 0 ? -1 : 1));
    for (int x = 0; x < width; ++x) sums[x + 1] = (3 * own[x] + other[x]) / 16;
    pad(sums, 1, width);
    float* out = &plane.at(0, y);
    const std::ptrdiff_t pairs = plane.width / 2;
    for (std::ptrdiff_t x = 0; x < pairs; ++x) {
      out[2 * x] = kept * out[2 * x] + (sums[x] + 3 * sums[x + 1]);
      out[2 * x + 1] = kept * out[2 * x + 1] + (sums[x + 2] + 3 * sums[x + 1]);
    }
    if (plane.width % 2 == 1) out[2 * pairs] = kept * out[2 * pairs] + (sums[pairs] + 3 * sums[pairs + 1]);
  }
}

Plane spread(Plane plane, double sigma) {
  // Down and up again has this variance.
  constexpr double kThereAndBack = 1.5;
  const double variance = sigma * sigma;
  if (variance < kThereAndBack + 2) {
    for (long passes = std::lround(2 * variance); passes > 0; --passes) soften(plane);
    return plane;
  }
  Plane half;
  halve(plane, half);
  addDoubled(plane, 0, spread(std::move(half), std::sqrt(variance - kThereAndBack) / 2));
  return plane;
}

Plane runSpacing(const Plane& ink, float share, float least) { return spacingAt(ink, 1, share, least); }

}  // namespace fp
