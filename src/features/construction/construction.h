// The construction view: one curve alone, at one level, in place of the drawing.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

#include "editor/app.h"

namespace fp {

struct TurtleWalk;

enum class Topic : std::uint8_t { levels, time, interval, turtle, particle };

template <>
inline constexpr auto kNames<Topic> = names("levels", "time", "interval", "turtle", "particle");

struct Construction {
  Topic topic = Topic::levels;
  double level = 1;
  double t = 0.4;
  double span = 0.05;  // Of the interval that starts at t.
  double step = 0;     // How many commands the turtle has obeyed.
  double alpha = 0.6;  // The particle's charge grows as (1 - t) to the power -alpha.
  double turns = 2;    // How often the particle turns round.
  bool arrows = true;
  bool numbers = true;
  bool types = true;
  bool parent = true;
  bool rounded = false;

  std::optional<double> goal;  // The level that it glides to.
  bool playing = false;
  std::optional<double> clock;  // When it last moved.

  RulePtr rule;
  std::shared_ptr<const TurtleWalk> walk;  // While the topic is the turtle, if the curve has one.
  std::optional<Drawing> stage;            // Is shown in place of the drawing.
};

const Workspace& constructionWorkspace();

// Brings the stage and the turtle up to date with the settings, the curve and the window.
void refreshStage(State& state);

// These require an open construction.
// The curve's top cell, in CSS pixels.
Cell stageTop(const State& state);
// The deepest level that its topic can show in the fitted view.
int deepestShown(const State& state);
// The times whose region is shaded.
std::pair<double, double> shadedTimes(const Construction& construction);
std::optional<double> timeUnder(const State& state, Vec onScreen);

// Whether a cell is of the backward type: its curve is the forward one, walked from the other end.
bool runsBackward(const Rule& rule, const Cell& top, const Cell& cell);
// Whether a curve's cells are segments that its generator replaces.
inline bool replacesSegments(const Rule& rule) {
  return rule.chained() || rule.gap() == Gap::jumped || rule.join() == Join::arcs;
}

// The charged particle's path up to the time t, in CSS pixels.
std::vector<Vec> particlePath(const State& state, double t);

// Cells, arrows and numbers; regions; the turtle; the particle.
void constructionOverlay(const App& app, Sketch& sketch);

}  // namespace fp
