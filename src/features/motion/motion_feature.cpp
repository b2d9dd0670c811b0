// The timeline's commands and settings.

#include <algorithm>
#include <string>
#include <string_view>

#include "base/param.h"
#include "base/value.h"
#include "editor/feature.h"
#include "editor/tables/command_kinds.h"
#include "features/list.h"
#include "features/motion/motion_state.h"
#include "features/motion/timeline.h"
#include "motion/kind.h"

namespace fp {
namespace {

using namespace rows;

void setTimelineOpen(State& state, bool open) { state.setOpen(timelineWorkspace(), open); }

Result<> playAnimation(State& state, const Args& args) {
  return Coding<motion::Kind>::read(argument(args, "kind", std::string(nameOf(state.of<MotionState>().kind))),
                                    {"kind"_t})
      .and_then([&](motion::Kind kind) { return startAnimation(state, kind); });
}

// Plays what was played last if this drawing allows, or else the replay.
void toggleTimeline(State& state) {
  if (state.in(timelineWorkspace())) return setTimelineOpen(state, false);
  motion::Kind& kind = state.of<MotionState>().kind;
  if (state.caller == Caller::artist && kind == motion::Kind::replay) {
    if (!state.drawing().hasCurve() && suits(motion::Kind::growth, state.drawing())) kind = motion::Kind::growth;
    // Deep in a story, a replay would show bare paper for most of its time.
    if (state.camera.inScene() && toursPlaces(state)) kind = motion::Kind::zoom;
  }
  if (startAnimation(state, kind) || startAnimation(state, motion::Kind::replay)) return;
  // Any drawing can be zoomed into.
  if (state.caller != Caller::artist || !startAnimation(state, motion::Kind::zoom)) setTimelineOpen(state, true);
}

Result<> chooseAnimation(State& state, motion::Kind kind) {
  if (state.in(timelineWorkspace())) return startAnimation(state, kind);
  state.of<MotionState>().kind = kind;
  return {};
}

Result<> aimAtPoint(State& state, const Args& args) {
  return pointOf(args, state.panels().viewport.centre()).map([&](Vec at) {
    setAim(state, {state.shownBy().lens().back(at), aimOf(state).factor});
  });
}

Setting ofAimPoint(std::string_view key, Phrase name, Exact ExactVec::* axis) {
  return computed(
      key, {name, -kMaxPageSide, kMaxPageSide},
      [=](const State& state) { return (aimOf(state).point.*axis).rounded(); },
      [=](State& state, double value) {
        motion::Aim aim = aimOf(state);
        aim.point.*axis = value;
        setAim(state, aim);
      });
}

Result<> skipSeconds(State& state, const Args& args) {
  return numberIn(args, "seconds", -1e9, 1e9).map([&](double seconds) {
    MotionState& timeline = state.of<MotionState>();
    setPlaying(state, false);
    timeline.position = std::clamp(timeline.position + seconds / timeline.animation->seconds(), 0.0, 1.0);
  });
}

void animateButton(Panel& bar) {
  const bool open = bar.state().in(timelineWorkspace());
  if (bar.state().screen.size.x >= 385)
    barCommand(bar, "motion.toggle", "Animate"_t, icons::kClapperboard, 900)
        .chosen(open)
        .helps(open ? "Back to painting"_t : "Watch the drawing come to life, and make a film of it"_t);
}

}  // namespace

Feature motionFeature() {
  using motion::Aim;
  return {
      .commands = {{.id = "motion.toggle",
                    .menu = "View"_t,
                    .label = "Animate"_t,
                    .keys = {"A"},
                    .run = doing(toggleTimeline),
                    .toggles = "motion.open",
                    .startsGroup = true},
                   {"motion.play", {}, "Play an animation from its start"_t, {}, playAnimation},
                   {"motion.aim", {}, "Choose the point to zoom into"_t, {}, aimAtPoint},
                   {"motion.pause", {}, "Play or pause the animation"_t, {}, doing([](State& s) {
                      setPlaying(s, !s.of<MotionState>().playing);
                    })},
                   scripted("motion.skip", "Skip seconds of the animation"_t, skipSeconds,
                            [](const State& s) { return s.of<MotionState>().animation != nullptr; }),
                   {"motion.close", {}, "Back to painting"_t, {}, doing([](State& s) { setTimelineOpen(s, false); })}},
      .settings = {computed(
                       "motion.open", {"Showing the timeline"_t},
                       [](const State& s) { return s.in(timelineWorkspace()); }, setTimelineOpen),
                   computed(
                       "motion.kind",
                       {.name = "The animation"_t,
                        .choices = {{"replay", "Replay"_t, "One line folds into the picture, level by level."_t},
                                    {"pen", "Pen"_t, "The line is drawn from its start to its end."_t},
                                    {"time-lapse", "Time-lapse"_t, "Your strokes since the drawing was opened."_t},
                                    {"growth", "Growth"_t, "The ornament grows from its stems."_t},
                                    {"hinge", "Hinge"_t, "The Truchet tiles swing open on their hinges."_t},
                                    {"zoom", "Zoom"_t, "Click the picture to choose the point."_t}}},
                       [](const State& s) { return s.of<MotionState>().kind; }, chooseAnimation),
                   computed(
                       "motion.playing", {"Playing"_t}, [](const State& s) { return s.of<MotionState>().playing; },
                       setPlaying),
                   computed(
                       "motion.position", {"The animation's position"_t, 0, 1},
                       [](const State& s) { return double{std::min(s.of<MotionState>().position, 1.0)}; },
                       [](State& s, double position) {
                         setTimelineOpen(s, true);
                         setPlaying(s, false);
                         s.of<MotionState>().position = position;
                       }),
                   own("motion.speed", {"The animation's speed"_t, 0.1, 10}, &MotionState::speed),
                   own("motion.loop", {"Looping"_t}, &MotionState::loop),
                   own("motion.captions", {.name = "The tour's captions"_t, .label = "Captions"_t},
                       &MotionState::captions),
                   computed(
                       "motion.zoom",
                       {"The zoom that the animation ends at"_t,
                        Aim::kMinFactor,
                        Aim::kMaxFactor,
                        "Zoom to"_t,
                        "{} ×"_t,
                        {Aim::kMinFactor, Camera::kZoomOfDoubles, 1, true}},
                       [](const State& s) { return aimOf(s).factor; },
                       [](State& s, double factor) { setAim(s, {aimOf(s).point, factor}); }),
                   ofAimPoint("motion.zoom-x", "The zoom's aim in mm across"_t, &ExactVec::x),
                   ofAimPoint("motion.zoom-y", "The zoom's aim in mm down"_t, &ExactVec::y)},
      .scopes = {{"motion.", Scope::Does::look}},
      .bar = {{30, animateButton}},
      .advance = advanceTimeline};
}

}  // namespace fp
