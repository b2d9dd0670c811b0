#pragma once

#include "ui/context.h"
#include "ui/panel_painter.h"

namespace fp::ui {

// ImGui and all the panels. It needs a current GL context; after a context loss, make a new one.
class Interface {
 public:
  explicit Interface(App& app);
  Interface(const Interface&) = delete;
  Interface& operator=(const Interface&) = delete;
  ~Interface();

  // Lays the panels out for one frame, and runs what they ask for. Returns whether that changed anything.
  bool layOut(double time);
  // The device pixels that the panels' last layout changes on the screen, given that the ones before were drawn.
  std::vector<Box> damage() { return damage_.update(*ImGui::GetDrawData()); }
  // Draws the layout that damage() last saw, inside boxes of device pixels that do not overlap.
  void draw(std::span<const Box> boxes) { painter_.draw(*ImGui::GetDrawData(), damage_, boxes); }

  // Whether ImGui holds input that only further frames will take.
  [[nodiscard]] static bool hasInput();
  // Returns whether any was open.
  static bool closePopups();
  [[nodiscard]] const Context& context() const { return context_; }

 private:
  Context context_;
  std::pair<double, bool> themedFor_{0, false};
  double lastTime_ = 0;
  Damage damage_;
  PanelPainter painter_;
};

}  // namespace fp::ui
