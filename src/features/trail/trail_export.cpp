#include <fmt/core.h>

#include "editor/controls/control.h"
#include "editor/controls/panel.h"
#include "export/model/model_file.h"
#include "features/trail/trail_panels.h"
#include "features/trail/trail_state.h"

namespace fp {
namespace {

// From the best model so far: both kinds of mesh grow with the cells.
double expectedModelBytes(const TrailState& view, const ModelFormat& format) {
  const trail::Landscape& landscape = view.model()->landscape;
  const double finer = view.options.resolution / landscape.options.resolution;
  const bool sheet = format.printed || view.options.style == trail::Style::eroded;
  const double floor = view.options.style == trail::Style::solid ? 4 * landscape.cells : 0;
  const double triangles =
      sheet ? 2.0 * landscape.grid.size() : static_cast<double>(view.model()->mesh.triangles()) + floor;
  return format.bytesPerTriangle * triangles * finer * finer;
}

}  // namespace

void trailExport(Panel& panel) {
  const TrailState& view = panel.state().of<TrailState>();
  panel.setting("trail.format");
  panel.paragraph(panel.chosen("trail.format").note);
  if (view.format == nullptr) panel.setting("trail.picture-size");
  if (view.format != nullptr && view.format->printed) panel.setting("trail.print-size");
  if (view.format != nullptr && view.model())
    panel.paragraph("About {:.0f} MB at resolution {}."_t(std::max(1.0, expectedModelBytes(view, *view.format) / 1e6),
                                                          view.options.resolution));
  Control& button = panel.mainCommand("trail.export", "Export"_t, icons::kDownload);
  button.closes = true;
  button.enabled = button.enabled && view.model();
}

}  // namespace fp
