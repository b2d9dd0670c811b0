#pragma once

#include "ornament/art.h"

namespace fp {

struct ClipArt {
  ornament::OwnArt art;  // Its origin is at the bottom, and it points up.
  Message remark;        // Names what could not be used; empty if all could.
};

bool looksLikeSvg(std::string_view bytes);

// Reads an SVG file's fills and strokes as filled shapes. The art is named after the file.
Result<ClipArt> readClipArt(std::string_view bytes, std::string_view fileName);

}  // namespace fp
