#include "app/trail_gestures.h"

#include "geom/maths.h"

namespace fp {

void TrailGestures::handle(const PointerEvent& event) {
  if (event.phase == Phase::down) {
    press(event);
  } else if (!owns(event.id)) {
    app_.edit().trail.pointer = event.phase == Phase::move ? std::optional(event.at) : std::nullopt;
  } else if (event.phase == Phase::move) {
    move(event);
  } else if (event.ends()) {
    release(event);
  }
}

void TrailGestures::press(const PointerEvent& event) {
  const bool otherButton = (event.buttons & (PointerEvent::kRight | PointerEvent::kMiddle)) != 0;
  if (event.device == Device::mouse) held_.clear();
  isClick_ = held_.empty() && !otherButton;
  pans_ = otherButton || event.shift || app_.state().trail.tool == TrailTool::pan;
  if (held_.size() < 2) held_[event.id] = event.at;
}

void TrailGestures::move(const PointerEvent& event) {
  Vec& last = held_[event.id];
  if (isClick_ && distance(last, event.at) < (event.device == Device::mouse ? 4 : 10)) return;
  isClick_ = false;
  app_.edit().trail.dragging = true;
  app_.edit().trail.pointer.reset();
  const Vec from = std::exchange(last, event.at);
  const Vec by = event.at - from;
  if (held_.size() == 2) {
    const Vec other = (held_.begin()->first == event.id ? held_.rbegin()->second : held_.begin()->second);
    const Vec middle = (other + event.at) / 2;
    const double factor = std::max(8.0, distance(other, event.at)) / std::max(8.0, distance(other, from));
    run("trail.pan", {{"x", by.x / 2}, {"y", by.y / 2}});
    run("trail.magnify", {{"factor", factor}, {"x", middle.x}, {"y", middle.y}});
  } else if (pans_) {
    run("trail.pan", {{"x", by.x}, {"y", by.y}});
  } else {
    constexpr double kDegreesPerPixel = 0.35;
    run("trail.orbit", {{"azimuth", -by.x * kDegreesPerPixel}, {"elevation", by.y * kDegreesPerPixel}});
  }
}

void TrailGestures::release(const PointerEvent& event) {
  held_.erase(event.id);
  if (held_.empty()) app_.edit().trail.dragging = false;
  if (!std::exchange(isClick_, false) || event.phase != Phase::up) return;
  // A finger cannot hover, so a tap also points.
  app_.edit().trail.pointer = event.at;
  run("trail.centre-at", {{"x", event.at.x}, {"y", event.at.y}});
}

void TrailGestures::wheel(Vec at, Vec delta, bool pinch, bool shift) {
  if (shift || (!pinch && std::abs(delta.x) > std::abs(delta.y)))
    return run("trail.pan", {{"x", -delta.x}, {"y", -delta.y}});
  const double steps = pinch ? std::clamp(delta.y / 25, -1.0, 1.0) : std::clamp(delta.y / 100, -20.0, 20.0);
  run("trail.magnify", {{"factor", maths::pow(1.2, -steps)}, {"x", at.x}, {"y", at.y}});
}

bool TrailGestures::keyDown(const Key& key) {
  if (app_.state().dialog != Dialog::none) return false;
  constexpr std::array<std::pair<std::string_view, Vec>, 4> kArrows{
      {{"ArrowLeft", {15, 0}}, {"ArrowRight", {-15, 0}}, {"ArrowUp", {0, -10}}, {"ArrowDown", {0, 10}}}};
  for (const auto& [name, by] : kArrows) {
    if (key.key != name || key.mod || key.alt) continue;
    run("trail.orbit", {{"azimuth", by.x}, {"elevation", by.y}});
    return true;
  }
  if (key.code == "Space" && !key.mod && !key.alt)
    return app_.set("trail.walking", !app_.state().trail.walking).has_value();
  const Command* command = commandFor(key, app_.state().screen.mac);
  if (command == nullptr) return false;
  // Taking up a tool is going back to the paper.
  if (command->id.starts_with("tool.")) app_.report(app_.set("trail.open", false));
  if (const auto own = trailCounterpart(command->id)) run(own->first, own->second);
  return isForPaper(command->id);
}

void TrailGestures::drop() {
  held_.clear();
  app_.edit().trail.dragging = false;
  app_.edit().trail.pointer.reset();
}

bool isForPaper(std::string_view command) { return command.starts_with("view.") && command != "view.panels"; }

std::optional<std::pair<std::string_view, Args>> trailCounterpart(std::string_view command) {
  if (command == "view.fit") return {{"trail.fit", {}}};
  if (command == "view.zoom-in") return {{"trail.magnify", {{"factor", 1.5}}}};
  if (command == "view.zoom-out") return {{"trail.magnify", {{"factor", 1 / 1.5}}}};
  if (command == "view.turn-right") return {{"trail.orbit", {{"azimuth", 15.0}}}};
  if (command == "view.turn-left") return {{"trail.orbit", {{"azimuth", -15.0}}}};
  return std::nullopt;
}

}  // namespace fp
