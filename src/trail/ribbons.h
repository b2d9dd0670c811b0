// Straight ways as samples: the decks of jumps, and a painting's line. Their ends are given before the warp.
#pragma once

#include "trail/close_up.h"
#include "trail/stacks.h"

namespace fp::trail {

class Ribbons {
 public:
  // All three must outlive it.
  Ribbons(const Options& options, const Warp& warp, Stacks& stacks)
      : options_(options), warp_(warp), stacks_(stacks), step_(0.25 / options.resolution) {}

  // Returns false for a jump that is too short to show.
  bool deck(Vec from, Vec to, double height);
  // `from` and `to` have their heights as z.
  void line(Vec3 from, Vec3 to, double span);

 private:
  // Makes `way_` the warped image of a straight line, in steps of at most `step_`.
  void trace(Vec from, Vec to);
  void bisect(Vec from, Vec to, Vec image, int depth);
  // Calls `visit` with each point of `way_`, the share of the way to it, and the unit vector across the way there.
  template <class Visit>
  void follow(const Visit& visit) const;

  const Options& options_;
  const Warp& warp_;
  Stacks& stacks_;
  double step_;
  std::vector<Vec> way_;
};

}  // namespace fp::trail
