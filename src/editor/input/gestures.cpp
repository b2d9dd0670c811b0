#include "editor/input/gestures.h"

#include <utility>

#include "editor/actions.h"
#include "editor/feature.h"

namespace fp {
namespace {

constexpr double kPalmWidth = 140;  // Pixels. On iOS a flat finger has up to 129.

}  // namespace

void Gestures::handle(const PointerEvent& event) {
  if (!drag_ && event.phase != Phase::leave) state_.pointsByKey = false;
  if (!drags(event.id) && state_.workspace().pointer(state_, event)) {
    cursor_ = event.phase == Phase::leave ? std::nullopt : std::optional(event.at);
    return;
  }
  if (event.device == Device::touch) return touch(event);
  penSeen_ = penSeen_ || event.device == Device::pen;
  if (event.phase == Phase::down && pinch_.count() > 0) {
    // The hand landed before the pen did.
    abandon();
  } else if (event.phase == Phase::down && drags(event.id)) {
    finish();  // The release never came.
  }
  if (!drag_) {
    cursor_ = event.phase == Phase::leave ? std::nullopt : std::optional(event.at);
    if (event.phase == Phase::down) begin(event);
  } else if (drag_->pointer == event.id) {
    if (event.phase == Phase::move) follow(*drag_, event);
    if (event.ends()) release(*drag_, event);
  }
}

void Gestures::touch(const PointerEvent& event) {
  if (event.phase == Phase::down) {
    const bool otherDevice = drag_ && drag_->device != Device::touch;
    if (otherDevice || (penSeen_ && event.contact > kPalmWidth)) return;
    pinch_.press(event);
    const Fingers fingers = state_.input.fingers;
    if (pinch_.count() > 1) {
      // The first finger's mark was the start of this gesture, not a stroke.
      drop();
      cursor_.reset();
    } else if (fingers == Fingers::paint || (fingers == Fingers::untilPen && !penSeen_)) {
      begin(event);
    }
  } else if (pinch_.has(event.id) && event.phase == Phase::move) {
    pinch_.move(event, state_.camera, !drag_);
    if (drag_) follow(*drag_, event);
  } else if (pinch_.has(event.id) && event.ends()) {
    const std::size_t tapped = pinch_.release(event);
    if (drag_) release(*drag_, event);
    cursor_.reset();
    if (state_.painting() && (tapped == 2 || tapped == 3))
      state_.report(runCommand(state_, tapped == 2 ? "edit.undo" : "edit.redo"));
  }
}

void Gestures::wheel(const Wheel& wheel) {
  if (drag_ || state_.workspace().wheel(state_, wheel)) return;
  if (wheel.pans()) return state_.camera.pan(-wheel.delta);
  state_.camera.zoomBy(maths::pow(1.3, -wheel.notches()), wheel.at);
}

void Gestures::advance(double time) {
  if (toolDrag_) toolDrag_->advance(time);
}

void Gestures::finish() {
  // Whoever ends it, the stroke is the artist's.
  const Acting acting(state_, Caller::artist);

  if (toolDrag_) state_.report(toolDrag_->finish());
  toolDrag_.reset();
  drop();
}

void Gestures::drop() {
  if (toolDrag_) toolDrag_->takeBack();
  if (drag_ && state_.live) state_.preview(std::nullopt);
  drag_.reset();

  toolDrag_.reset();
  state_.dragged.clear();
}

void Gestures::abandon() {
  drop();
  pinch_.clear();
  state_.workspace().dropInput(state_);
}

const Tool& Gestures::activeTool() const {
  if (drag_) return *drag_->tool;
  return space_ ? panTool() : state_.workspace().pointerTool(state_);
}

Sample Gestures::sampleOf(const PointerEvent& event) const {
  Sample sample{.at = event.at, .time = event.time, .straight = event.shift};
  if (event.device == Device::pen) sample.pressure = state_.input.effect(event.pressure);
  return sample;
}

void Gestures::begin(const PointerEvent& event) {
  const Press press{sampleOf(event), (event.buttons & (PointerEvent::kRight | PointerEvent::kEraser)) != 0, event.alt};
  const Tool* tool = (event.buttons & PointerEvent::kMiddle) != 0 ? &panTool() : &activeTool();
  if (const Tool* other = tool->instead != nullptr ? tool->instead(state_, press) : nullptr) tool = other;
  drag_ = {event.id, event.device, tool, event.at, press.first};
  cursor_ = event.at;
  if (tool != &panTool() && state_.jobs.named(kActionJob) && !waitsAlone(state_, tool->name))
    return state_.tell("The last change is still being worked out. Wait for it, or cancel it."_t);
  for (const Feature& feature : features()) {
    if (feature.grabs != nullptr && tool != &panTool()) toolDrag_ = feature.grabs(state_, press);
    if (toolDrag_) return;
  }
  Started started =
      (tool->paintsCurve ? state_.checkPaintable() : Result<>()).and_then([&] { return tool->press(state_, press); });
  if (!started) return state_.warn(started.error());
  toolDrag_ = std::move(*started);
}

void Gestures::follow(Drag& drag, const PointerEvent& event) {
  drag.last = sampleOf(event);
  if (toolDrag_) toolDrag_->moveTo(drag.last);
  cursor_ = (toolDrag_ ? toolDrag_->cursor() : std::nullopt).value_or(event.at);
}

void Gestures::release(Drag& drag, const PointerEvent& event) {
  // A release reports no pressure, and a cancellation no position; the last move's stand.
  if (event.phase == Phase::up) drag.last.at = event.at;
  drag.last.time = event.time;
  if (toolDrag_) toolDrag_->lift(drag.last);
  if (event.phase == Phase::up && distance(event.at, drag.start) < 5) state_.workspace().click(state_, event.at);
  finish();
}

}  // namespace fp
