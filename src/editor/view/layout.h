#pragma once

#include <cstdint>

#include "geom/box.h"

namespace fp {

struct Screen {
  Vec size{1280, 800};    // CSS pixels.
  double ratio = 1;       // Device pixels to the CSS pixel.
  bool touch = false;     // Fingers are the main pointer.
  bool mac = false;       // Shortcuts use Cmd.
  bool calm = false;      // The user has asked for less motion.
  bool mirrored = false;  // The language runs from the right.

  bool operator==(const Screen&) const = default;
};

enum class Chrome : std::uint8_t { none, viewer, editor, player };

// Where the panels lie, in CSS pixels. A panel that is not shown has an empty box.
struct Panels {
  bool compact = false;  // Targets are finger-sized, and the inspector is a sheet that opens and closes.
  Box topBar;
  Box tools;
  Box inspector;
  Box status;
  Box timeline;
  Box aside;
  Box viewport;  // Never empty.
};

Panels layOut(const Screen& screen, Chrome chrome, bool sheetOpen, bool aside = false);

}  // namespace fp
