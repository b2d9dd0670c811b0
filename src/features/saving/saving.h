// What the page needs in order to keep and share drawings.
#pragma once

#include "base/message.h"
#include "editor/state.h"

namespace fp {

// For a change that is about to discard work: tells the artist, and keeps the drawing as it is before the change.
void keepVersion(State& state, const Message& notice);

}  // namespace fp
