#pragma once

#include "io/export.h"

namespace fp {

// Paints and writes a drawing strip by strip, so that memory does not grow with its size.
Result<std::string> writePng(const Drawing& drawing, const ExportOptions& options, const ByteSink& out,
                             const Progress& progress);

}  // namespace fp
