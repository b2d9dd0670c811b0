#pragma once

#include "ui/context.h"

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
  std::vector<Box> damage();
  // Draws the last layout, inside boxes of device pixels that do not overlap.
  static void draw(std::span<const Box> boxes);

  // Whether ImGui holds input that only further frames will take.
  [[nodiscard]] static bool hasInput();
  // Returns whether any was open.
  static bool closePopups();
  [[nodiscard]] const Context& context() const { return context_; }

 private:
  // What one draw list put on the screen.
  struct Drawn {
    Box box;
    ImGuiID content = 0;

    bool operator==(const Drawn&) const = default;
  };

  Context context_;
  std::pair<double, bool> themedFor_{0, false};
  double lastTime_ = 0;
  std::vector<Drawn> drawn_;
};

}  // namespace fp::ui
