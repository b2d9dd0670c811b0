#include "editor/depths.h"

#include <algorithm>
#include <cmath>

#include "doc/ink.h"
#include "doc/line_style.h"
#include "editor/state.h"
#include "editor/view/camera.h"
#include "paint/tone.h"

namespace fp {
namespace {

constexpr double kDefaultInk = 0.5;  // The usual maximum is the last whole level that is lighter than this.
constexpr double kZoomLead = 0.3;    // The minimum goes a level deeper this much of a level early.

double levelsIn(const State& state, double closeness) { return closeness / maths::log(state.curve().rule->shrink()); }

// What counts for the maximum is how much the picture has grown against the pen.
double closenessFor(const State& state, DepthEnd end) {
  const Camera& camera = state.camera;
  if (end == DepthEnd::min) return maths::log(std::max(1.0, camera.zoom()));
  return maths::log(camera.zoom() * camera.fittedScale() / state.target(1).penScale);
}

// A line that is kept inside an outline needs a ground that shows it, and so keeps its own, unless that is dark.
Level groundOf(const CurveLayer& layer) {
  constexpr double kMostRunsAcross = 80;
  constexpr double kPensBetweenLightRuns = 7;
  const Level usual = layer.rule->ground();
  if (!layer.outline || layer.tree.least() <= usual) return usual;
  if (spacing(layer.top(), layer.tree.least()) >= kPensBetweenLightRuns * layer.style.pen) return layer.tree.least();
  const Level darkest = levelForSpacing(*layer.rule, layer.top(), length(layer.box().size()) / kMostRunsAcross);
  return layer.tree.least() <= darkest ? layer.tree.least() : std::max(usual, Level::whole(darkest.depth()));
}

// The maximum follows the tone. The minimum follows the curve and the zoom alone, so that in the fitted view the eraser
// brings back a new drawing's ground. Both move by whole levels, which keeps the line's texture.
Level usualDepth(const State& state, DepthEnd end) {
  if (end == DepthEnd::min) return groundOf(state.curve()) + zoomLevels(state);
  return lastLevelUnder(state, kDefaultInk, Level::whole(1));
}

// It is such that a chosen level steps at the same zooms as the usual one.
double leadFor(const State& state, DepthEnd end) {
  if (end == DepthEnd::min) return std::fmod(levelsIn(state, closenessFor(state, end)) + kZoomLead, 1);
  const Level usual = usualDepth(state, end);
  const double ink = inkAt(state, usual);
  return std::clamp(maths::log(kDefaultInk / ink) / maths::log(inkAt(state, usual + Level::whole(1)) / ink), 1e-6,
                    1 - 1e-6);
}

// The depths are asked for many times in each frame.
struct KnownInk {
  RulePtr rule;
  LineStyle style;
  std::array<double, 3> numbers{};
  Level level;
};

Level levelForInk(const State& state, double share) {
  const CurveLayer& layer = state.curve();
  const Target target = inkTarget(state);
  const std::array numbers{share, layer.placement.scale * target.fromPage.scale(), target.penScale};
  auto& known = state.memo<KnownInk>();
  if (known.rule != layer.rule || known.style != layer.style || known.numbers != numbers)
    known = {layer.rule, layer.style, numbers, levelForShare(layer, target, share, state.levelLimit())};
  return known.level;
}

Level depthAt(const State& state, DepthEnd end) {
  if (end == DepthEnd::max && state.depths.ink) return levelForInk(state, *state.depths.ink);
  const Depths::End& own = end == DepthEnd::max ? state.depths.max : state.depths.min;
  if (!state.depths.followZoom) return own.level;
  if (!own.chosen) return usualDepth(state, end) + own.level;
  return own.level + Level::whole(static_cast<int>(
                         std::floor(own.lead + levelsIn(state, closenessFor(state, end) - own.closeness))));
}

void putDepth(State& state, DepthEnd end, Level level, bool chosen) {
  const bool relative = state.depths.followZoom && !chosen;
  const Depths::End put{chosen, relative ? level - usualDepth(state, end) : level, closenessFor(state, end),
                        leadFor(state, end)};
  (end == DepthEnd::max ? state.depths.max : state.depths.min) = put;
  if (end == DepthEnd::max) state.depths.ink.reset();
}

}  // namespace

double inkAt(const State& state, Level level) {
  return inkAtSpacing(state.curve().style, state.target(1), spacing(state.top(), level));
}

Level lastLevelUnder(const State& state, double ink, Level step) {
  const Level limit = state.levelLimit();
  // The levels before this one are far too coarse to be seen.
  Level level = std::min(limit, Level::whole(state.curve().rule->depthAt(std::max(1.0, state.camera.zoom() / 1e8))));
  for (const Level each : {Level::whole(1), step})
    while (level + each <= limit && inkAt(state, level + each) < ink) level = level + each;
  return level;
}

Level zoomLevels(const State& state) {
  if (!state.depths.followZoom) return {};
  return Level::whole(static_cast<int>(levelsIn(state, closenessFor(state, DepthEnd::min)) + kZoomLead));
}

DepthRange depthsOf(const State& state) {
  const Level max = std::clamp(depthAt(state, DepthEnd::max), Level{}, state.levelLimit());
  return {std::clamp(depthAt(state, DepthEnd::min), Level{}, max), max};
}

Target inkTarget(const State& state) { return state.depths.followZoom ? state.target(1) : Target(); }

double inkOf(const State& state) {
  const Level level = depthsOf(state).max;
  if (state.depths.ink && level < state.levelLimit()) return *state.depths.ink;
  return std::round(100 * inkedShare(state.curve(), inkTarget(state), level)) / 100;
}

void chooseInk(State& state, double share) { state.depths.ink = share; }

void chooseDepth(State& state, DepthEnd end, Level level) {
  if (end == DepthEnd::min && level > depthsOf(state).max) putDepth(state, DepthEnd::max, level, true);
  putDepth(state, end, level, true);
}

void setTone(State& state, Level level) { putDepth(state, DepthEnd::max, level, false); }

void setFollowZoom(State& state, bool follow) {
  const DepthRange kept = depthsOf(state);
  state.depths.followZoom = follow;
  if (!state.depths.ink) putDepth(state, DepthEnd::max, kept.max, state.depths.max.chosen);
  putDepth(state, DepthEnd::min, kept.min, state.depths.min.chosen);
}

}  // namespace fp
