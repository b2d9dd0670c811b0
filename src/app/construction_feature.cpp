// The construction view's settings and commands, and what moves in it.

#include "app/command_kinds.h"
#include "app/construction.h"
#include "app/construction_facts.h"
#include "app/feature.h"
#include "app/setting_kinds.h"
#include "curve/turtle.h"
#include "io/logo.h"

namespace fp {
namespace {

using namespace rows;

constexpr double kLevelsPerSecond = 1.1;
constexpr double kTraversalSeconds = 16;
constexpr double kTimeStep = 0.01;

bool constructing(const State& state) { return state.in(Place::construction); }

double turtleSteps(const Construction& view) { return view.walk ? static_cast<double>(view.walk->moves.size()) : 0; }

template <class T>
Setting ofConstruction(std::string_view key, const Kind& kind, T Construction::* member) {
  return computed(
      key, kind, [=](const State& s) { return s.teach.construction.*member; },
      [=](State& s, const T& value) {
        Construction& view = s.teach.construction;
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
  Construction& view = state.teach.construction;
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
  Construction& view = state.teach.construction;
  const double from = view.goal.value_or(view.level);
  const double deepest = std::max<double>(deepestShown(state), std::floor(view.level));
  view.goal = std::clamp(by > 0 ? std::floor(from) + 1 : std::ceil(from) - 1, 0.0, deepest);
  view.playing = false;
  if (view.topic == Topic::turtle) view.level = std::exchange(view.goal, std::nullopt).value_or(view.level);
  refreshStage(state);
}

void stepOn(State& state, int by) {
  Construction& view = state.teach.construction;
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
  Construction& view = state.teach.construction;
  if (view.topic == Topic::levels) return {view.level, 1.0 * deepestShown(state), kLevelsPerSecond / 2};
  if (view.topic == Topic::turtle)
    return {view.step, turtleSteps(view), std::max(2.5, turtleSteps(view) / kTraversalSeconds)};
  return {view.t, 1, (view.topic == Topic::particle ? 3 : 1) / kTraversalSeconds};
}

void togglePlaying(State& state) {
  Construction& view = state.teach.construction;
  view.goal.reset();
  view.playing = !view.playing;
  if (const Pace pace = paceOf(state); view.playing && pace.value >= pace.end) pace.value = 0;
}

bool advanceConstruction(State& state, double time) {
  Construction& view = state.teach.construction;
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
  const Rule& rule = constructing(state) ? *state.teach.construction.rule : *state.shownCurve();
  const double usual = constructing(state) ? std::round(state.teach.construction.level) : rule.ground().value() + 1;
  return toNumber(depth == Value() ? usual : depth, "The depth", 0, rule.maxLevel().value()).and_then([&](double n) {
    return writeLogo(rule, Level::of(n));
  });
}

Result<> saveLogo(State& state, const Args& args) {
  return logoProgram(state, argument(args, "depth")).map([&](const std::string& text) {
    state.requests.push_back({"save-logo", {{"name", state.shownCurve()->name()}, {"text", text}}});
  });
}

}  // namespace

Feature constructionFeature() {
  const auto setOpen = [](State& s, bool open) { s.setOpen(Place::construction, open); };
  const auto moving = [](void (*move)(State&, int), int by) { return doing([=](State& s) { move(s, by); }); };
  return {.commands = {{.id = "construction.toggle",
                        .menu = "Learn",
                        .label = "How the curve is built",
                        .keys = {"K"},
                        .run = doing([=](State& s) { setOpen(s, !constructing(s)); }),
                        .startsGroup = true},
                       {"construction.logo", "Learn", "Save the curve as a Logo program", {}, saveLogo},
                       {"construction.next", {}, "One step on", {}, moving(stepOn, 1), constructing},
                       {"construction.previous", {}, "One step back", {}, moving(stepOn, -1), constructing},
                       {"construction.deeper", {}, "One level deeper", {}, moving(glide, 1), constructing},
                       {"construction.coarser", {}, "One level coarser", {}, moving(glide, -1), constructing},
                       {"construction.play", {}, "Play or pause", {}, doing(togglePlaying), constructing}},
          .settings = {computed("construction.open", {"The construction view"}, constructing, setOpen),
                       computed(
                           "construction.topic", {"The topic"},
                           [](const State& s) { return s.teach.construction.topic; }, setTopic),
                       ofConstruction("construction.level", {"The level", 0, 120}, &Construction::level),
                       ofConstruction("construction.t", {"t", 0, 1}, &Construction::t),
                       ofConstruction("construction.span", {"The interval's length", 0.0001, 1}, &Construction::span),
                       ofConstruction("construction.step", {"The turtle's step", 0, 1e9}, &Construction::step),
                       ofConstruction("construction.alpha", {"Alpha", 0, 0.9}, &Construction::alpha),
                       ofConstruction("construction.turns", {"The particle's turns", 0, 8}, &Construction::turns),
                       ofConstruction("construction.arrows", {"The arrows"}, &Construction::arrows),
                       ofConstruction("construction.numbers", {"The numbers"}, &Construction::numbers),
                       ofConstruction("construction.types", {"The types"}, &Construction::types),
                       ofConstruction("construction.parent", {"The level before"}, &Construction::parent),
                       ofConstruction("construction.rounded", {"Rounded corners"}, &Construction::rounded)},
          .calls = {{"construction",
                     [](App& app, const Call&) -> Result<nlohmann::json> {
                       return constructing(app.state()) ? constructionFacts(app.state()) : nlohmann::json();
                     }},
                    {"grammar",
                     [](App& app, const Call&) -> Result<nlohmann::json> {
                       return constructing(app.state()) ? constructionGrammar(app.state()) : nlohmann::json();
                     }},
                    {"logo",
                     [](App& app, const Call& call) -> Result<nlohmann::json> {
                       return logoProgram(app.state(), call.field("depth"));
                     }}},
          .advance = advanceConstruction};
}

}  // namespace fp
