// What the dialog shows of the file to come: its plan, and the preview of a plot, on its way from the worker.
#include <nlohmann/json.hpp>

#include <cstring>

#include "editor/tables/value_json.h"
#include "export/machine_file.h"
#include "features/export/export_state.h"
#include "format/drawing_file.h"

namespace fp {
namespace {

constexpr int kPlotPreviewSide = 760;

template <class T>
std::string_view bytesOfItems(const std::vector<T>& items) {
  return {reinterpret_cast<const char*>(items.data()), items.size() * sizeof(T)};
}

// From what previewReply() replied and output.
ExportPreview previewOf(const Job::Outcome& outcome) {
  const nlohmann::json& reply = outcome.value;
  ExportPreview preview{.length = reply.value("length_mm", 0.0),
                        .lifts = reply.value("lifts", 0.0),
                        .seconds = reply.value("seconds", 0.0),
                        .notice = reply.value("notice", ""),
                        .warning = reply.value("warning", "")};
  for (const nlohmann::json& pen : memberOf(reply, "pens"))
    preview.pens.push_back({.number = pen.value("number", 0),
                            .name = pen.value("name", ""),
                            .colour = Colour::parse(pen.value("colour", "")),
                            .pen = pen.value("width_mm", 0.0)});
  if (reply.value("width", 0) == 0) return preview;
  preview.picture = Image(reply.value("width", 0), reply.value("height", 0));
  std::memcpy(preview.picture.rgba.data(), outcome.bytes.data(), preview.picture.rgba.size());

  Milestones& milestones = preview.milestones;
  const std::string_view points = outcome.bytes.substr(preview.picture.rgba.size());
  milestones.points.resize(points.size() / sizeof(milestones.points[0]));
  if (!points.empty()) std::memcpy(milestones.points.data(), points.data(), points.size());
  milestones.spacing = reply.value("spacing", 1.0);
  milestones.length = reply.value("whole", 0.0);
  for (const nlohmann::json& start : memberOf(reply, "inks")) milestones.inks.push_back(start.get<double>());
  return preview;
}

Job estimating(const ExportOptions& options) {
  return {.name = kEstimateJob,
          .input =
              [options = options](const State& state, const ByteSink& output) {
                output(writeDrawing(state.drawing(), options.view));
                return nlohmann::json{
                    {"format", options.format->name}, {"options", writeExportOptions(options)}, {"picture", true}};
              },
          .apply =
              [](State& state, const Result<Job::Outcome>& outcome) {
                ExportPreview preview =
                    outcome ? previewOf(*outcome) : ExportPreview{.warning = outcome.error().text()};
                preview.job = state.of<ExportState>().job;
                state.of<ExportState>().preview = std::make_shared<const ExportPreview>(std::move(preview));
              }};
}

}  // namespace

const KnownPlan& planOf(const State& state, const ExportOptions& options) {
  auto& known = state.memo<KnownPlan>();
  if (const std::pair subject{state.revision, options}; known.subject != subject) {
    known.subject = subject;
    known.plan.size = exportTarget(state.drawing().page, options).box.size();
    known.slices.emplace();
    advancePlan(state);
  }
  return known;
}

bool advancePlan(const State& state) {
  auto& known = state.memo<KnownPlan>();
  if (!known.slices || !known.subject) return false;
  const auto& [revision, chosen] = *known.subject;
  const auto plan = [&, &options = chosen] {
    known.plan = planExport(state.drawing(), options);
    known.filled = exportScene(state.drawing(), options, known.plan).filled;
    ++known.plans;
  };
  if (revision != state.revision || known.slices->run(state.slice, plan)) known.slices.reset();
  return known.slices.has_value();
}

void watchExport(State& state) {
  ExportState& exporting = state.of<ExportState>();
  decltype(exporting.asked) wanted;
  if (inExportDialog(state) && exporting.measured()) wanted = {state.revision, exporting.chosen(state.view())};
  if (std::exchange(exporting.asked, wanted) == wanted) return;
  if (wanted) {
    exporting.job = state.jobs.start(estimating(wanted->second));
  } else {
    state.jobs.drop(kEstimateJob);
    exporting.preview.reset();
  }
}

Result<nlohmann::json> previewReply(const Drawing& drawing, const ExportOptions& options, const Call& call) {
  const bool picture = call.field("picture") == Value(true);
  return estimateExport(drawing, options, picture ? kPlotPreviewSide : 0, call.progress)
      .map([&](const ExportEstimate& estimate) {
        nlohmann::json reply = nlohmann::json::parse(writeEstimate(estimate));
        if (!picture) return reply;
        // The dialog has a tab for the advice.
        reply["notice"] = estimate.notice.text();
        reply["width"] = estimate.picture.width;
        reply["height"] = estimate.picture.height;
        reply["spacing"] = estimate.milestones.spacing;
        reply["whole"] = estimate.milestones.length;
        reply["inks"] = estimate.milestones.inks;
        call.output(bytesOfItems(estimate.picture.rgba));
        call.output(bytesOfItems(estimate.milestones.points));
        return reply;
      });
}

}  // namespace fp
