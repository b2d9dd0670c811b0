// The pictures from which ornament, its branches and its clip art are chosen.
#pragma once

#include <string_view>

#include "editor/controls/sketch.h"
#include "ornament/presets.h"

namespace fp {

Tile ornamentTile(ornament::Preset preset);
Tile paletteTile(const ornament::NamedPalette& named);
Tile branchTile(ornament::Kind kind, const ornament::Palette& palette);
// One of the design's artNames().
Tile artTile(const ornament::Design& design, std::string_view name, const ornament::Palette& palette);
// As it was in its file. The picture's shorter side spans this much of it, about the origin.
inline constexpr double kOwnArtSpan = 1.25;
Tile ownArtTile(const ornament::OwnArt& art);

}  // namespace fp
