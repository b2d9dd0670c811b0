#include <fmt/core.h>

#include "ui/controls.h"
#include "ui/icons.h"
#include "ui/panels.h"

namespace fp::ui {
namespace {

using Shortcuts = std::vector<std::pair<std::string, std::string>>;

void shortcutList(Context& ui, std::string_view heading, const Shortcuts& rows) {
  write(ui.fonts.bold, takeRow(ui.px(24)), heading, kAccent);
  const std::size_t columns = ui.state().screen.size.x >= 700 ? 2 : 1;
  const std::size_t down = (rows.size() + columns - 1) / columns;
  for (std::size_t i = 0; i < down; ++i) {
    const ImRect row = takeRow(ui.px(19));
    for (std::size_t at = i; at < rows.size(); at += down) {
      const ImRect cell = column(row, at / down, columns, ui.px(36));
      write(ui.fonts.regular, cell, rows[at].first, kText);
      write(ui.fonts.small, cell, rows[at].second, kMuted, Align::right);
    }
  }
}

void shortcutsDialog(Context& ui) {
  Shortcuts keys{{"Pan while held", "Space"}, {"Drop the stroke", "Esc"}};
  for (const Command& command : commands())
    if (!command.keys.empty())
      keys.emplace_back(command.label, spellShortcut(command.keys.front(), ui.state().screen.mac));
  shortcutList(ui, "Mouse, pen and fingers",
               {{"Unsubdivide", "Right button, pen's eraser"},
                {"Straight stroke", "Shift+drag"},
                {"Pick a depth", "Alt+click"},
                {"Pan", "Middle button"},
                {"Zoom", "Wheel"},
                {"Pan, zoom and turn", "Two fingers"},
                {"Undo", "Two-finger tap"},
                {"Redo", "Three-finger tap"},
                {"Open a file or a link", "Drop or paste it"}});
  shortcutList(ui, "Keys", keys);
}

void aboutDialog(Context& ui) {
  paragraph(ui,
            "Version " FLOWPAINT_VERSION
            ". Wherever the brush touches, a space-filling curve subdivides, so the picture stays one unbroken line.",
            kText);
  takeRow(ui.px(2));
  paragraph(
      ui,
      "It follows Brian Wyvill's paper \"Painting with Flowsnakes\". The Flowsnake is Bill Gosper's curve. Other "
      "curves come from Vladimir Batagelj's \"Drawing Space-Filling Curves in Logo\" and Herman Haverkort's pftrail.");
  takeRow(ui.px(2));
  paragraph(ui,
            "Your drawings stay in this browser; nothing is sent to a server. A guest or private profile forgets them "
            "when it closes.");
  takeRow(ui.px(2));
  paragraph(ui,
            "Made with Dear ImGui, SDL2, Emscripten, nlohmann/json, {fmt}, zlib, the Inter typeface and Lucide icons.");
}

}  // namespace

void dialogs(Context& ui) {
  struct Entry {
    std::string_view title;
    double width;
    void (*body)(Context&);
  };
  constexpr std::array<Entry, 5> kDialogs{{{"Export", kExportDialogWidth, exportDialog},
                                           {"Shortcuts and gestures", 660, shortcutsDialog},
                                           {"About FlowPaint", 380, aboutDialog},
                                           {"Choose a curve", 1000, curveGallery},
                                           {"Make a curve", 1000, ruleEditor}}};
  const Dialog dialog = ui.state().in(Place::ruleEditor) ? Dialog::rule : ui.state().dialog;
  if (dialog == Dialog::none) return;
  const Entry& entry = kDialogs[static_cast<std::size_t>(dialog) - 1];
  const Box window{{}, ui.state().screen.size};
  constexpr ImGuiWindowFlags kFixed = ImGuiWindowFlags_NoTitleBar | ImGuiWindowFlags_NoResize | ImGuiWindowFlags_NoMove;

  // A veil over everything else takes the clicks that miss the dialog.
  ImGui::SetNextWindowPos({});
  ImGui::SetNextWindowSize(ImGui::GetIO().DisplaySize);
  ImGui::PushStyleColor(ImGuiCol_WindowBg, IM_COL32(35, 38, 46, 90));
  ImGui::Begin("veil", nullptr, kFixed);
  ImGui::PopStyleColor();
  bool close = ImGui::InvisibleButton("outside", ImGui::GetIO().DisplaySize);
  ImGui::End();

  const ImVec2 most = ui.px(Vec{std::min(entry.width, window.max.x - 16), window.max.y - 16});
  ImGui::SetNextWindowPos(ui.px(window.centre()), ImGuiCond_Always, {0.5, 0.5});
  ImGui::SetNextWindowSizeConstraints({most.x, 0}, most);
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, ui.px(Vec{20, 16}));
  ImGui::PushStyleVar(ImGuiStyleVar_WindowRounding, ui.px(10));
  ImGui::Begin(std::string(entry.title).c_str(), nullptr, kFixed | ImGuiWindowFlags_AlwaysAutoResize);
  ImGui::PopStyleVar(2);
  ImGui::BringWindowToDisplayFront(ImGui::GetCurrentWindow());
  ImRect header = takeRow(std::max(ui.row(), ui.px(32)));
  close = button(ui, "dialog.close", cutRight(header, buttonWidth(ui, {})),
                 {.icon = icons::kX, .tooltip = "Close  (Esc)"}) ||
          close;
  write(ui.fonts.bold, header, entry.title, kText);
  entry.body(ui);
  ImGui::End();
  if (close) ui.set("ui.dialog", std::string("none"));
}

}  // namespace fp::ui
