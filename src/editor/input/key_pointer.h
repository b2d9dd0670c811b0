#pragma once

#include <optional>

#include "editor/input/gestures.h"

namespace fp {

// The keyboard as a pointer on the paper: the arrow keys move it, and Enter presses or lifts it. Tools cannot tell.
class KeyPointer {
 public:
  static constexpr int kId = -7;  // No pointer of a browser has it.

  // Both must outlive it.
  KeyPointer(State& state, Gestures& gestures) : state_(state), gestures_(gestures) {}

  // Returns whether the key was one of its own.
  bool take(const Key& key);
  // Drops its stroke too.
  void putAway();
  [[nodiscard]] bool down() const;

 private:
  void moveTo(Vec to, const Key& key);
  void pressOrLift(const Key& key);
  void jump(int by, const Key& key);
  void send(Phase phase, const Key& key);

  State& state_;
  Gestures& gestures_;
  std::optional<Vec> at_;
  std::optional<std::ptrdiff_t> handle_;  // The last that it jumped to.
  unsigned buttons_ = 0;
};

}  // namespace fp
