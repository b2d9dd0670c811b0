#pragma once

#include <string>
#include <string_view>

#include "base/value.h"

namespace fp {

struct State;

// A key press, in the terms of the DOM's KeyboardEvent.
struct Key {
  std::string key;
  std::string code;
  bool mod = false;  // Cmd on a Mac, Ctrl elsewhere.
  bool shift = false;
  bool alt = false;  // Alt or Option, and also AltGr.
  bool repeat = false;
  bool onPicture = true;  // Whether the picture has the focus, and no control.
  double time = 0;        // Seconds.

  [[nodiscard]] bool plain() const { return !mod && !alt; }
};

// A key that means a command only in some places.
struct Binding {
  // Such as "ArrowLeft" or "Space". Without "Shift+" it holds with or without Shift, so one that has it goes first.
  std::string_view key;
  std::string_view command;
  Args args;
  bool (*when)(const State&) = nullptr;
};

}  // namespace fp
