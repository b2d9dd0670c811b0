// Colours and fonts. web/style.css repeats the colours for the page's own dialogs.
#pragma once

#include <imgui.h>

#include "geom/colour.h"

namespace fp::ui {

constexpr ImU32 packed(Colour c, unsigned alpha = 255) { return IM_COL32(c.red, c.green, c.blue, alpha); }

inline constexpr Colour kDesk = Colour::rgb(0xe3e0d9);
inline constexpr ImU32 kPanel = packed(Colour::rgb(0xf8f7f4));
inline constexpr ImU32 kRaised = packed(Colour::rgb(0xffffff));
inline constexpr ImU32 kSunken = packed(Colour::rgb(0xebe9e3));
inline constexpr ImU32 kBorder = packed(Colour::rgb(0xd8d5cd));
inline constexpr ImU32 kText = packed(Colour::rgb(0x23262e));
inline constexpr ImU32 kMuted = packed(Colour::rgb(0x666a73));
inline constexpr ImU32 kDisabled = packed(Colour::rgb(0xb4b4b2));
inline constexpr ImU32 kAccent = packed(Colour::rgb(0x2f54b8));
inline constexpr ImU32 kAccentDark = packed(Colour::rgb(0x244296));
inline constexpr ImU32 kAccentSoft = packed(Colour::rgb(0xe0e7f8));

struct Fonts {
  ImFont* regular = nullptr;
  ImFont* small = nullptr;
  ImFont* bold = nullptr;
  ImFont* icons = nullptr;
  ImFont* large = nullptr;  // ASCII only, for figures on the picture.
};

// Rebuilds ImGui's style and font atlas. ImGui works in device pixels, so that text is sharp at every ratio.
Fonts applyTheme(float ratio, bool compact);

}  // namespace fp::ui
