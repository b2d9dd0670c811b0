#include "app/tool_drag.h"

namespace fp {

std::unique_ptr<ToolDrag> ornamentDrag(State& /*state*/, const Sample& /*first*/, bool /*secondary*/) {
  return nullptr;
}

}  // namespace fp
