// Planes at many scales. Settling does little else, so these are quicker than blurred(). A plane's edges go on for
// ever.
#pragma once

#include "raster/plane.h"

namespace fp {

// Each pixel becomes a mean of its neighbours, with a variance of a half.
void soften(Plane& plane);
void halve(const Plane& plane, Plane& half);
// `plane` becomes `kept` times itself, plus `half` at twice its size.
void addDoubled(Plane& plane, float kept, const Plane& half);
// Nearly a Gaussian blur, of any width in the same time.
Plane spread(Plane plane, double sigma);

// Between the nearest pixels, whose centres are at halves.
inline float sampleOf(const Plane& plane, Vec p) {
  const double x = std::clamp(p.x - 0.5, 0.0, plane.width - 1.001);
  const double y = std::clamp(p.y - 0.5, 0.0, plane.height - 1.001);
  const auto right = static_cast<float>(x - static_cast<int>(x));
  const auto down = static_cast<float>(y - static_cast<int>(y));
  const float* top = &plane.values[static_cast<std::size_t>(y) * plane.width + static_cast<std::size_t>(x)];
  const float* bottom = top + plane.width;
  const float upper = top[0] + (top[1] - top[0]) * right;
  return upper + (bottom[0] + (bottom[1] - bottom[0]) * right - upper) * down;
}

// The other way: shares an amount among those pixels.
inline void deposit(Plane& plane, Vec p, float amount) {
  const double x = std::clamp(p.x - 0.5, 0.0, plane.width - 1.001);
  const double y = std::clamp(p.y - 0.5, 0.0, plane.height - 1.001);
  const auto right = static_cast<float>(x - static_cast<int>(x));
  const float lower = amount * static_cast<float>(y - static_cast<int>(y));
  float* top = &plane.at(static_cast<int>(x), static_cast<int>(y));
  top[0] += (amount - lower) * (1 - right);
  top[1] += (amount - lower) * right;
  top[plane.width] += lower * (1 - right);
  top[plane.width + 1] += lower * right;
}

// Lays a segment's length, times `width`, along it.
inline void deposit(Plane& plane, Vec from, Vec to, double span, double width) {
  const int parts = 1 + static_cast<int>(span / 1.9);
  const Vec step = (to - from) / parts;
  const auto amount = static_cast<float>(width * span / parts);
  Vec at = from + step / 2;
  for (int i = 0; i < parts; ++i, at = at + step) deposit(plane, at, amount);
}

// For a line that lays down `ink`: `share` of the distance between its runs, in pixels of a pen's width. Near darker
// parts it falls as the distance to them does, though not under `least`.
Plane runSpacing(const Plane& ink, float share, float least);

}  // namespace fp
