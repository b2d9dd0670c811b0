// The pictures from which brushes, curves and depths are chosen. Each is painted by the real brushes and walk.
#pragma once

#include "ui/widgets.h"

namespace fp::ui {

Tile shapeTile(const State& state, BrushShape shape);
Tile presetTile(const State& state, const Preset& preset);
Tile curveTile(const RulePtr& rule);
// A patch of the current layer at a whole level, as the screen shows it now.
Tile toneTile(const State& state, int level);

}  // namespace fp::ui
