#include "app/gestures.h"

#include "app/commands.h"

namespace fp {
namespace {

constexpr double kPalmWidth = 90;  // Pixels.

Action actionOf(Tool tool) {
  if (tool == Tool::smooth) return Action::smooth;
  return tool == Tool::eraser ? Action::erase : Action::paint;
}

// For a stroke that has changed nothing, and ended here.
std::string_view whyNoMark(const State& state, Tool tool, Vec at) {
  if (!state.levelAt(at))
    return "The curve does not reach there. Fill the page, under Curve and line, makes it larger.";
  if (!state.selection.empty() && maskOf(state.selection)({state.onPage(at), 0}) == Cover::outside)
    return "Brushes act only within the selection. Edit > Deselect drops it.";
  if (tool == Tool::smooth) return "The line is already smooth there.";
  return tool == Tool::eraser ? "The line is already that light there. Choose a lower level to erase to."
                              : "The line is already that dark there. Choose a higher level to paint to, or zoom in.";
}

}  // namespace

void Gestures::handle(const PointerEvent& event) {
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
    if (event.phase == Phase::down) begin(event, toolFor(event));
  } else if (drag_->pointer == event.id) {
    if (event.phase == Phase::move) follow(*drag_, event);
    if (event.ends()) release(*drag_, event);
  }
}

void Gestures::touch(const PointerEvent& event) {
  if (event.phase == Phase::down) {
    const bool otherDevice = drag_ && drag_->device != Device::touch;
    if (otherDevice || event.contact > kPalmWidth) return;
    pinch_.press(event);
    const Fingers fingers = state_.input.fingers;
    if (pinch_.count() > 1) {
      // The first finger's mark was the start of this gesture, not a stroke.
      drop();
      cursor_.reset();
    } else if (fingers == Fingers::paint || (fingers == Fingers::untilPen && !penSeen_)) {
      begin(event, toolFor(event));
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

void Gestures::wheel(Vec at, Vec delta, bool pinch, bool shift) {
  const Wheel wheel{at, delta, pinch, shift};
  if (drag_ || state_.workspace().wheel(state_, wheel)) return;
  if (wheel.pans()) return state_.camera.pan(-delta);
  state_.camera.zoomBy(maths::pow(1.3, -wheel.notches()), at);
}

void Gestures::advance(double time) {
  if (toolDrag_) toolDrag_->advance();
  if (!stroke_) return;
  stroke_->advance(time);
  publish();
}

void Gestures::finish() {
  // Whoever ends it, the stroke is the artist's.
  const Acting acting(state_, Caller::artist);
  if (stroke_ && drag_) {
    stroke_->finish(drag_->last.time);
    publish();
    state_.hasPainted = true;
    state_.report(state_.commit(state_.drawing(), whyNoMark(state_, drag_->tool, drag_->last.at)));
  }
  if (toolDrag_) state_.report(toolDrag_->finish());
  drop();
}

void Gestures::drop() {
  if (drag_ && state_.live) state_.preview(std::nullopt);
  drag_.reset();
  stroke_.reset();
  toolDrag_.reset();
  state_.shapes.dragged.clear();
}

void Gestures::abandon() {
  drop();
  pinch_.clear();
  state_.workspace().dropInput(state_);
}

Tool Gestures::activeTool() const {
  if (drag_) return drag_->tool;
  return space_ ? Tool::pan : state_.workspace().pointerTool(state_);
}

Tool Gestures::toolFor(const PointerEvent& event) const {
  const Tool tool = activeTool();
  if (tool == Tool::pan || (event.buttons & PointerEvent::kMiddle) != 0) return Tool::pan;
  if (tool > Tool::pan) return tool;
  if (tool == Tool::eyedropper || (event.alt && state_.teach.offers("eyedropper"))) return Tool::eyedropper;
  if ((event.buttons & (PointerEvent::kRight | PointerEvent::kEraser)) == 0) return tool;
  return state_.teach.offers("eraser") ? Tool::eraser : Tool::pan;
}

Sample Gestures::sampleOf(const PointerEvent& event) const {
  Sample sample{.at = event.at, .time = event.time, .straight = event.shift};
  if (event.device == Device::pen) sample.pressure = state_.input.effect(event.pressure);
  return sample;
}

void Gestures::begin(const PointerEvent& event, Tool tool) {
  Drag& drag = drag_.emplace(Drag{event.id, event.device, tool, sampleOf(event), event.at});
  cursor_ = event.at;
  const bool secondary = (event.buttons & (PointerEvent::kRight | PointerEvent::kEraser)) != 0;
  if (tool > Tool::pan) {
    auto started = startToolDrag(state_, drag.last, secondary, event.alt);
    if (!started) return state_.warn(started.error());
    toolDrag_ = std::move(*started);
  } else if (tool == Tool::eyedropper) {
    const bool forEraser = secondary || state_.tool == Tool::eraser;
    drag.picking = state_.tool == Tool::eyedropper ? state_.picking : DepthEnd::max;
    if (forEraser) drag.picking = DepthEnd::min;
    follow(drag, event);
  } else if (tool != Tool::pan) {
    if (const auto open = state_.checkPaintable(); !open) return state_.warn(open.error());
    const CurveLayer& layer = state_.drawing().current();
    StrokeSetup setup{layer.rule, state_.top().frame, state_.brush, actionOf(tool), state_.depth(), ++strokes_};
    if (const Level closer = zoomLevels(state_) - Level::whole(1); closer > Level{})
      setup.slowFrom = layer.rule->ground() + closer;
    stroke_.emplace(setup, layer.tree, drag.last);
    publish();
  }
}

void Gestures::follow(Drag& drag, const PointerEvent& event) {
  const Vec moved = event.at - drag.last.at;
  drag.last = sampleOf(event);
  cursor_ = event.at;
  if (drag.tool == Tool::pan) {
    state_.camera.pan(moved);
  } else if (drag.tool > Tool::pan) {
    if (toolDrag_) toolDrag_->moveTo(drag.last);
  } else if (stroke_) {
    const double string = event.shift ? 0 : state_.input.stabiliser;
    const double gap = distance(drag.brushAt, event.at);
    if (gap > string) drag.brushAt = lerp(event.at, drag.brushAt, string / gap);
    Sample sample = drag.last;
    cursor_ = sample.at = drag.brushAt;
    stroke_->moveTo(sample);
    publish();
  } else if (const auto level = drag.tool == Tool::eyedropper ? state_.levelAt(event.at) : std::nullopt) {
    chooseDepth(state_, drag.picking, *level);
  }
}

void Gestures::release(Drag& drag, const PointerEvent& event) {
  if (stroke_) {
    // A release reports no pressure, and a cancellation no position; the last move's stand.
    if (event.phase == Phase::up) drag.last.at = event.at;
    drag.last.time = event.time;
    if (drag.last.at != drag.brushAt) stroke_->moveTo(drag.last);
  }
  if (event.phase == Phase::up && distance(event.at, drag.brushAt) < 5) state_.workspace().click(state_, event.at);
  if (drag.tool == Tool::eyedropper && state_.tool == Tool::eyedropper) state_.setTool(state_.lastBrushTool);
  finish();
}

// Shows the stroke as far as it has got.
void Gestures::publish() {
  if (!stroke_ || stroke_->tree().sameAs(state_.drawing().current().tree)) return;
  Drawing drawing = state_.drawing();
  drawing.current().tree = state_.inSelection(state_.history.now().drawing.current().tree, stroke_->tree());
  state_.preview(std::move(drawing));
}

}  // namespace fp
