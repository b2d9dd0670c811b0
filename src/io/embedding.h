// A drawing inside its own export. It is deflated, and cut into parts that other programs do not balk at.
#pragma once

#include <vector>

#include "geom/result.h"
#include "io/text_writer.h"

namespace fp {

// A private chunk, which a program that changes the picture must drop.
inline constexpr std::string_view kDrawingChunk = "flOW";

// Writes a <metadata> element.
void embedInSvg(std::string_view drawing, TextWriter& out);
// The contents of the PNG's chunks, in order.
std::vector<std::string> drawingChunks(std::string_view drawing);

bool hasEmbeddedDrawing(std::string_view file);
// The drawing's text. Requires hasEmbeddedDrawing(file).
Result<std::string> embeddedDrawing(std::string_view file);

}  // namespace fp
