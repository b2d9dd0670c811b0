// What the brushes' files share.
#pragma once

#include <cstdint>
#include <string_view>

#include "editor/controls/panel.h"
#include "editor/input/tool.h"

namespace fp {

struct BrushState {
  std::string_view lastTool = "brush";  // The one that the eyedropper gives back.
  DepthEnd picking = DepthEnd::max;
  std::uint32_t strokes = 0;
};

Started startStroke(State& state, const Press& press, Action action);
void brushPanel(Panel& panel);
Tool eyedropperTool();

}  // namespace fp
