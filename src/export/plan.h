#pragma once

#include "doc/draw.h"
#include "export/options.h"
#include "plot/scene.h"

namespace fp {

// The most segments that an export holds. More would make a file that other programs cannot open.
inline constexpr double kMaxExportSegments = 6e6;

// What a vector export will hold; quick to work out.
struct ExportPlan {
  Vec size;                     // Millimetres.
  std::vector<Target> targets;  // One for each layer.
  double segments = 0;          // Of its curves; roughly, for a view.
  Message notice;               // What is left out, for the user; empty if nothing is.
};

// The page, or a view enlarged to cover the page's size, in millimetres.
Target exportTarget(const Page& page, const ExportOptions& options);

ExportPlan planExport(const Drawing& drawing, const ExportOptions& options);

// The visible layers, as planned. It keeps a copy of what it needs.
Scene exportScene(const Drawing& drawing, const ExportOptions& options, const ExportPlan& plan);

}  // namespace fp
