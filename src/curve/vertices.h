#pragma once

#include "curve/walk.h"

namespace fp {

// Writes a line's vertices as floats: x, y, x, y and so on, with a pair of NaNs wherever the pen lifts. A cubic gives
// its end. Only the window's frame and cap count. `buffer` grows if it must; returns the part of it that was written.
std::span<const float> writeVertices(const Rule& rule, const LevelTree& tree, const Window& window,
                                     std::vector<float>& buffer);

}  // namespace fp
