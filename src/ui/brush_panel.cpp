#include <fmt/core.h>

#include "ui/controls.h"
#include "ui/panels.h"
#include "ui/thumbnails.h"

namespace fp::ui {
namespace {

void shapes(Context& ui) {
  constexpr std::array kLabels{"Circle", "Across", "Upright", "Profile"};
  constexpr std::array kTooltips{"A circle with a hard edge", "A horizontal line; set its angle below",
                                 "A vertical line; set its angle below",
                                 "Deepest in the middle, or as you draw its profile"};
  const ImRect pictures = takeRow(ui.px(46));
  const ImRect labels = takeRow(ui.px(14));
  for (std::size_t i = 0; i < kLabels.size(); ++i) {
    const auto shape = static_cast<BrushShape>(i);
    Tile picture = shapeTile(ui.state(), shape);
    picture.tooltip = kTooltips[i];
    if (tile(ui, fmt::format("brush.shape={}", nameOf(shape)), column(pictures, i, kLabels.size(), ui.px(5)), picture))
      ui.set("brush.shape", std::string(nameOf(shape)));
    write(ui.fonts.small, column(labels, i, kLabels.size(), ui.px(5)), kLabels[i], picture.selected ? kAccent : kMuted,
          Align::centre);
  }
}

// The brush's cross-section, mirrored about its centre. Dragging draws it.
void profileEditor(Context& ui) {
  const ImRect frame = takeRow(ui.px(ui.compact() ? 90 : 60));
  ui.keepDrags(frame);
  ImRect plot = frame;
  plot.Expand(-ui.px(6));
  Profile profile = ui.state().brush.profile;
  constexpr int kLast = Profile::kKnots - 1;

  if (press(ui, "brush.profile", frame, "Drag to draw the brush's depth from edge to edge").held) {
    const ImVec2 to = ImGui::GetMousePos();
    const ImVec2 from = ImGui::IsMouseClicked(ImGuiMouseButton_Left) ? to : to - ImGui::GetIO().MouseDelta;
    for (int step = 0; step <= 2 * kLast; ++step) {
      const ImVec2 at = ImLerp(from, to, static_cast<float>(step) / (2 * kLast));
      const float offset = ImSaturate(std::abs(at.x - plot.GetCenter().x) * 2 / plot.GetWidth());
      profile.knots[std::lround(offset * kLast)] = ImSaturate((plot.Max.y - at.y) / plot.GetHeight());
    }
    ui.set("brush.profile", std::vector(profile.knots.begin(), profile.knots.end()));
  }

  canvas().AddRectFilled(frame.Min, frame.Max, kRaised, ui.px(5));
  canvas().AddRect(frame.Min, frame.Max, kBorder, ui.px(5), 0, ui.px(1));
  std::vector<ImVec2> line;
  for (int i = -kLast; i <= kLast; ++i) {
    line.emplace_back(plot.GetCenter().x + plot.GetWidth() * static_cast<float>(i) / (2 * kLast),
                      plot.Max.y - plot.GetHeight() * static_cast<float>(profile.knots[std::abs(i)]));
  }
  const ImDrawListFlags smooth = std::exchange(canvas().Flags, 0);  // Soft edges would show as seams.
  for (std::size_t i = 1; i < line.size(); ++i)
    canvas().AddQuadFilled(line[i - 1], line[i], {line[i].x, plot.Max.y}, {line[i - 1].x, plot.Max.y}, kAccentSoft);
  canvas().Flags = smooth;
  canvas().AddPolyline(line.data(), static_cast<int>(line.size()), kAccent, 0, ui.px(1.6));

  if (profile != Profile::gaussian() && button(ui, "brush.profile=gaussian", takeRow(ui.row()),
                                               {.label = "Back to the Gaussian", .look = Look::outlined}))
    ui.set("brush.profile", std::string("gaussian"));
}

}  // namespace

void brushPanel(Context& ui) {
  const Brush& brush = ui.state().brush;
  const bool smoothing = ui.state().tool == Tool::smooth;
  shapes(ui);
  if (brush.soft()) {
    if (!smoothing) profileEditor(ui);
    choice(ui, "brush.profile-form", "Form", {{"round", "Round"}, {"linear", "Linear"}});
  }
  slider(ui, "brush.size", {"Size", " px", 1, 500, 1, true, "Also the keys [ and ]"});
  if (!brush.round()) slider(ui, "brush.angle", {"Angle", "°", -90, 90, 5});
  if (smoothing) return paragraph(ui, "Rub over an edge to even out the levels. It works for as long as you press.");

  slider(ui, "brush.density",
         {"Density", "", 0.05, 1, 0.05, false, "Below 1, a line brush leaves hatching and a round one specks"});
  if (!brush.slow) {
    choice(ui, "brush.pressure", "Pressure",
           {{"none", "Off"},
            {"depth", "Depth", "A pen's pressure sets the depth"},
            {"size", "Size", "A pen's pressure sets the size"}});
  }
  toggle(ui, "brush.slow", "Slow brush",
         "Cells morph towards the next level for as long as you press, and faster as a pen presses harder");
  if (brush.slow) {
    slider(ui, "brush.rate",
           {"Rate", " / s", 0.1, 8, 0.1, true, "Levels a second, with a mouse or with a pen at half pressure"});
    toggle(ui, "brush.stop-at-level", "Stop at the next level", "Each press goes no further than the next whole level");
  }
}

}  // namespace fp::ui
