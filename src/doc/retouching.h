#pragma once

// What is painted over a photo is kept apart from its tones, in coats that lie on the photo and are never resampled
// themselves. The layer's tree is its tones with every coat laid over them, so any change can be taken back exactly.

#include "doc/curve_layer.h"

namespace fp {

// Records that the layer's tree, which was `before`, has been painted on. `tones` are its photo's, if they are at hand.
void noteRetouching(CurveLayer& layer, const LevelTree& before, const LevelTree* tones);

// The photo's tones with the layer's coats over them.
LevelTree retouched(const CurveLayer& layer, const LevelTree& tones);

// Whether none of the photo's tones show, as after Clear.
bool isCovered(const CurveLayer& layer);
// Whether anything has been painted, or coloured, by hand.
bool isRetouched(const CurveLayer& layer);

// Gives `layer`, whose photo has been changed, the work that was done on `old`. It moves with the photo, and stays
// where it is under another one. The tree is left for retouched().
void carryRetouching(CurveLayer& layer, const CurveLayer& old, const Page& page);

// The layer, tracked, with no coats. Its tree stays as it is.
CurveLayer withoutCoats(CurveLayer layer);

// Tracks a layer from an older file, by drawing its tones again and comparing; this takes as long as a Retoning.
// Returns false if its tree is too unlike them to tell what was painted, as after a change of pen.
bool findRetouching(CurveLayer& layer, const Page& page);

}  // namespace fp
