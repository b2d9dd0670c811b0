#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "editor/app.h"
#include "editor/controls/arrange.h"

namespace fp {

// The panes as they lie on the screen, and the pointer among them. A finger's press waits until it shows itself a tap,
// a drag along a control or a scroll, so that scrolling a sheet never moves a slider.
class PanelHost {
 public:
  // Both must outlive it.
  PanelHost(App& app, Ruler& ruler) : app_(app), ruler_(ruler), panes_(app) {}

  // Describes and arranges the panes anew.
  const Panes& refresh();

  // Gives the event to the panes, or else to the app's gestures.
  void pointer(const PointerEvent& event);
  // The same for a wheel.
  void wheel(const Wheel& wheel);
  // Takes the pointer off the panes, and lets go of whatever it holds.
  void leave();
  // Scrolls to a control that has the focus, and treats it as pointed at.
  void reveal(std::string_view name, double time);

  // The control that is pointed at or held in the last refresh's panes, if any.
  [[nodiscard]] const Control* lit() const { return find(pointed_); }
  // When its tooltip is due, if it ever is.
  [[nodiscard]] std::optional<double> tipAt() const { return tipAt_; }

 private:
  // Controls are made anew all the time, so one is known by its names.
  struct Address {
    std::string pane;
    std::string control;

    bool operator==(const Address&) const = default;
  };
  enum class Mode : std::uint8_t { waiting, holding, scrolling, onThumb };
  struct Grip {
    int pointer = 0;
    Mode mode = Mode::holding;
    Address target;
    Vec start;
    Vec last;
    double scroll = 0;
  };

  [[nodiscard]] bool covers(Vec at) const;
  // Null over the picture, and beside a dialog.
  [[nodiscard]] const Pane* paneAt(Vec at) const;
  [[nodiscard]] const Pane* paneCalled(std::string_view name) const;
  [[nodiscard]] Address addressAt(Vec at) const;
  [[nodiscard]] const Control* find(const Address& address) const;
  void hover(const PointerEvent& event);
  void press(const PointerEvent& event);
  void follow(Grip& grip, const PointerEvent& event);
  void act(const Grip& grip, const PointerEvent& event);
  void showUnfolded(const Address& fold);

  App& app_;
  Ruler& ruler_;
  Panes panes_;
  Scrolls scrolls_;
  std::pair<const Tool*, const Workspace*> inspected_;  // What the inspector was scrolled for.
  Address pointed_;
  std::optional<Grip> grip_;
  std::optional<double> tipAt_;
  int presses_ = 0;
};

}  // namespace fp
