#pragma once

#include <array>
#include <functional>
#include <vector>

#include "geom/box.h"

namespace fp {

// A number for each pixel, row by row.
struct Plane {
  int width = 0;
  int height = 0;
  std::vector<float> values;

  Plane() = default;
  Plane(int columns, int rows) : width(columns), height(rows), values(static_cast<std::size_t>(columns) * rows) {}

  float& at(int x, int y) { return values[static_cast<std::size_t>(y) * width + x]; }
  // The edges go on for ever.
  [[nodiscard]] float near(int x, int y) const {
    return values[static_cast<std::size_t>(std::clamp(y, 0, height - 1)) * width + std::clamp(x, 0, width - 1)];
  }
};

// A plane whose rows `fill` makes, as sliced work.
Plane planeByRows(int width, int height, const std::function<void(Plane&, int y)>& fill);

// Nearly a Gaussian blur with this deviation in pixels.
Plane blurred(const Plane& plane, double sigma);

using Pixels = std::vector<std::array<int, 2>>;
// Sets to 1 the pixels that are still 0, and can be reached from those `waiting` through ones that `passes` lets in.
// Returns those at which it stopped.
Pixels seep(Plane& reached, Pixels waiting, const std::function<bool(int x, int y)>& passes);

// Gives a plane's mean over any box in constant time.
class Means {
 public:
  explicit Means(const Plane& plane);
  // Over the part of the box that is on the plane; for a box that is off it, at the nearest edge.
  [[nodiscard]] double over(const Box& box) const;

 private:
  [[nodiscard]] double sumTo(double x, double y) const;

  int width_;
  int height_;
  std::vector<double> sums_;
};

}  // namespace fp
