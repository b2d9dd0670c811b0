#include "app/timeline.h"

#include "app/commands.h"

namespace fp {
namespace {

constexpr double kLoopRestSeconds = 1;
// After a longer gap, as when the tab was hidden, playing goes on from where it was.
constexpr double kLongestFrame = 1;

void takeAnimation(State& state, Result<motion::Animation> made) {
  MotionState& timeline = state.motion;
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
  MotionState& timeline = state.motion;
  const double position = std::min(timeline.position, 1.0);
  if (timeline.shownAt == position && !timeline.camera) return;
  motion::Moment moment = timeline.animation->at(position);
  timeline.shownAt = position;
  if (moment.view) {
    const Page& page = moment.drawing.page;
    const Box viewport = state.panels().viewport;
    Camera& camera = timeline.camera.emplace();
    camera.fit(page, viewport);
    camera.show({moment.view->centre, camera.view(viewport).size * (moment.view->size.x / page.size.x)}, page,
                viewport);
  }
  timeline.frame = std::move(moment.drawing);
}

}  // namespace

Result<motion::Animation> animationOf(const State& state, motion::Kind kind, const std::optional<View>& view) {
  motion::Subject subject{{state.history.now().drawing}, view};
  if (kind == motion::Kind::timeLapse) subject.states = state.history.past();
  if (kind == motion::Kind::zoom) subject.aim = aimOf(state);
  return motion::Animation::of(kind, std::move(subject));
}

motion::Aim aimOf(const State& state) {
  if (state.motion.aim && state.motion.document == state.history.now().document) return *state.motion.aim;
  if (state.camera.zoom() >= motion::Aim::kMinFactor) return {state.view().centre, state.camera.zoom()};
  return motion::deepestPlace(state.history.now().drawing);
}

void setAim(State& state, const motion::Aim& aim) {
  state.motion.aim = aim;
  state.motion.document = state.history.now().document;
  if (state.motion.aiming()) takeAnimation(state, animationOf(state, motion::Kind::zoom, {}));
}

void setTimelineOpen(State& state, bool open) {
  MotionState& timeline = state.motion;
  if (std::exchange(timeline.open, open) == open) return;
  if (std::exchange(timeline.document, state.history.now().document) != state.history.now().document || !open)
    timeline.aim.reset();
  if (open) state.trail.open = false;
  state.camera.resize(state.drawing().page, state.panels().viewport);
  timeline.playing = false;
  timeline.position = 1;
  takeAnimation(state, open ? animationOf(state, timeline.kind, state.chosenView()) : fail(Error{}));
}

Result<> startAnimation(State& state, motion::Kind kind) {
  return animationOf(state, kind, state.chosenView()).map([&](motion::Animation made) {
    // Another drawing may have been opened since the last frame.
    if (state.motion.document != state.history.now().document) setTimelineOpen(state, false);
    state.motion.kind = kind;
    setTimelineOpen(state, true);
    takeAnimation(state, std::move(made));
    state.motion.position = 0;
    setPlaying(state, true);
  });
}

void setPlaying(State& state, bool playing) {
  MotionState& timeline = state.motion;
  if (playing) setTimelineOpen(state, true);
  timeline.playing = playing && timeline.animation;
  timeline.clock.reset();
  if (timeline.position >= 1) timeline.position = timeline.playing ? 0 : 1;
}

bool advanceTimeline(State& state, double time) {
  MotionState& timeline = state.motion;
  if (timeline.document != state.history.now().document || state.trail.open) setTimelineOpen(state, false);
  if (!timeline.open) return false;
  if (timeline.revision != state.revision) takeAnimation(state, animationOf(state, timeline.kind, state.chosenView()));
  if (!timeline.animation) return timeline.playing = false;
  if (timeline.playing) moveOn(timeline, time);
  showMoment(state);
  return timeline.playing;
}

bool timelineKey(State& state, const Key& key) {
  MotionState& timeline = state.motion;
  if (!timeline.open || state.dialog != Dialog::none || key.mod || key.alt) return false;
  if (key.code == "Space") {
    setPlaying(state, !timeline.playing);
    return true;
  }
  // Choosing a tool is asking to paint.
  const Command* command = commandFor(key, state.screen.mac);
  if (key.key == "Escape" || (command != nullptr && command->id.starts_with("tool."))) setTimelineOpen(state, false);
  if (!timeline.animation || !state.uiVisible) return false;
  const double step = (key.shift ? 1 : 0.1) / timeline.animation->seconds();
  const std::map<std::string_view, double> steps{{"ArrowLeft", -step}, {"ArrowRight", step}, {"Home", -1}, {"End", 1}};
  const auto found = steps.find(key.key);
  if (found == steps.end()) return false;
  setPlaying(state, false);
  timeline.position = std::clamp(timeline.position + found->second, 0.0, 1.0);
  return true;
}

void aimWith(State& state, const PointerEvent& event) {
  if (event.phase != Phase::down) return;
  const Vec point = state.shownBy().toScreen().inverse()(event.at);
  if (!state.drawing().page.box().contains(point)) return;
  setAim(state, {point, aimOf(state).factor});
  // From the whole page there is nothing to see but the flight; closer in, the click only corrects the aim.
  if (state.motion.position == 0) setPlaying(state, true);
}

}  // namespace fp
