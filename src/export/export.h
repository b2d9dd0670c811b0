#pragma once

#include "base/text_writer.h"
#include "export/plan.h"
#include "plot/meter.h"
#include "plot/milestones.h"

namespace fp {

// Streams the file to `out`, and returns a notice for the user, or nothing. After a failure, what was written is of no
// use.
Result<Message> exportDrawing(const Drawing& drawing, const ExportOptions& options, const ByteSink& out,
                              const Progress& progress = ignoreProgress);

// The columns and rows of a PNG of a page of this size. Refuses more than other programs can open.
Result<std::array<int, 2>> pngSize(Vec size, double dpi);

// What plotting a vector export would take.
struct ExportEstimate {
  PlotMeasures measures;
  Message notice;
  Message advice;   // On setting up the machine.
  Message warning;  // Why the machine cannot draw it, or nothing.
  // These two are made if a picture was asked for and the export is a plot.
  Image picture;  // Of what the pens draw. What the plot's start or the machine's slots leave out is faint.
  Milestones milestones;
};

// `pictureSide` is the length in pixels of the picture's longer side, or zero.
Result<ExportEstimate> estimateExport(const Drawing& drawing, const ExportOptions& options, int pictureSide = 0,
                                      const Progress& progress = ignoreProgress);
// As JSON, without the picture.
std::string writeEstimate(const ExportEstimate& estimate);

// Every vertex of a uniform curve as CSV, in the rule's own coordinates. Refuses at once if there are too many.
Result<> listVertices(const Rule& rule, Level level, const ByteSink& out, const Progress& progress = ignoreProgress);

Error exportCancelled();
// What an SVG or a PNG should hold of its drawing; often nothing.
std::string embeddedText(const Drawing& drawing, const ExportOptions& options);

}  // namespace fp
