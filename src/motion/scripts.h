// The animations, and what they share. A script need not give the finished drawing at 1; Animation::of sees to that.
#pragma once

#include "motion/animation.h"

namespace fp::motion {

Animation replay(const Subject& subject);
Animation hinge(const Subject& subject);
Animation growth(const Subject& subject);
Animation pen(const Subject& subject);
// Requires two states or more.
Animation timeLapse(Subject subject);
Animation zoom(const Subject& subject);
// Requires a place.
Animation tour(const Subject& subject);

// Starts and ends at rest.
inline double eased(double share) {
  const double x = std::clamp(share, 0.0, 1.0);
  return x * x * (3 - 2 * x);
}

inline double longerSide(const Page& page) { return std::max(page.size.x, page.size.y); }

// Whether a pen or a replay can bring it about.
bool isDrawn(const Layer& layer);

// The whole level beyond which a film of the page, or of a view of it, would show no change.
Level finestShown(const CurveLayer& layer, const Page& page, const std::optional<View>& view);

// Adds one layer turning into another.
void addDissolve(std::vector<Layer>& layers, Layer from, Layer to, double share);

}  // namespace fp::motion
