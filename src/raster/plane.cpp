#include "raster/plane.h"

#include "base/slices.h"

namespace fp {
namespace {

// A running mean along the rows, with fractional weights at its ends; the result is transposed.
Plane smoothedAndTurned(const Plane& plane, double variance) {
  const int reach = static_cast<int>((std::sqrt(12 * variance + 1) - 1) / 2);
  const double inner = 2 * reach + 1;
  const double rim = inner * (variance - reach * (reach + 1) / 3.0) / (2 * ((reach + 1.0) * (reach + 1) - variance));
  Plane turned(plane.height, plane.width);
  for (int y = 0; y < plane.height; ++y) {
    double sum = 0;
    for (int x = -reach; x <= reach; ++x) sum += plane.near(x, y);
    for (int x = 0; x < plane.width; ++x) {
      const double next = plane.near(x + reach + 1, y);
      turned.at(y, x) = static_cast<float>((sum + rim * (plane.near(x - reach - 1, y) + next)) / (inner + 2 * rim));
      sum += next - plane.near(x - reach, y);
    }
  }
  return turned;
}

}  // namespace

Plane planeByRows(int width, int height, const std::function<void(Plane&, int y)>& fill) {
  return once([&] {
    const auto plane = once([&] { return std::make_shared<Plane>(width, height); }, 0);
    forEachOnce(height, [&](int y) { fill(*plane, y); }, 1);
    return std::move(*plane);
  });
}

Plane blurred(const Plane& plane, double sigma) {
  return once(
      [&] {
        std::shared_ptr<Plane> last;
        for (int pass = 0; pass < 6; ++pass)
          last =
              once([&] { return std::make_shared<Plane>(smoothedAndTurned(last ? *last : plane, sigma * sigma / 3)); });
        return std::move(*last);
      },
      0.1);
}

Pixels seep(Plane& reached, Pixels waiting, const std::function<bool(int x, int y)>& passes) {
  Pixels shore;
  while (!waiting.empty()) {
    const auto [x, y] = waiting.back();
    waiting.pop_back();
    if (x < 0 || y < 0 || x == reached.width || y == reached.height || reached.at(x, y) > 0) continue;
    if (passes(x, y)) {
      reached.at(x, y) = 1;
      waiting.insert(waiting.end(), {{x - 1, y}, {x + 1, y}, {x, y - 1}, {x, y + 1}});
    } else {
      shore.push_back({x, y});
    }
  }
  return shore;
}

Means::Means(const Plane& plane)
    : width_(plane.width), height_(plane.height), sums_(static_cast<std::size_t>(width_ + 1) * (height_ + 1)) {
  for (int y = 0; y < height_; ++y) {
    double row = 0;
    for (int x = 0; x < width_; ++x) {
      row += plane.near(x, y);
      sums_[(y + 1) * (width_ + 1) + x + 1] = sums_[y * (width_ + 1) + x + 1] + row;
    }
  }
}

double Means::sumTo(double x, double y) const {
  const int left = std::min(static_cast<int>(x), width_ - 1);
  const int top = std::min(static_cast<int>(y), height_ - 1);
  const auto along = [&](const double* row) { return row[0] + (row[1] - row[0]) * (x - left); };
  const double upper = along(&sums_[top * (width_ + 1) + left]);
  return upper + (along(&sums_[(top + 1) * (width_ + 1) + left]) - upper) * (y - top);
}

double Means::over(const Box& box) const {
  constexpr double kLeast = 0.1;
  const Vec min{std::clamp(box.min.x, 0.0, width_ - kLeast), std::clamp(box.min.y, 0.0, height_ - kLeast)};
  const Vec max{std::clamp(box.max.x, min.x + kLeast / 2, 1.0 * width_),
                std::clamp(box.max.y, min.y + kLeast / 2, 1.0 * height_)};
  return (sumTo(max.x, max.y) - sumTo(min.x, max.y) - sumTo(max.x, min.y) + sumTo(min.x, min.y)) /
         ((max.x - min.x) * (max.y - min.y));
}

}  // namespace fp
