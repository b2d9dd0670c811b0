#include "editor/controls/paper_panels.h"

#include <algorithm>
#include <cmath>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "editor/controls/panes.h"
#include "editor/feature.h"

namespace fp {
namespace {

std::string commandOf(const Tool& tool) { return "tool." + std::string(tool.name); }

void moreTools(Panel& strip, std::span<const Tool* const> rest) {
  const Tool& held = strip.state().tool();
  const bool among = std::ranges::count(rest, &held) > 0;
  Control& opener = strip.icon("tool.more", among ? held.icon : icons::kEllipsis, "More tools"_t).chosen(among);
  std::optional<Panel> list = strip.menu(opener, 220);
  for (std::size_t i = 0; list && i < rest.size(); ++i)
    list->commandItem(commandOf(*rest[i])).chosen(rest[i] == &held).sized(0, std::max(32.0, strip.rowHeight())).icon =
        rest[i]->icon;
}

bool hasSection(const Tool& tool, const Section& section) {
  const auto names = [&](std::string_view each) { return each.substr(section.onRequest ? 0 : 1) == section.name; };
  return std::ranges::any_of(tool.sections, names) == section.onRequest;
}

Message zoomInWords(const Camera& camera, bool roomy) {
  const double zoom = camera.zoom();
  Message size = zoom < 100 ? "{:.0f} %"_t(zoom * 100) : "{} ×"_t(readableCount(zoom));
  if (!roomy) return size;
  if (std::round(camera.angle()) == 0) return camera.flipped() ? "Zoom {}, flipped"_t(size) : "Zoom {}"_t(size);
  return (camera.flipped() ? "Zoom {}, turned {:.0f}°, flipped"_t : "Zoom {}, turned {:.0f}°"_t)(size, camera.angle());
}

}  // namespace

// Where there is no room for them all, the last ones go into a menu.
void paperTools(Panel& strip, std::size_t places) {
  std::vector<const Tool*> offered;
  for (const Tool& tool : tools())
    if (strip.state().audience.offers(tool.name)) offered.push_back(&tool);
  const std::size_t shown = offered.size() <= places ? offered.size() : places - 1;
  for (const Tool* tool : std::span(offered).first(shown))
    strip.command(commandOf(*tool), {}, tool->icon).helps(tool->help).chosen(tool == &strip.state().tool());
  if (shown < offered.size()) moreTools(strip, std::span(offered).subspan(shown));
}

void paperInspector(Panel& panel) {
  const State& state = panel.state();
  panel.heading(state.tool().label);
  state.tool().panel(panel);
  for (const Section& section : allOf<&Feature::sections>()) {
    if (!hasSection(state.tool(), section) || (section.shown != nullptr && !section.shown(state))) continue;
    const bool open = section.openAtFirst != nullptr && section.openAtFirst(state);
    if (std::optional<Panel> body = panel.section("section." + std::string(section.name), section.title, open))
      section.body(*body);
  }
}

void paperStatus(Panel& line) {
  const State& state = line.state();
  const Summary& summary = line.app().summary();
  const bool roomy = isRoomy(state);
  line.holder().gap = 14;
  line.text(zoomInWords(state.camera, roomy)).fitted().cell = roomy ? 96 : 0;
  if (captionGoesBelow(state)) {
    line.text(captionOf(state), Font::regular, Align::end).inked(Shade::text);
    return;
  }
  if (summary.lines == 0) return;
  const auto cursor = line.app().gestures().cursor();
  if (const auto level = cursor ? state.levelAt(*cursor) : std::nullopt)
    line.text("Level {}"_t(shortened(level->value()))).fitted();
  const ExportedLength& exported = state.of<ExportedLength>();
  // Until it is measured again, an export is taken to keep the same share of the line as last time.
  struct Kept {
    double share = 1;
  };
  double& share = state.memo<Kept>().share;
  if (exported.exact && summary.lengthMm > 0)
    share = exported.millimetres.value_or(summary.lengthMm) / summary.lengthMm;
  const Message length = readableLength(share * summary.lengthMm);
  Message measures =
      "{} · {}"_t(summary.segments == 1 ? "1 segment"_t : "{} segments"_t(readableCount(summary.segments)),
                  exported.exact ? length : "about {}"_t(length));
  if (roomy || summary.lines != 1)
    measures = "{} · {}"_t(summary.lines == 1 ? "One line"_t : "{} lines"_t(readableCount(summary.lines)), measures);
  line.text(measures, Font::small, Align::end);
}

void paperOverlay(const App& app, Sketch& sketch) {
  const State& state = app.state();
  if (state.ui.panels)
    for (const Feature& feature : features())
      if (feature.overlay != nullptr) feature.overlay(app, sketch);
  if (!state.painting()) return;
  const std::optional<Vec> cursor = app.gestures().cursor();
  if (state.pointsByKey && cursor) {
    for (const auto& [colour, width] : {std::pair{kHalo, 4.0}, {kBlue, 2.0}})
      for (const Vec arm : {Vec{7, 0}, Vec{0, 7}}) sketch.line(*cursor - arm, *cursor + arm, colour, width);
  }
  if (!state.ui.panels) return;
  traceArea(sketch, state.selection.seenBy(state.camera.lens()));
  traceArea(sketch, state.dragged);
  const Tool& active = app.gestures().activeTool();
  if (active.overlay != nullptr) active.overlay(state, sketch, cursor);
  if (&active == &panTool() && state.tool().overlay != nullptr) state.tool().overlay(state, sketch, std::nullopt);
}

void traceArea(Sketch& sketch, const Area& area) {
  for (const auto& [paint, width] : {std::pair{Paint(kHalo, 0.86), 3.5}, {kBlue, 1.5}})
    for (const std::vector<Vec>& polygon : area) sketch.outline(polygon, paint, width);
}

void traceBrush(const State& state, Sketch& sketch, Vec at, const Brush& brush) {
  for (const Frame& copy : copiesOf(state).of({at, at})) {
    const Vec middle = copy(at);
    if (!state.panels().viewport.grown(brush.size).contains(middle)) continue;
    const Vec axis = copy.direction(brush.axis());
    const Vec arm = axis * (brush.size / 2);
    const Vec serif = perpendicular(axis) * 3;
    for (const auto& [paint, width] : {std::pair{Paint(kHalo, 0.82), 3.0}, {kLead, 1.0}}) {
      if (brush.round()) {
        sketch.circle(middle, std::max(brush.size / 2, 1.5), paint, width);
        continue;
      }
      sketch.line(middle - arm, middle + arm, paint, width);
      for (const Vec end : {middle - arm, middle + arm}) sketch.line(end - serif, end + serif, paint, width);
    }
  }
}

}  // namespace fp
