// The fonts that text can be set in. import/shaping.h reads them.
#pragma once

#include <span>
#include <string>
#include <string_view>

#include "base/result.h"

namespace fp {

struct BuiltInFont {
  std::string_view name;  // Drawings and scripts depend on it.
  Phrase label;
  Phrase note;
  bool strokes = false;

  // The file, which loads when it is used.
  [[nodiscard]] std::string asset() const { return "fonts/" + std::string(name) + ".ttf"; }
  // Two letters, as an SVG path with y down and 100 to the em.
  [[nodiscard]] std::string_view sample() const;
};

std::span<const BuiltInFont> builtInFonts();
// Null if there is none.
const BuiltInFont* findBuiltInFont(std::string_view name);

inline constexpr std::size_t kMaxFontBytes = std::size_t{40} << 20U;

// Web fonts too, which checkFont refuses.
bool looksLikeFont(std::string_view bytes);
// Fails unless this is a whole TrueType or OpenType file, or a collection of them, with outlines.
Result<> checkFont(std::string_view bytes);
Error damagedFont();

}  // namespace fp
