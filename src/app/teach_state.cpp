#include "app/teach_state.h"

#include "app/workspace.h"

namespace fp {

bool TeachState::offers(std::string_view tool) const {
  return tools.empty() || tool == "pan" || std::ranges::find(tools, tool) != tools.end();
}

bool TeachState::allows(std::string_view command) const {
  if (tools.empty()) return true;
  if (command.starts_with("tool.")) return offers(command.substr(5));
  if (command.starts_with("depth.pick")) return offers("eyedropper");
  const std::string_view family = familyOf(command);
  for (const std::string_view tool : {"colour", "photo", "ornament", "field", "select", "text"})
    if (family == tool) return offers(tool);
  return (family != "layer" && family != "rule" && family != "tiling") || offers("settings");
}

bool TeachState::takesKeyFor(std::string_view command) const {
  if (embedded) return familyOf(command) == "view" && command != "view.panels";
  return !bare || (command != "view.panels" && command != "trail.toggle");
}

}  // namespace fp
