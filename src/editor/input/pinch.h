#pragma once

#include <map>

#include "editor/input/pointer.h"
#include "editor/view/camera.h"

namespace fp {

// The fingers on the paper, and the pan, zoom and turn that they make together.
class Pinch {
 public:
  void press(const PointerEvent& event);
  // Moves the view with the fingers if `steering`; otherwise only keeps track of them.
  void move(const PointerEvent& event, Camera& camera, bool steering);
  // When the last finger lifts after a tap, returns how many fingers made it; otherwise 0.
  std::size_t release(const PointerEvent& event);
  void clear() { fingers_.clear(); }

  [[nodiscard]] std::size_t count() const { return fingers_.size(); }
  [[nodiscard]] bool has(int id) const { return fingers_.contains(id); }

 private:
  struct Finger {
    Vec at;
    Vec applied;  // Where the view last took account of it.
  };

  void steer(Camera& camera);

  std::map<int, Finger> fingers_;
  double start_ = 0;
  std::size_t most_ = 0;
  bool moved_ = false;
  double twist_ = 0;  // Degrees that the fingers have turned and the view has not.
  bool turning_ = false;
};

}  // namespace fp
