#pragma once

#include <array>
#include <optional>
#include <vector>

#include "geom/box.h"

namespace fp {

// Points at even distances along all the lines of a plot, in the order in which they are drawn. They turn a place on
// the page into a distance, and back. Lengths are millimetres.
struct Milestones {
  std::vector<std::array<float, 2>> points;
  double spacing = 0.125;    // It doubles as the line grows, so that the points stay few.
  std::vector<double> inks;  // Where each begins.
  double length = 0;

  void add(Vec from, Vec to);

  // These require a point.
  [[nodiscard]] Vec pointAt(double along) const;
  // How far along the line comes nearest to `place`. Where inks overlap, it keeps to the one at the distance `now`.
  // With a `stride`, it must lie at least that far on from the point at `now`, in that direction; else it is `now`.
  [[nodiscard]] double nearest(Vec place, double now, std::optional<Vec> stride = {}) const;
};

}  // namespace fp
