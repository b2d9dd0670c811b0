// The length that the status line gives is that of the drawing's SVG.
#include <nlohmann/json.hpp>

#include "editor/controls/paper_panels.h"
#include "features/export/export_state.h"
#include "format/drawing_file.h"
#include "geom/clip.h"
#include "geom/maths.h"
#include "plot/retrace.h"

namespace fp {
namespace {

struct StepLength final : StepSink {
  void step(const Step& step) override { length += distance(step.from, step.to); }
  double length = 0;
};

// Whether a curve runs over itself or out of its box, judged by some hundreds of its segments.
bool losesLine(const RulePtr& rule) {
  const Level level = Level::of(std::round(maths::log(400) / maths::log(rule->growth())));
  const Drawing sample = Drawing::uniform(rule, std::min(level, rule->maxLevel()));
  StepLength kept;
  RetraceFilter once(kept);
  Stepper stepper(once, true);
  ClippingSink clipped(stepper, sample.page.box(), 0.005);
  draw(sample.current(), exportTarget(sample.page, {}), clipped);
  return std::abs(kept.length / Summariser().of(sample).lengthMm - 1) > 1e-3;
}

struct JudgedRule {
  RulePtr rule;
  bool losesLine = false;
};

// Whether an export would neither cut, round, leave out nor add anything. The worker is then spared.
bool isExportedAsPainted(const State& state) {
  const Drawing& drawing = state.drawing();
  const CurveLayer* only = nullptr;
  for (const Layer& layer : drawing.layers) {
    if (!layer.visible || layer.as<ImageLayer>() != nullptr) continue;
    if (only != nullptr || layer.as<CurveLayer>() == nullptr || layer.opacity == 0) return false;
    only = layer.as<CurveLayer>();
  }
  if (only == nullptr) return true;
  auto& known = state.memo<JudgedRule>();
  if (known.rule != only->rule) known = {only->rule, losesLine(only->rule)};
  const Level deepest = only->tree.most();
  const LineStyle& style = only->style;
  return style.show == Show::curve && style.corners == Corners::sharp && style.fill != Fill::only && !style.apart &&
         !only->bleed && !only->outline && !only->flow.on && !known.losesLine &&
         drawing.page.box().grown(0.01).contains(only->box()) &&
         deepest <= finestLevel(*only, exportTarget(drawing.page, {})) &&
         maths::pow(only->rule->growth(), deepest.ceiling()) <= kMaxExportSegments;
}

Job measuringLine() {
  return {.name = kLineLengthJob,
          .input =
              [](const State& state, const ByteSink& output) {
                // A link has all of a line that does not flow, and no photo to write and read.
                const bool flowing = std::ranges::any_of(state.drawing().layers, [](const Layer& layer) {
                  return layer.as<CurveLayer>() != nullptr && layer.as<CurveLayer>()->flow.on;
                });
                output(writeDrawing(state.drawing(), {}, flowing ? Layout::compact : Layout::link));
                return nlohmann::json{{"format", kSvgFormat.name}};
              },
          .apply =
              [](State& state, const Result<Job::Outcome>& outcome) {
                ExportedLength& length = state.of<ExportedLength>();
                length.millimetres = outcome ? std::optional(outcome->value.value("length_mm", 0.0)) : std::nullopt;
                length.exact = outcome.has_value();
              }};
}

// The revision that is measured, or being measured.
struct MeasuredRevision {
  int revision = -1;
};

}  // namespace

void watchLineLength(State& state) {
  int& revision = state.of<MeasuredRevision>().revision;
  ExportedLength& length = state.of<ExportedLength>();
  // It gives way to all other work, which shares the worker or is about to change the line.
  const bool measuring = state.jobs.named(kLineLengthJob) != nullptr;
  const bool waits =
      state.live || !state.ui.panels || !state.in(paperWorkspace()) || state.jobs.all().size() > (measuring ? 1U : 0U);
  if (measuring && (waits || revision != state.revision)) {
    state.jobs.drop(kLineLengthJob);
    revision = -1;
  }
  if (revision == state.revision) return;
  length.exact = isExportedAsPainted(state);
  if (length.exact) length.millimetres.reset();
  if (waits && !length.exact) return;
  revision = state.revision;
  if (!length.exact) state.jobs.start(measuringLine());
}

}  // namespace fp
