#include "doc/draw.h"

#include "curve/changes.h"
#include "curve/measure.h"
#include "curve/trace.h"
#include "geom/maths.h"
#include "paint/tone.h"

namespace fp {
namespace {

// In pixels, the closest spacing at which lines, and cells' outlines, still read as such.
constexpr double kFinestLine = 1.3;
constexpr double kFinestCells = 2.6;

constexpr double kWidestTaper = 5;  // In pen widths.

double baseWidth(const LineStyle& style, const Target& target) {
  return style.width == WidthMode::hairline ? target.hairline : style.pen * target.penScale;
}

double widestLine(const LineStyle& style, const Target& target) {
  return baseWidth(style, target) * (style.width == WidthMode::taper ? kWidestTaper : 1);
}

double markRadius(const LineStyle& style, const Target& target) {
  return widestLine(style, target) + 3.5 * target.hairline;
}

// Covers a cell, and the gaps between it and its neighbours, with a flat tone.
void drawTone(const Cell& cell, PathStyle style, PathSink& sink) {
  const Disc disc = cell.disc();
  style.width = 2 * disc.radius + 1;
  sink.path(style, {&disc.centre, 1}, false);
}

class LineDrawer final : public Tracer {
 public:
  LineDrawer(const CurveLayer& layer, const Target& target, PathSink& sink, const bool* stop)
      : Tracer(*layer.rule, sink, layer.style.corners == Corners::rounded),
        style_(layer.style),
        target_(target),
        sink_(sink),
        stop_(stop) {}

  void piece(const Piece& piece) override {
    const double drawn = spacing(piece.cell, piece.level);
    double width = lineWidth(style_, target_, drawn);
    if (piece.painted != piece.level && (target_.pixels || target_.widenAtCap)) {
      const double painted = spacing(piece.cell, piece.painted);
      width = std::max(width, drawn * std::min(lineWidth(style_, target_, painted) / painted, kSolidInk));
    }
    width_ = width;
    Tracer::piece(piece);
  }

  void tone(const Cell& cell, const LevelTree& tree, double spacing) override {
    Tracer::tone(cell, tree, spacing);
    // Runs overlap at their corners, more so as they close up.
    const double ink = std::min(lineWidth(style_, target_, spacing) / spacing, kSolidInk);
    drawTone(cell, {Ink::line, style_.colour, 0, std::min(1.0, ink * (1 - 0.1 * ink * ink * ink))}, sink_);
  }

  [[nodiscard]] bool done() const override { return stop_ != nullptr && *stop_; }

 private:
  // Rounding errors in the cells' sizes must not make equal widths differ, which would break the line.
  [[nodiscard]] PathStyle styleOf(double width) const {
    return {Ink::line, style_.colour, std::max(1.0, std::round(width * 1000)) / 1000};
  }
  [[nodiscard]] PathStyle pieceStyle() const override { return styleOf(width_); }
  // A join goes by its own length, so that it looks the same when the cell at its other end is skipped.
  [[nodiscard]] PathStyle joinStyle(double length) const override {
    return styleOf(target_.widenAtCap ? width_ : lineWidth(style_, target_, length));
  }

  double width_ = 0;
  const LineStyle& style_;
  const Target& target_;
  PathSink& sink_;
  const bool* stop_;
};

class CellDrawer final : public PieceSink {
 public:
  CellDrawer(const LineStyle& style, const Target& target, PathSink& sink, const bool* stop)
      : colour_(style.cellColour),
        width_(baseWidth(style, target) * 0.6),
        tinted_(target.pixels),
        sink_(sink),
        stop_(stop) {}

  void piece(const Piece& piece) override {
    corners_.resize(piece.cell.symbol->outline.size());
    mapPoints(piece.cell.frame, piece.cell.symbol->outline, corners_.data());
    if (tinted_) sink_.path({Ink::cells, colour_, 0, tint(spacing(piece.cell, piece.painted))}, corners_, true);
    sink_.path({Ink::cells, colour_, width_}, corners_, true);
  }

  void tone(const Cell& cell, const LevelTree& /*tree*/, double spacing) override {
    const double outlines = std::min(1.0, 1.7 * width_ / spacing);
    drawTone(cell, {Ink::cells, colour_, 0, 1 - (1 - outlines) * (1 - tint(spacing))}, sink_);
  }

  [[nodiscard]] bool done() const override { return stop_ != nullptr && *stop_; }

 private:
  [[nodiscard]] double tint(double spacing) const { return std::clamp(1.1 * std::sqrt(width_ / spacing), 0.06, 0.7); }

