// A drawing as plain strokes and fills.
#pragma once

#include "curve/walk.h"
#include "doc/drawing.h"
#include "geom/path.h"

namespace fp {

// Where a drawing goes. Lengths are in the target's own units: pixels, or an export's millimetres.
struct Target {
  Frame fromPage;
  Box box = Box::everything();  // Whatever cannot reach it may be left out.
  double penScale = 1;          // What one millimetre of pen width becomes.
  double hairline = 0.25;
  // For a target in pixels: a line that is finer than they are becomes a tone, and cells are tinted.
  bool pixels = false;
  bool guide = false;  // Adds a faint line round the region that can be painted.
  // Levels beyond this are drawn at it: with the line's own width, or with one that gives their tone.
  Level cap = kNoLimit;
  bool widenAtCap = false;
};

// The width of a layer's line where its runs are this far apart.
double lineWidth(const LineStyle& style, const Target& target, double spacing);

// The window in which a layer's line is walked.
Window lineWindow(const CurveLayer& layer, const Target& target);

// Draws the cells, then the line, then its end marks. Stops early once `stop`, if given, is set.
void draw(const CurveLayer& layer, const Target& target, PathSink& sink, const bool* stop = nullptr);

// Boxes of the target that together hold all that differs between two layers' pictures.
std::vector<Box> changedBounds(const CurveLayer& before, const CurveLayer& after, const Target& target);

}  // namespace fp
