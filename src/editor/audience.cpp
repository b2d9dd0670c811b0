#include "editor/audience.h"

#include <algorithm>

#include "editor/feature.h"
#include "editor/state.h"

namespace fp {

bool Audience::offers(std::string_view tool) const {
  return tools.empty() || tool == "pan" || std::ranges::find(tools, tool) != tools.end() ||
         (tool == "editor" && offers("settings"));
}

bool Audience::takesKeyFor(std::string_view command) const {
  if (embedded && familyOf(command) != "view") return false;
  return !(bare || embedded) || !scopeOf(command).needsPanels;
}

const Scope& scopeOf(std::string_view name) {
  static const Scope kEditing;
  const Scope* best = &kEditing;
  for (const Scope& scope : allOf<&Feature::scopes>())
    if (scope.start.size() > best->start.size() && name.starts_with(scope.start)) best = &scope;
  return *best;
}

Message barrierTo(std::string_view name, const State& state) {
  const std::string_view tool = name.starts_with("tool.") ? name.substr(5) : scopeOf(name).offeredWith;
  if (!tool.empty() && !state.audience.offers(tool))
    return "This drawing came with fewer tools. View > Bring back all the tools has the rest."_t;
  if (state.caller != Caller::artist) return {};
  if (scopeOf(name).forScripts) return "That is for scripts and lessons."_t;
  if (!state.workspace().allows(name)) return state.workspace().refusal();
  if (state.rights() == Rights::edit || onlyLooks(name) || (state.host().ownsCurve() && choosesCurve(name))) return {};
  return state.viewing() ? "This drawing is only being viewed. Press Edit a copy to change it."_t
                         : "The drawing cannot be changed while presenting. Press Esc to stop."_t;
}

bool offersSettings(const State& state) { return state.audience.offers("settings"); }

}  // namespace fp
