// Photos in the app: what the photo tool, the colour brush and the panels share.
#pragma once

#include "app/state.h"

namespace fp {

// The photo that the tool moves and crops: the selected layer's, or else the current curve's. Null if there is none.
const PlacedPhoto* photoInHand(const Drawing& drawing);

// The photo that brushes take tones and colours from: the current curve's own, or else the nearest image layer's.
const PlacedPhoto* photoUnder(const Drawing& drawing);

// Whether the layer draws one ink of a separation.
bool isPlate(const CurveLayer& layer);
// The layers that change together: the selected one, or all the plates of a separation.
std::vector<std::size_t> platesOf(const Drawing& drawing);
// Fails if one of them is hidden or locked.
Result<> checkPlates(const Drawing& drawing);

// Gives those layers a first line from their photo, under what was painted over it, and commits that or only previews
// it. Once committed, their tones are corrected over the next frames, within the same undo step.
enum class Redraw : std::uint8_t { preview, commit, commitBare };
Result<> retone(State& state, Drawing drawing, Redraw how = Redraw::commit);

// The layer with its retouching tracked. If that cannot be told apart and `warn` is set, a version is kept.
CurveLayer withRetouching(State& state, const CurveLayer& layer, bool warn);
// The layer's tones without its retouching, as far as they have been corrected.
LevelTree tonesOf(State& state, const CurveLayer& layer);

// Records what is painted over a photo, and lets its tones follow any other change that the artist makes.
void settlePhotos(State& state, const Drawing& before, Drawing& after);
// Returns whether there is more to do.
bool correctTones(State& state, double time);

}  // namespace fp
