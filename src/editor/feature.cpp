#include "editor/feature.h"

#include <algorithm>

#include "editor/tables/command_kinds.h"
#include "editor/tables/kernel_calls.h"

namespace fp {
namespace {

using namespace rows;

template <class Row>
std::vector<Choice> choicesOf(const std::vector<Row>& rows, Phrase Row::* label) {
  std::vector<Choice> choices;
  choices.reserve(rows.size());
  for (const Row& row : rows) choices.push_back({row.name, row.*label});
  return choices;
}

Result<> togglePanels(State& state, const Args& /*args*/) {
  if (state.ui.panels) state.tell("Press U to bring the panels back."_t);
  state.ui.panels = !state.ui.panels;
  return {};
}

void takeDialog(State& state, std::string_view name) {
  const auto& dialogs = allOf<&Feature::dialogs>();
  const auto found = std::ranges::find(dialogs, name, &Dialog::name);
  state.showDialog(found != dialogs.end() ? &*found : nullptr);
}

}  // namespace

std::vector<Setting> settingsOfRows() {
  std::vector<Choice> dialogs = choicesOf(allOf<&Feature::dialogs>(), &Dialog::title);
  dialogs.insert(dialogs.begin(), {"none", "None"_t});
  return {oneAmong(
              "tool", {.name = "The tool"_t, .choices = choicesOf(tools(), &Tool::label)},
              [](const State& s) { return s.tool().name; }, [](State& s, std::string_view name) { s.setTool(name); }),
          oneAmong(
              "ui.dialog", {.name = "The dialog"_t, .choices = dialogs},
              [](const State& s) { return s.dialog() != nullptr ? s.dialog()->name : "none"; }, takeDialog)};
}

Feature kernelFeature() {
  using Does = Scope::Does;
  return {.commands = {{.id = "edit.undo",
                        .menu = "Edit"_t,
                        .label = "Undo"_t,
                        .keys = {"Mod+Z"},
                        .run = doing(&State::undo),
                        .enabled = [](const State& s) { return s.canUndo(); },
                        .needs = "There is nothing more to undo in this drawing."_t},
                       {.id = "edit.redo",
                        .menu = "Edit"_t,
                        .label = "Redo"_t,
                        .keys = {"Mod+Shift+Z", "Mod+Y"},
                        .run = doing(&State::redo),
                        .enabled = [](const State& s) { return s.canRedo(); },
                        .needs = "There is nothing to redo."_t},
                       {"export.choose",
                        {},
                        "Show this view's export options"_t,
                        {},
                        doing([](State& s) { s.ui.popup = s.workspace().ownExport()->name; }),
                        [](const State& s) { return s.workspace().ownExport() != nullptr; }},
                       // Without a keyboard there would be no way back.
                       {.id = "view.panels",
                        .menu = "View"_t,
                        .label = "Hide the panels"_t,
                        .keys = {"U"},
                        .run = togglePanels,
                        .enabled = [](const State& s) { return !s.screen.touch; },
                        .needs = "On a touch screen the panels stay."_t}},
          .settings = {field("ui.visible", {"Showing the panels"_t}, &State::ui, &Unfolded::panels),
                       computed(
                           "ui.sheet", {"Showing the sheet"_t}, [](const State& s) { return s.ui.sheet; },
                           [](State& s, bool open) { s.setSheet(open); })},
          .scopes = {{"tool", Does::look},
                     {"ui.", Does::look},
                     {"export.", Does::look},
                     {.start = "view.panels", .does = Does::look, .needsPanels = true}},
          .calls = kernelCalls(),
          .requests = {{"message", "{ text: string; command?: string; label?: string }"},
                       {"announce", "{ text: string }"},
                       {"error", "{ text: string }"},
                       {"graphics-refused", "{ text: string }"},
                       {"preferences"},
                       {"arrived", "{ from?: string }"},
                       {"focus", "{ name: string }"}}};
}

}  // namespace fp
