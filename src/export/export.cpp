#include "export/export.h"

#include <nlohmann/json.hpp>

#include "base/words.h"
#include "curve/measure.h"
#include "curve/trace.h"
#include "doc/shaping/stitching.h"
#include "export/page/csv.h"
#include "export/vectors.h"
#include "format/drawing_file.h"
#include "ornament/plant.h"

namespace fp {
namespace {

constexpr double kMaxListedSegments = 5e7;

Result<> checkOptions(const ExportOptions& options) {
  const Format& format = *options.format;
  if (!format.vectors() && options.sheet != Sheet::drawing)
    return fail("A dry run or a calibration sheet is for a plotter."_t, "Write it as SVG, G-code or HPGL."_t);
  if (!format.vectors() && options.startAt > 0)
    return fail("Only a plot can start part of the way along."_t, "Write it as SVG, G-code or HPGL."_t);
  if (options.embed && !format.embeds && format.holds != Format::Holds::drawing)
    return fail("Only SVG and PNG can embed the drawing."_t, "Choose one of those, or leave the option out."_t);
  return {};
}

Message textNotice(const Layer& layer) {
  const auto* text = layer.as<TextLayer>();
  if (text == nullptr || text->text.empty()) return {};
  if (!text->showsItsWords())
    return "The text {} has not been set in its font since it was typed, so those words are left out."_t(
        inQuotes(layer.title()));
  if (text->letters->missing.empty()) return {};
  return "The font of the text {} lacks {}."_t(inQuotes(layer.title()), inQuotes(text->letters->missing));
}

// Says why ornaments or texts are unfinished or missing. That is an error if it leaves a picture with nothing in it.
Result<Message> unfinishedNotice(const Drawing& drawing, const ExportOptions& options) {
  Message notice;
  if (options.sheet == Sheet::calibration) return notice;
  bool blank = true;
  for (const Layer& layer : drawing.layers) {
    if (!shows({}, layer) || layer.opacity == 0) continue;
    notice = joined(notice, textNotice(layer));
    const auto* ornament = layer.as<OrnamentLayer>();
    const auto plant = ornament != nullptr ? ornament->plant() : nullptr;
    blank = blank && plant && plant->stems.empty() && plant->sprigs.empty();
    const std::optional<Error> trouble = plant ? plant->trouble : std::nullopt;
    if (trouble) notice = joined(notice, trouble->in(drawing.layers.size() > 1 ? layer.title() : "").message());
  }
  if (blank && !notice.empty() && options.format->holds != Format::Holds::drawing) return fail(notice);
  return notice;
}

}  // namespace

Error exportCancelled() { return {"The export was cancelled."_t, {}}; }

std::string embeddedText(const Drawing& drawing, const ExportOptions& options) {
  return options.embed ? writeDrawing(drawing, {}, Layout::compact) : "";
}

Result<Message> exportDrawing(const Drawing& drawing, const ExportOptions& options, const ByteSink& out,
                              const Progress& progress) {
  auto notice = checkOptions(options).and_then([&] { return unfinishedNotice(drawing, options); });
  if (!notice) return notice;
  const Result<Message> written = writerOf(*options.format).write(drawing, options, out, progress);
  forgetLongSewnLine();
  return written.map([&](const Message& more) { return joined(*notice, more); });
}

Result<ExportEstimate> estimateExport(const Drawing& drawing, const ExportOptions& options, int pictureSide,
                                      const Progress& progress) {
  if (!options.format->vectors())
    return fail("A .{} file is not plotted, so there is nothing to estimate."_t(options.format->name),
                "Choose SVG, G-code or HPGL."_t);
  const auto notice = unfinishedNotice(drawing, options);
  if (!notice) return fail(notice.error());
  return measureVectors(drawing, options, pictureSide, progress).map([&](ExportEstimate estimate) {
    forgetLongSewnLine();
    estimate.notice = joined(*notice, estimate.notice);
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
                           {"notice", joined(estimate.notice, estimate.advice).text()},
                           {"warning", estimate.warning.text()}};
  return all.dump(2, ' ', false, nlohmann::json::error_handler_t::replace);
}

Result<> listVertices(const Rule& rule, Level level, const ByteSink& out, const Progress& progress) {
  const LevelTree tree(level);
  Measurer measurer(rule);
  const double segments = measurer.measure(tree).segments;
  if (segments > kMaxListedSegments) {
    int deepest = 0;
    while (measurer.measure(LevelTree(Level::whole(deepest + 1))).segments <= kMaxListedSegments) ++deepest;
    return fail("Depth {} has {} segments, too many to list; the limit is {}."_t(level.value(), readableCount(segments),
                                                                                 readableCount(kMaxListedSegments)),
                "Use a depth of {} or less, or write .json or .svg."_t(deepest));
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
