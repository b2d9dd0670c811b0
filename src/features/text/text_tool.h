#pragma once

#include "editor/input/tool.h"

namespace fp {

Tool textTool();
void textPanel(Panel& panel);

}  // namespace fp
