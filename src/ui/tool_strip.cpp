#include "ui/icons.h"
#include "ui/panels.h"
#include "ui/widgets.h"

namespace fp::ui {
namespace {

struct ToolEntry {
  Tool tool;
  const char* icon;
  const char* tooltip;

  [[nodiscard]] std::string command() const { return "tool." + std::string(nameOf(tool)); }
};

// Where there is no room for them all, the last ones go into a menu.
constexpr std::array<ToolEntry, kNames<Tool>.size()> kTools{{
    {Tool::brush, icons::kBrush, "Brush: subdivide the line"},
    {Tool::eraser, icons::kEraser, "Unsubdivide; also the right button"},
    {Tool::smooth, icons::kBlend, "Smooth: even out the levels"},
    {Tool::eyedropper, icons::kPipette, "Pick a depth; also Alt and click"},
    {Tool::pan, icons::kHand, "Pan; also hold Space"},
    {Tool::colour, icons::kPalette, "Colour brush"},
    {Tool::photo, icons::kImage, "Photo: draw one as a line"},
    {Tool::ornament, icons::kFlower, "Ornament: grow stems, leaves and flowers"},
    {Tool::field, icons::kWaves, "Level field: gradients, noise and formulas"},
    {Tool::select, icons::kLasso, "Select: fill a shape, or mask the brushes"},
    {Tool::text, icons::kType, "Text: write in depth"},
    {Tool::move, icons::kMove, "Move the layer"},
}};

Look lookOf(bool selected) { return selected ? Look::selected : Look::plain; }

void moreTools(Context& ui, const ImRect& rect, std::span<const ToolEntry> rest) {
  const auto chosen = std::ranges::find(rest, ui.state().tool, &ToolEntry::tool);
  const Button face{.icon = chosen != rest.end() ? chosen->icon : icons::kEllipsis,
                    .tooltip = "More tools",
                    .look = lookOf(chosen != rest.end())};
  if (button(ui, "tool.more", rect, face) && !ui.pressClosedPopup) ImGui::OpenPopup("tools");
  if (!beginPopup(ui, "tools", rect, 200, 6)) return;
  for (const ToolEntry& entry : rest) {
    ImRect row = takeRow(std::max(ui.row(), ui.px(32)));
    if (button(ui, entry.command(), row, {.look = lookOf(ui.state().tool == entry.tool)})) {
      ui.run(entry.command());
      ImGui::CloseCurrentPopup();
    }
    write(ui.fonts.icons, cutLeft(row, ui.px(40)), entry.icon, kText, Align::centre);
    write(ui.fonts.regular, row, findCommand(entry.command()).value()->label, kText);
  }
  ImGui::EndPopup();
}

}  // namespace

void toolStrip(Context& ui) {
  const Box& box = ui.panels().tools;
  beginPanel(ui, "tools", box, {});
  std::vector<ToolEntry> tools(kTools.begin(), kTools.end());
  std::erase_if(tools, [&](const ToolEntry& entry) { return !ui.state().teach.offers(nameOf(entry.tool)); });
  const bool across = box.size().x > box.size().y;
  const double side = ui.compact() ? 44 : 38;
  const double room = across ? box.size().x : box.size().y - 4;
  const std::size_t sheet = ui.compact() ? 1 : 0;
  const std::size_t places = std::min(static_cast<std::size_t>(std::max(3.0, room / side)), tools.size() + sheet);
  const auto count = static_cast<double>(places);
  const double pitch = std::min(across ? 64 : side + 4, room / count);
  Vec middle = across ? box.centre() - Vec{pitch * (count - 1) / 2, 0} : Vec{box.centre().x, box.min.y + pitch / 2 + 4};
  const auto next = [&] {
    const ImVec2 corner = ui.px(middle - Vec{side, side} / 2);
    middle = middle + (across ? Vec{pitch, 0} : Vec{0, pitch});
    return ImRect(corner, corner + ui.px(Vec{side, side}));
  };

  const std::size_t shown = places - sheet == tools.size() ? tools.size() : places - sheet - 1;
  for (const ToolEntry& entry : std::span(tools).first(shown))
    commandButton(ui, entry.command(), next(),
                  {.icon = entry.icon, .tooltip = entry.tooltip, .look = lookOf(ui.state().tool == entry.tool)});
  if (shown < tools.size()) moreTools(ui, next(), std::span(tools).subspan(shown));
  const bool open = ui.state().sheetOpen;
  if (ui.compact() &&
      button(ui, "ui.sheet", next(), {.icon = icons::kSliders, .tooltip = "Settings", .look = lookOf(open)}))
    ui.set("ui.sheet", !open);
  ImGui::End();
}

}  // namespace fp::ui
