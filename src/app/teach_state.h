// What the construction view, lessons, starter links and the embed remember.
#pragma once

#include "app/depths.h"
#include "doc/drawing.h"
#include "paint/stroke.h"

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

struct TeachState {
  Construction construction;
  bool bare = false;  // The page has put its own panel, or none, in place of the app's.
  bool presenting = false;
  bool embedded = false;  // Every drawing is only to view.
  // What a starter link offers: names of tools, and "settings". Empty for everything.
  std::vector<std::string> tools;

  // The user's own tools, while a lesson has its own in hand.
  struct Kit {
    std::string tool = "brush";
    Brush brush;
    Depths depths;
    std::vector<std::string> tools;
  };
  std::optional<Kit> kit;

  [[nodiscard]] bool offers(std::string_view tool) const;
  // Whether a command belongs to something that is offered.
  [[nodiscard]] bool allows(std::string_view command) const;
  // Where the page has taken the panels away, a key must not lead to what needs them.
  [[nodiscard]] bool takesKeyFor(std::string_view command) const;
};

}  // namespace fp
