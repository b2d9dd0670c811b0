// Choosing where a plot starts: by its distance along the line, or on the preview.
#include "base/words.h"
#include "features/export/export_state.h"

namespace fp {
namespace {

// In CSS pixels.
constexpr double kStartStride = 4;

Result<> startPlotAt(const Use& use, double millimetres) {
  return use.set("export.start-at", std::floor(millimetres) / 1000);
}

}  // namespace

void plotStartRows(Panel& panel) {
  const ExportState& exporting = panel.state().of<ExportState>();
  if (exporting.options.sheet != Sheet::drawing) return;
  const bool on = exporting.startsPartWay();
  panel.add(Control::Kind::toggle, "export.part-way", "Start part of the way along"_t)
      .chosen(on)
      .helps("To go on with a plot that was stopped"_t)
      .act = [on](const Use& use) {
    use.state().of<ExportState>().pickingStart = !on;
    return startPlotAt(use, 0);
  };
  if (!on) return;
  const double whole = exporting.preview ? std::floor(exporting.preview->milestones.length) / 1000 : 0;
  panel.setting("export.start-at", {.track = {0, std::max(whole, 0.001), 0.001}});
}

void pickPlotStart(Control& picture, const State& state, const std::function<Frame(const Box&)>& shown) {
  const ExportState& exporting = state.of<ExportState>();
  const std::shared_ptr<const ExportPreview> preview = exporting.preview;
  if (!exporting.startsPartWay() || !preview || preview->milestones.points.empty()) return;
  const double now = 1000 * exporting.options.startAt;
  const Vec start = preview->milestones.pointAt(now);
  const auto spot = [=](const Box& box) { return shown(box)(start); };
  picture.kind = Control::Kind::pad;
  picture.name = "export.picture";
  picture.draw = [spot, under = picture.draw](Sketch& sketch, const Box& box) {
    under(sketch, box);
    sketch.circle(spot(box), 8, kHalo, 5);
    sketch.circle(spot(box), 8, kBlue, 2.5);
    sketch.disc(spot(box), 1.5, kBlue);
  };
  picture.act = [=](const Use& use) {
    const Use::Drag drag = use.given.drag.value_or(Use::Drag{});
    return startPlotAt(use, preview->milestones.nearest(shown(drag.pad).inverse()(drag.at), now));
  };
  Control& handle = addHandle(picture, "export.start-point", "Where the plot starts"_t, spot);
  handle.detail = "{} along the line"_t(readableLength(now));
  handle.act = [=, drags = picture.act](const Use& use) {
    if (use.given.drag) return drags(use);
    if (use.given.step == Vec{}) return Result<>();
    // The preview is some 300 pixels high.
    const Vec stride = use.given.step * (kStartStride / shown({{}, {300, 300}}).scale());
    return startPlotAt(use, preview->milestones.nearest(start + stride, now, stride));
  };
}

}  // namespace fp
