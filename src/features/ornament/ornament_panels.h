#pragma once

#include <optional>

#include "editor/controls/panel.h"

namespace fp {

void ornamentPanel(Panel& panel);
// Its parts that choose from clip art.
void ornamentLevelPanel(Panel& panel);
void ornamentOwnArtPanel(Panel& panel);
void ornamentBloomPanel(Panel& panel);

// The vine's brush, or the guides and their points.
void ornamentOverlay(const State& state, Sketch& sketch, std::optional<Vec> cursor);

}  // namespace fp
