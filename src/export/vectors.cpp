#include "export/vectors.h"

#include "base/words.h"
#include "plot/picture.h"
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
  options.plotter = options.plotter || options.sheet != Sheet::drawing;
  const ExportPlan plan = planExport(drawing, options);
  VectorJob job{exportScene(drawing, options, plan), options, plan.notice, progress};
  if (options.sheet == Sheet::drawing) return job;

  // A test sheet is drawn whole, whatever it does to the paper.
  job.options.split = 0;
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
  if (measures.pens.empty()) add("There is no line to plot."_t);
  if (notes.pensWanted > notes.pensUsed) {
    const Message inks = readableCount(static_cast<double>(notes.pensWanted));
    add(notes.pensUsed == 1 ? "{} inks share 1 pen."_t(inks) : "{} inks share {} pens."_t(inks, notes.pensUsed));
  }
  if (notes.overInkLimit >= 1)
    add("{} of line would go over the ink limit, and is left out."_t(readableLength(notes.overInkLimit)));
  if (const auto remarkOn = writerOf(*job.options.format).remarkOn) add(remarkOn(measures));
  if (std::ranges::any_of(job.scene.layers, [](const SceneLayer& layer) { return layer.image.has_value(); }))
    add("Images are not plotted."_t);
  return text;
}

// Writes a plot to its end, and measures it on the way.
Result<ExportEstimate> runPlot(const VectorJob& job, PageWriter& out) {
  PlotMeter meter(job.options.machine, job.scene.size);
  BothWriters both(out, meter);
  const PlotNotes notes = writePlot(job.scene, job.options.plotting(), both, job.progress);
  if (notes.cancelled) return fail(exportCancelled());
  both.finish();
  ExportEstimate estimate{meter.measures(), plotNotice(job, notes, meter.measures())};
  if (job.options.forPlotter())
    estimate.warning = bedWarning(job.options.machine, job.scene.size, meter.measures().ink);
  return estimate;
}

Result<> checkReach(const VectorJob& job, const ExportEstimate& estimate) {
  const auto check = writerOf(*job.options.format).checkReach;
  return check != nullptr ? check(job.options.machine, job.scene.size, estimate.measures.ink) : Result<>();
}

}  // namespace

Result<Message> VectorJob::run(PageWriter& out) const {
  if (!options.plots()) {
    if (!writePicture(scene, options.plotting(), out, progress)) return fail(exportCancelled());
    out.finish();
    return notice;
  }
  return runPlot(*this, out).and_then([&](const ExportEstimate& estimate) {
    return checkReach(*this, estimate).map([&] { return joined(estimate.notice, estimate.warning); });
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
    auto estimate = runPlot(job, picture);
    if (!estimate) return estimate;
    estimate->picture = std::move(picture.image);
    if (const auto reach = checkReach(job, *estimate); !reach) estimate->warning = reach.error().message();
    return estimate;
  });
}

}  // namespace fp
