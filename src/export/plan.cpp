#include "export/plan.h"

#include "base/slices.h"
#include "base/words.h"
#include "curve/trace.h"
#include "doc/draw_parts.h"
#include "doc/shaping/settled.h"
#include "export/bleed.h"

namespace fp {
namespace {

// Counts what a walk would draw, up to a limit.
class Census final : public PieceSink {
 public:
  Census(const CurveLayer& layer, double limit) : rule_(*layer.rule), style_(layer.style), limit_(limit) {}

  void piece(const Piece& piece) override {
    const bool stroked = style_.show != Show::cells && style_.fill != Fill::only;
    segments += segmentsOf(rule_, piece) * ((stroked ? 1 : 0) + (style_.fill != Fill::none ? 1 : 0));
    if (style_.show != Show::curve) {
      Piece whole = piece;
      whole.level = Level::whole(piece.level.depth());
      segments += segmentsOf(rule_, whole) * static_cast<double>(piece.cell.symbol->outline.size());
    }
    leftOut = leftOut || piece.deepest > piece.level;
  }
  void tone(const Cell& /*cell*/, const LevelTree& /*tree*/) override {}
  [[nodiscard]] bool done() const override { return segments > limit_; }

  double segments = 0;
  bool leftOut = false;

 private:
  const Rule& rule_;
  const LineStyle& style_;
  double limit_;
};

// The deepest level, up to `cap`, at which the pen lays down at most this many coats of ink.
Level inkCap(const CurveLayer& layer, const Target& target, Level cap, double coats) {
  const Cell top = layer.top(target.fromPage);
  while (cap > Level{} && layer.style.pen * target.penScale > coats * spacing(top, cap))
    cap = cap - Level::sixtyFourths(4);
  return cap;
}

// A plotter's pen has one width.
CurveLayer asExported(CurveLayer layer, const ExportOptions& options) {
  if (options.forPlotter()) layer.style.width = WidthMode::pen;
  return layer;
}

Target planCurve(const CurveLayer& layer, Target target, const ExportOptions& options, double budget,
                 ExportPlan& plan) {
  if (flows(layer) && !options.view) {
    plan.segments += sizeOfSettled(layer).segments;
    return target;
  }
  const Level solid = finestLevel(layer, target);
  const Level deepest = options.forPlotter() ? inkCap(layer, target, solid, options.inkLimit) : solid;
  for (target.cap = deepest;; target.cap = Level::whole(target.cap.ceiling() - 1)) {
    const auto [segments, leftOut] = once([&] {
      Census census(layer, budget);
      walk(*layer.rule, layer.tree, lineWindow(layer, target), census);
      return std::pair(census.segments, census.leftOut);
    });
    if (segments > budget && target.cap > Level{}) continue;
    plan.segments += segments;
    target.widenAtCap = target.cap < deepest && !options.forPlotter();
    if (target.cap < deepest) {
      plan.notice = joined(
          "In full, the file would have over {} segments."_t(readableCount(kMaxExportSegments)),
          (target.widenAtCap ? "Detail beyond level {} is left out, and drawn with a wider line of the same tone."_t
                             : "Detail beyond level {} is left out."_t)(target.cap.depth()));
    } else if (leftOut && plan.notice.empty()) {
      plan.notice = (deepest < solid ? "Detail beyond level {:.3g} would go over the ink limit, and is left out."_t
                                     : "Detail beyond level {:.3g} is finer than the pen can show, and is left out."_t)(
          target.cap.value());
    }
    return target;
  }
}

Target trimmedTarget(const Page& page, const ExportOptions& options) {
  if (!options.view) return {.fromPage = {}, .box = page.box(), .liftAtMargin = options.marginLifts};
  const View& view = *options.view;
  const double scale = std::max(page.size.x / view.size.x, page.size.y / view.size.y);
  const auto side = [&](double mm) { return std::clamp(std::round(mm * scale * 10) / 10, 2.0, kMaxPageSide); };
  const Box box{{}, {side(view.size.x), side(view.size.y)}};
  return {.fromPage = Frame::shift(box.centre()) * view.lens(scale),
          .box = box,
          .penScale = std::min(1.0, scale),
          .liftAtMargin = options.marginLifts};
}

}  // namespace

Target exportTarget(const Page& page, const ExportOptions& options) {
  Target target = trimmedTarget(page, options);
  const double bleed = options.bleedInUse();
  if (bleed == 0) return target;
  target.fromPage = Frame::shift({bleed, bleed}) * target.fromPage;
  target.box.max = target.box.max + Vec{bleed, bleed} * 2;
  return target;
}

ExportPlan planExport(const Drawing& drawing, const ExportOptions& options) {
  const Target whole = exportTarget(drawing.page, options);
  const auto isCurve = [](const Layer& layer) { return layer.visible && layer.as<CurveLayer>() != nullptr; };
  const auto curves = static_cast<double>(std::ranges::count_if(drawing.layers, isCurve));
  ExportPlan plan{.size = whole.box.size()};
  for (const Layer& layer : drawing.layers) {
    plan.targets.push_back(isCurve(layer) ? planCurve(asExported(*layer.as<CurveLayer>(), options), whole, options,
                                                      kMaxExportSegments / curves, plan)
                                          : whole);
  }
  const auto varies = [&](const Layer& layer) {
    return isCurve(layer) && layer.opacity > 0 && variesInWidth(layer.as<CurveLayer>()->style);
  };
  if (options.forPlotter() && std::ranges::any_of(drawing.layers, varies))
    plan.notice = joined(plan.notice, "A pen has one width, so the line's varying width is lost."_t);
  return plan;
}

Scene exportScene(const Drawing& drawing, const ExportOptions& options, const ExportPlan& plan) {
  Scene scene{drawing.title, drawing.author, plan.size, drawing.page.paper, {}, plan.segments};
  // Other layers have no pen of their own, and share that of the first curve.
  const auto first =
      std::ranges::find_if(drawing.layers, [](const Layer& layer) { return layer.as<CurveLayer>() != nullptr; });
  const double commonPen = first == drawing.layers.end() ? LineStyle{}.pen : first->as<CurveLayer>()->style.pen;
  for (std::size_t i = 0; i < drawing.layers.size(); ++i) {
    Layer layer = runningOn(drawing.layers[i], drawing.page, options.bleedInUse());
    const Target& target = plan.targets[i];
    if (!shows(target, layer) || layer.opacity == 0) continue;
    SceneLayer& added = scene.layers.emplace_back(SceneLayer{layer.title(), layer.opacity, commonPen, true});
    const bool fills = layer.visit(
        [&](CurveLayer& curve) {
          curve = asExported(curve, options);
          added.name = layer.name;
          added.pen = curve.style.pen;
          added.ordered = false;
          if (curve.bleed && !curve.outline && !curve.flow.on && !options.marginLifts &&
              target.fromPage.fromAnchor.u.y == 0)
            added.margins = target.fromPage.boxOf(curve.bleed->box);
          return curve.style.fill != Fill::none || curve.backdrop;
        },
        [](const OrnamentLayer&) { return true; },
        [](const TextLayer& text) { return text.letters && !text.letters->strokes; },
        [&](const ImageLayer& image) {
          added.image = {image.image.photo, target.fromPage.rough() * image.image.frame()};
          return true;
        });
    if (fills && !options.forPlotter()) scene.filled = true;
    added.overprint = layer.overprint;
    added.draw = [layer, target](PathSink& sink, const bool* stop) { draw(layer, target, sink, stop); };
  }
  return scene;
}

}  // namespace fp
