// A curve, with each point f(t) lifted to height t, on a grid of hexagons.
#pragma once

#include <span>

#include "base/progress.h"
#include "curve/tree.h"
#include "trail/hex_grid.h"
#include "trail/options.h"
#include "trail/space.h"

namespace fp::trail {

// Samples of one cell that are too close in height to have open space between them.
struct Slab {
  float low = 0;
  float top = 0;
};

// All of a landscape that has a fixed size.
struct Survey {
  HexGrid grid;
  Frame fromRule;         // Without a close-up, it takes the rule's coordinates to the landscape's.
  Vec3 centre;            // Where the options' centre lies, if they have one.
  double leastLevel = 0;  // For heights from depth: the levels at the lowest terrace and at height 1.
  double mostLevel = 0;
  double longestSpan = 0;  // The most time that one sample stands for.
  double samples = 0;
  double decks = 0;
  double cells = 0;     // That are not empty.
  double accuracy = 1;  // Under the options' if the curve needs too many samples.
};

struct Landscape : Survey {
  static constexpr double kLowestTerrace = 0.06;

  Options options;
  std::vector<std::uint32_t> firstSlab;  // For each cell, and one more.
  std::vector<Slab> slabs;               // Rising within a cell. An eroded cell has one, with no thickness.
  std::vector<Vertex> route;             // Points of the trail, from start to end at an even pace.

  [[nodiscard]] std::span<const Slab> slabsOf(int cell) const {
    return std::span(slabs).subspan(firstSlab[cell], firstSlab[cell + 1] - firstSlab[cell]);
  }
  // The highest top; 0 for an empty cell.
  [[nodiscard]] double heightOf(int cell) const {
    return firstSlab[cell] == firstSlab[cell + 1] ? 0 : slabs[firstSlab[cell + 1] - 1].top;
  }
  // Where the matter under one of `slabsOf(cell)` starts.
  [[nodiscard]] double bottomOf(int cell, const Slab& slab) const {
    const bool grounded = options.style != Style::floating && &slab == &slabs[firstSlab[cell]];
    return (grounded ? 0 : slab.low) - options.slab;
  }

  // What a height stands for: a time, as its distance from the close-up's (from 0 without one); or a level.
  [[nodiscard]] double delayAt(double height) const;
  [[nodiscard]] double timeAt(double height) const;
  [[nodiscard]] double levelAt(double height) const;
  // The point of the route at a share of the way.
  [[nodiscard]] Vec3 along(double share) const;
  // A few hundred points whose convex hull is close to the landscape's.
  [[nodiscard]] std::vector<Vec3> outline() const;

  struct Hit {
    Vec3 point;
    double top = 0;  // Of the slab that it is on.
  };
  // The first matter on a ray. Heights are not scaled by a view here.
  [[nodiscard]] std::optional<Hit> hit(Vec3 from, Vec3 direction) const;
};

inline constexpr double kMostSamples = 6e8;

// `tree` is the painting, for the subjects that have one. Takes time in proportion to the cells, times the close-up's
// exponent. If that needs over `mostSamples`, it samples less densely.
Result<Landscape> buildLandscape(const Rule& rule, const LevelTree& tree, const Options& options,
                                 const Progress& progress = ignoreProgress, double mostSamples = kMostSamples);

// What a user should know of a landscape that is not as they asked; otherwise empty.
Message remarkOn(const Landscape& landscape);

inline Error cancelled() { return {"Cancelled."_t, {}}; }

// Reports a stage's progress as the part from `from` to `to` of the whole. `whole` must outlive it.
inline Progress stage(const Progress& whole, double from, double to) {
  return [&whole, from, to](double share) { return whole(from + (to - from) * share); };
}

}  // namespace fp::trail
