#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>

#include "geom/vec.h"

namespace fp {

// The numbers of these two are shared with web/input/pointer.ts.
enum class Phase : std::uint8_t { down, move, up, cancel, leave };
enum class Device : std::uint8_t { mouse, pen, touch };

// In the terms of the DOM's PointerEvent.
struct PointerEvent {
  static constexpr unsigned kRight = 2;
  static constexpr unsigned kMiddle = 4;
  static constexpr unsigned kEraser = 32;

  Phase phase = Phase::move;
  Device device = Device::mouse;
  int id = 0;
  Vec at;           // CSS pixels.
  double time = 0;  // Seconds.
  unsigned buttons = 0;
  double pressure = 0;
  double contact = 1;  // The width of what touches, in CSS pixels.
  bool shift = false;
  bool alt = false;

  [[nodiscard]] bool ends() const { return phase == Phase::up || phase == Phase::cancel; }
};

struct Wheel {
  Vec at;
  Vec delta;           // In pixels.
  bool pinch = false;  // A trackpad's pinch arrives as a wheel too.
  bool shift = false;

  [[nodiscard]] bool pans() const { return shift || (!pinch && std::abs(delta.x) > std::abs(delta.y)); }
  // How many notches it zooms out. A pinch sends small steps, but Ctrl with a mouse wheel looks the same and sends
  // large ones.
  [[nodiscard]] double notches() const {
    return pinch ? std::clamp(delta.y / 25, -1.0, 1.0) : std::clamp(delta.y / 100, -20.0, 20.0);
  }
};

}  // namespace fp
