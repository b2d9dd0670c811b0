#pragma once

#include <optional>

#include "app/pointer.h"

struct ImGuiWindow;

namespace fp::ui {

// Feeds pointer events to ImGui. A finger's press waits until it shows itself a tap, a drag along a control or a
// scroll, so that scrolling a sheet never moves a slider.
class PanelInput {
 public:
  // Whether a press at this point belongs to the panels. While a popup is open, every press does.
  static bool covers(Vec at, double ratio);

  // `dragsAtOnce` says that a press here is never the start of a scroll.
  void handle(const PointerEvent& event, double ratio, bool dragsAtOnce);
  // Takes the pointer off the panels, and lets go of whatever it holds.
  void leave();
  // `delta` is in pixels.
  static void wheel(Vec at, double delta, double ratio);

  [[nodiscard]] bool holds(int pointer) const { return press_ && press_->pointer == pointer; }
  [[nodiscard]] bool pressed() const { return press_.has_value(); }

 private:
  enum class Mode : std::uint8_t { waiting, dragging, scrolling };
  struct Press {
    int pointer = 0;
    Mode mode = Mode::dragging;
    Vec start;
    ImGuiWindow* window = nullptr;
    float scroll = 0;
  };

  std::optional<Press> press_;
  bool present_ = false;
};

}  // namespace fp::ui
