// The construction view's settings and commands, and what moves in it.

#include <nlohmann/json.hpp>

#include <algorithm>
#include <cmath>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

#include "curve/turtle.h"
#include "editor/app.h"
#include "editor/feature.h"
#include "editor/tables/command_kinds.h"
#include "editor/tables/protocol.h"
#include "export/logo.h"
#include "features/construction/construction.h"
#include "features/construction/construction_facts.h"
#include "features/list.h"

namespace fp {
namespace {

using namespace rows;

constexpr double kLevelsPerSecond = 1.1;
constexpr double kTraversalSeconds = 16;
constexpr double kTimeStep = 0.01;

bool constructing(const State& state) { return state.in(constructionWorkspace()); }

double turtleSteps(const Construction& view) { return view.walk ? static_cast<double>(view.walk->moves.size()) : 0; }

template <class T>
Setting ofConstruction(std::string_view key, const Param& param, T Construction::* member) {
  return computed(
      key, param, [=](const State& s) { return s.of<Construction>().*member; },
      [=](State& s, const T& value) {
        Construction& view = s.of<Construction>();
        refreshStage(s);
        view.*member = value;
        if constexpr (std::is_same_v<T, double>) {
          view.playing = false;
          view.goal.reset();
        }
        refreshStage(s);
        view.step = std::min(view.step, turtleSteps(view));
      });
}

// A region needs a fine line to be seen against, and the turtle a coarse one that it has something to draw of.
void setTopic(State& state, Topic topic) {
  Construction& view = state.of<Construction>();
  if (std::exchange(view.topic, topic) == topic) return;
  view.playing = false;
  view.goal.reset();
  if (view.rule && (topic == Topic::time || topic == Topic::interval))
    view.level = std::max(std::round(view.level), view.rule->ground().value() + 1);
  if (view.rule && topic == Topic::turtle)
    view.level = std::clamp(view.level, 1.0, std::max(1.0, view.rule->ground().value()));
  refreshStage(state);
}

void glide(State& state, int by) {
  Construction& view = state.of<Construction>();
  const double from = view.goal.value_or(view.level);
  const double deepest = std::max<double>(deepestShown(state), std::floor(view.level));
  view.goal = std::clamp(by > 0 ? std::floor(from) + 1 : std::ceil(from) - 1, 0.0, deepest);
  view.playing = false;
  if (view.topic == Topic::turtle || state.screen.calm)
    view.level = std::exchange(view.goal, std::nullopt).value_or(view.level);
  refreshStage(state);
}

void stepOn(State& state, int by) {
  Construction& view = state.of<Construction>();
  view.playing = false;
  if (view.topic == Topic::levels) return glide(state, by);
  if (view.topic == Topic::turtle) {
    view.step = std::clamp(std::ceil(view.step) + by, 0.0, turtleSteps(view));
  } else {
    view.t = std::clamp(std::round(view.t / kTimeStep) + by, 0.0, 1 / kTimeStep) / (1 / kTimeStep);
  }
}

// The number that playing moves, where it ends, and how much it gains in a second.
struct Pace {
  double& value;
  double end;
  double speed;
};

Pace paceOf(State& state) {
  Construction& view = state.of<Construction>();
  if (view.topic == Topic::levels) return {view.level, 1.0 * deepestShown(state), kLevelsPerSecond / 2};
  if (view.topic == Topic::turtle)
    return {view.step, turtleSteps(view), std::max(2.5, turtleSteps(view) / kTraversalSeconds)};
  return {view.t, 1, (view.topic == Topic::particle ? 3 : 1) / kTraversalSeconds};
}

void togglePlaying(State& state) {
  Construction& view = state.of<Construction>();
  view.goal.reset();
  view.playing = !view.playing;
  if (const Pace pace = paceOf(state); view.playing && pace.value >= pace.end) pace.value = 0;
}

bool advanceConstruction(State& state, double time) {
  Construction& view = state.of<Construction>();
  if (!constructing(state)) return false;
  const double passed = std::clamp(time - view.clock.value_or(time), 0.0, 0.25);
  if (view.goal) {
    // Presses in a row do not queue up.
    const double stride = passed * kLevelsPerSecond * std::max(1.0, 2 * std::abs(*view.goal - view.level) - 1);
    view.level = std::clamp(*view.goal, view.level - stride, view.level + stride);
    if (view.level == *view.goal) view.goal.reset();
  } else if (view.playing) {
    const Pace pace = paceOf(state);
    pace.value = std::min(pace.end, pace.value + pace.speed * passed);
    view.playing = pace.value < pace.end;
  }
  refreshStage(state);
  view.clock = view.goal || view.playing ? std::optional(time) : std::nullopt;
  return view.clock.has_value();
}

// What the construction shows; without it, the current curve one level deeper than in a new drawing.
Result<std::string> logoProgram(const State& state, const Value& depth) {
  const Rule& rule = constructing(state) ? *state.of<Construction>().rule : *state.shownCurve();
  const double usual = constructing(state) ? std::round(state.of<Construction>().level) : rule.ground().value() + 1;
  return toNumber(depth == Value() ? usual : depth, "The depth"_t, 0, rule.maxLevel().value()).and_then([&](double n) {
    return writeLogo(rule, Level::of(n));
  });
}

Result<> saveLogo(State& state, const Args& args) {
  return logoProgram(state, argument(args, "depth")).map([&](const std::string& text) {
    state.request("save-logo", {{"name", state.shownCurve()->name()}, {"text", text}});
  });
}

}  // namespace

Feature constructionFeature() {
  const auto setOpen = [](State& s, bool open) { s.setOpen(constructionWorkspace(), open); };
  const auto moving = [](void (*move)(State&, int), int by) { return doing([=](State& s) { move(s, by); }); };
  return {
      .commands = {{.id = "construction.toggle",
                    .menu = "Learn"_t,
                    .label = "How the curve is built"_t,
                    .keys = {"K"},
                    .run = doing([=](State& s) { setOpen(s, !constructing(s)); }),
                    .startsGroup = true},
                   {"construction.logo", "Learn"_t, "Save the curve as a Logo program"_t, {}, saveLogo},
                   {"construction.next", {}, "One step on"_t, {}, moving(stepOn, 1), constructing},
                   {"construction.previous", {}, "One step back"_t, {}, moving(stepOn, -1), constructing},
                   {"construction.deeper", {}, "One level deeper"_t, {}, moving(glide, 1), constructing},
                   {"construction.coarser", {}, "One level coarser"_t, {}, moving(glide, -1), constructing},
                   {"construction.play", {}, "Play or pause"_t, {}, doing(togglePlaying), constructing}},
      .settings = {computed("construction.open", {"The construction view"_t}, constructing, setOpen),
                   computed(
                       "construction.topic", {"The topic"_t}, [](const State& s) { return s.of<Construction>().topic; },
                       setTopic),
                   ofConstruction("construction.level", {"The construction's level"_t, 0, 120}, &Construction::level),
                   ofConstruction("construction.t", {"The time t"_t, 0, 1}, &Construction::t),
                   ofConstruction("construction.span", {"The interval's length"_t, 0.0001, 1}, &Construction::span),
                   ofConstruction("construction.step", {"The turtle's step"_t, 0, 1e9}, &Construction::step),
                   ofConstruction("construction.alpha", {"Alpha"_t, 0, 0.9}, &Construction::alpha),
                   ofConstruction("construction.turns", {"The particle's turns"_t, 0, 8}, &Construction::turns),
                   ofConstruction("construction.arrows", {"The arrows"_t}, &Construction::arrows),
                   ofConstruction("construction.numbers", {"The construction's numbers"_t}, &Construction::numbers),
                   ofConstruction("construction.types", {"The construction's types"_t}, &Construction::types),
                   ofConstruction("construction.parent", {"The level before"_t}, &Construction::parent),
                   ofConstruction("construction.rounded", {"Rounded corners"_t}, &Construction::rounded)},
      .scopes = {{"construction.", Scope::Does::look}},
      .calls = {{"construction",
                 [](App& app, const Call&) -> Result<nlohmann::json> {
                   return constructing(app.state()) ? constructionFacts(app.state()) : nlohmann::json();
                 },
                 "object", kFactsType},
                {"grammar",
                 [](App& app, const Call&) -> Result<nlohmann::json> {
                   return constructing(app.state()) ? constructionGrammar(app.state()) : nlohmann::json();
                 },
                 "object", kGrammarType},
                {"logo",
                 [](App& app, const Call& call) -> Result<nlohmann::json> {
                   return logoProgram(app.state(), call.field("depth"));
                 },
                 "{ depth?: number }", "string"}},
      .requests = {{"save-logo", "{ name: string; text: string }"}},
      .advance = advanceConstruction,
      .busy = [](const State& s) { return s.of<Construction>().goal.has_value(); }};
}

}  // namespace fp
