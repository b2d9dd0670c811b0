#include "ui/icons.h"
#include "ui/panels.h"
#include "ui/timeline.h"
#include "ui/trail_panels.h"
#include "ui/widgets.h"

namespace fp::ui {
namespace {

constexpr std::array kMenus{"File", "Edit", "View", "Learn", "Help"};

void menuItems(Context& ui, std::string_view menu) {
  for (const Command& command : commands()) {
    if (command.menu != menu || (ui.compact() && command.id == "view.panels")) continue;
    if (command.startsGroup) rule(ui);
    ImRect row = takeRow(ui.row());
    const bool enabled = command.enabledIn(ui.state());
    if (button(ui, "menu." + std::string(command.id), row, {.enabled = enabled})) {
      ui.run(command.id);
      ImGui::CloseCurrentPopup();
    }
    row.Expand({-ui.px(10), 0});
    write(ui.fonts.regular, row, command.label, enabled ? kText : kDisabled);
    if (!command.toggles.empty() && ui.flag(command.toggles)) {
      write(ui.fonts.icons, row, icons::kCheck, kAccent, Align::right);
    } else if (!command.keys.empty() && !ui.state().screen.touch) {
      write(ui.fonts.small, row, spellShortcut(command.keys.front(), ui.state().screen.mac),
            enabled ? kMuted : kDisabled, Align::right);
    }
  }
}

void menuBar(Context& ui, ImRect& bar) {
  const bool anyOpen = std::ranges::any_of(kMenus, [](const char* menu) { return ImGui::IsPopupOpen(menu); });
  for (const char* menu : kMenus) {
    const bool open = ImGui::IsPopupOpen(menu);
    const Button look{.label = menu, .look = open ? Look::selected : Look::plain};
    const ImRect rect = cutLeft(bar, buttonWidth(ui, look));
    const bool clicked = button(ui, std::string("menu.") + menu, rect, look);
    const bool glidedTo = anyOpen && !open && rect.Contains(ImGui::GetMousePos());
    if ((clicked && !ui.pressClosedPopup) || glidedTo) ImGui::OpenPopup(menu);
    if (!beginPopup(ui, menu, rect, 264, 6)) continue;
    menuItems(ui, menu);
    ImGui::EndPopup();
  }
}

// All the menus in one list, for a screen with no room for a menu bar.
void singleMenu(Context& ui, ImRect& bar) {
  const ImRect rect = cutLeft(bar, buttonWidth(ui, {}));
  if (button(ui, "menu", rect, {.icon = icons::kMenu, .tooltip = "Menu"}) && !ui.pressClosedPopup)
    ImGui::OpenPopup("menu");
  if (!beginPopup(ui, "menu", rect, 280, 6)) return;
  for (const char* menu : kMenus) {
    if (menu != kMenus.front()) rule(ui);
    menuItems(ui, menu);
  }
  ImGui::EndPopup();
}

void action(Context& ui, ImRect& bar, std::string_view id, Button look, bool withLabel) {
  if (!withLabel) look.label = {};
  commandButton(ui, id, cutRight(bar, buttonWidth(ui, look)), look);
  cutRight(bar, ui.px(6));
}

// In the 3D view it exports the landscape, and with the timeline a film.
void exportAction(Context& ui, ImRect& bar, Look look, bool withLabel) {
  Button face{.icon = icons::kDownload, .label = withLabel ? "Export" : "", .look = look};
  const bool film = ui.state().in(Place::timeline);
  if (!ui.state().in(Place::landscape) && !film) return action(ui, bar, "file.export", face, withLabel);
  face.tooltip = film ? "Export the animation as MP4, WebM or GIF" : "Export the landscape";
  const ImRect rect = cutRight(bar, buttonWidth(ui, face));
  cutRight(bar, ui.px(6));
  const bool pressed =
      button(ui, film ? "film.choose-export" : "trail.choose-export", rect, face) && !ui.pressClosedPopup;
  const bool prompted = std::exchange(ui.exportPrompts, ui.state().exportPrompts) != ui.state().exportPrompts;
  if (pressed || prompted) ImGui::OpenPopup("own export");
  if (!beginPopup(ui, "own export", rect, 310, 12)) return;
  (film ? filmOptions : trailExport)(ui);
  ImGui::EndPopup();
}

// The other ways to see the drawing.
void viewActions(Context& ui, ImRect& bar, bool withLabel) {
  const bool open = ui.state().in(Place::landscape);
  action(ui, bar, "trail.toggle",
         {.icon = icons::kMountain,
          .label = "3D",
          .tooltip = open ? "Back to the paper" : "See the curve as a 3D landscape",
          .look = open ? Look::selected : Look::outlined},
         withLabel);
  const bool animated = ui.state().in(Place::timeline);
  if (ui.state().screen.size.x < 385) return;
  action(ui, bar, "motion.toggle",
         {.icon = icons::kClapperboard,
          .label = "Animate",
          .tooltip = animated ? "Back to painting" : "Watch the drawing come to life, and make a film of it",
          .look = animated ? Look::selected : Look::outlined},
         ui.state().screen.size.x >= 900);
}

}  // namespace

void topBar(Context& ui) {
  const State& state = ui.state();
  beginPanel(ui, "top bar", ui.panels().topBar, {});
  ImRect bar = withHeight(ui.px(ui.panels().topBar), ui.px(ui.compact() ? 44 : 30));
  bar.Expand({-ui.px(ui.compact() ? 4 : 8), 0});
  const bool roomy = state.screen.size.x >= 700;

  if (roomy) {
    cutLeft(bar, ui.px(6));
    write(ui.fonts.bold, cutLeft(bar, textWidth(ui.fonts.bold, "FlowPaint") + ui.px(14)), "FlowPaint", kAccent);
  }
  if (state.viewing()) {
    action(ui, bar, "file.edit-copy", {.icon = icons::kPencil, .label = "Edit a copy", .look = Look::primary}, true);
    exportAction(ui, bar, Look::outlined, roomy);
    viewActions(ui, bar, roomy);
    action(ui, bar, state.in(Place::landscape) ? "trail.fit" : "view.fit", {.icon = icons::kMaximize}, false);
  } else {
    exportAction(ui, bar, Look::primary, roomy);
    action(ui, bar, "file.share", {.icon = icons::kShare, .label = "Share", .look = Look::outlined}, roomy);
    viewActions(ui, bar, roomy);
    if (state.screen.size.x >= 1100 && state.teach.tools.empty())
      action(ui, bar, "learn.examples", {.icon = icons::kImage, .label = "Examples"}, true);
    (state.screen.size.x >= 860 ? menuBar : singleMenu)(ui, bar);
    cutLeft(bar, ui.px(roomy ? 12 : 0));
    commandButton(ui, "edit.undo", cutLeft(bar, buttonWidth(ui, {})), {.icon = icons::kUndo});
    commandButton(ui, "edit.redo", cutLeft(bar, buttonWidth(ui, {})), {.icon = icons::kRedo});
  }

  const Drawing& drawing = state.drawing();
  std::string caption = drawing.title.empty() && state.viewing() ? "A shared drawing" : drawing.title;
  if (state.viewing() && !drawing.author.empty()) caption += ", by " + drawing.author;
  bar.Expand({-ui.px(8), 0});
  write(ui.fonts.regular, bar, caption, state.viewing() ? kText : kMuted,
        state.viewing() ? Align::left : Align::centre);
  ImGui::End();
}

}  // namespace fp::ui
