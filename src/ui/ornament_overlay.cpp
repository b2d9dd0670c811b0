#include "app/ornament_edits.h"
#include "app/ornament_handles.h"
#include "ui/panels.h"
#include "ui/widgets.h"

namespace fp::ui {
namespace {

constexpr ImU32 kHalo = IM_COL32(255, 255, 255, 150);

ImVec2 asDevicePoint(Vec p) {
  // ImGui has only floats, and a deep zoom puts most points far off.
  return {static_cast<float>(std::clamp(p.x, -1e6, 1e6)), static_cast<float>(std::clamp(p.y, -1e6, 1e6))};
}

// Stems have round handles, regions square ones, and flowers rings.
void drawHandle(Context& ui, ImVec2 at, OrnamentHandle::Of of, bool lit) {
  ImDrawList& paper = *ImGui::GetBackgroundDrawList();
  const float radius = ui.px((ui.compact() ? 7 : 4) + (lit ? 2 : 0));
  const ImU32 inside = lit ? kAccent : kRaised;
  const ImU32 edge = lit ? kRaised : kAccent;
  if (of == OrnamentHandle::Of::region) {
    const ImVec2 half(radius - ui.px(1), radius - ui.px(1));
    paper.AddRectFilled(at - half, at + half, inside);
    paper.AddRect(at - half, at + half, edge, 0, 0, ui.px(1));
    return;
  }
  paper.AddCircleFilled(at, radius + ui.px(1), edge);
  paper.AddCircleFilled(at, radius - ui.px(0.5) / 2, inside);
  if (of == OrnamentHandle::Of::bloom) paper.AddCircleFilled(at, radius / 2, edge);
}

}  // namespace

void ornamentOverlay(Context& ui) {
  const State& state = ui.state();
  ImDrawList& paper = *ImGui::GetBackgroundDrawList();
  const double ratio = state.screen.ratio;
  const std::optional<Vec> cursor = ui.gestures().cursor();
  if (state.ornament.mode == OrnamentMode::brush) {
    if (!cursor || ui.gestures().activeTool() != Tool::ornament) return;
    for (const auto& [colour, width] : {std::pair{kHalo, 3.0}, {kMuted, 1.0}})
      paper.AddCircle(asDevicePoint(*cursor * ratio), ui.px(state.ornament.brushSize / 2), colour, 0, ui.px(width));
    return;
  }
  const auto index = state.drawing().nearest<OrnamentLayer>();
  if (!index || !state.drawing().layers[*index].visible || !state.uiVisible) return;
  const OrnamentLayer& layer = currentOrnament(state);
  const Frame toScreen = state.camera.toScreen() * layer.frame();
  for (const Guide& guide : guidesOf(*layer.design)) {
    std::vector<ImVec2> line(guide.line.size());
    std::ranges::transform(guide.line, line.begin(), [&](Vec p) { return asDevicePoint(toScreen(p) * ratio); });
    for (const auto& [colour, width] :
         {std::pair{IM_COL32(255, 255, 255, 70), 2.6}, {IM_COL32(80, 120, 225, 190), 1.0}})
      paper.AddPolyline(line.data(), static_cast<int>(line.size()), colour, 0, static_cast<float>(width * ratio));
  }
  const auto hovered =
      cursor ? handleNear(*layer.design, toScreen.inverse()(*cursor), 10 / toScreen.scale()) : std::nullopt;
  for (const auto& [handle, at] : handlesOf(*layer.design))
    drawHandle(ui, ImFloor(asDevicePoint(toScreen(at) * ratio)), handle.of,
               handle == state.ornament.handle || handle == hovered);
}

}  // namespace fp::ui
