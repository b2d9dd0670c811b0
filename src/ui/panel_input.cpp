#include "ui/panel_input.h"

#include <imgui.h>
#include <imgui_internal.h>

#include <utility>

namespace fp::ui {
namespace {

constexpr double kSlop = 8;  // Pixels.

ImVec2 device(Vec at, double ratio) { return {static_cast<float>(at.x * ratio), static_cast<float>(at.y * ratio)}; }

ImGuiWindow* windowAt(ImVec2 at) {
  ImGuiWindow* top = nullptr;
  for (ImGuiWindow* window : GImGui->Windows)
    if (window->Active && !window->IsFallbackWindow && window->Rect().Contains(at)) top = window;
  return top;
}

void moveTo(ImVec2 at) { ImGui::GetIO().AddMousePosEvent(at.x, at.y); }
void setButton(bool down) { ImGui::GetIO().AddMouseButtonEvent(ImGuiMouseButton_Left, down); }

}  // namespace

bool PanelInput::covers(Vec at, double ratio) {
  return !GImGui->OpenPopupStack.empty() || windowAt(device(at, ratio)) != nullptr;
}

void PanelInput::handle(const PointerEvent& event, double ratio, bool dragsAtOnce) {
  if (press_ && press_->pointer != event.id) return;
  if (event.phase == Phase::cancel || event.phase == Phase::leave) return leave();
  present_ = true;
  const bool finger = event.device == Device::touch;
  ImGui::GetIO().AddMouseSourceEvent(finger ? ImGuiMouseSource_TouchScreen : ImGuiMouseSource_Mouse);
  const ImVec2 at = device(event.at, ratio);

  if (event.phase == Phase::down) {
    ImGuiWindow* window = windowAt(at);
    const bool mayScroll = finger && !dragsAtOnce && window != nullptr && window->ScrollMax.y > 0;
    press_ =
        Press{event.id, mayScroll ? Mode::waiting : Mode::dragging, event.at, window, mayScroll ? window->Scroll.y : 0};
    if (mayScroll) return;
    moveTo(at);
    return setButton(true);
  }
  if (!press_) return moveTo(at);

  Press& press = *press_;
  const Vec moved = event.at - press.start;
  if (press.mode == Mode::waiting && (length(moved) > kSlop || event.phase == Phase::up)) {
    const bool scrolls = length(moved) > kSlop && std::abs(moved.y) > std::abs(moved.x);
    press.mode = scrolls ? Mode::scrolling : Mode::dragging;
    if (!scrolls) {
      moveTo(device(press.start, ratio));
      setButton(true);
    }
  }
  if (press.mode == Mode::scrolling) ImGui::SetScrollY(press.window, press.scroll - device(moved, ratio).y);
  if (press.mode == Mode::dragging) moveTo(at);
  if (event.phase != Phase::up) return;
  setButton(false);
  press_.reset();
  if (finger) leave();
}

void PanelInput::leave() {
  if (!std::exchange(present_, false)) return;
  // A slider that is still held must not jump to where the pointer is said to go.
  if (press_) ImGui::ClearActiveID();
  setButton(false);
  moveTo({-FLT_MAX, -FLT_MAX});
  press_.reset();
}

void PanelInput::wheel(Vec at, double delta, double ratio) {
  ImGuiWindow* window = windowAt(device(at, ratio));
  if (window == nullptr) return;
  const float from = window->ScrollTarget.y == FLT_MAX ? window->Scroll.y : window->ScrollTarget.y;
  ImGui::SetScrollY(window, from + static_cast<float>(delta * ratio));
}

}  // namespace fp::ui
