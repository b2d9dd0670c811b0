#pragma once

#include <string>

#include "editor/controls/panel.h"

namespace fp {

// A square of strength and lightness over a slider of hues, which set a colour setting.
void colourMixer(Panel& panel, const std::string& key, Colour now);

}  // namespace fp
