#pragma once

#include "app/app.h"

namespace fp {

// Turns pointer events and keys in the 3D view into its commands.
class TrailGestures {
 public:
  // `app` must outlive it.
  explicit TrailGestures(App& app) : app_(app) {}

  void handle(const PointerEvent& event);
  // `delta` is in pixels. A trackpad's pinch arrives as a wheel too.
  void wheel(Vec at, Vec delta, bool pinch, bool shift);
  // Returns false for a key that means the same as on the paper.
  bool keyDown(const Key& key);
  void drop();

  [[nodiscard]] bool owns(int pointer) const { return held_.contains(pointer); }

 private:
  void press(const PointerEvent& event);
  void move(const PointerEvent& event);
  void release(const PointerEvent& event);
  void run(std::string_view command, const Args& args) { app_.report(app_.run(command, args)); }

  App& app_;
  std::map<int, Vec> held_;
  bool pans_ = false;
  bool isClick_ = false;  // So far.
};

// Whether a command moves or changes the view of the paper, which the 3D view hides.
bool isForPaper(std::string_view command);
// What such a command does in the 3D view; none if it has no meaning there.
std::optional<std::pair<std::string_view, Args>> trailCounterpart(std::string_view command);

}  // namespace fp
