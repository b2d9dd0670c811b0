#pragma once

#include <string>

namespace fp {

// A key press, in the terms of the DOM's KeyboardEvent.
struct Key {
  std::string key;
  std::string code;
  bool mod = false;  // Cmd on a Mac, Ctrl elsewhere.
  bool shift = false;
  bool alt = false;  // Alt or Option, and also AltGr.

  [[nodiscard]] bool plain() const { return !mod && !alt; }
};

}  // namespace fp
