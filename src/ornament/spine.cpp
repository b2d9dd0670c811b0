#include "ornament/spine.h"

#include <algorithm>

namespace fp::ornament {

Knot knotBetween(const Knot& from, const Knot& to, double along) {
  const double span = to.along - from.along;
  if (span <= 0) return to;
  const double t = (along - from.along) / span;
  const double rest = 1 - t;
  const Vec bulge = (from.heading * rest - to.heading * t) * (span * t * rest);
  return {lerp(from.at, to.at, t * t * (3 - 2 * t)) + bulge, unit(lerp(from.heading, to.heading, t)), along,
          from.width + (to.width - from.width) * t};
}

Knot knotAt(const Spine& spine, double along) {
  const auto after = std::ranges::upper_bound(spine, along, {}, &Knot::along);
  if (after == spine.begin()) return spine.front();
  if (after == spine.end()) return spine.back();
  return knotBetween(after[-1], *after, along);
}

}  // namespace fp::ornament
