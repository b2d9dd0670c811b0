#include <fmt/core.h>

#include "curve/library.h"
#include "editor/controls/control.h"
#include "editor/controls/panel.h"
#include "features/curve/curve_panels.h"
#include "features/trail/trail_panels.h"
#include "features/trail/trail_state.h"
#include "trail/scheme.h"

namespace fp {
namespace {

Colour onScreen(const trail::Material& m) {
  const auto encoded = [](double linear) {
    return static_cast<std::uint8_t>(std::lround(255 * std::pow(std::clamp(linear, 0.0, 1.0), 1 / 2.2)));
  };
  return {encoded(m.red), encoded(m.green), encoded(m.blue)};
}

// One from a file keeps its name.
Message schemeTitle(std::string_view name) {
  static constexpr std::array<Choice, 8> kBuiltIn{{{"multicolour", "Multicolour"_t},
                                                   {"yellow", "Yellow"_t},
                                                   {"yellows", "Yellows"_t},
                                                   {"greens", "Greens"_t},
                                                   {"glacier", "Glacier"_t},
                                                   {"dusk", "Dusk"_t},
                                                   {"plaster", "Plaster"_t},
                                                   {"transparent", "Transparent"_t}}};
  const auto found = std::ranges::find(kBuiltIn, name, &Choice::name);
  return found != kBuiltIn.end() ? Message(found->label) : verbatim(name);
}

// The trail's colours on the lowland's.
void schemeSwatch(Panel& grid, const trail::Scheme& scheme) {
  Control& tile =
      grid.add(Control::Kind::tile, optionName("trail.colours", scheme.name)).called(schemeTitle(scheme.name));
  tile.sets("trail.colours", scheme.name).chosen(scheme == grid.state().of<TrailState>().scheme).draw =
      [&scheme](Sketch& sketch, const Box& box) {
        constexpr std::size_t kSteps = 8;
        sketch.box(box, onScreen(scheme.lowland), 5, 0);
        for (std::size_t i = 0; i < kSteps; ++i) {
          Box step = sliceOf(box.grown(-5), i, kSteps);
          step.min.y = std::lerp(step.max.y, step.min.y, static_cast<double>(i + 3) / (kSteps + 2));
          sketch.box(step, onScreen(scheme.step(i, kSteps)), 0, 0);
          if (scheme.walls.opacity < 1)
            sketch.box({step.min + Vec{0, 4}, step.max}, {Colour::rgb(0xebebeb), 0.67}, 0, 0);
        }
      };
}

void subjectRows(Panel& panel) {
  const trail::Options& options = panel.state().of<TrailState>().options;
  curveButton(panel, panel.state().shownCurve(), 52);

  panel.setting("trail.subject");
  if (options.subject != trail::Subject::curve) {
    const CurveLayer& layer = panel.state().curve();
    if (!panel.state().drawing().hasCurve()) panel.paragraph("This drawing has no curve, so this is a blank one."_t);
    if (layer.hasShape() || layer.flow.on) panel.paragraph("This is the whole curve, without its outline or Flow."_t);
    panel.setting("trail.height-from");
  }
  if (options.subject == trail::Subject::line) panel.setting("trail.line-width");
  panel.setting("trail.style");
  if (options.style == trail::Style::eroded) panel.setting("trail.smoothing");
  panel.setting("trail.height");
  panel.setting("trail.resolution");
}

void schemeRows(Panel& panel) {
  const TrailState& view = panel.state().of<TrailState>();
  Panel grid = panel.grid("Colour schemes"_t, 4, std::max(panel.rowHeight(), 36.0));
  for (const trail::Scheme& scheme : view.openedSchemes) schemeSwatch(grid, scheme);
  for (const trail::Scheme& scheme : trail::builtInSchemes())
    if (!findScheme(view.openedSchemes, scheme.name)) schemeSwatch(grid, scheme);
  panel.setting("trail.gradient");
}

void closeUpRows(Panel& panel) {
  panel.setting("trail.zoom");
  panel.setting("trail.centre").detail = "Click the landscape, or type 2/7"_t;
}

void bridgeRows(Panel& panel) {
  panel.setting("trail.parapet-height");
  panel.setting("trail.slab-weight");
  panel.setting("trail.tunnel-height");
  panel.setting("trail.bridge-width");
  panel.setting("trail.median-width");
  panel.setting("trail.rectangular");
  panel.setting("trail.accuracy");
}

void cameraRows(Panel& panel) {
  panel.setting("trail.azimuth");
  panel.setting("trail.elevation");
  panel.setting("trail.fov");
  panel.setting("trail.sun-turn");
  panel.setting("trail.sun-elevation");
  panel.setting("trail.planes");
  constexpr std::size_t kMostViews = 30;
  const std::vector<std::string>& names = panel.state().of<TrailState>().viewNames;
  for (const std::string& name : std::span(names).first(std::min(names.size(), kMostViews)))
    panel.button(optionName("trail.use-view", name), verbatim(name)).runs("trail.use-view", {{"name", name}});
}

}  // namespace

void trailInspector(Panel& panel) {
  const TrailState& view = panel.state().of<TrailState>();
  panel.heading("3D landscape"_t);
  subjectRows(panel);
  if (view.coarse && !view.problem.empty()) panel.paragraph(view.problem).inked(Shade::text);
  if (view.coarse && !view.fine && !refiningTrail(panel.state()))
    panel.command("trail.refine", "Make the fine model"_t);
  panel.setting("trail.walk");
  if (auto body = panel.section("section.trail-colours", "Colours"_t, true)) schemeRows(*body);
  if (auto body = panel.section("section.trail-close-up", "Close-up"_t, true)) closeUpRows(*body);
  if (auto body = panel.section("section.trail-bridges", "Edges, bridges and tunnels"_t)) bridgeRows(*body);
  if (auto body = panel.section("section.trail-camera", "Camera and light"_t)) cameraRows(*body);
  panel.rule();
  panel.command("trail.reset", "Reset the 3D settings"_t).looks(Control::Look::plain);
}

}  // namespace fp
