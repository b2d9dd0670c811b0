// The ways to draw a photo that are chosen from pictures of it.
#pragma once

#include "doc/drawing.h"
#include "editor/controls/panel.h"

namespace fp {

inline constexpr Phrase kOutlineStays = "The outline that you made stays. The Outline tool can remove it."_t;

// The current layer's. Requires a name from the chooser.
Result<> chooseLook(State& state, const std::string& name);
// Leaves the likely background of the current layer's photo bare.
Result<> cutOut(Drawing& drawing);
// Gives a layer that has just got its photo the first look.
void startLook(CurveLayer& layer);
// Has the pictures made for the photo in hand.
bool watchLooks(State& state, double time);
void lookChooser(Panel& panel);

}  // namespace fp
