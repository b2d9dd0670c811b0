#include "ui/panels.h"
#include "ui/widgets.h"

namespace fp::ui {
namespace {

// Dark on a light halo, so that it shows on any picture.
void outline(Context& ui, Vec at, const Brush& brush) {
  const double ratio = ui.state().screen.ratio;
  const auto device = [&](Vec p) { return ImVec2(static_cast<float>(p.x * ratio), static_cast<float>(p.y * ratio)); };
  ImDrawList& paper = *ImGui::GetBackgroundDrawList();
  for (const auto& [colour, width] : {std::pair{IM_COL32(255, 255, 255, 210), 3.0}, {kText, 1.0}}) {
    if (brush.round()) {
      paper.AddCircle(device(at), static_cast<float>(std::max(brush.size / 2, 1.5) * ratio), colour, 0, ui.px(width));
      continue;
    }
    const Vec arm = brush.axis() * (brush.size / 2);
    const Vec serif = perpendicular(brush.axis()) * 3;
    paper.AddLine(device(at - arm), device(at + arm), colour, ui.px(width));
    for (const Vec end : {at - arm, at + arm})
      paper.AddLine(device(end - serif), device(end + serif), colour, ui.px(width));
  }
}

void hint(Context& ui) {
  const std::string_view text = ui.compact()
                                    ? "Drag over the line to paint. Pinch to zoom."
                                    : "Drag over the line to paint. Right-drag to take it back. Scroll to zoom.";
  const ImRect room = ui.px(ui.panels().viewport);
  const ImVec2 size(textWidth(ui.fonts.regular, text) + ui.px(28), ui.px(32));
  const ImVec2 corner = ImFloor(ImVec2(room.GetCenter().x - size.x / 2, room.Max.y - size.y - ui.px(14)));
  ImDrawList& paper = *ImGui::GetBackgroundDrawList();
  paper.AddRectFilled(corner, corner + size, kText, size.y / 2);
  paper.AddText(ui.fonts.regular, ui.fonts.regular->FontSize,
                corner + ImVec2(ui.px(14), std::floor((size.y - ui.fonts.regular->FontSize) / 2)), kRaised, text.data(),
                text.data() + text.size());
}

}  // namespace

void overlay(Context& ui) {
  const State& state = ui.state();
  const Tool tool = ui.gestures().activeTool();
  const auto cursor = ui.gestures().cursor();
  const bool sweeps =
      (tool == Tool::colour && !state.colour.picking) || (tool == Tool::photo && state.photo.mode == PhotoMode::reveal);
  if (cursor && tool <= Tool::smooth) outline(ui, *cursor, state.brush);
  if (cursor && sweeps) outline(ui, *cursor, {.size = state.brush.size});
  toolOverlay(ui);
  if (state.tool == Tool::ornament && state.painting()) ornamentOverlay(ui);
  const bool untouched = !state.hasPainted && tool <= Tool::pan && state.drawing().layers.size() == 1 &&
                         state.drawing().current().tree.isLeaf();
  if (untouched && !state.teach.bare && state.teach.tools.empty() && !state.viewing() && !state.sheetOpen) hint(ui);
}

}  // namespace fp::ui
