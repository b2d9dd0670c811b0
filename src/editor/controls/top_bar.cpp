#include <algorithm>
#include <array>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "editor/controls/panes.h"
#include "editor/feature.h"
#include "editor/tables/commands.h"

namespace fp {
namespace {

constexpr std::array kMenus{"File"_t, "Edit"_t, "View"_t, "Learn"_t, "Help"_t};

void menuItems(Panel& list, Phrase menu) {
  for (const Command& command : commands()) {
    if (command.menu != menu || (list.state().screen.touch && command.id == "view.panels")) continue;
    if (command.startsGroup) list.rule();
    list.commandItem(command.id).name.insert(0, "menu.");
  }
}

void menuBar(Panel& bar) {
  Panel menus = bar.row(0, 0);
  menus.holder().called("Menus"_t).fitted().set = Control::Set::menubar;
  for (const Phrase menu : kMenus) {
    Control& opener = menus.button("menu." + std::string(menu.id), menu).looks(Control::Look::plain).fitted();
    if (std::optional<Panel> list = menus.menu(opener, 264)) menuItems(*list, menu);
  }
}

// All the menus in one list, for a screen with no room for a menu bar.
void singleMenu(Panel& bar) {
  std::optional<Panel> list = bar.menu(bar.icon("menu", icons::kMenu, "Menu"_t), 280);
  if (!list) return;
  for (const Phrase menu : kMenus) {
    if (menu != kMenus.front()) list->rule();
    menuItems(*list, menu);
  }
}

}  // namespace

Message captionOf(const State& state) {
  const Drawing& drawing = state.drawing();
  if (!state.viewing()) return verbatim(drawing.title);
  if (drawing.title.empty())
    return drawing.author.empty() ? "A shared drawing"_t : "A shared drawing, by {}"_t(drawing.author);
  return drawing.author.empty() ? verbatim(drawing.title) : "{}, by {}"_t(drawing.title, drawing.author);
}

bool captionGoesBelow(const State& state) { return state.viewing() && !isRoomy(state); }

Control& barCommand(Panel& bar, std::string_view id, Phrase label, const char* icon, double labelledFrom) {
  return bar.command(id, bar.state().screen.size.x >= labelledFrom ? label : Phrase(), icon).called(label).fitted();
}

void topBar(Panel& bar) {
  const State& state = bar.state();
  const double width = state.screen.size.x;
  bar.holder().gap = width >= 400 ? 6 : 0;
  if (width >= 700) {
    bar.space(1);
    bar.text(verbatim("FlowPaint"), Font::bold).inked(Shade::accent).fitted().silent = true;
    bar.space(1);
  }
  if (!state.viewing()) {
    (width >= 860 ? menuBar : singleMenu)(bar);
    Panel steps = bar.row(0, 0);
    steps.holder().fitted();
    steps.command("edit.undo", {}, icons::kUndo).looks(Control::Look::plain).fitted();
    steps.command("edit.redo", {}, icons::kRedo).looks(Control::Look::plain).fitted();
  }
  bar.text(captionGoesBelow(state) ? Message() : captionOf(state), Font::regular,
           state.viewing() ? Align::start : Align::centre)
      .inked(state.viewing() ? Shade::text : Shade::muted);

  std::vector<BarButton> buttons = allOf<&Feature::bar>();
  std::ranges::sort(buttons, {}, &BarButton::place);
  for (const BarButton& button : buttons) button.add(bar);
}

}  // namespace fp
