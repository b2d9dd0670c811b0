#include <fmt/core.h>

#include "geom/words.h"
#include "ui/controls.h"
#include "ui/panels.h"

namespace fp::ui {
namespace {

void trailStatus(Context& ui, ImRect line, bool roomy) {
  const TrailState& view = ui.state().trail;
  if (!view.model()) return;
  const trail::Landscape& landscape = view.model()->landscape;
  const auto hit = view.pointer ? TrailWindow{view, ui.panels().viewport}.hit(*view.pointer) : std::nullopt;
  if (roomy) {
    write(ui.fonts.small, cutLeft(line, ui.px(110)), fmt::format("Zoom {:.0f} %", view.outlook.magnify * 100), kMuted);
    write(ui.fonts.small, cutLeft(line, ui.px(130)), hit ? trailReading(landscape, hit->top) : "", kText);
    if (!ui.compact() && ui.state().screen.size.x >= 1080)
      write(ui.fonts.small, line, "Drag to turn it. Right-drag to pan. Scroll to zoom. Click to place the close-up.",
            kMuted);
  }
  write(ui.fonts.small, line,
        fmt::format("{}{} hexagons  ·  {} triangles", view.fine ? "" : "Coarse model  ·  ",
                    readableCount(landscape.cells), readableCount(static_cast<double>(view.model()->mesh.triangles()))),
        kMuted, Align::right);
}

void paperStatus(Context& ui, ImRect line, bool roomy) {
  const State& state = ui.state();
  const Summary& summary = ui.summary();
  const double zoom = state.camera.zoom();
  std::string view = zoom < 100 ? fmt::format("{:.0f} %", zoom * 100) : readableCount(zoom) + " ×";
  if (roomy && std::round(state.camera.angle()) != 0) view += fmt::format(", turned {:.0f}°", state.camera.angle());
  if (roomy && state.camera.flipped()) view += ", flipped";
  const auto item = [&](const std::string& text, double least) {
    write(ui.fonts.small,
          cutLeft(line, std::max(ui.px(roomy ? least : 0), textWidth(ui.fonts.small, text) + ui.px(14))), text, kMuted);
  };
  item((roomy ? "Zoom " : "") + view, 110);
  if (summary.lines == 0) return;
  const auto cursor = ui.gestures().cursor();
  if (const auto level = cursor ? state.levelAt(*cursor) : std::nullopt)
    item("Level " + shortNumber(level->value()), 0);

  const std::string lines = summary.lines == 1 ? "One line" : readableCount(summary.lines) + " lines";
  write(
      ui.fonts.small, line,
      fmt::format("{}{} segment{}  ·  {}", roomy || summary.lines != 1 ? lines + "  ·  " : "",
                  readableCount(summary.segments), summary.segments == 1 ? "" : "s", readableLength(summary.lengthMm)),
      kMuted, Align::right);
}

}  // namespace

void statusLine(Context& ui) {
  beginPanel(ui, "status", ui.panels().status, {});
  ImRect line = ui.px(ui.panels().status);
  line.Expand({-ui.px(12), 0});
  (ui.state().in(Place::landscape) ? trailStatus : paperStatus)(ui, line, ui.state().screen.size.x >= 560);
  ImGui::End();
}

}  // namespace fp::ui
