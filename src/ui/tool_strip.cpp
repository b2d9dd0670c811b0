#include "ui/icons.h"
#include "ui/panels.h"
#include "ui/widgets.h"

namespace fp::ui {

void toolStrip(Context& ui) {
  struct Entry {
    Tool tool;
    const char* icon;
    const char* tooltip;
  };
  constexpr std::array<Entry, 6> kTools{{{Tool::brush, icons::kBrush, "Brush: subdivide the line"},
                                         {Tool::eraser, icons::kEraser, "Unsubdivide; also the right button"},
                                         {Tool::smooth, icons::kBlend, "Smooth: even out the levels"},
                                         {Tool::eyedropper, icons::kPipette, "Pick a depth; also Alt and click"},
                                         {Tool::ornament, icons::kFlower, "Ornament: grow stems, leaves and flowers"},
                                         {Tool::pan, icons::kHand, "Pan; also hold Space"}}};
  const Box& box = ui.panels().tools;
  beginPanel(ui, "tools", box, {});
  const bool across = box.size().x > box.size().y;
  const double side = ui.compact() ? 44 : 38;
  const auto count = static_cast<double>(kTools.size() + 1);
  const double pitch = across ? std::min(64.0, box.size().x / count) : std::clamp(box.size().y / count, side, side + 4);
  Vec middle = across ? box.centre() - Vec{pitch * (count - 1) / 2, 0} : Vec{box.centre().x, box.min.y + pitch / 2 + 4};
  const auto next = [&] {
    const ImVec2 corner = ui.px(middle - Vec{side, side} / 2);
    middle = middle + (across ? Vec{pitch, 0} : Vec{0, pitch});
    return ImRect(corner, corner + ui.px(Vec{side, side}));
  };
  const auto look = [](bool selected) { return selected ? Look::selected : Look::plain; };

  for (const Entry& entry : kTools) {
    commandButton(ui, "tool." + std::string(nameOf(entry.tool)), next(),
                  {.icon = entry.icon, .tooltip = entry.tooltip, .look = look(ui.state().tool == entry.tool)});
  }
  const bool open = ui.state().sheetOpen;
  if (ui.compact() &&
      button(ui, "ui.sheet", next(), {.icon = icons::kSliders, .tooltip = "Settings", .look = look(open)}))
    ui.set("ui.sheet", !open);
  ImGui::End();
}

}  // namespace fp::ui
