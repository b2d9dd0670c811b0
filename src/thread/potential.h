// The pull of the places that lack ink, and the push of those that have too much.
#pragma once

#include "thread/pyramid.h"

namespace fp {

// Nearly the solution of Poisson's equation, as a sum of blurs. Each scale has half the pixels of the one before, and
// leaves out what is finer than those.
class Potential {
 public:
  static constexpr int kScales = 9;

  // Fill this with the ink that is too much, then solve.
  Plane& excess() { return planes_[0]; }
  void solve();
  // At a point in the finest scale's pixels, for each of this scale's.
  [[nodiscard]] Vec slope(int scale, Vec p) const;

 private:
  std::array<Plane, kScales> planes_;
};

}  // namespace fp
