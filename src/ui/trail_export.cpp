#include <fmt/core.h>

#include "io/model_file.h"
#include "ui/controls.h"
#include "ui/icons.h"
#include "ui/trail_panels.h"

namespace fp::ui {
namespace {

// From the best model so far: both kinds of mesh grow with the cells.
double expectedModelBytes(const TrailState& view, ModelFormat format) {
  const trail::Landscape& landscape = view.model()->landscape;
  const double finer = view.options.resolution / landscape.options.resolution;
  const bool sheet = format == ModelFormat::stl || view.options.style == trail::Style::eroded;
  const double floor = view.options.style == trail::Style::solid ? 4 * landscape.cells : 0;
  const double triangles =
      sheet ? 2.0 * landscape.grid.size() : static_cast<double>(view.model()->mesh.triangles()) + floor;
  return modelBytes(format, triangles * finer * finer);
}

}  // namespace

void trailExport(Context& ui) {
  const TrailState& view = ui.state().trail;
  write(ui.fonts.bold, takeRow(ui.px(24)), "Export the landscape", kText);
  choice(ui, "trail.format", {}, {{"png", "PNG"}, {"glb", "GLB"}, {"dae", "COLLADA"}, {"stl", "STL"}});
  constexpr std::array kNotes{"A picture of this view.",
                              "For Blender and most 3D viewers, with colours, camera and sun.",
                              "As pftrail writes it, with colours, camera and sun. Blender 5 no longer reads it.",
                              "For 3D printing: one watertight solid on a plinth, without bridges or overhangs."};
  paragraph(ui, kNotes[static_cast<std::size_t>(view.format)]);
  if (view.format == TrailFormat::png) slider(ui, "trail.picture-size", {"Size", " px", 600, 4000, 100});
  if (view.format == TrailFormat::stl) slider(ui, "trail.print-size", {"Size", " mm", 20, 300, 5});
  const auto format = named<ModelFormat>(nameOf(view.format));
  if (format && view.model())
    paragraph(ui, fmt::format("About {:.0f} MB at resolution {}.",
                              std::max(1.0, expectedModelBytes(view, *format) / 1e6), view.options.resolution));
  takeRow(ui.px(2));
  if (button(
          ui, "trail.export", takeRow(std::max(ui.row(), ui.px(34))),
          {.icon = icons::kDownload, .label = "Export", .look = Look::primary, .enabled = view.model() != nullptr})) {
    ui.run("trail.export");
    ImGui::CloseCurrentPopup();
  }
}

}  // namespace fp::ui
