// Photos in the app: what the photo tool, the colour brush and the panels share.
#pragma once

#include "app/state.h"

namespace fp {

// The photo that the tool moves and crops: the selected layer's, or else the current curve's. Null if there is none.
const PlacedPhoto* photoInHand(const Drawing& drawing);

// The photo that brushes take tones and colours from: the current curve's own, or else the nearest image layer's.
const PlacedPhoto* photoUnder(const Drawing& drawing);

// The layers that change together: the selected one, or all the plates of a separation.
std::vector<std::size_t> platesOf(const Drawing& drawing);

// Gives those layers a first line from their photo, and commits that or only previews it.
// Once committed, their tones are corrected over the next frames, within the same undo step.
Result<> retone(State& state, Drawing drawing, bool keep = true);

// Returns whether there is more to do.
bool correctTones(State& state, double time);

}  // namespace fp
