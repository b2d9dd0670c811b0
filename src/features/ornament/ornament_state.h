#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "base/message.h"
#include "base/names.h"

namespace fp {

enum class OrnamentMode : std::uint8_t { brush, points };

template <>
inline constexpr auto kNames<OrnamentMode> = names("brush", "points");

// A point of an ornament that can be dragged.
struct OrnamentHandle {
  enum class Of : std::uint8_t { stem, region, bloom };

  Of of = Of::stem;
  std::size_t line = 0;  // Which stem or outline.
  std::size_t point = 0;

  bool operator==(const OrnamentHandle&) const = default;
};

struct OrnamentState {
  OrnamentMode mode = OrnamentMode::brush;
  double brushSize = 170;  // The vine's breadth, in CSS pixels.
  std::string text = "S";  // What the next floral name starts as.
  // What the inspector shows. Undo may have taken away what these stand for.
  std::optional<OrnamentHandle> handle;
  std::size_t level = 0;
  std::size_t ownArt = 0;
  Message trouble;  // What the user was last told about the growth.
};

}  // namespace fp
