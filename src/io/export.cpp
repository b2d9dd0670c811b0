#include "io/export.h"

#include <fmt/core.h>

#include "curve/measure.h"
#include "curve/trace.h"
#include "geom/clip.h"
#include "geom/words.h"
#include "io/csv.h"
#include "io/drawing_file.h"
#include "io/svg.h"
#include "paint/tone.h"

namespace fp {
namespace {

constexpr double kMaxListedSegments = 5e7;

// Counts what a walk would draw, up to a limit.
class Census final : public PieceSink {
 public:
  Census(const CurveLayer& layer, double limit)
      : show_(layer.style.show), joined_(layer.rule->hasJoins()), limit_(limit) {}

  void piece(const Piece& piece) override {
    const auto count = [&](int depth) {
      const Run& run = piece.cell.symbol->blocks[static_cast<std::size_t>(depth - piece.cell.depth)].whole;
      return static_cast<double>(std::max<std::size_t>(1, run.points.size() - run.jumps.size() - (joined_ ? 0 : 1)));
    };
    if (show_ != Show::cells) segments += count(piece.level.ceiling());
    if (show_ != Show::curve)
      segments += count(piece.level.depth()) * static_cast<double>(piece.cell.symbol->outline.size());
    leftOut = leftOut || piece.deepest > piece.level;
  }
  void tone(const Cell& /*cell*/, const LevelTree& /*tree*/, double /*spacing*/) override {}
  [[nodiscard]] bool done() const override { return segments > limit_; }

  double segments = 0;
  bool leftOut = false;

 private:
  Show show_;
  bool joined_;
  double limit_;
};

// Passes paths on, and reports the share that has gone by.
class Metered final : public PathSink {
 public:
  Metered(PathSink& next, double total, const Progress& progress) : next_(next), total_(total), progress_(progress) {}

  void begin(const PathStyle& style) override { next_.begin(style); }
  void points(std::span<const Vec> points) override {
    next_.points(points);
    count(points.size());
  }
  void cubics(std::span<const Cubic> cubics) override {
    next_.cubics(cubics);
    count(cubics.size());
  }
  void contour() override { next_.contour(); }
  void end(bool closed) override { next_.end(closed); }

  bool cancelled = false;

 private:
  void count(std::size_t more) {
    done_ += static_cast<double>(more);
    if (done_ < nextReport_) return;
    nextReport_ = done_ + 20'000;
    cancelled = cancelled || !progress_(std::min(1.0, done_ / total_));
  }

  PathSink& next_;
  double total_;
  const Progress& progress_;
  double done_ = 0;
  double nextReport_ = 0;
};

Error cancelled() { return {"The export was cancelled.", {}}; }

// The first whole level at which the line leaves no paper.
Level solidCap(const CurveLayer& layer, const Target& target) {
  const Cell top = layer.top(target.fromPage);
  Level cap;
  while (cap < layer.rule->maxLevel() &&
         lineWidth(layer.style, target, spacing(top, cap)) < kSolidInk * spacing(top, cap))
    cap = cap + Level::whole(1);
  return cap;
}

Target wholeTarget(const Page& page, const std::optional<View>& view) {
  if (!view) return {.fromPage = {}, .box = page.box()};
  const Vec magnified{page.size.x / view->size.x, page.size.y / view->size.y};
  const double scale = std::max(magnified.x, magnified.y);
  const auto side = [&](double mm) { return std::clamp(std::round(mm * scale * 10) / 10, 1.0, kMaxPageSide); };
  const Box box{{}, {side(view->size.x), side(view->size.y)}};
  return {.fromPage = Frame::shift(box.centre()) * turning(view->angle, view->flipped) * Frame::scaling(scale) *
                      Frame::shift(-view->centre),
          .box = box,
          .penScale = std::min(1.0, scale)};
}

}  // namespace

Result<Format> findFormat(std::string_view name) {
  if (const auto format = named<Format>(lowerCase(name))) return *format;
  return fail(fmt::format("FlowPaint cannot write the format {}.", inQuotes(name)),
              fmt::format("Choose {}.", oneOf(kNames<Format>)));
}

ExportPlan planExport(const Drawing& drawing, const ExportOptions& options) {
  const Target whole = wholeTarget(drawing.page, options.view);
  ExportPlan plan;
  plan.size = whole.box.size();
  const double budget = kMaxExportSegments / static_cast<double>(drawing.layers.size());
  for (const Layer& item : drawing.layers) {
    if (item.as<CurveLayer>() == nullptr || !item.visible) {
      plan.targets.push_back(whole);
      continue;
    }
    const CurveLayer& layer = *item.as<CurveLayer>();
    Target target = whole;
    for (target.cap = solidCap(layer, target);; target.cap = target.cap - Level::whole(1)) {
      Census census(layer, budget);
      walk(*layer.rule, layer.tree, lineWindow(layer, target), census);
      if (census.done() && target.cap > Level{}) {
        target.widenAtCap = true;
        continue;
      }
      plan.segments += census.segments;
      if (target.widenAtCap) {
        plan.notice = fmt::format(
            "In full, the file would have over {} segments. Detail beyond level {} is left out, and drawn with a wider "
            "line of the same tone.",
            readableCount(kMaxExportSegments), target.cap.depth());
      } else if (census.leftOut && plan.notice.empty()) {
        plan.notice =
            fmt::format("Detail beyond level {} is finer than the pen can show, and is left out.", target.cap.depth());
      }
      break;
    }
    plan.targets.push_back(target);
  }
  return plan;
}

Result<std::string> exportDrawing(const Drawing& drawing, const ExportOptions& options, const ByteSink& out,
                                  const Progress& progress) {
  if (options.format == Format::json) {
    out(writeDrawing(drawing));
    return "";
  }
  const ExportPlan plan = planExport(drawing, options);
  const auto drawAll = [&](PathSink& writer) {
    ClippingSink clipped(writer, Box{{}, plan.size}, 0.005);
    Metered metered(clipped, plan.segments + 1, progress);
    for (std::size_t i = 0; i < drawing.layers.size(); ++i)
      if (drawing.layers[i].visible) draw(drawing.layers[i], plan.targets[i], metered, &metered.cancelled);
    return !metered.cancelled;
  };
  double bytes = 0;
  const ByteSink counted = [&](std::string_view part) {
    bytes += static_cast<double>(part.size());
    out(part);
  };
  TextWriter text(counted);
  if (options.format == Format::svg) {
    SvgWriter svg(text, drawing, plan.size);
    if (!drawAll(svg)) return fail(cancelled());
    svg.finish();
  } else {
    CsvWriter csv(text, 4);
    if (!drawAll(csv)) return fail(cancelled());
  }
  text.flush();
  if (options.format != Format::svg || bytes <= 1e7) return plan.notice;
  return fmt::format("{}{}The file is {:.0f} MB; some programs are slow with SVG files over 10 MB.", plan.notice,
                     plan.notice.empty() ? "" : " ", bytes / 1e6);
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
  Metered metered(csv, segments + 1, progress);
  trace(rule, tree, {}, metered, &metered.cancelled);
  if (metered.cancelled) return fail(cancelled());
  text.flush();
  return {};
}

}  // namespace fp
