// What the page needs in order to keep and share drawings.
#pragma once

#include "app/state.h"

namespace fp {

// Autosave may not have seen the last change of a drawing that has just gone.
void saveLeft(State& state, int document, const Drawing& drawing, const std::optional<View>& view);
// For a change that is about to discard work: tells the artist, and keeps the drawing as it is before the change.
void keepVersion(State& state, const std::string& notice);

}  // namespace fp
