#include "ui/widgets.h"

#include <fmt/core.h>

#include "ui/icons.h"

namespace fp::ui {
namespace {

ImVec2 measure(ImFont* font, std::string_view text, float wrap = 0) {
  return font->CalcTextSizeA(font->FontSize, FLT_MAX, wrap, text.data(), text.data() + text.size());
}

void showTooltip(Context& ui, const ImRect& control, std::string_view text) {
  const float wrap = ui.px(240);
  const ImVec2 padding = ui.px(Vec{8, 6});
  const ImVec2 size = ImFloor(measure(ui.fonts.small, text, wrap)) + padding * 2;
  const ImVec2 room = ImGui::GetIO().DisplaySize - size - padding;
  const bool beside = control.Max.x < ui.px(60) && control.Min.y > ui.px(44);
  ImVec2 at = beside ? ImVec2(control.Max.x + padding.x, control.GetCenter().y - size.y / 2)
                     : ImVec2(control.GetCenter().x - size.x / 2, control.Max.y + padding.y);
  if (at.y > room.y) at.y = control.Min.y - size.y - padding.y;
  at = ImFloor(ImClamp(at, padding, room));
  ImDrawList& top = *ImGui::GetForegroundDrawList();
  top.AddRectFilled(at, at + size, kText, ui.px(5));
  top.AddText(ui.fonts.small, ui.fonts.small->FontSize, at + padding, kRaised, text.data(), text.data() + text.size(),
              wrap);
}

}  // namespace

ImRect takeRow(float height) {
  ImGui::Dummy({ImGui::GetContentRegionAvail().x, height});
  return {ImGui::GetItemRectMin(), ImGui::GetItemRectMax()};
}

ImRect cutLeft(ImRect& rect, float width) {
  rect.Min.x += width;
  return {rect.Min.x - width, rect.Min.y, rect.Min.x, rect.Max.y};
}

ImRect cutRight(ImRect& rect, float width) {
  rect.Max.x -= width;
  return {rect.Max.x, rect.Min.y, rect.Max.x + width, rect.Max.y};
}

ImRect column(const ImRect& rect, std::size_t index, std::size_t count, float gap) {
  const float pitch = (rect.GetWidth() + gap) / static_cast<float>(count);
  const auto edge = [&](std::size_t i) { return std::round(rect.Min.x + pitch * static_cast<float>(i)); };
  return {edge(index), rect.Min.y, edge(index + 1) - gap, rect.Max.y};
}

ImRect withHeight(const ImRect& rect, float height) {
  const float top = std::round(rect.GetCenter().y - height / 2);
  return {rect.Min.x, top, rect.Max.x, top + height};
}

float textWidth(ImFont* font, std::string_view text) { return std::ceil(measure(font, text).x); }

void write(ImFont* font, const ImRect& rect, std::string_view text, ImU32 colour, Align align) {
  const float spare = std::max(0.F, rect.GetWidth() - textWidth(font, text));
  const ImVec2 at(rect.Min.x + spare * static_cast<float>(align) / 2, rect.GetCenter().y - font->FontSize / 2);
  const ImVec4 clip(rect.Min.x - 1, -FLT_MAX, rect.Max.x + 1, FLT_MAX);
  canvas().AddText(font, font->FontSize, ImFloor(at), colour, text.data(), text.data() + text.size(), 0, &clip);
}

void paragraph(Context& ui, std::string_view text, ImU32 colour) {
  ImFont* font = ui.fonts.small;
  const float width = ImGui::GetContentRegionAvail().x;
  for (const char *at = text.data(), *end = at + text.size(); at < end;) {
    const char* stop = std::max(at + 1, font->CalcWordWrapPositionA(1, at, end, width));
    write(font, takeRow(font->FontSize), {at, stop}, colour);
    at = std::find_if(stop, end, [](char c) { return c != ' '; });
  }
}

void rule(Context& ui) {
  const ImRect line = withHeight(takeRow(ui.px(5)), ui.px(1));
  canvas().AddRectFilled(line.Min, line.Max, kSunken);
}

Hit press(Context& ui, std::string_view name, const ImRect& rect, std::string_view tooltip) {
  const ImGuiID id = ImGui::GetID(name.data(), name.data() + name.size());
  Hit hit;
  ui.name(name, rect);
  if (!ImGui::ItemAdd(rect, id)) return hit;
  hit.clicked = ImGui::ButtonBehavior(rect, id, &hit.hovered, &hit.held);
  const bool finger = ImGui::GetIO().MouseSource == ImGuiMouseSource_TouchScreen;
  if (hit.hovered && !hit.held && !finger && !tooltip.empty() && ui.restsOn(id)) showTooltip(ui, rect, tooltip);
  return hit;
}

float buttonWidth(Context& ui, const Button& button) {
  if (button.label.empty()) return ui.px(ui.compact() ? 44 : 32);
  return textWidth(ui.fonts.regular, button.label) + ui.px(22) + (button.icon != nullptr ? ui.px(24) : 0);
}

bool button(Context& ui, std::string_view name, const ImRect& rect, const Button& button) {
  const Hit hit = press(ui, name, rect, button.tooltip);
  const bool lit = button.enabled && hit.hovered;
  ImU32 fill = lit ? kSunken : 0;
  ImU32 ink = button.enabled ? kText : kDisabled;
  if (button.look == Look::outlined && !lit) fill = kRaised;
  if (button.look == Look::primary) std::tie(fill, ink) = std::pair(lit ? kAccentDark : kAccent, kRaised);
  if (button.look == Look::selected) std::tie(fill, ink) = std::pair(kAccentSoft, kAccent);
  canvas().AddRectFilled(rect.Min, rect.Max, fill, ui.px(6));
  if (button.look == Look::outlined) canvas().AddRect(rect.Min, rect.Max, kBorder, ui.px(6), 0, ui.px(1));

  ImRect content = rect;
  if (button.icon != nullptr && !button.label.empty()) {
    content.Expand({-std::floor((rect.GetWidth() - buttonWidth(ui, button)) / 2) - ui.px(10), 0});
    write(ui.fonts.icons, cutLeft(content, ui.px(24)), button.icon, ink);
  } else if (button.icon != nullptr) {
    write(ui.fonts.icons, content, button.icon, ink, Align::centre);
  }
  write(ui.fonts.regular, content, button.label, ink, Align::centre);
  return hit.clicked && button.enabled;
}

void commandButton(Context& ui, std::string_view id, const ImRect& rect, Button button) {
  const Command& command = *findCommand(id).value();
  if (button.tooltip.empty() && button.label.empty()) button.tooltip = command.label;
  if (!command.keys.empty())
    button.tooltip += fmt::format("  ({})", spellShortcut(command.keys.front(), ui.state().screen.mac));
  button.enabled = command.enabledIn(ui.state());
  if (ui::button(ui, id, rect, button)) ui.run(id);
}

void drawTile(Context& ui, const ImRect& rect, const Tile& tile, bool hovered) {
  if (!ImGui::IsRectVisible(rect.Min, rect.Max)) return;
  const int width = std::max(1, static_cast<int>(rect.GetWidth()));
  const int height = std::max(1, static_cast<int>(rect.GetHeight()));
  ImTextureID texture =
      ui.picture(fmt::format("{} {}x{}", tile.key, width, height), [&] { return tile.make(width, height); });
  canvas().AddImageRounded(texture, rect.Min, rect.Max, {0, 0}, {1, 1}, IM_COL32_WHITE, ui.px(5));
  const ImU32 edge = hovered ? kMuted : kBorder;
  canvas().AddRect(rect.Min, rect.Max, tile.selected ? kAccent : edge, ui.px(5), 0, ui.px(tile.selected ? 2.4 : 1));
}

bool tile(Context& ui, std::string_view name, const ImRect& rect, const Tile& tile) {
  const Hit hit = press(ui, name, rect, tile.tooltip);
  drawTile(ui, rect, tile, hit.hovered);
  return hit.clicked;
}

bool section(Context& ui, std::string_view name, std::string_view label, bool openAtFirst) {
  rule(ui);
  ImRect row = takeRow(ui.row());
  const Hit hit = press(ui, name, row);
  if (hit.clicked && ui.toggled.erase(std::string(name)) == 0) ui.toggled.emplace(name);
  const bool open = ui.toggled.contains(name) != openAtFirst;
  write(ui.fonts.icons, cutRight(row, ui.px(20)), open ? icons::kChevronDown : icons::kChevronRight,
        hit.hovered ? kText : kMuted, Align::right);
  write(ui.fonts.bold, row, label, kText);
  return open;
}

void beginPanel(Context& ui, const char* name, const Box& box, Vec padding, bool scrolls) {
  const ImRect rect = ui.px(box);
  ImGui::SetNextWindowPos(rect.Min);
  ImGui::SetNextWindowSize(rect.GetSize());
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, ui.px(padding));
  ImGui::Begin(name, nullptr,
               ImGuiWindowFlags_NoTitleBar | ImGuiWindowFlags_NoResize | ImGuiWindowFlags_NoMove |
                   ImGuiWindowFlags_NoBringToFrontOnFocus | ImGuiWindowFlags_NoFocusOnAppearing |
                   (scrolls ? ImGuiWindowFlags_AlwaysVerticalScrollbar
                            : ImGuiWindowFlags_NoScrollbar | ImGuiWindowFlags_NoScrollWithMouse));
  ImGui::PopStyleVar();

