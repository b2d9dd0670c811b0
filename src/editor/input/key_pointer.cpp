#include "editor/input/key_pointer.h"

#include <algorithm>
#include <cmath>
#include <utility>
#include <vector>

#include "editor/controls/control.h"

namespace fp {
namespace {

constexpr double kLargeStep = 20;  // Pixels.
constexpr double kSmallStep = 2;

std::optional<Vec> arrowOf(const Key& key) {
  if (key.key == "ArrowLeft") return Vec{-1, 0};
  if (key.key == "ArrowRight") return Vec{1, 0};
  if (key.key == "ArrowUp") return Vec{0, -1};
  if (key.key == "ArrowDown") return Vec{0, 1};
  return std::nullopt;
}

Vec clampedTo(const Box& box, Vec p) {
  return {std::clamp(p.x, box.min.x, box.max.x), std::clamp(p.y, box.min.y, box.max.y)};
}

Message whereItIs(const State& state, Vec at) {
  const Vec mm = state.onPage(at);
  const auto level = state.levelAt(at);
  if (!level) return "{} across, {} down, off the curve"_t(std::round(mm.x) + 0.0, std::round(mm.y) + 0.0);
  return "{} across, {} down, level {}"_t(std::round(mm.x) + 0.0, std::round(mm.y) + 0.0, shortened(level->value()));
}

}  // namespace

bool KeyPointer::take(const Key& key) {
  const std::optional<Vec> arrow = arrowOf(key);
  const bool jumps = (key.key == "." || key.key == ",") && state_.tool().handles != nullptr;
  if (!key.onPicture || !key.plain() || !(arrow || jumps || key.key == "Enter") || !state_.in(paperWorkspace()))
    return false;
  const double step = key.shift ? kSmallStep : kLargeStep;
  if (&gestures_.activeTool() == &panTool()) {
    if (arrow) state_.camera.pan(*arrow * (-3 * step));
    return arrow.has_value();
  }
  // Another pointer is painting.
  if (state_.live && !down()) return true;
  const Box room = state_.panels().viewport.grown(-4);
  const Vec last =
      state_.pointsByKey ? at_.value_or(room.centre()) : gestures_.cursor().value_or(at_.value_or(room.centre()));
  at_ = clampedTo(room, last);
  if (arrow) moveTo(*at_ + *arrow * step, key);
  if (jumps && !down()) jump(key.key == "." ? 1 : -1, key);
  if (key.key == "Enter" && !key.repeat) pressOrLift(key);
  return true;
}

bool KeyPointer::down() const { return gestures_.owns(kId); }

void KeyPointer::putAway() {
  if (!std::exchange(state_.pointsByKey, false)) return;
  if (down()) state_.announce("Dropped. The drawing is as it was."_t);
  gestures_.abandon();
  gestures_.handle({.phase = Phase::leave, .id = kId});
}

// At the edge the paper moves instead, unless that would tear a stroke.
void KeyPointer::moveTo(Vec to, const Key& key) {
  const Vec within = clampedTo(state_.panels().viewport.grown(-4), to);
  if (within != to && !down() && state_.drawing().page.box().contains(state_.onPage(to)))
    state_.camera.pan(within - to);
  at_ = within;
  send(Phase::move, key);
  state_.announce(whereItIs(state_, within));
}

void KeyPointer::pressOrLift(const Key& key) {
  if (!down()) {
    buttons_ = key.shift ? PointerEvent::kRight : 1;
    send(Phase::down, key);
    return state_.announce("Down: {}"_t(gestures_.activeTool().label));
  }
  const Drawing before = state_.history.now().drawing;
  const Selection selected = state_.selection;
  send(Phase::up, key);
  if (state_.selection != selected)
    return state_.announce(state_.selection.empty() ? "Lifted. Nothing is selected."_t
                                                    : "Lifted. The shape is selected."_t);
  state_.announce(state_.drawing() != before ? "Lifted. The drawing has changed."_t : "Lifted."_t);
}

void KeyPointer::jump(int by, const Key& key) {
  const std::vector<Vec> handles = state_.tool().handles(state_);
  if (handles.empty()) return state_.announce("There are no points to go to."_t);
  const auto count = std::ssize(handles);
  const std::ptrdiff_t next = handle_ ? (*handle_ % count + by + count) % count : (by > 0 ? 0 : count - 1);
  handle_ = next;
  const Vec within = clampedTo(state_.panels().viewport.grown(-4), handles[next]);
  if (within != handles[next]) state_.camera.pan(within - handles[next]);
  at_ = within;
  send(Phase::move, key);
  if (state_.tool().reached != nullptr) state_.tool().reached(state_, static_cast<std::size_t>(next));
  state_.announce("Point {} of {}: {}"_t(next + 1, count, whereItIs(state_, within)));
}

void KeyPointer::send(Phase phase, const Key& key) {
  const bool held = phase == Phase::down || (phase == Phase::move && down());
  gestures_.handle(
      {.phase = phase, .id = kId, .at = at_.value_or(Vec{}), .time = key.time, .buttons = held ? buttons_ : 0});
  state_.pointsByKey = true;
}

}  // namespace fp
