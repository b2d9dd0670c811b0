#include "flow/sharpen.h"

#include "thread/pyramid.h"

namespace fp {
namespace {

// Each pixel becomes the least, or the greatest, within `reach` of it along both axes.
template <class Pick>
Plane extremes(Plane plane, int reach, const Pick& pick) {
  for (int done = 0, step = 1; done < reach; done += step, step = std::min(2 * done + 1, reach - done)) {
    for (const auto& [across, down] : {std::pair{step, 0}, {0, step}}) {
      const Plane old = plane;
      for (int y = 0; y < plane.height; ++y)
        for (int x = 0; x < plane.width; ++x)
          plane.at(x, y) = pick(plane.at(x, y), pick(old.near(x - across, y - down), old.near(x + across, y + down)));
    }
  }
  return plane;
}

// `shape`, scaled so that within `reach` it has as much ink as `ink`.
Plane withAmountOf(const Plane& ink, Plane shape, double reach) {
  const Plane wanted = spread(ink, reach);
  const Plane held = spread(shape, reach);
  for (std::size_t i = 0; i < shape.values.size(); ++i) shape.values[i] *= wanted.values[i] / (held.values[i] + 1e-9F);
  return shape;
}

// A smooth plane's values along its crests, and nothing from a pixel and a half away.
Plane crestsOf(const Plane& soft) {
  Plane crests(soft.width, soft.height);
  for (int y = 0; y < soft.height; ++y) {
    for (int x = 0; x < soft.width; ++x) {
      const auto at = [&](int right, int down) -> double { return soft.near(x + 2 * right, y + 2 * down); };
      if (at(0, 0) < 0.004) continue;
      const double xx = at(1, 0) + at(-1, 0) - 2 * at(0, 0);
      const double yy = at(0, 1) + at(0, -1) - 2 * at(0, 0);
      const double xy = (at(1, 1) + at(-1, -1) - at(1, -1) - at(-1, 1)) / 4;
      // It bends down most in the direction `across`.
      const double bend = (xx + yy) / 2 - length({(xx - yy) / 2, xy});
      const Vec across = xx < yy ? Vec{bend - yy, xy} : Vec{xy, bend - xx};
      if (bend >= 0 || across == Vec{}) continue;
      const double away = dot({at(1, 0) - at(-1, 0), at(0, 1) - at(0, -1)}, across) / length(across) / bend;
      crests.at(x, y) = static_cast<float>(at(0, 0) * std::max(0.0, 1 - away * away / 2.25));
    }
  }
  return crests;
}

// Takes the narrow strokes of middling tone out of the ink, and returns them as lines. A lighter one is as wide as its
// cells, which is no thin stroke, and a darker one is a line already.
Plane takeThinStrokes(Plane& ink, int reach) {
  Plane thin = extremes(extremes(ink, reach, std::ranges::min), reach, std::ranges::max);
  const Plane nearby = extremes(ink, 2, std::ranges::max);
  for (std::size_t i = 0; i < ink.values.size(); ++i) {
    const bool standsOut = ink.values[i] > std::max(0.25F, 1.7F * thin.values[i]) && nearby.values[i] < 0.8F;
    thin.values[i] = standsOut ? ink.values[i] - thin.values[i] : 0;
    ink.values[i] -= thin.values[i];
  }
  return withAmountOf(thin, crestsOf(spread(thin, 0.55 * reach)), 0.8 * reach);
}

}  // namespace

Plane sharpened(Plane ink, double pen, float most) {
  constexpr double kThin = 4.4;  // Millimetres.
  const Plane lines = takeThinStrokes(ink, std::clamp(static_cast<int>(kThin / 2 / pen), 1, 5));
  Plane squared = spread(ink, 1.5);
  for (std::size_t i = 0; i < ink.values.size(); ++i) squared.values[i] *= ink.values[i];
  ink = withAmountOf(ink, std::move(squared), 3.5);
  for (std::size_t i = 0; i < ink.values.size(); ++i) ink.values[i] = std::min(ink.values[i] + lines.values[i], most);
  return ink;
}

}  // namespace fp
