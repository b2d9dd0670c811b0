// The panels round the paper, made from the tables of tools and sections.
#pragma once

#include "editor/app.h"
#include "editor/controls/panel.h"

namespace fp {

// The length of the line in an export, for the status line. A feature keeps it up to date.
struct ExportedLength {
  std::optional<double> millimetres;  // Without it, that of the line as painted.
  bool exact = true;
};

void paperTools(Panel& strip, std::size_t places);
void paperInspector(Panel& panel);
void paperStatus(Panel& line);
void paperOverlay(const App& app, Sketch& sketch);

// For tools' overlays. Each is on a light halo, so that it shows on any picture.
void traceArea(Sketch& sketch, const Area& area);
// With its copies.
void traceBrush(const State& state, Sketch& sketch, Vec at, const Brush& brush);

}  // namespace fp
