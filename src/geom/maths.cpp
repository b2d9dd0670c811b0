#include "geom/maths.h"

#include <algorithm>
#include <numbers>

namespace fp::maths {

// Each function reduces its argument exactly, then sums a Taylor series that has converged to a double's precision.

double exp(double x) {
  x = std::clamp(x, -800.0, 800.0);
  const double doublings = std::round(x / std::numbers::ln2);
  const double rest = x - doublings * std::numbers::ln2;
  double sum = 1;
  for (int n = 14; n > 0; --n) sum = 1 + sum * rest / n;
  return std::ldexp(sum, static_cast<int>(doublings));
}

double log(double x) {
  int doublings = 0;
  double rest = std::frexp(x, &doublings);
  if (rest < 1 / std::numbers::sqrt2) {
    rest *= 2;
    --doublings;
  }
  const double z = (rest - 1) / (rest + 1);
  double sum = 0;
  for (int n = 21; n > 0; n -= 2) sum = 1.0 / n + sum * z * z;
  return 2 * z * sum + doublings * std::numbers::ln2;
}

Vec heading(double degrees) {
  degrees = std::fmod(degrees, 360);
  const double quarters = std::round(degrees / 90);
  const double x = (degrees - quarters * 90) * std::numbers::pi / 180;
  Vec unit{1, 1};
  for (int n = 18; n > 0; n -= 2) unit = {1 - unit.x * x * x / (n * (n - 1)), 1 - unit.y * x * x / (n * (n + 1))};
  unit.y *= x;
  for (int turn = (static_cast<int>(quarters) + 4) % 4; turn > 0; --turn) unit = perpendicular(unit);
  return unit;
}

double degrees(Vec direction) {
  if (direction.y == 0) return direction.x < 0 ? 180 : 0;
  if (direction.x < 0) return (direction.y > 0 ? 180 : -180) + degrees(-direction);
  constexpr int kHalvings = 3;
  for (int i = 0; i < kHalvings; ++i) direction.x += length(direction);
  const double z = direction.y / direction.x;
  double sum = 0;
  for (int n = 23; n > 0; n -= 2) sum = 1.0 / n - sum * z * z;
  return z * sum * (1 << kHalvings) * 180 / std::numbers::pi;
}

double hash(std::int64_t i, std::int64_t j, std::uint32_t seed) {
  std::uint32_t h = static_cast<std::uint32_t>(i) * 374761393U + static_cast<std::uint32_t>(j) * 668265263U;
  h += seed * 2246822519U;
  h = (h ^ (h >> 13U)) * 1274126177U;
  return (h ^ (h >> 16U)) / 4294967296.0;
}

}  // namespace fp::maths
