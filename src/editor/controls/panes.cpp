#include "editor/controls/panes.h"

#include <algorithm>
#include <cmath>
#include <ranges>

#include "editor/app.h"
#include "editor/feature.h"

namespace fp {
namespace {

void stripPane(Panes& panes) {
  const State& state = panes.app().state();
  const Box& box = panes.layout().tools;
  const bool compact = panes.layout().compact;
  const bool across = box.size().x > box.size().y;
  const double side = compact ? 44 : 38;
  const double room = across ? box.size().x : box.size().y - 4;
  Panel strip = panes.open(Pane::Kind::tools, "tools", "Tools"_t, box, {});
  Control& holder = strip.holder();
  holder.kind = across ? Control::Kind::row : Control::Kind::column;
  holder.set = Control::Set::toolbar;
  state.workspace().toolStrip(strip, static_cast<std::size_t>(std::max(3.0, room / side)) - (compact ? 1 : 0));
  if (compact) strip.icon("ui.sheet", icons::kSliders, "Settings"_t).flips("ui.sheet", state.ui.sheet);

  for (Control& button : holder.children) button.sized(side, side).looks(Control::Look::plain);
  const auto count = static_cast<double>(holder.children.size());
  holder.gap = std::min(across ? 64 : side + 4, room / count) - side;
  const double spare = (room - count * (side + holder.gap) + holder.gap) / 2;
  const auto own = std::ranges::find(panes.all, Pane::Kind::tools, &Pane::kind);
  own->padding = across ? Vec{spare, 0} : Vec{0, 4 + holder.gap / 2};
}

void dialogPane(Panes& panes, const Dialog& dialog) {
  const double top = dialog.hangs ? std::max(8.0, panes.app().state().screen.size.y / 12) : 0;
  Panel body = panes.open(Pane::Kind::dialog, dialog.name, dialog.title, {{0, top}, {dialog.width, top}}, {20, 16});
  Panel header = body.row(std::max(body.rowHeight(), 32.0));
  header.heading(dialog.title);
  header.icon("dialog.close", icons::kX, "Close"_t).sets("ui.dialog", std::string("none")).shortcut = "Esc";
  dialog.body(body);
}

}  // namespace

Panes::Panes(const App& app) : app_(&app), layout_(app.state().panels()) {}

Panel Panes::open(Pane::Kind kind, std::string_view name, const Message& title, const Box& box, Vec padding) {
  Pane& pane = all.emplace_back();
  pane.kind = kind;
  pane.name = name;
  pane.box = box;
  pane.padding = padding;
  return {*this, pane.body.called(title)};
}

const Pane* Panes::ofKind(Pane::Kind kind) const {
  const auto found = std::ranges::find(all, kind, &Pane::kind);
  return found != all.end() ? &*found : nullptr;
}

const Control* Panes::find(std::string_view name) const {
  for (const Pane& pane : all | std::views::reverse)
    if (const Control* found = pane.body.find(name)) return found;
  return nullptr;
}

Panes describePanes(const App& app) {
  using Kind = Pane::Kind;
  Panes panes(app);
  const State& state = app.state();
  const Panels& layout = panes.layout();
  const auto fill = [&](Kind kind, std::string_view name, Phrase title, const Box& box, Vec padding, const auto& with) {
    if (box.empty()) return;
    Panel panel = panes.open(kind, name, title, box, padding);
    if (kind == Kind::bar || kind == Kind::status) panel.holder().kind = Control::Kind::row;
    with(panel);
  };
  fill(Kind::bar, "bar", "Menus"_t, layout.topBar, layout.compact ? Vec{4, 4} : Vec{8, 6}, topBar);
  if (!layout.tools.empty()) stripPane(panes);
  fill(Kind::inspector, "inspector", "Settings"_t, layout.inspector, {12, 10},
       [&](Panel& panel) { state.workspace().inspector(panel); });
  const double margin = std::max(layout.compact ? 6.0 : 14.0, std::floor((layout.timeline.size().x - 900) / 2));
  fill(Kind::player, "player", "Timeline"_t, layout.timeline, {margin, layout.compact ? 6.0 : 9.0},
       [&](Panel& panel) { state.workspace().player(panel); });
  fill(Kind::status, "status", "Status"_t, layout.status, {12, 0},
       [&](Panel& line) { state.workspace().status(line); });
  if (state.ui.panels && state.in(paperWorkspace()))
    for (const Feature& feature : features())
      if (feature.cards != nullptr) feature.cards(panes);
  if (const Dialog* dialog = state.dialog()) dialogPane(panes, *dialog);
  panes.all.sort([](const Pane& a, const Pane& b) { return a.kind < b.kind; });
  return panes;
}

Control& addHandle(Control& pad, std::string_view name, const Message& title,
                   const std::function<Vec(const Box&)>& spot, double reach) {
  Control& handle = pad.children.emplace_back().called(title);
  handle.kind = Control::Kind::handle;
  handle.name = name;
  handle.place = [=](const Box& box) { return Box::around({spot(box), reach}); };
  return handle;
}

Box sliceOf(const Box& box, std::size_t index, std::size_t count) {
  const auto edge = [&](std::size_t i) {
    return std::lerp(box.min.x, box.max.x, static_cast<double>(i) / static_cast<double>(count));
  };
  return {{edge(index), box.min.y}, {edge(index + 1), box.max.y}};
}

}  // namespace fp
