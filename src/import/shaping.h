// Setting words in a font, with HarfBuzz. The page's program must not call this, or it would have to hold the library.
#pragma once

#include <string_view>

#include "base/result.h"
#include "doc/text_layer.h"

namespace fp {

// `font` is a TrueType or OpenType file. A character that it lacks shows as its glyph for that, and is listed.
Result<Letters> shapeLetters(const Wording& wording, std::string_view font);

}  // namespace fp
