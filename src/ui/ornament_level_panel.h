#pragma once

#include "ui/context.h"

namespace fp::ui {

// The ornament panel's parts that choose from clip art.
void ornamentLevelPanel(Context& ui);
void ornamentOwnArtPanel(Context& ui);
void ornamentBloomPanel(Context& ui);

// Lays `count` cells of this height out in rows; a height of zero makes them square.
void tileGrid(Context& ui, std::size_t count, std::size_t across, double height,
              const std::function<void(std::size_t, const ImRect&)>& cell);

}  // namespace fp::ui
