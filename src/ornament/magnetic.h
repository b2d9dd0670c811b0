// The curves that stems follow. Points are complex numbers, with y up.
#pragma once

#include <array>

#include "ornament/spine.h"

namespace fp::ornament {

// A particle whose heading, at the share s of its way, is turn (1 - (1-s)^(1-alpha)) - swing (1 - (1-s)^3).
struct Charge {
  double alpha = 0;
  double turn = 0;   // Radians to the left.
  double swing = 0;  // A first bend to the right, which makes the S of a drawn scroll.

  bool operator==(const Charge&) const = default;
};

// The particle's path, 1 long, from the origin along the x axis. Its knots are at equal turns.
Spine magneticCurve(const Charge& charge, int steps = 48);

// One period of the path of a charge that is a triangular wave, scaled to run from (0, 0) to (1, 0). Its heading
// starts at `swing` radians and goes down to -swing and back. Requires a swing of at most 2.3.
Spine runningWave(double swing);

// The point at t, from 0 to 1, of the uniform Catmull-Rom span between the middle two of four points.
Vec catmullRom(const std::array<Vec, 4>& points, double t);

}  // namespace fp::ornament
