#include "ui/panels.h"
#include "ui/widgets.h"

namespace fp::ui {
namespace {

void heading(Context& ui, std::string_view text) { write(ui.fonts.bold, takeRow(ui.px(24)), text, kText); }

}  // namespace

void inspector(Context& ui) {
  beginPanel(ui, "inspector", ui.panels().inspector, {12, 10}, true);
  // The scroll bar stands in for the padding at the right.
  ImGuiWindow& window = *ImGui::GetCurrentWindow();
  window.ContentRegionRect.Max.x += ui.px(4);
  window.WorkRect.Max.x += ui.px(4);

  const Tool tool = ui.state().tool;
  if (tool == Tool::pan) {
    heading(ui, "Pan");
    paragraph(ui, "Drag to move the page. Scroll or pinch to zoom; you can paint at any zoom.");
  } else if (tool == Tool::ornament) {
    heading(ui, "Ornament");
    ornamentPanel(ui);
  } else if (tool == Tool::eyedropper) {
    heading(ui, "Pick a depth");
    paragraph(ui, ui.state().picking == DepthEnd::max ? "Click the picture to paint to the level that it has there."
                                                      : "Click the picture to erase to the level that it has there.");
  } else {
    heading(ui, std::array{"Brush", "Unsubdivide", "Smooth"}[static_cast<std::size_t>(tool)]);
    brushPanel(ui);
  }
  const bool paints = tool == Tool::brush || tool == Tool::eraser;
  if ((paints || tool == Tool::eyedropper) && section(ui, "section.depth", "Depth", true)) depthPanel(ui);
  if (paints && section(ui, "section.presets", "Presets")) presetPanel(ui);
  if (tool != Tool::ornament && section(ui, "section.layer", "Curve and line")) layerPanel(ui);
  if (section(ui, "section.page", "Page")) pagePanel(ui);
  if (section(ui, "section.input", "Pen and touch")) inputPanel(ui);
  ImGui::End();
}

}  // namespace fp::ui
