#include <fmt/core.h>

#include "curve/library.h"
#include "ui/controls.h"
#include "ui/icons.h"
#include "ui/thumbnails.h"
#include "ui/trail_panels.h"

namespace fp::ui {
namespace {

ImU32 onScreen(const trail::Material& m) {
  const auto encoded = [](double linear) { return static_cast<float>(std::pow(linear, 1 / 2.2)); };
  return ImGui::ColorConvertFloat4ToU32({encoded(m.red), encoded(m.green), encoded(m.blue), 1});
}

// The trail's colours on the lowland's.
void schemeSwatch(Context& ui, const ImRect& rect, const trail::Scheme& scheme) {
  const Hit hit = press(ui, "trail.colours=" + scheme.name, rect, scheme.name);
  if (hit.clicked) ui.set("trail.colours", scheme.name);
  canvas().AddRectFilled(rect.Min, rect.Max, onScreen(scheme.lowland), ui.px(5));
  ImRect inner = rect;
  inner.Expand(-ui.px(5));
  constexpr std::size_t kSteps = 8;
  for (std::size_t i = 0; i < kSteps; ++i) {
    const ImRect step = column(inner, i, kSteps, 0);
    const float top = std::round(ImLerp(inner.Max.y, inner.Min.y, static_cast<float>(i + 3) / (kSteps + 2)));
    trail::Material material = scheme.step(i, kSteps);
    canvas().AddRectFilled({step.Min.x, top}, step.Max, onScreen(material));
    if (scheme.walls.opacity < 1)
      canvas().AddRectFilled({step.Min.x, top + ui.px(4)}, step.Max, IM_COL32(235, 235, 235, 170));
  }
  const bool selected = scheme == ui.state().trail.scheme;
  const ImU32 edge = hit.hovered ? kMuted : kBorder;
  canvas().AddRect(rect.Min, rect.Max, selected ? kAccent : edge, ui.px(5), 0, ui.px(selected ? 2.4 : 1));
}

void subjectRows(Context& ui) {
  const RulePtr& rule = ui.state().shownCurve();
  const trail::Options& options = ui.state().trail.options;
  ImRect row = takeRow(ui.px(52));
  if (button(ui, "layer.choose-curve", row, {.look = Look::outlined})) ui.run("layer.choose-curve");
  row.Expand(-ui.px(5));
  drawTile(ui, cutLeft(row, row.GetHeight()), curveTile(rule), false);
  cutLeft(row, ui.px(10));
  write(ui.fonts.small, cutRight(row, ui.px(62)), "Change…", kAccent, Align::centre);
  write(ui.fonts.regular, row, titleOf(*rule), kText);

  choice(ui, "trail.subject", "Raise",
         {{"curve", "Curve", "The curve itself, in all its detail"},
          {"line", "My line", "Your painting's line, as a wall"},
          {"cells", "My cells", "Your painting's cells, as terraces"}});
  if (options.subject != trail::Subject::curve)
    choice(ui, "trail.height-from", "Height",
           {{"time", "By order", "The later along the curve, the higher"},
            {"depth", "By depth", "The deeper you painted, the higher"}});
  if (options.subject == trail::Subject::line) slider(ui, "trail.line-width", {"Line", "", 0, 0.03, 0.001});
  choice(ui, "trail.style", "Style",
         {{"solid", "Solid", "Cliffs down to the ground"},
          {"floating", "Floating", "The trail alone, in the air"},
          {"eroded", "Eroded", "Hills, which can be smoothed"}});
  if (options.style == trail::Style::eroded) slider(ui, "trail.smoothing", {"Smooth", "", 0, 100, 1});
  slider(ui, "trail.height", {"Relief", "", 0.02, 2, 0.01, true, "The landscape's height against its width"});
  slider(ui, "trail.resolution", {"Detail", "", 20, TrailState::kMostResolution, 10, true, "Its width in hexagons"});
}

void colourRows(Context& ui) {
  const TrailState& view = ui.state().trail;
  std::vector<const trail::Scheme*> schemes;
  schemes.reserve(view.openedSchemes.size());
  for (const trail::Scheme& scheme : view.openedSchemes) schemes.push_back(&scheme);
  for (const trail::Scheme& scheme : trail::builtInSchemes())
    if (!findScheme(view.openedSchemes, scheme.name)) schemes.push_back(&scheme);
  constexpr std::size_t kAcross = 4;
  for (std::size_t first = 0; first < schemes.size(); first += kAcross) {
    const ImRect row = takeRow(std::max(ui.row(), ui.px(36)));
    for (std::size_t i = first; i < std::min(schemes.size(), first + kAcross); ++i)
      schemeSwatch(ui, column(row, i - first, kAcross, ui.px(5)), *schemes[i]);
  }
  slider(ui, "trail.gradient", {"Steps", "", 1, 256, 1, true, "How many colours the trail has"});
}

void closeUpRows(Context& ui) {
  slider(ui, "trail.zoom", {"Power", "", 1, 8, 0.1, false, "Swells what is near the centre; 1 is no close-up"});
  textRow(ui, "trail.centre", "Centre, t", "Click the landscape, or type 2/7");
}

void bridgeRows(Context& ui) {
  slider(ui, "trail.parapet-height", {"Parapets", "", 0, 0.02, 0.001, false, "Little walls above the drops"});
  slider(ui, "trail.slab-weight", {"Slab", "", 0, 0.05, 0.001, false, "The least thickness under the trail"});
  slider(ui, "trail.tunnel-height", {"Tunnels", "", 0, 0.1, 0.001, false, "The least headroom above the trail"});
  slider(ui, "trail.bridge-width", {"Bridges", "", 0, 0.1, 0.001, false, "The width of jumps, for curves that jump"});
  slider(ui, "trail.median-width", {"Median", "", 0, 0.05, 0.001, false, "The strip along a jump that is kept clear"});
  toggle(ui, "trail.rectangular", "Rectangular bridges");
  slider(ui, "trail.accuracy", {"Accuracy", "", 0.25, 4, 0.05, true, "How densely the curve is sampled"});
}

void cameraRows(Context& ui) {
  slider(ui, "trail.azimuth", {"Turn", "°", -180, 180, 1});
  slider(ui, "trail.elevation", {"Tilt", "°", 0, 90, 1});
  slider(ui, "trail.fov", {"Lens", "°", 0, 90, 1, false, "The field of view; 0 has no perspective"});
  slider(ui, "trail.sun-turn", {"Sun side", "°", -180, 180, 1, false, "From behind you to the left or the right"});
  slider(ui, "trail.sun-elevation", {"Sun height", "°", 5, 90, 1});
  choice(ui, "trail.planes", "Planes",
         {{"none", "None"}, {"lowland", "Ground"}, {"both", "Both", "Also a plane at the height of the trail's end"}});
  constexpr std::size_t kMostViews = 30;
  const std::vector<std::string>& names = ui.state().trail.viewNames;
  for (const std::string& name : std::span(names).first(std::min(names.size(), kMostViews)))
    if (button(ui, "trail.use-view=" + name, takeRow(ui.row()), {.label = name, .look = Look::outlined}))
      ui.run("trail.use-view", {{"name", name}});
}

}  // namespace

void trailInspector(Context& ui) {
  const TrailState& view = ui.state().trail;
  beginPanel(ui, "trail inspector", ui.panels().inspector, {12, 10}, true);
  // The scroll bar stands in for the padding at the right.
  ImGuiWindow& window = *ImGui::GetCurrentWindow();
  window.ContentRegionRect.Max.x += ui.px(4);
  window.WorkRect.Max.x += ui.px(4);

  write(ui.fonts.bold, takeRow(ui.px(24)), "Landscape", kText);
  subjectRows(ui);
  if (view.coarse && !view.problem.empty()) paragraph(ui, view.problem, kText);
  if (view.coarse && !view.fine && !view.refining)
    commandButton(ui, "trail.refine", takeRow(ui.row()), {.label = "Make the fine model", .look = Look::outlined});
  slider(ui, "trail.walk", {"Walker", "", 0, 1, 0.001, false, "Moves a marker along the trail"});
  if (section(ui, "section.trail-colours", "Colours", true)) colourRows(ui);
  if (section(ui, "section.trail-close-up", "Close-up", true)) closeUpRows(ui);
  if (section(ui, "section.trail-bridges", "Edges, bridges and tunnels")) bridgeRows(ui);
  if (section(ui, "section.trail-camera", "Camera and light")) cameraRows(ui);
  rule(ui);
  commandButton(ui, "trail.reset", takeRow(ui.row()), {.label = "Reset the 3D settings"});
  ImGui::End();
}

}  // namespace fp::ui
