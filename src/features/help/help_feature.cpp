// The Help menu.

#include <algorithm>
#include <span>
#include <utility>
#include <vector>

#include "editor/controls/sketch.h"
#include "editor/feature.h"
#include "editor/tables/command_kinds.h"
#include "editor/tables/commands.h"
#include "features/list.h"

namespace fp {
namespace {

using Shortcuts = std::vector<std::pair<Message, Message>>;

void shortcutList(Panel& panel, Phrase heading, const Shortcuts& rows) {
  panel.heading(heading).inked(Shade::accent);
  const std::size_t columns = panel.state().screen.size.x >= 700 ? 2 : 1;
  const std::size_t down = (rows.size() + columns - 1) / columns;
  Panel table = panel.row(0, 36);
  for (std::size_t first = 0; first < rows.size(); first += down) {
    Panel column = table.column();
    for (const auto& [what, how] : std::span(rows).subspan(first, std::min(down, rows.size() - first))) {
      Panel line = column.row(19);
      line.text(what, Font::regular).inked(Shade::text);
      line.text(how, Font::small, Align::end).fitted();
    }
  }
}

void shortcutsDialog(Panel& panel) {
  shortcutList(panel, "Mouse, pen and fingers"_t,
               {{"Erase"_t, "Right button, pen's eraser"_t},
                {"Straight stroke"_t, "Shift+drag"_t},
                {"Pick a tone"_t, "Alt+click"_t},
                {"Pan"_t, "Middle button"_t},
                {"Zoom"_t, "Wheel"_t},
                {"Pan, zoom and turn"_t, "Two fingers"_t},
                {"Undo"_t, "Two-finger tap"_t},
                {"Redo"_t, "Three-finger tap"_t},
                {"Open a file or a link"_t, "Drop or paste it"_t}});
  shortcutList(panel, "Without a pointer"_t,
               {{"Move the tool"_t, "Arrows; finely with Shift"_t},
                {"Put it down, or lift it"_t, "Enter"_t},
                {"As the right button"_t, "Shift+Enter"_t},
                {"Next or previous point"_t, "Full stop, comma"_t},
                {"Menus"_t, "F10 or Alt"_t},
                {"Next panel"_t, "F6"_t},
                {"Next control"_t, "Tab"_t},
                {"Back to the paper"_t, "Esc"_t}});
  Shortcuts keys{{"Pan while held"_t, "Space"_t}, {"Drop the stroke"_t, "Esc"_t}};
  for (const Command& command : commands())
    if (!command.keys.empty()) keys.emplace_back(command.label, verbatim(command.shortcut(panel.state())));
  shortcutList(panel, "Keys"_t, keys);
}

void aboutDialog(Panel& panel) {
  panel.holder().gap = 10;
  panel
      .paragraph(
          "Version {}. Wherever the brush touches, a space-filling curve subdivides, so the picture stays one unbroken line."_t(
              FLOWPAINT_VERSION))
      .inked(Shade::text);
  panel.paragraph(
      "It follows Brian Wyvill's paper \"Painting with Flowsnakes\". The Flowsnake is Bill Gosper's curve. Other curves come from Vladimir Batagelj's \"Drawing Space-Filling Curves in Logo\" and Herman Haverkort's pftrail."_t);
  panel.paragraph(
      "Your drawings stay in this browser; nothing is sent to a server. A guest or private profile forgets them when it closes."_t);
  panel.paragraph(
      "Made with Dear ImGui, SDL2, Emscripten, nlohmann/json, {fmt}, zlib, the Inter typeface and Lucide icons."_t);
}

}  // namespace

Feature helpFeature() {
  using namespace rows;
  return {.commands = {{"help.manual", "Help"_t, "Manual"_t, {}, requesting("manual")},
                       {"help.shortcuts", "Help"_t, "Shortcuts and gestures"_t, {"?"}, showing("shortcuts")},
                       {"help.about", "Help"_t, "About FlowPaint"_t, {}, showing("about")}},
          .scopes = {{"help.", Scope::Does::look}},
          .dialogs = {{"shortcuts", "Shortcuts and gestures"_t, 700, shortcutsDialog},
                      {"about", "About FlowPaint"_t, 380, aboutDialog}},
          .requests = {{"manual"}}};
}

}  // namespace fp
