// The timeline's commands and settings.

#include "app/command_kinds.h"
#include "app/feature.h"
#include "app/setting_kinds.h"
#include "app/timeline.h"

namespace fp {
namespace {

using namespace rows;

void setTimelineOpen(State& state, bool open) { state.setOpen(Place::timeline, open); }

Result<> playAnimation(State& state, const Args& args) {
  return read<motion::Kind>(argument(args, "kind", show(state.motion.kind)), {"kind"}).and_then([&](motion::Kind kind) {
    return startAnimation(state, kind);
  });
}

// Plays what was played last if this drawing allows, or else the replay.
void toggleTimeline(State& state) {
  const bool open = state.in(Place::timeline);
  if (open || !(startAnimation(state, state.motion.kind) || startAnimation(state, motion::Kind::replay)))
    setTimelineOpen(state, !open);
}

Result<> chooseAnimation(State& state, motion::Kind kind) {
  if (state.in(Place::timeline)) return startAnimation(state, kind);
  state.motion.kind = kind;
  return {};
}

Result<> aimAtPoint(State& state, const Args& args) {
  return pointOf(args, state.panels().viewport.centre()).map([&](Vec at) {
    setAim(state, {state.shownBy().toScreen().inverse()(at), aimOf(state).factor});
  });
}

Setting ofAim(std::string_view key, const Kind& kind, double& (*part)(motion::Aim&)) {
  return computed(
      key, kind,
      [=](const State& state) {
        motion::Aim aim = aimOf(state);
        return double{part(aim)};
      },
      [=](State& state, double value) {
        motion::Aim aim = aimOf(state);
        part(aim) = value;
        setAim(state, aim);
      });
}

}  // namespace

Feature motionFeature() {
  using motion::Aim;
  return {
      .commands = {{.id = "motion.toggle",
                    .menu = "View",
                    .label = "Animate",
                    .keys = {"A"},
                    .run = doing(toggleTimeline),
                    .toggles = "motion.open",
                    .startsGroup = true},
                   {"motion.play", {}, "Play an animation from its start", {}, playAnimation},
                   {"motion.aim", {}, "Choose the point to zoom into", {}, aimAtPoint},
                   {"motion.close", {}, "Back to painting", {}, doing([](State& s) { setTimelineOpen(s, false); })}},
      .settings = {computed(
                       "motion.open", {"Showing the timeline"}, [](const State& s) { return s.in(Place::timeline); },
                       setTimelineOpen),
                   computed(
                       "motion.kind", {"The animation"}, [](const State& s) { return s.motion.kind; }, chooseAnimation),
                   computed(
                       "motion.playing", {"Playing"}, [](const State& s) { return s.motion.playing; }, setPlaying),
                   computed(
                       "motion.position", {"The position", 0, 1},
                       [](const State& s) { return double{std::min(s.motion.position, 1.0)}; },
                       [](State& s, double position) {
                         setTimelineOpen(s, true);
                         setPlaying(s, false);
                         s.motion.position = position;
                       }),
                   field("motion.speed", {"The speed", 0.1, 10}, &State::motion, &MotionState::speed),
                   field("motion.loop", {"Looping"}, &State::motion, &MotionState::loop),
                   ofAim("motion.zoom", {"The zoom", Aim::kMinFactor, Aim::kMaxFactor},
                         [](Aim& aim) -> double& { return aim.factor; }),
                   ofAim("motion.zoom-x", {"The point's x in mm", -kMaxPageSide, kMaxPageSide},
                         [](Aim& aim) -> double& { return aim.point.x; }),
                   ofAim("motion.zoom-y", {"The point's y in mm", -kMaxPageSide, kMaxPageSide},
                         [](Aim& aim) -> double& { return aim.point.y; })},
      .advance = advanceTimeline};
}

}  // namespace fp
