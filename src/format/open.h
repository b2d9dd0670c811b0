#pragma once

#include "format/drawing_file.h"
#include "import/carriers.h"

namespace fp {

// Refuses a file by its size alone, before it is read.
Result<> checkFileSize(double bytes);

// Opens whatever a user hands over as a drawing: a file's bytes in any common encoding, or a link.
Result<Stored> openDrawing(std::string_view bytes);

}  // namespace fp
