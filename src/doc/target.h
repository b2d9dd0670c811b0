#pragma once

#include "curve/level.h"
#include "doc/reveal.h"
#include "geom/lens.h"

namespace fp {

// Where a drawing goes. Lengths are in the target's own units: pixels, or an export's millimetres.
struct Target {
  Lens fromPage;
  Box box = Box::everything();  // Whatever cannot reach it may be left out.
  double penScale = 1;          // What one millimetre of pen width becomes.
  double hairline = 0.25;
  // For a target in pixels: a line that is finer than they are becomes a tone, and cells are tinted.
  bool pixels = false;
  bool guide = false;  // Adds a faint line round the region that can be painted.
  // Levels beyond this are drawn at it: with the line's own width, or with one that gives their tone.
  Level cap = kNoLimit;
  bool widenAtCap = false;

  bool tracing = false;       // Shows the images that are for tracing only.
  bool liftAtMargin = false;  // A line that is cut at the margin is not rejoined along it.
  Reveal reveal;              // For drawing a layer's content. Drawing a Layer uses that layer's own.

  // The part of the page that the box shows, with a margin in the target's units, as measured from the anchor.
  [[nodiscard]] Box seen(double margin = 0) const { return box.grown(margin).mapped(fromPage.fromAnchor.inverse()); }
};

}  // namespace fp
