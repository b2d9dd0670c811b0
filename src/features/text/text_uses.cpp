#include "features/text/text_uses.h"

#include "doc/gate.h"
#include "doc/ornament_sources.h"
#include "doc/shaping/outlining.h"
#include "features/curve/bare_layer.h"
#include "features/ornament/ornament_edits.h"
#include "features/outline/figures.h"
#include "features/photo/photos.h"
#include "features/text/text_edits.h"
#include "features/text/text_jobs.h"
#include "paint/area_fill.h"
#include "paint/tone.h"

namespace fp {
namespace {

// Collects the paper that paths ink.
class InkedArea final : public PathSink {
 public:
  explicit InkedArea(double tolerance) : tolerance_(tolerance) {}

  void begin(const PathStyle& style) override { radius_ = style.width / 2; }
  void points(std::span<const Vec> points) override { line_.insert(line_.end(), points.begin(), points.end()); }
  void cubics(std::span<const Cubic> cubics) override {
    for (const Cubic& cubic : cubics) flatten(line_.back(), cubic, Box::everything(), tolerance_, line_);
  }
  void contour() override {
    if (radius_ == 0) area.push_back(line_);
    for (std::size_t i = 1; radius_ > 0 && i < line_.size(); ++i)
      area.push_back(capsuleOf({line_[i - 1], line_[i]}, radius_));
    line_.clear();
  }
  void end(bool /*closed*/) override { contour(); }

  Area area;

 private:
  double tolerance_;
  double radius_ = 0;
  std::vector<Vec> line_;
};

struct LetterShapes {
  Drawing drawing;  // With the text hidden.
  Area area;        // On the page.
  double stem = 0;  // How thick its strokes are on the whole.
  Colour colour;
};

Result<LetterShapes> chosenShapes(const State& state) {
  Drawing drawing = state.history.now().drawing;
  const TextLayer text = currentText(state);
  if (const std::optional<Error> trouble = troubleWith(state, text)) return fail(*trouble);
  if (!text.showsItsWords()) return fail("The text is still being set."_t, "Try again in a moment."_t);
  InkedArea inked(text.points * kMmPerPoint / 1500);
  draw(text, {}, inked);
  Area area = combined(inked.area, {}, Combine::unite);
  if (area.empty() || !boundsOf(area).overlaps(drawing.page.box()))
    return fail("The text has no letters on the page."_t, "Type some, or move it there."_t);
  double perimeter = 0;
  for (const std::vector<Vec>& polygon : area)
    for (std::size_t i = 0; i < polygon.size(); ++i)
      perimeter += distance(polygon[i], polygon[(i + 1) % polygon.size()]);
  drawing.layer().visible = false;
  const double stem = 2 * extentOf(area) / perimeter;
  return LetterShapes{std::move(drawing), std::move(area), stem, text.colour};
}

// Selects the curve that takes the letters. One that is kept inside a shape has no room for them, so there is a new
// one then, under all other layers.
Result<> chooseCurveFor(LetterShapes& shapes) {
  Drawing& drawing = shapes.drawing;
  if (!drawing.hasCurve() || drawing.current().hasShape()) {
    CurveLayer added = blankCurve(drawing.page);
    added.style.colour = shapes.colour;
    drawing.layers.insert(drawing.layers.begin(), Layer{std::move(added)});
    drawing.selected = 0;
  }
  drawing.selected = drawing.nearest<CurveLayer>().value_or(0);
  if (drawing.current().rule->dimension() != 2)
    return fail("This curve does not fill the plane, so it cannot draw letters."_t, "Choose another curve."_t);
  return checkTarget(drawing.layer());
}

Level levelForRuns(const CurveLayer& curve, double apart) {
  return std::min(levelForSpacing(*curve.rule, curve.top(), apart), curve.rule->maxLevel());
}

// A curve that nothing has been painted on gets a pen that is fine enough, and reaches all of the page.
bool prepareBlankCurve(Drawing& drawing, double pen) {
  if (!isBare(drawing.current()) || !drawing.current().tints.empty()) return false;
  Form form = formOf(drawing.current());
  form.margin = form.margin.value_or(0);
  drawing.changeForm(form);
  LineStyle& style = drawing.current().style;
  style.pen = std::min(style.pen, std::max(kMinPen, std::floor(pen * 20) / 20));
  return true;
}

// A pen that is too wide blots the letters, whatever their level.
Result<> commitLetters(State& state, const LetterShapes& shapes) {
  const bool blots = shapes.drawing.current().style.pen > shapes.stem / 3;
  return state.commit(shapes.drawing).map([&] {
    state.hasPainted = true;
    if (blots)
      state.offer("The pen is wide for these letters. A larger size or a heavier font reads better."_t, "edit.undo");
  });
}

}  // namespace

Result<> writeInDepth(State& state, const Args& /*args*/) {
  Result<LetterShapes> shapes = chosenShapes(state);
  if (const Result<> chosen = shapes.and_then(chooseCurveFor); !chosen) return chosen;
  const bool blank = prepareBlankCurve(shapes->drawing, std::min(0.15, shapes->stem / 8));
  CurveLayer& curve = shapes->drawing.current();
  // An even tint that the letters stand out from, where a coarse line would scrawl over them.
  if (blank) curve.tree = LevelTree(Level::whole(levelForRuns(curve, 6 * curve.style.pen).depth()));
  const double apart = std::min(1.2 * curve.style.pen, shapes->stem / 2);
  const Level level = Level::whole(levelForRuns(curve, apart).ceiling());
  curve.tree = fillArea(*curve.rule, curve.top(), curve.tree, shapes->area, level, Blend::raise, apart);
  return commitLetters(state, *shapes);
}

Result<> fillWithLine(State& state, const Args& /*args*/) {
  Result<LetterShapes> shapes = chosenShapes(state);
  if (const Result<> chosen = shapes.and_then(chooseCurveFor); !chosen) return chosen;
  if (prepareBlankCurve(shapes->drawing, shapes->stem / 9)) {
    CurveLayer& curve = shapes->drawing.current();
    curve.tree = LevelTree(levelForRuns(curve, 1.8 * curve.style.pen));
  }
  return withCurvesChanged(shapes->drawing, [&](Drawing& drawing) { return keepInside(drawing, shapes->area); })
      .and_then([&](Drawing drawing) {
        shapes->drawing = std::move(drawing);
        return commitLetters(state, *shapes);
      });
}

Result<> fillWithOrnament(State& state, const Args& /*args*/) {
  return chosenShapes(state).and_then([&](const LetterShapes& shapes) {
    return fillingLayer(shapes.area, true)
        .and_then([&](OrnamentLayer layer) {
          // On a ground of their own, the letters read however few flowers fit in.
          layer.look = {ornament::findPalette("royal")->palette, true};
          return withOrnament(shapes.drawing, std::move(layer), {}, false);
        })
        .and_then([&](Drawing drawing) { return state.commit(std::move(drawing)); })
        .map([&] {
          constexpr double kThinnestStem = 1.2;  // Millimetres.
          if (shapes.stem < kThinnestStem)
            state.offer("The flowers are tiny in these letters. A larger size or a heavier font shows them better."_t,
                        "edit.undo");
        });
  });
}

}  // namespace fp
