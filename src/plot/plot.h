// The two ways in which a scene goes to a vector format. Both stream it, one colour after another.
#pragma once

#include "plot/page_writer.h"

namespace fp {

struct PlotOptions {
  bool forPlotter = false;
  int pens = 1;
  double inkLimit = 0;  // Coats of ink on one spot.
  bool retrace = false;
  double split = 0;  // Metres of line; zero for no limit.
};

// Writes the picture, with every colour, width, fill and image. Layers of plain lines in a few colours get a group for
// each colour, with their lines tidied for a plotter. Returns false if it was cancelled.
bool writePicture(const Scene& scene, const PlotOptions& options, PageWriter& out, const Progress& progress);

struct PlotNotes {
  bool cancelled = false;
  std::size_t pensWanted = 0;
  std::size_t pensUsed = 0;
  double overInkLimit = 0;  // Millimetres of line that were left out.
};

// Writes what pens draw: straight strokes, a group for each pen, and fills as outlines that hide what lies beneath.
// Unless the options are for a plotter, it keeps every vertex and their order, and uses one pen.
PlotNotes writePlot(const Scene& scene, const PlotOptions& options, PageWriter& out, const Progress& progress);

}  // namespace fp
