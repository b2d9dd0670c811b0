#include "editor/input/tool.h"

#include <algorithm>

#include "editor/feature.h"

namespace fp {

const std::vector<Tool>& tools() { return allOf<&Feature::tools>(); }

const Tool* findTool(std::string_view name) {
  const auto found = std::ranges::find(tools(), name, &Tool::name);
  return found != tools().end() ? &*found : nullptr;
}

}  // namespace fp
