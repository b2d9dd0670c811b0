#pragma once

#include "editor/controls/panel.h"

namespace fp {

void layerList(Panel& panel);

}  // namespace fp
