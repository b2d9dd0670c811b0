#include "ui/panels.h"
#include "ui/widgets.h"

namespace fp::ui {
namespace {

void heading(Context& ui, std::string_view text) { write(ui.fonts.bold, takeRow(ui.px(24)), text, kText); }

void toolPart(Context& ui, Tool tool) {
  constexpr std::array<std::pair<const char*, void (*)(Context&)>, kNames<Tool>.size()> kParts{{
      {"Brush", brushPanel},
      {"Unsubdivide", brushPanel},
      {"Smooth", brushPanel},
      {"Pick a depth",
       [](Context& context) {
         paragraph(context, context.state().picking == DepthEnd::max
                                ? "Click the picture to paint to the level that it has there."
                                : "Click the picture to erase to the level that it has there.");
       }},
      {"Pan",
       [](Context& context) {
         paragraph(context, "Drag to move the page. Scroll or pinch to zoom; you can paint at any zoom.");
       }},
      {"Ornament", ornamentPanel},
      {"Colour", colourPanel},
      {"Photo", photoPanel},
      {"Level field", fieldPanel},
      {"Select", selectPanel},
      {"Text", textPanel},
      {"Move",
       [](Context& context) {
         paragraph(context, "Drag to move the chosen layer on the page. Shift keeps it level or upright.");
       }},
  }};
  const auto [title, part] = kParts[static_cast<std::size_t>(tool)];
  heading(ui, title);
  part(ui);
}

void drawingParts(Context& ui, Tool tool) {
  if (tool != Tool::ornament && section(ui, "section.layer", "Curve and line")) layerPanel(ui);
  if (tool != Tool::ornament && ui.state().drawing().current().rule->tiling() &&
      section(ui, "section.tiling", "Tiling", true))
    tilingPanel(ui);
  if (section(ui, "section.layers", "Layers", tool == Tool::move)) layerList(ui);
  if (section(ui, "section.page", "Page")) pagePanel(ui);
}

}  // namespace

void inspector(Context& ui) {
  beginPanel(ui, "inspector", ui.panels().inspector, {12, 10}, true);
  // The scroll bar stands in for the padding at the right.
  ImGuiWindow& window = *ImGui::GetCurrentWindow();
  window.ContentRegionRect.Max.x += ui.px(4);
  window.WorkRect.Max.x += ui.px(4);

  const Tool tool = ui.state().tool;
  toolPart(ui, tool);
  const bool paints = tool == Tool::brush || tool == Tool::eraser;
  const bool hasDepth = paints || tool == Tool::eyedropper || tool == Tool::select || tool == Tool::text;
  if (hasDepth && section(ui, "section.depth", "Depth", true)) depthPanel(ui);
  if (paints && section(ui, "section.presets", "Presets")) presetPanel(ui);
  if (ui.state().teach.offers("settings")) drawingParts(ui, tool);
  if (section(ui, "section.input", "Pen and touch")) inputPanel(ui);
  ImGui::End();
}

}  // namespace fp::ui
