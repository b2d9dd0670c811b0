#include <fmt/core.h>

#include "doc/picture.h"
#include "geom/words.h"
#include "ui/controls.h"
#include "ui/icons.h"
#include "ui/panels.h"

namespace fp::ui {

void exportDialog(Context& ui) {
  const State& state = ui.state();
  const bool whole = state.exporting.area == ExportArea::page;
  const View view = state.view();
  const std::string subject = whole ? fmt::format("export {}", state.revision)
                                    : fmt::format("export {} {} {} {} {} {}", state.revision, view.centre.x,
                                                  view.centre.y, view.size.x, view.angle, view.flipped);
  auto& planned = ui.kept<std::pair<std::string, ExportPlan>>();
  if (planned.first != subject)
    planned = {subject, planExport(state.drawing(), {.view = whole ? std::nullopt : std::optional(view)})};
  const ExportPlan& plan = planned.second;

  const ImRect room = takeRow(ui.px(std::clamp(state.screen.size.y - 420, 60.0, 230.0)));
  const double scale = std::min(room.GetWidth() / plan.size.x, room.GetHeight() / plan.size.y);
  const ImVec2 half =
      ImFloor(ImVec2(static_cast<float>(plan.size.x * scale / 2), static_cast<float>(plan.size.y * scale / 2)));
  const auto preview = [&](int width, int height) {
    return picture(state.drawing(), plan.targets.front(), width, height);
  };
  drawTile(ui, {ImFloor(room.GetCenter()) - half, ImFloor(room.GetCenter()) + half}, {subject, preview}, false);
  write(ui.fonts.small, takeRow(ui.px(22)),
        fmt::format("{} × {} mm  ·  {}{} segments", shortNumber(plan.size.x), shortNumber(plan.size.y),
                    whole ? "" : "about ", readableCount(plan.segments)),
        kMuted, Align::centre);

  choice(ui, "export.area", "Area", {{"page", "The page"}, {"view", "This view"}});
  choice(ui, "export.format", "Format",
         {{"svg", "SVG", "In millimetres, for plotters and drawing programs"},
          {"csv", "CSV", "The line's vertices in millimetres"}});
  if (!plan.notice.empty()) paragraph(ui, plan.notice, kText);
  takeRow(ui.px(2));
  commandButton(ui, "file.download-export", takeRow(std::max(ui.row(), ui.px(34))),
                {.icon = icons::kDownload, .label = "Export", .look = Look::primary});
}

}  // namespace fp::ui
