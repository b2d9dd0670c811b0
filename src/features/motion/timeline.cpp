#include "features/motion/timeline.h"
#include "editor/preparing.h"

#include <algorithm>
#include <memory>
#include <utility>

namespace fp {
namespace {

constexpr double kLoopRestSeconds = 1;
// After a longer gap, as when the tab was hidden, playing goes on from where it was.
constexpr double kLongestFrame = 1;

void takeAnimation(State& state, Result<motion::Animation> made) {
  MotionState& timeline = state.of<MotionState>();
  timeline.animation = made ? std::make_shared<const motion::Animation>(std::move(*made)) : nullptr;
  timeline.revision = state.revision;
  timeline.shownAt.reset();
  timeline.frame.reset();
  timeline.camera.reset();
}

void moveOn(MotionState& timeline, double time) {
  const double gap = time - timeline.clock.value_or(time);
  const double seconds = timeline.animation->seconds() / timeline.speed;
  timeline.clock = time;
  if (gap > 0 && gap < 5 * kLongestFrame) timeline.position += std::min(gap, kLongestFrame) / seconds;
  if (timeline.position < 1) return;
  if (!timeline.loop) {
    timeline.position = 1;
    timeline.playing = false;
  } else if ((timeline.position - 1) * seconds > kLoopRestSeconds && timeline.shownAt == 1) {
    timeline.position = 0;
  }
}

void showMoment(State& state) {
  MotionState& timeline = state.of<MotionState>();
  const double position = std::min(timeline.position, 1.0);
  if (timeline.shownAt == position && !timeline.camera) return;
  motion::Moment moment = timeline.animation->at(position);
  timeline.shownAt = position;
  if (moment.view) {
    const Page& page = moment.drawing.page;
    const Box viewport = state.panels().viewport;
    Camera fitted;
    fitted.fit(page, viewport);
    View view = *moment.view;
    view.size = fitted.view(viewport).size * (view.size.x / page.size.x);
    // The camera of the frame before may have an anchor that still does.
    if (!timeline.camera) timeline.camera = fitted;
    timeline.camera->show(view, page, viewport);
  }
  timeline.frame = std::move(moment.drawing);
}

std::optional<motion::Aim> chosenAim(const State& state) {
  const MotionState& timeline = state.of<MotionState>();
  return timeline.document == state.history.now().document ? timeline.aim : std::nullopt;
}

}  // namespace

Result<motion::Animation> animationOf(const State& state, motion::Kind kind, const std::optional<View>& view,
                                      std::optional<Vec> shape) {
  motion::Subject subject{{state.history.now().drawing}, view, {}, shape};
  if (kind == motion::Kind::timeLapse) subject.states = state.history.past();
  if (kind == motion::Kind::zoom && !toursPlaces(state)) subject.aim = aimOf(state);
  return motion::Animation::of(kind, std::move(subject));
}

bool toursPlaces(const State& state) { return !state.history.now().drawing.places.empty() && !chosenAim(state); }

motion::Aim aimOf(const State& state) {
  if (const auto chosen = chosenAim(state)) return *chosen;
  if (state.camera.zoom() >= motion::Aim::kMinFactor) return {state.view().centre, state.camera.zoom()};
  return motion::deepestPlace(state.history.now().drawing);
}

void setAim(State& state, const motion::Aim& aim) {
  state.of<MotionState>().aim = aim;
  state.of<MotionState>().document = state.history.now().document;
  if (aiming(state)) takeAnimation(state, animationOf(state, motion::Kind::zoom, {}));
}

void resetTimeline(State& state, bool open) {
  MotionState& timeline = state.of<MotionState>();
  if (std::exchange(timeline.document, state.history.now().document) != state.history.now().document || !open)
    timeline.aim.reset();
  timeline.playing = false;
  timeline.position = 1;
  takeAnimation(state, open ? animationOf(state, timeline.kind, state.chosenView()) : fail(Error{}));
}

Result<> startAnimation(State& state, motion::Kind kind) {
  return animationOf(state, kind, state.chosenView()).map([&](motion::Animation made) {
    state.of<MotionState>().kind = kind;
    state.enter(timelineWorkspace());
    takeAnimation(state, std::move(made));
    state.of<MotionState>().position = 0;
    setPlaying(state, true);
  });
}

void setPlaying(State& state, bool playing) {
  MotionState& timeline = state.of<MotionState>();
  if (playing) state.enter(timelineWorkspace());
  timeline.playing = playing && timeline.animation;
  timeline.clock.reset();
  if (timeline.position >= 1) timeline.position = timeline.playing ? 0 : 1;
}

bool advanceTimeline(State& state, double time) {
  MotionState& timeline = state.of<MotionState>();
  if (!state.in(timelineWorkspace())) return false;
  if (timeline.revision != state.revision) takeAnimation(state, animationOf(state, timeline.kind, state.chosenView()));
  if (!timeline.animation) return timeline.playing = false;
  if (state.jobs.named(kPreparingJob)) timeline.clock.reset();
  if (timeline.playing) moveOn(timeline, time);
  showMoment(state);
  return timeline.playing;
}

}  // namespace fp
