// The two ways in which a scene goes to a vector format. Both make a pass over it for each colour, and hold no line.
#pragma once

#include "io/export_options.h"
#include "io/page_writer.h"

namespace fp {

// Writes the picture, with every colour, width, fill and image. Layers of plain lines in a few colours get a group for
// each colour, with their lines tidied for a plotter. Returns false if it was cancelled.
bool writePicture(const Scene& scene, const ExportOptions& options, PageWriter& out, const Progress& progress);

struct PlotNotes {
  bool cancelled = false;
  std::size_t pensWanted = 0;
  std::size_t pensUsed = 0;
  double overInkLimit = 0;  // Millimetres of line that were left out.
};

// Writes what pens draw: straight strokes, a group for each pen, and fills as outlines that hide what lies beneath.
// Unless the options are for a plotter, it keeps every vertex and their order, and uses one pen.
PlotNotes writePlot(const Scene& scene, const ExportOptions& options, PageWriter& out, const Progress& progress);

}  // namespace fp
