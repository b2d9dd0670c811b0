// The pictures from which brushes and depths are chosen. Each is painted by the real brushes and walk.
#pragma once

#include "editor/controls/sketch.h"
#include "features/brush/presets.h"
#include "paint/brush.h"

namespace fp {

Tile shapeTile(const State& state, BrushShape shape);
Tile presetTile(const State& state, const Preset& preset);

// A patch of the current layer at a level, as the screen shows it now.
Tile toneTile(const State& state, Level level);

}  // namespace fp
