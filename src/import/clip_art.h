#pragma once

#include "ornament/art.h"
#include "raster/image.h"

namespace fp {

struct ClipArt {
  ornament::OwnArt art;  // Its origin is at the bottom, and it points up.
  Message remark;        // Names what could not be used; empty if all could.
};

bool looksLikeSvg(std::string_view bytes);

// Its fills and strokes on its page, whose longer side gets so many pixels. A background is left out.
// `notice` gets what the file has and the picture has not.
Result<Image> paintSvg(std::string_view bytes, int side, Message& notice);

// Reads an SVG file's fills and strokes as filled shapes. The art is named after the file.
Result<ClipArt> readClipArt(std::string_view bytes, std::string_view fileName);

}  // namespace fp
