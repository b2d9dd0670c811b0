#include "thread/potential.h"

namespace fp {

void Potential::solve() {
  // In the true solution they would go on growing fourfold. Ink that is far away matters less than that.
  constexpr std::array<float, kScales> kWeights{0.35F, 3.2F, 12, 42, 300, 200, 200, 200, 200};
  for (std::size_t scale = 1; scale < kScales; ++scale) halve(planes_[scale - 1], planes_[scale]);
  for (float& value : planes_.back().values) value *= kWeights.back();
  for (std::size_t scale = kScales - 1; scale-- > 0;) {
    if (scale > 0) soften(planes_[scale]);
    addDoubled(planes_[scale], kWeights[scale], planes_[scale + 1]);
  }
}

// The slope of the quadratic spline through a plane's values.
Vec Potential::slope(int scale, Vec p) const {
  const Plane& plane = planes_[scale];
  p = p * (1.0 / (1 << scale));
  const double x = std::clamp(p.x, 1.0, plane.width - 1.001);
  const double y = std::clamp(p.y, 1.0, plane.height - 1.001);
  const auto s = static_cast<float>(x - static_cast<int>(x));
  const auto t = static_cast<float>(y - static_cast<int>(y));
  const std::array across{(1 - s) * (1 - s) / 2, 0.5F + s * (1 - s), s * s / 2};
  const std::array down{(1 - t) * (1 - t) / 2, 0.5F + t * (1 - t), t * t / 2};
  const std::array turn{t - 1, 1 - 2 * t, t};
  const float* row = &plane.values[static_cast<std::size_t>(y - 1) * plane.width + static_cast<std::size_t>(x - 1)];
  float dx = 0;
  float dy = 0;
  for (std::size_t i = 0; i < 3; ++i, row += plane.width) {
    dx += down[i] * ((row[1] - row[0]) * (1 - s) + (row[2] - row[1]) * s);
    dy += turn[i] * (across[0] * row[0] + across[1] * row[1] + across[2] * row[2]);
  }
  return {dx, dy};
}

}  // namespace fp