  // A border along the side that faces the paper.
  ImRect edge = rect;
  const ImVec2 screen = ImGui::GetIO().DisplaySize;
  const Box& paper = ui.panels().viewport;
  const bool across = box.size().x >= paper.size().x;
  const bool before = across ? box.max.y <= paper.min.y : box.max.x <= paper.min.x;
  if (across)
    edge = before ? ImRect(0, rect.Max.y - ui.px(1), screen.x, rect.Max.y)
                  : ImRect(0, rect.Min.y, screen.x, rect.Min.y + ui.px(1));
  if (!across) edge = (before ? cutRight : cutLeft)(edge, ui.px(1));
  canvas().PushClipRect(rect.Min, rect.Max);
  canvas().AddRectFilled(edge.Min, edge.Max, kBorder);
  canvas().PopClipRect();
}

bool beginPopup(Context& ui, const char* name, const ImRect& anchor, double width, double padding) {
  if (!ImGui::IsPopupOpen(name)) return false;
  const ImVec2 margin = ui.px(Vec{4, 4});
  const ImVec2 room = ImGui::GetIO().DisplaySize - margin;
  const bool above = anchor.GetCenter().y > room.y / 2;
  const float left = std::max(margin.x, std::min(anchor.Min.x, room.x - ui.px(width)));
  ImGui::SetNextWindowPos({left, above ? anchor.Min.y - margin.y : anchor.Max.y + margin.y}, ImGuiCond_Always,
                          {0, above ? 1.F : 0.F});
  ImGui::SetNextWindowSizeConstraints({ui.px(width), 0},
                                      {ui.px(width), (above ? anchor.Min.y : room.y - anchor.Max.y) - margin.y});
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, ui.px(Vec{padding, padding}));
  const bool open = ImGui::BeginPopup(name, ImGuiWindowFlags_NoMove);
  ImGui::PopStyleVar();
  // A dialog comes to the front at every frame, so its popup must too.
  if (open) ImGui::BringWindowToDisplayFront(ImGui::GetCurrentWindow());
  return open;
}

}  // namespace fp::ui
