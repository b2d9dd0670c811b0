#include "export/vectors.h"

#include "base/words.h"
#include "plot/picture.h"
#include "plot/portion.h"
#include "plot/test_sheets.h"

namespace fp {
namespace {

// Gives a page to two writers.
class BothWriters final : public PageWriter {
 public:
  BothWriters(PageWriter& first, PageWriter& second) : writers_{&first, &second} {}

  void group(const PageGroup& group) override { each(&PageWriter::group, group); }
  void begin(const PathStyle& style) override { each(&PageWriter::begin, style); }
  void points(std::span<const Vec> points) override { each(&PageWriter::points, points); }
  void cubics(std::span<const Cubic> cubics) override { each(&PageWriter::cubics, cubics); }
  void end(bool closed) override { each(&PageWriter::end, closed); }
  void finish() override { each(&PageWriter::finish); }

 private:
  template <class Method, class... Arguments>
  void each(Method method, const Arguments&... arguments) {
    for (PageWriter* writer : writers_) (writer->*method)(arguments...);
  }

  std::array<PageWriter*, 2> writers_;
};

Result<VectorJob> prepareVectors(const Drawing& drawing, ExportOptions options, const Progress& progress) {
  options.plotter = options.plotter || options.sheet != Sheet::drawing || options.startAt > 0;
  const ExportPlan plan = planExport(drawing, options);
  VectorJob job{exportScene(drawing, options, plan), options, plan.notice, progress};
  if (options.sheet == Sheet::drawing) return job;

  // A test sheet is drawn whole, whatever it does to the paper.
  job.options.split = job.options.startAt = 0;
  job.options.inkLimit = 1000;
  job.notice = {};
  if (options.sheet == Sheet::calibration) {
    job.scene = calibrationSheet(job.scene);
    job.notice = "The widest spacing at which no paper shows is the pen's true width."_t;
    return job;
  }
  PlotMeter meter(options.machine, plan.size);
  if (writePlot(job.scene, options.plotting(), meter, progress).cancelled) return fail(exportCancelled());
  job.scene = dryRunSheet(job.scene, meter.measures().ink);
  if (!options.forMachine()) job.notice = "This file draws the frame, so plot it with no pen in the holder."_t;
  return job;
}

Message plotNotice(const VectorJob& job, const PlotNotes& notes, const PlotMeasures& measures) {
  Message text = job.notice;
  const auto add = [&](const Message& sentence) { text = joined(text, sentence); };
  if (measures.pens.empty() && job.options.startAt == 0) add("There is no line to plot."_t);
  if (notes.pensWanted > notes.pensUsed) {
    const Message inks = readableCount(static_cast<double>(notes.pensWanted));
    add(notes.pensUsed == 1 ? "{} inks share 1 pen."_t(inks) : "{} inks share {} pens."_t(inks, notes.pensUsed));
  }
  if (notes.overInkLimit >= 1)
    add("{} of line would go over the ink limit, and is left out."_t(readableLength(notes.overInkLimit)));
  if (std::ranges::any_of(job.scene.layers, [](const SceneLayer& layer) { return layer.image.has_value(); }))
    add("Images are not plotted."_t);
  return text;
}

Message slotWarning(int slots, double stop) {
  // To a tenth of a millimetre, which a start takes to mean the pen's change itself.
  const double metres = std::round(stop * 10) / 1e4;
  return joined("The machine's {} slots are used up after {} m of line, so the file ends there."_t(slots, metres),
                "Export the rest with the start at {} m, or use fewer pens."_t(metres));
}

struct Plotted {
  ExportEstimate estimate;
  Result<> writable;
};

// Writes a plot to its end, and measures it on the way. `rest` is as for a PlotPortion.
Result<Plotted> runPlot(const VectorJob& job, PageWriter& out, PageWriter* rest = nullptr) {
  const ExportOptions& options = job.options;
  const Machine& machine = options.machine;
  const FormatWriter& format = writerOf(*options.format);
  PlotMeter meter(machine, job.scene.size, format.paceOf != nullptr ? format.paceOf(machine, job.scene.size) : Pace{});
  BothWriters both(out, meter);
  PlotPortion portion(both, {1000 * options.startAt, options.slots()}, rest);
  const PlotNotes notes = writePlot(job.scene, options.plotting(), portion, job.progress);
  if (notes.cancelled) return fail(exportCancelled());
  portion.finish();

  const PlotMeasures& measures = meter.measures();
  Plotted plotted{
      {.measures = measures, .notice = plotNotice(job, notes, measures), .milestones = portion.milestones()}};
  ExportEstimate& estimate = plotted.estimate;
  if (format.adviseOn != nullptr) estimate.advice = format.adviseOn(machine, measures);
  if (options.forPlotter()) estimate.warning = bedWarning(machine, job.scene.size, measures.ink);
  if (format.warnOf != nullptr) estimate.warning = joined(format.warnOf(machine), estimate.warning);
  if (const auto stop = portion.stop())
    estimate.warning = joined(estimate.warning, slotWarning(options.slots(), *stop));
  if (format.checkReach != nullptr) plotted.writable = format.checkReach(machine, job.scene.size, measures.ink);
  if (options.startAt == 0) return plotted;
  const Message whole = readableLength(portion.length());
  if (measures.pens.empty()) {
    plotted.writable =
        fail("The line is only {} long, so nothing is left after {} m."_t(whole, options.startAt), "Start sooner."_t);
  } else {
    estimate.notice =
        joined("The first {} of {} is left out."_t(readableLength(1000 * options.startAt), whole), estimate.notice);
  }
  return plotted;
}

}  // namespace

Result<Message> VectorJob::run(PageWriter& out) const {
  if (!options.plots()) {
    if (!writePicture(scene, options.plotting(), out, progress)) return fail(exportCancelled());
    out.finish();
    return notice;
  }
  return runPlot(*this, out).and_then([](const Plotted& plotted) {
    const ExportEstimate& estimate = plotted.estimate;
    return plotted.writable.map([&] { return joined(joined(estimate.notice, estimate.advice), estimate.warning); });
  });
}

Result<Message> writeVectors(const Drawing& drawing, const ExportOptions& options, const ByteSink& out,
                             const Progress& progress, const VectorWrite& write) {
  const auto job = prepareVectors(drawing, options, progress);
  if (!job) return fail(job.error());
  TextWriter text(out);
  auto notice = write(*job, text);
  if (notice) text.flush();
  return notice;
}

Result<ExportEstimate> measureVectors(const Drawing& drawing, const ExportOptions& options, int pictureSide,
                                      const Progress& progress) {
  return prepareVectors(drawing, options, progress).and_then([&](const VectorJob& job) -> Result<ExportEstimate> {
    if (!job.options.plots()) {
      PlotMeter meter(options.machine, job.scene.size);
      return job.run(meter).map([&](const Message& notice) { return ExportEstimate{meter.measures(), notice}; });
    }
    PlotPicture picture(job.scene, pictureSide);
    return runPlot(job, picture, pictureSide > 0 ? &picture : nullptr).map([&](Plotted plotted) {
      plotted.estimate.picture = std::move(picture.image);
      if (!plotted.writable) plotted.estimate.warning = plotted.writable.error().message();
      return plotted.estimate;
    });
  });
}

}  // namespace fp
