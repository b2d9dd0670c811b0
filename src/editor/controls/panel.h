#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "editor/controls/control.h"
#include "editor/controls/icons.h"
#include "editor/state.h"
#include "editor/tables/setting_kinds.h"

namespace fp {

class Panes;

// Where one panel shows a setting otherwise than its row says.
struct Instead {
  Phrase label;
  Track track;
  Phrase help;
  std::string_view without;  // A choice that is left out.
  bool bare = false;         // It shows no label.
};

struct RowAction {
  std::string_view command;
  Phrase label;
  const char* icon = nullptr;
  Phrase help;  // If empty, the command's label.
};

// Adds controls to one holder. What it returns stays where it is, and can be changed further.
class Panel {
 public:
  Panel(Panes& panes, Control& holder) : panes_(&panes), holder_(&holder) {}

  [[nodiscard]] const App& app() const;
  [[nodiscard]] const State& state() const;
  // Whether targets are finger-sized.
  [[nodiscard]] bool compact() const;
  [[nodiscard]] double rowHeight() const { return compact() ? 44 : 26; }
  [[nodiscard]] Control& holder() const { return *holder_; }
  // Each requires a setting of its type.
  [[nodiscard]] double number(std::string_view key) const;
  [[nodiscard]] std::string textOf(std::string_view key) const;
  [[nodiscard]] bool flag(std::string_view key) const;
  [[nodiscard]] const Choice& chosen(std::string_view key) const;

  Control& add(Control::Kind kind, std::string_view name = {}, const Message& label = {});
  Panel row(double height = 0, double gap = 4);
  Panel column(double width = 0);
  // A row that starts with a label. `hidden` keeps its room and shows none.
  Panel labelled(const Message& label, bool hidden = false);
  // Things to choose among. With no height, its cells are square.
  Panel grid(const Message& title, std::size_t across, double height = 0);
  // Holds options of which one is chosen.
  Panel segments(const Message& title);
  // A heading that folds what follows it. There is a panel while it is open.
  std::optional<Panel> section(std::string_view name, const Message& title, bool openAtFirst = false);
  // Has a control open and close a popup. There is a panel while it is open.
  std::optional<Panel> popup(Control& opener, double width);
  std::optional<Panel> menu(Control& opener, double width);

  Control& space(double size = 0);
  void rule() { add(Control::Kind::rule); }
  Control& heading(const Message& words);
  Control& text(const Message& words, Font font = Font::small, Align align = Align::start);
  Control& paragraph(const Message& words);
  Control& button(std::string_view name, const Message& label, const char* icon = nullptr);
  // A button with an icon alone.
  Control& icon(std::string_view name, const char* icon, const Message& title);
  Control& item(std::string_view name, const Message& label);
  Control& tile(std::string_view name, const Message& title, const Tile& picture);
  Control& swatch(std::string_view name, Colour colour);
  // A button that asks for a name, and runs a command with it.
  Control& prompt(std::string_view command, const Message& label, const char* icon, const Message& question);

  // A button for a command. With no label it shows the icon alone.
  Control& command(std::string_view id, const Message& label, const char* icon = nullptr);
  // The one that the panel is for.
  Control& mainCommand(std::string_view id, const Message& label, const char* icon);
  // Equal buttons across a row.
  void actions(std::initializer_list<RowAction> all);
  // The same as an entry of a list, with the command's label and its shortcut.
  Control& commandItem(std::string_view id);

  // The row that suits a setting's type. Returns its main control.
  Control& setting(std::string_view key, const Instead& instead = {});
  // Parts of such rows.
  Control& field(std::string_view key, const Message& title = {});
  Control& slider(std::string_view key, const Message& title, const Track& track);
  // A control that sets a setting to this text, and is chosen while it has it.
  Control& option(Control::Kind kind, std::string_view key, std::string_view value, const Message& label);
  // The palettes as strips of colour.
  void palettes(std::string_view key);

 private:
  Control& colour(const Param& param, const Message& title);
  Control& choice(const Param& param, const Message& title, std::string_view without);

  Panes* panes_;
  Control* holder_;
};

// "key=value", as the controls that choose a value are named.
std::string optionName(std::string_view key, std::string_view value);
std::string optionName(std::string_view key, double value);

}  // namespace fp
