#pragma once

#include <vector>

#include "curve/walk.h"

namespace fp {

// Boxes that together hold every part of the window where the two trees' lines or cells differ. They may overlap.
// Cells of size `grain` or less are not looked into.
std::vector<Box> changedBounds(const Rule& rule, const LevelTree& before, const LevelTree& after, const Window& window,
                               double grain);

// The same for the cells that the line passes through between two times.
std::vector<Box> boundsBetween(const Rule& rule, const LevelTree& tree, const Window& window, double from, double to,
                               double grain);

}  // namespace fp
