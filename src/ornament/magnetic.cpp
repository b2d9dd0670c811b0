#include "ornament/magnetic.h"

namespace fp::ornament {

Spine magneticCurve(const Charge& charge, int steps) {
  const auto heading = [&](double along) {
    const double rest = 1 - along;
    const double unturned = rest > 0 ? maths::pow(rest, 1 - charge.alpha) : 0;
    return headingOf(charge.turn * (1 - unturned) - charge.swing * (1 - rest * rest * rest));
  };
  Spine spine{Knot{}};
  spine.reserve(steps + 1);
  for (int step = 1; step <= steps; ++step) {
    const Knot& last = spine.back();
    const double along =
        step < steps ? 1 - maths::pow(1 - static_cast<double>(step) / steps, 1 / (1 - charge.alpha)) : 1;
    const Vec ahead = heading(along);
    const Vec mean = (last.heading + heading((last.along + along) / 2) * 4 + ahead) / 6;  // Simpson's rule.
    spine.push_back({last.at + mean * (along - last.along), ahead, along});
  }
  return spine;
}

Spine runningWave(double swing) {
  constexpr int kSteps = 64;
  // The integral of a triangular wave is a chain of parabolas.
  const auto heading = [&](double phase) {
    const double fromStart = std::min(phase, 1 - phase);
    const double fromMiddle = 0.5 - fromStart;
    return headingOf(swing * (fromStart < 0.25 ? 1 - 16 * fromStart * fromStart : 16 * fromMiddle * fromMiddle - 1));
  };
  Spine spine{{.heading = heading(0)}};
  for (int step = 1; step <= kSteps; ++step) {
    const double phase = static_cast<double>(step) / kSteps;
    const Vec mean = (spine.back().heading + heading(phase - 0.5 / kSteps) * 4 + heading(phase)) / 6;
    spine.push_back({spine.back().at + mean / kSteps, heading(phase), phase});
  }
  const double advance = spine.back().at.x;
  for (Knot& knot : spine) knot = {knot.at / advance, knot.heading, knot.along / advance};
  return spine;
}

Vec catmullRom(const std::array<Vec, 4>& points, double t) {
  const auto [before, from, to, after] = points;
  const Vec square = before * 2 - from * 5 + to * 4 - after;
  const Vec cube = (from - to) * 3 + after - before;
  return from + (to - before + (square + cube * t) * t) * (t / 2);
}

}  // namespace fp::ornament