  Colour colour_;
  double width_;
  bool tinted_;
  PathSink& sink_;
  const bool* stop_;
  std::vector<Vec> corners_;
};

std::array<Vec, 2> lineEnds(const CurveLayer& layer, const Target& target) {
  const Rule& rule = *layer.rule;
  const Cell top = layer.top(target.fromPage);
  const std::size_t last = top.childCount() - 1;
  return {firstPoint(rule, rule.child(top, 0), layer.tree.child(0)),
          lastPoint(rule, rule.child(top, last), layer.tree.child(last))};
}

// A dot at the start and a ring at the end.
void drawEndMarks(const CurveLayer& layer, const Target& target, PathSink& sink) {
  const auto [start, end] = lineEnds(layer, target);
  const double radius = markRadius(layer.style, target);
  const std::array dot{start, start};
  sink.path({Ink::line, layer.style.colour, 2 * radius}, dot, false);
  std::array<Vec, 32> ring;
  for (std::size_t i = 0; i < ring.size(); ++i)
    ring[i] = end + maths::heading(360.0 * static_cast<double>(i) / ring.size()) * radius;
  sink.path({Ink::line, layer.style.colour, baseWidth(layer.style, target)}, ring, true);
}

// The edge is that of cells of one size, so it is left out once those would look large.
void drawGuide(const CurveLayer& layer, const Target& target, PathSink& sink) {
  const Frame frame = layer.top(target.fromPage).frame;
  for (const Segment& side : layer.rule->edge()) {
    const std::array ends{frame(side.from), frame(side.to)};
    if (distance(ends[0], ends[1]) > 30 * target.hairline) return;
    sink.path({Ink::cells, layer.style.cellColour, target.hairline, 0.3}, ends, false);
  }
}

// How far ink can lie beyond a cell's bounding disc.
double inkMargin(const LineStyle& style, const Target& target) {
  return widestLine(style, target) / 2 + (target.pixels ? 3 : 0);
}

}  // namespace

double lineWidth(const LineStyle& style, const Target& target, double spacing) {
  const double base = baseWidth(style, target);
  if (style.width != WidthMode::taper) return base;
  // The pen's own width where the line covers a third of the paper.
  return base * std::min(kWidestTaper, maths::pow(spacing / (3 * base), 0.42));
}

Window lineWindow(const CurveLayer& layer, const Target& target) {
  return {.frame = layer.top(target.fromPage).frame,
          .box = target.box.grown(inkMargin(layer.style, target)),
          // A rounded corner reaches into the next cell by half a segment of this one.
          .reach = layer.style.corners == Corners::rounded ? 2.0 : 1.0,
          .finest = target.pixels ? kFinestLine : 0,
          .cap = target.cap,
          // Then every join gets its own width, however the tree happens to be split.
          .singleCells = layer.rule->hasJoins() && layer.style.width == WidthMode::taper};
}

void draw(const CurveLayer& layer, const Target& target, PathSink& sink, const bool* stop) {
  if (target.guide && layer.style.show == Show::curve) drawGuide(layer, target, sink);
  if (layer.style.show != Show::curve) {
    Window window = lineWindow(layer, target);
    window.singleCells = true;
    window.finest = target.pixels ? kFinestCells : 0;
    CellDrawer cells(layer.style, target, sink, stop);
    walk(*layer.rule, layer.tree, window, cells);
  }
  if (layer.style.show != Show::cells) {
    LineDrawer line(layer, target, sink, stop);
    walk(*layer.rule, layer.tree, lineWindow(layer, target), line);
  }
  if (layer.style.endMarks) drawEndMarks(layer, target, sink);
}

std::vector<Box> changedBounds(const CurveLayer& before, const CurveLayer& after, const Target& target) {
  // Colours are applied to the finished picture.
  LineStyle style = before.style;
  style.colour = after.style.colour;
  style.cellColour = after.style.cellColour;
  if (*before.rule != *after.rule || before.placement != after.placement || style != after.style) return {target.box};

  // A tone stands for its whole cell, so the comparison stops above the largest.
  const double grain = 2 * kToneCell * kFinestCells;
  std::vector<Box> boxes = changedBounds(*after.rule, before.tree, after.tree, lineWindow(after, target), grain);
  for (Box& box : boxes) box = box.grown(inkMargin(style, target));
  if (style.endMarks && lineEnds(before, target) != lineEnds(after, target)) {
    for (const CurveLayer* layer : {&before, &after})
      for (const Vec end : lineEnds(*layer, target)) boxes.push_back(Box::around({end, 2 * markRadius(style, target)}));
  }
  return boxes;
}

}  // namespace fp
