// A drawing inside its own export. It is deflated, and cut into parts that other programs do not balk at.
#pragma once

#include <vector>

#include "base/result.h"
#include "base/text_writer.h"
#include "import/carriers.h"

namespace fp {

// Writes a <metadata> element.
void embedInSvg(std::string_view drawing, TextWriter& out);
// The contents of the PNG's chunks, in order.
std::vector<std::string> drawingChunks(std::string_view drawing);

// The drawing's text. Requires holdsDrawing(file).
Result<std::string> embeddedDrawing(std::string_view file);

}  // namespace fp
