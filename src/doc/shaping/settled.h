// A layer's line once it has settled.
#pragma once

#include "doc/shaping/stitching.h"

namespace fp {

struct Settled {
  // `from` must not hold a result itself.
  CurveLayer from;
  Thread thread;        // In pens from the placement's origin. Its corners are drawn rounded.
  std::string code;     // The same as a file holds it.
  bool mended = false;  // It was settled again only where the layer changed, so it is not just what the recipe gives.
  bool rough = false;   // Settling has not finished.

  struct Index;
  mutable std::shared_ptr<Index> index;
};

// The layer with just what its settled line depends on.
CurveLayer recipeOf(const CurveLayer& layer);
// Whether two layers settle alike, however they have been shifted.
bool sameRecipe(const CurveLayer& a, const CurveLayer& b);
// Whether the layer's result, if it has one, lies on its cells. It may lack the latest changes.
bool hasSettledLine(const CurveLayer& layer);
// Whether it has a finished result for just what it is now.
bool isSettled(const CurveLayer& layer);
inline bool needsSettling(const CurveLayer& layer) { return layer.flow.on && !isSettled(layer); }
// Whether what is drawn is that line.
inline bool flows(const CurveLayer& layer) { return layer.flow.on && hasSettledLine(layer); }

// Whether Reveal::share is a share of its line's length, and not of its curve's time.
inline bool isRevealedByLength(const CurveLayer& layer) {
  return flows(layer) || (isFenced(layer) && isOneLine(*layer.rule) && canBeHeld(layer, kMostKnotsAnimated));
}

// Requires a layer that flows.
LineSize sizeOfSettled(const CurveLayer& layer);

// From a result's pens to the page.
Frame frameOf(const Settled& settled, const CurveLayer& layer);

}  // namespace fp
