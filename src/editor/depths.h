// The levels that brushes paint and erase to.
#pragma once

#include <cstdint>
#include <optional>

#include "base/names.h"
#include "doc/target.h"
#include "paint/brush.h"
#include "paint/stroke.h"

namespace fp {

struct State;

enum class DepthEnd : std::uint8_t { max, min };

template <>
inline constexpr auto kNames<DepthEnd> = names("max", "min");

struct Depths {
  struct End {
    // A level that was chosen moves only with the zoom. Until then it is a tone, which also suits the curve, the page
    // and the pen.
    bool chosen = false;
    Level level;           // If it is a tone that follows the zoom: how far it is from the usual level.
    double closeness = 0;  // The logarithm of the zoom at which it was chosen,
    double lead = 0;       // and how much of the way to the next level that zoom had gone.
  };

  bool followZoom = true;
  End min;
  End max;
  std::optional<double> ink;  // While there is one, the maximum is the level that inks this share of the paper.
};

// inkAtSpacing() for the line on the screen, at a level.
double inkAt(const State& state, Level level);
// The deepest multiple of `step` at which that is less than `ink`.
Level lastLevelUnder(const State& state, double ink, Level step);
// How many whole levels finer the view is than the fitted one; zero unless depths follow the zoom.
Level zoomLevels(const State& state);
DepthRange depthsOf(const State& state);

// What ink is a share of: the screen if depths follow the zoom, and else the page.
Target inkTarget(const State& state);
// Of the paint level.
double inkOf(const State& state);
void chooseInk(State& state, double share);

// Pushes the other end along if need be.
void chooseDepth(State& state, DepthEnd end, Level level);
// The same for a level that stands for its tone.
void setTone(State& state, Level level);
void setFollowZoom(State& state, bool follow);

}  // namespace fp
