#include "io/export.h"

#include <fmt/core.h>

#include <nlohmann/json.hpp>

#include "curve/measure.h"
#include "curve/trace.h"
#include "geom/words.h"
#include "io/csv.h"
#include "io/drawing_file.h"
#include "io/eps.h"
#include "io/gcode.h"
#include "io/hpgl.h"
#include "io/pdf.h"
#include "io/plot.h"
#include "io/plot_picture.h"
#include "io/png_export.h"
#include "io/read_limits.h"
#include "io/svg.h"
#include "io/test_sheets.h"
#include "ornament/plant.h"

namespace fp {
namespace {

constexpr double kMaxListedSegments = 5e7;

void addSentence(std::string& text, std::string_view sentence) {
  if (!text.empty() && !sentence.empty()) text += ' ';
  text += sentence;
}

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

// A vector export, ready to be written.
struct VectorJob {
  Scene scene;
  ExportOptions options;
  std::string notice;

  [[nodiscard]] bool plots() const { return options.forPlotter() || options.format == Format::csv; }
};

Result<VectorJob> prepareVectors(const Drawing& drawing, ExportOptions options, const Progress& progress) {
  options.plotter = options.plotter || options.sheet != Sheet::drawing;
  const ExportPlan plan = planExport(drawing, options);
  VectorJob job{exportScene(drawing, options, plan), options, plan.notice};
  if (options.sheet == Sheet::drawing) return job;

  // A test sheet is drawn whole, whatever it does to the paper.
  job.options.split = 0;
  job.options.inkLimit = 1000;
  job.notice.clear();
  if (options.sheet == Sheet::calibration) {
    job.scene = calibrationSheet(job.scene);
    job.notice = "The widest spacing at which no paper shows is the pen's true width.";
    return job;
  }
  PlotMeter meter(options.machine, plan.size);
  if (writePlot(job.scene, options, meter, progress).cancelled) return fail(exportCancelled());
  job.scene = dryRunSheet(job.scene, meter.measures().ink);
  if (!options.forMachine()) job.notice = "This file draws the frame, so plot it with no pen in the holder.";
  return job;
}

std::string plotNotice(const VectorJob& job, const PlotNotes& notes, const PlotMeasures& measures) {
  std::string text = job.notice;
  if (measures.pens.empty()) addSentence(text, "There is no line to plot.");
  if (notes.pensWanted > notes.pensUsed)
    addSentence(text, fmt::format("{} inks share {} pen{}.", readableCount(static_cast<double>(notes.pensWanted)),
                                  notes.pensUsed, notes.pensUsed == 1 ? "" : "s"));
  if (notes.overInkLimit >= 1)
    addSentence(text, fmt::format("{} of line would go over the ink limit, and is left out.",
                                  readableLength(notes.overInkLimit)));
  if (job.options.format == Format::hpgl && measures.pens.size() > 8)
    addSentence(text, fmt::format("The file asks for {} pens; few plotters hold more than 8.", measures.pens.size()));
  if (std::ranges::any_of(job.scene.layers, [](const SceneLayer& layer) { return layer.image.has_value(); }))
    addSentence(text, "Images are not plotted.");
  return text;
}

// Writes a plot to its end, and measures it on the way.
Result<ExportEstimate> runPlot(const VectorJob& job, PageWriter& out, const Progress& progress) {
  PlotMeter meter(job.options.machine, job.scene.size);
  BothWriters both(out, meter);
  const PlotNotes notes = writePlot(job.scene, job.options, both, progress);
  if (notes.cancelled) return fail(exportCancelled());
  both.finish();
  ExportEstimate estimate{meter.measures(), plotNotice(job, notes, meter.measures())};
  if (job.options.forPlotter())
    estimate.warning = bedWarning(job.options.machine, job.scene.size, meter.measures().ink);
  return estimate;
}

Result<> checkReach(const VectorJob& job, const ExportEstimate& estimate) {
  if (job.options.format != Format::hpgl) return {};
  return checkHpglRange(job.options.machine, job.scene.size, estimate.measures.ink);
}

Result<std::string> runWriter(const VectorJob& job, PageWriter& out, const Progress& progress) {
  if (!job.plots()) {
    if (!writePicture(job.scene, job.options, out, progress)) return fail(exportCancelled());
    out.finish();
    return job.notice;
  }
  return runPlot(job, out, progress).and_then([&](ExportEstimate estimate) {
    addSentence(estimate.notice, estimate.warning);
    return checkReach(job, estimate).map([&] { return estimate.notice; });
  });
}

Result<std::string> writeVectors(const Drawing& drawing, const VectorJob& job, TextWriter& text,
                                 const Progress& progress) {
  const ExportOptions& options = job.options;
  const bool dryRun = options.sheet == Sheet::dryRun;
  // A plotter would draw the edge of PDF's or PostScript's paper.
  const bool paper = !options.transparent && !options.forPlotter();
  const auto run = [&](PageWriter&& writer) { return runWriter(job, writer, progress); };
  switch (options.format) {
    case Format::svg:
      return run(SvgWriter(text, job.scene, !options.transparent, embeddedText(drawing, options)));
    case Format::pdf:
      return run(PdfWriter(text, job.scene, paper));
    case Format::gcode:
      return run(GcodeWriter(text, job.scene, options.machine, dryRun));
    case Format::hpgl:
      return run(HpglWriter(text, job.scene, options.machine, dryRun));
    case Format::eps: {
      EpsWriter eps(text, job.scene, paper);
      auto notice = runWriter(job, eps, progress);
      if (notice && eps.mixed())
        addSentence(*notice, "EPS has no transparency, so what is translucent is mixed with the paper's colour.");
      if (notice && !options.forPlotter() && std::ranges::any_of(job.scene.layers, &SceneLayer::overprint))
        addSentence(*notice, "In EPS a layer covers those below it; PDF and SVG can overprint.");
      return notice;
    }
    default:
      return run(CsvWriter(text, 4));
  }
}

Result<> checkOptions(const ExportOptions& options) {
  const bool vectors = options.format != Format::png && options.format != Format::json;
  if (!vectors && options.sheet != Sheet::drawing)
    return fail("A dry run or a calibration sheet is for a plotter.", "Write it as SVG, G-code or HPGL.");
  if (options.embed && vectors && options.format != Format::svg)
    return fail("Only SVG and PNG can embed the drawing.", "Choose one of those, or leave the option out.");
  return {};
}

// Says why ornaments are unfinished or missing. That is an error if it leaves a picture with nothing in it.
Result<std::string> growthNotice(const Drawing& drawing, const ExportOptions& options) {
  if (options.sheet == Sheet::calibration) return "";
  std::string notice;
  bool blank = true;
  for (const Layer& layer : drawing.layers) {
    if (!shows({}, layer) || layer.opacity == 0) continue;
    const auto* ornament = layer.as<OrnamentLayer>();
    const auto plant = ornament != nullptr ? ornament->plant() : nullptr;
    blank = blank && plant && plant->stems.empty() && plant->sprigs.empty();
    const std::optional<Error> trouble = plant ? plant->trouble : std::nullopt;
    if (trouble) addSentence(notice, trouble->in(drawing.layers.size() > 1 ? layer.title() : "").text());
  }
  if (blank && !notice.empty() && options.format != Format::json) return fail(notice);
  return notice;
}

Result<std::string> writeJson(const Drawing& drawing, const ByteSink& out) {
  // Indenting makes an ornament's points several times as long.
  for (const Layout layout : {Layout::indented, Layout::compact}) {
    const std::string text = writeDrawing(drawing, {}, layout);
    if (text.size() > limits::kFileBytes) continue;
    out(text);
    return "";
  }
  return fail(fmt::format("The file would be larger than the {} MB that FlowPaint opens.", limits::kFileBytes >> 20U),
              "Remove an image or a layer.");
}

Result<std::string> writeFormat(const Drawing& drawing, const ExportOptions& options, const ByteSink& out,
                                const Progress& progress) {
  if (options.format == Format::json) return writeJson(drawing, out);
  if (options.format == Format::png) return writePng(drawing, options, out, progress);

  double bytes = 0;
  const ByteSink counted = [&](std::string_view part) {
    bytes += static_cast<double>(part.size());
    out(part);
  };
  TextWriter text(counted);
  auto notice = prepareVectors(drawing, options, progress).and_then([&](const VectorJob& job) {
    return writeVectors(drawing, job, text, progress);
  });
  if (!notice) return notice;
  text.flush();
  if (options.format == Format::svg && bytes > 1e7)
    addSentence(*notice,
                fmt::format("The file is {:.0f} MB; some programs are slow with SVG files over 10 MB.", bytes / 1e6));
  return notice;
}

Result<ExportEstimate> measureExport(const Drawing& drawing, const ExportOptions& options, int pictureSide,
                                     const Progress& progress) {
  return prepareVectors(drawing, options, progress).and_then([&](const VectorJob& job) -> Result<ExportEstimate> {
    if (!job.plots()) {
      PlotMeter meter(options.machine, job.scene.size);
      return runWriter(job, meter, progress).map([&](const std::string& notice) {
        return ExportEstimate{meter.measures(), notice};
      });
    }
    PlotPicture picture(job.scene, pictureSide);
    auto estimate = runPlot(job, picture, progress);
    if (!estimate) return estimate;
    estimate->picture = std::move(picture.image);
    if (const auto reach = checkReach(job, *estimate); !reach) estimate->warning = reach.error().text();
    return estimate;
  });
}

}  // namespace

Error exportCancelled() { return {"The export was cancelled.", {}}; }

std::string embeddedText(const Drawing& drawing, const ExportOptions& options) {
  return options.embed ? writeDrawing(drawing, {}, Layout::compact) : "";
}

Result<std::string> exportDrawing(const Drawing& drawing, const ExportOptions& options, const ByteSink& out,
                                  const Progress& progress) {
  auto notice = checkOptions(options).and_then([&] { return growthNotice(drawing, options); });
  if (!notice) return notice;
  return writeFormat(drawing, options, out, progress).map([&](const std::string& more) {
    addSentence(*notice, more);
    return *notice;
  });
}

Result<ExportEstimate> estimateExport(const Drawing& drawing, const ExportOptions& options, int pictureSide,
                                      const Progress& progress) {
  if (options.format == Format::png || options.format == Format::json)
    return fail(fmt::format("A .{} file is not plotted, so there is nothing to estimate.", nameOf(options.format)),
                "Choose SVG, G-code or HPGL.");
  auto notice = growthNotice(drawing, options);
  if (!notice) return fail(notice.error());
  return measureExport(drawing, options, pictureSide, progress).map([&](ExportEstimate estimate) {
    addSentence(*notice, estimate.notice);
    estimate.notice = *notice;
    return estimate;
  });
}

std::string writeEstimate(const ExportEstimate& estimate) {
  const PlotMeasures& measures = estimate.measures;
  const auto tenths = [](double value) { return std::round(value * 10) / 10; };
  auto pens = nlohmann::json::array();
  for (const PageGroup& pen : measures.pens)
    if (pen.colour)
      pens.push_back(
          {{"number", pen.number}, {"name", pen.name}, {"colour", pen.colour->hex()}, {"width_mm", pen.pen}});
  const nlohmann::json all{{"length_mm", tenths(measures.length)},
                           {"travel_mm", tenths(measures.travel)},
                           {"lifts", static_cast<std::int64_t>(measures.lifts)},
                           {"seconds", tenths(measures.seconds)},
                           {"pens", pens},
                           {"notice", estimate.notice},
                           {"warning", estimate.warning}};
  return all.dump(2, ' ', false, nlohmann::json::error_handler_t::replace);
}

Result<> listVertices(const Rule& rule, Level level, const ByteSink& out, const Progress& progress) {
  const LevelTree tree(level);
  Measurer measurer(rule);
  const double segments = measurer.measure(tree).segments;
  if (segments > kMaxListedSegments) {
    int deepest = 0;
    while (measurer.measure(LevelTree(Level::whole(deepest + 1))).segments <= kMaxListedSegments) ++deepest;
    return fail(fmt::format("Depth {} has {} segments, too many to list; the limit is {}.", level.value(),
                            readableCount(segments), readableCount(kMaxListedSegments)),
                fmt::format("Use a depth of {} or less, or write .json or .svg.", deepest));
  }
  TextWriter text(out);
  CsvWriter csv(text, 12);
  // The pen draws nothing for a curve that is still one point.
  if (segments == 0) csv.path({}, std::array{measurer.measure(tree).first}, false);
  ScenePlayer player(progress);
  player.expect(segments, 1);
  player.play({.draw = [&](PathSink& sink, const bool* stop) { trace(rule, tree, {}, sink, stop); }}, csv);
  if (player.cancelled()) return fail(exportCancelled());
  text.flush();
  return {};
}

}  // namespace fp
