
#include "editor/controls/pane_json.h"

#include <string>

#include "editor/app.h"

namespace fp {
namespace {

using nlohmann::json;

json boxToJson(const Box& box) { return {box.min.x, box.min.y, box.size().x, box.size().y}; }

// As ARIA names it; empty for what is not told.
std::string_view roleOf(const Control& control, Control::Set within) {
  constexpr auto kSets = names("group", "toolbar", "radiogroup", "menu", "menubar", "tablist");
  switch (control.kind) {
    case Control::Kind::column:
    case Control::Kind::row:
    case Control::Kind::grid:
    case Control::Kind::choice:
    case Control::Kind::pad:
      return control.title.empty() ? "" : kSets[static_cast<std::size_t>(control.set)];
    case Control::Kind::space:
    case Control::Kind::rule:
      return {};
    case Control::Kind::text:
    case Control::Kind::paragraph:
      return control.label.empty() ? "" : "paragraph";
    case Control::Kind::heading:
      return "heading";
    case Control::Kind::picture:
      return "img";
    case Control::Kind::segment:
      return "radio";
    case Control::Kind::tab:
      return "tab";
    case Control::Kind::toggle:
      return "switch";
    case Control::Kind::slider:
      return "slider";
    case Control::Kind::field:
      return "textbox";
    case Control::Kind::handle:
      return "handle";
    case Control::Kind::button:
    case Control::Kind::item:
    case Control::Kind::fold:
    case Control::Kind::tile:
      break;
  }
  if (within != Control::Set::menu && within != Control::Set::menubar) return "button";
  return control.on ? "menuitemcheckbox" : "menuitem";
}

json controlToJson(const Control& control, std::string_view role);

void addChildren(json& list, const Control& holder, Control::Set within) {
  for (const Control& child : holder.children) {
    if (child.silent) continue;
    if (const std::string_view role = roleOf(child, within); role.empty()) {
      addChildren(list, child, within);
    } else {
      list.push_back(controlToJson(child, role));
    }
  }
}

json controlToJson(const Control& control, std::string_view role) {
  json out{{"role", role},
           {"id", control.name},
           {"name", control.spoken().text()},
           {"box", boxToJson(control.box)},
           {"children", json::array()}};
  const auto text = [&](const char* key, const std::string& words) {
    if (!words.empty()) out[key] = words;
  };
  text("help", joined(control.help, control.obstacle).text());
  text("shortcut", control.shortcut);
  text("text", control.text);
  text("detail", control.detail.text());
  if (control.on) out["on"] = *control.on;
  if (control.open) out["open"] = *control.open;
  if (control.open && control.kind != Control::Kind::fold) out["opens"] = control.opensMenu ? "menu" : "dialog";
  if (!control.enabled) out["disabled"] = true;
  if (control.numeric) out["numeric"] = control.track.least < 0 ? "signed" : "unsigned";
  if (control.lines) out["lines"] = true;
  if (control.live) out["live"] = true;
  if (control.kind == Control::Kind::slider) out["range"] = {control.track.least, control.track.most, control.value};
  addChildren(out["children"], control, control.set);
  return out;
}

void addWidgets(json& all, const Control& control, const Box& room) {
  const Box& box = control.box;
  if (!control.name.empty() && room.contains(box.centre()))
    all[control.name] = {{"x", box.min.x}, {"y", box.min.y}, {"width", box.size().x}, {"height", box.size().y}};
  for (const Control& child : control.children) addWidgets(all, child, room);
}

}  // namespace

json panesToJson(const Panes& panes) {
  const State& state = panes.app().state();
  json all = json::array();
  for (const Pane& pane : panes.all) {
    std::string_view role = pane.kind >= Pane::Kind::dialog ? "dialog" : "region";
    if (pane.body.set != Control::Set::group) role = roleOf(pane.body, {});
    json& out = all.emplace_back(controlToJson(pane.body, role));
    out["id"] = pane.name;
    out["box"] = boxToJson(pane.box);
    out["layer"] = pane.kind == Pane::Kind::popup ? "popup" : (pane.kind == Pane::Kind::dialog ? "dialog" : "panel");
  }
  return {
      {"picture", {{"box", boxToJson(panes.layout().viewport)}, {"name", state.workspace().description(state).text()}}},
      {"panes", all}};
}

json widgetsToJson(const Panes& panes) {
  json all = json::object();
  for (const Pane& pane : panes.all) addWidgets(all, pane.body, pane.box);
  return all;
}

}  // namespace fp
