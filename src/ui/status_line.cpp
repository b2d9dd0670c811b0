#include <fmt/core.h>

#include "geom/words.h"
#include "ui/controls.h"
#include "ui/panels.h"

namespace fp::ui {

void statusLine(Context& ui) {
  const State& state = ui.state();
  const Summary& summary = ui.summary();
  beginPanel(ui, "status", ui.panels().status, {});
  ImRect line = ui.px(ui.panels().status);
  line.Expand({-ui.px(12), 0});
  const bool roomy = state.screen.size.x >= 560;

  const double zoom = state.camera.zoom();
  std::string view = zoom < 100 ? fmt::format("{:.0f} %", zoom * 100) : readableCount(zoom) + " ×";
  if (roomy && std::round(state.camera.angle()) != 0) view += fmt::format(", turned {:.0f}°", state.camera.angle());
  if (roomy && state.camera.flipped()) view += ", flipped";
  const auto item = [&](const std::string& text, double least) {
    write(ui.fonts.small,
          cutLeft(line, std::max(ui.px(roomy ? least : 0), textWidth(ui.fonts.small, text) + ui.px(14))), text, kMuted);
  };
  item((roomy ? "Zoom " : "") + view, 110);
  const auto cursor = ui.gestures().cursor();
  if (const auto level = cursor ? state.levelAt(*cursor) : std::nullopt)
    item("Level " + shortNumber(level->value()), 0);

  const std::string lines = summary.lines == 1 ? "One line" : readableCount(summary.lines) + " lines";
  write(
      ui.fonts.small, line,
      fmt::format("{}{} segment{}  ·  {}", roomy || summary.lines != 1 ? lines + "  ·  " : "",
                  readableCount(summary.segments), summary.segments == 1 ? "" : "s", readableLength(summary.lengthMm)),
      kMuted, Align::right);
  ImGui::End();
}

}  // namespace fp::ui
