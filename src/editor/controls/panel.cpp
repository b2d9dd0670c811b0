#include "editor/controls/panel.h"

#include <fmt/format.h>

#include <algorithm>

#include "editor/app.h"
#include "editor/tables/commands.h"

namespace fp {
namespace {

void bindCommand(Control& control, const Command& command, const State& state) {
  control.runs(command.id);
  control.obstacle = command.obstacle(state);
  control.enabled = control.obstacle.empty();
  control.shortcut = command.shortcut(state);
}

}  // namespace

std::string optionName(std::string_view key, std::string_view value) { return fmt::format("{}={}", key, value); }
std::string optionName(std::string_view key, double value) { return fmt::format("{}={}", key, value); }

const App& Panel::app() const { return panes_->app(); }
const State& Panel::state() const { return app().state(); }
bool Panel::compact() const { return panes_->layout().compact; }
double Panel::number(std::string_view key) const { return std::get<double>(app().shown(key)); }
std::string Panel::textOf(std::string_view key) const { return std::get<std::string>(app().shown(key)); }
bool Panel::flag(std::string_view key) const { return std::get<bool>(app().shown(key)); }

Control& Panel::add(Control::Kind kind, std::string_view name, const Message& label) {
  Control& control = holder_->children.emplace_back();
  control.kind = kind;
  control.name = name;
  control.label = label;
  control.closes = holder_->closes;
  return control;
}

Panel Panel::row(double height, double gap) {
  Control& control = add(Control::Kind::row).sized(0, height);
  control.gap = gap;
  return {*panes_, control};
}

Panel Panel::column(double width) { return {*panes_, add(Control::Kind::column).sized(width)}; }

Panel Panel::labelled(const Message& label, bool hidden) {
  Panel line = row(0, 6);
  if (label.empty() && !hidden) return line;
  Control& words = line.text(hidden ? Message() : label, Font::regular).fitted();
  words.cell = compact() ? 78 : 66;
  words.silent = true;
  return line;
}

Panel Panel::grid(const Message& title, std::size_t across, double height) {
  Control& control = add(Control::Kind::grid).called(title).sized(0, height);
  control.across = across;
  control.set = Control::Set::toolbar;
  return {*panes_, control};
}

std::optional<Panel> Panel::section(std::string_view name, const Message& title, bool openAtFirst) {
  rule();
  Control& fold = add(Control::Kind::fold, name, title);
  const bool open = (std::ranges::count(state().ui.flipped, name) > 0) != openAtFirst;
  fold.open = open;
  fold.font = Font::bold;
  fold.mark = open ? icons::kChevronDown : icons::kChevronRight;
  fold.act = [own = fold.name](const Use& use) {
    if (std::erase(use.state().ui.flipped, own) == 0) use.state().ui.flipped.push_back(own);
    return Result<>();
  };
  if (!open) return std::nullopt;
  return Panel(*panes_, add(Control::Kind::column).called(title));
}

std::optional<Panel> Panel::popup(Control& opener, double width) {
  const bool open = state().ui.popup == opener.name;
  opener.open = open;
  opener.act = [next = open ? std::string() : opener.name](const Use& use) {
    use.state().ui.popup = next;
    return Result<>();
  };
  if (!open) return std::nullopt;
  return panes_->open(Pane::Kind::popup, opener.name, opener.spoken(), {{}, {width, 0}}, {11, 11});
}

std::optional<Panel> Panel::menu(Control& opener, double width) {
  opener.opensMenu = true;
  std::optional<Panel> list = popup(opener, width);
  if (list) {
    list->holder().set = Control::Set::menu;
    list->holder().closes = true;
    panes_->all.back().padding = {6, 6};
  }
  return list;
}

Control& Panel::space(double size) {
  return holder_->kind == Control::Kind::row ? add(Control::Kind::space).sized(size)
                                             : add(Control::Kind::space).sized(0, size);
}

Control& Panel::heading(const Message& words) {
  Control& control = add(Control::Kind::heading, {}, words).sized(0, 24).inked(Shade::text);
  control.font = Font::bold;
  return control;
}

Control& Panel::text(const Message& words, Font font, Align align) {
  Control& control = add(Control::Kind::text, {}, words);
  control.font = font;
  control.align = align;
  return control;
}

Control& Panel::paragraph(const Message& words) {
  Control& control = add(Control::Kind::paragraph, {}, words);
  control.font = Font::small;
  return control;
}

Control& Panel::button(std::string_view name, const Message& label, const char* icon) {
  Control& control = add(Control::Kind::button, name, label).looks(Control::Look::outlined);
  control.icon = icon;
  return control;
}

Control& Panel::icon(std::string_view name, const char* icon, const Message& title) {
  return button(name, {}, icon).called(title).looks(Control::Look::plain).fitted();
}

Control& Panel::item(std::string_view name, const Message& label) { return add(Control::Kind::item, name, label); }

Control& Panel::tile(std::string_view name, const Message& title, const Tile& picture) {
  return add(Control::Kind::tile, name).called(title).shows(picture);
}

Control& Panel::swatch(std::string_view name, Colour colour) {
  Control& control = add(Control::Kind::tile, name).called(verbatim(colour.hex()));
  control.draw = [=](Sketch& sketch, const Box& box) { sketch.box(box, colour, 5, 0); };
  return control;
}

Control& Panel::prompt(std::string_view command, const Message& label, const char* icon, const Message& question) {
  Control& control = button(command, label, icon).called(label.empty() ? question : "{}: {}"_t(label, question));
  control.kind = Control::Kind::field;
  control.detail = question;
  control.act = [id = control.name](const Use& use) { return use.run(id, {{"name", use.given.value}}); };
  return control;
}

Control& Panel::command(std::string_view id, const Message& label, const char* icon) {
  const Command& row = *findCommand(id).value();
  Control& control = button(id, label, icon);
  bindCommand(control, row, state());
  // A short label is explained by the command's own.
  (label.empty() ? control.title : control.help) = row.label;
  return control;
}

Control& Panel::commandItem(std::string_view id) {
  const Command& row = *findCommand(id).value();
  Control& control = item(id, row.label);
  bindCommand(control, row, state());
  if (!row.toggles.empty()) control.on = flag(row.toggles);
  if (control.on == true) control.mark = icons::kCheck;
  if (control.on != true && !state().screen.touch) control.detail = verbatim(control.shortcut);
  return control;
}

void Panel::actions(std::initializer_list<RowAction> all) {
  Panel line = row(std::max(rowHeight(), 28.0));
  for (const RowAction& action : all) {
    Control& control = line.command(action.command, action.label, action.icon);
    if (!action.help.empty()) control.helps(action.help);
  }
}

Panel Panel::segments(const Message& title) {
  Control& control = add(Control::Kind::choice).called(title);
  control.set = Control::Set::radios;
  return {*panes_, control};
}

const Choice& Panel::chosen(std::string_view key) const {
  return *std::ranges::find(findSetting(key).value()->choices, textOf(key), &Choice::name);
}

Control& Panel::mainCommand(std::string_view id, const Message& label, const char* icon) {
  return command(id, label, icon).looks(Control::Look::primary).sized(0, std::max(rowHeight(), 34.0));
}

}  // namespace fp
