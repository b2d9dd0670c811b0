// A curve's line: its width and colour, and the fill inside it.

#include "curve/measure.h"
#include "doc/draw_parts.h"
#include "paint/tone.h"

namespace fp {
namespace {

constexpr double kWidestTaper = 5;  // In pen widths.
constexpr double kWidestSwell = 1.6;

Colour loopColour(const CurveLayer& layer, const Station& station) {
  const auto colours = coloursOf(layer.style.palette);
  return colours[layer.rule->paths()[station.path].shade % colours.size()];
}

class LineStyler final : public Styler {
 public:
  LineStyler(const CurveLayer& layer, const Target& target, PathSink& sink)
      : layer_(layer),
        style_(layer.style),
        target_(target),
        sink_(sink),
        levels_(style_.colouring == Colouring::level ? colouredLevels(layer, target.reveal)
                                                     : std::pair<Level, Level>()) {
    cornering = corneringOf(layer);
  }

  double width(const Cell& cell, Level level, Level painted) override {
    const double drawn = spacing(cell, level);
    double width = lineWidth(style_, target_, drawn);
    if (painted != level && (target_.pixels || target_.widenAtCap)) {
      const double finer = spacing(cell, painted);
      width = std::max(width, drawn * std::min(lineWidth(style_, target_, finer) / finer, kSolidInk));
    }
    return width_ = tidy(width);
  }

  // The one level that covers as much paper as all of those that are left out. Its steps keep paths long.
  Level standIn(const Piece& piece, const LevelTree& tree) override {
    if (!target_.widenAtCap || tree.isLeaf()) return piece.painted;
    constexpr int kStep = Level::sixtyFourths(2).raw;
    const double cover = meanCover(piece.cell, tree, kInfinity);
    int light = tree.least().raw / kStep;
    for (int dark = (tree.most().raw + kStep - 1) / kStep; light < dark;) {
      const int middle = (light + dark) / 2;
      if (coverAt(spacing(piece.cell, {middle * kStep + kStep / 2})) < cover) {
        light = middle + 1;
      } else {
        dark = middle;
      }
    }
    return std::max(piece.painted, Level{light * kStep});
  }

  // A join goes by its own length, so that it looks the same when the cell at its other end is skipped.
  double joinWidth(double length) override {
    return target_.widenAtCap && width_ > 0 ? width_ : tidy(lineWidth(style_, target_, length));
  }

  Colour colour(std::optional<Level> level, const Station& station) override {
    if (style_.colouring == Colouring::along) return blendOf(style_.palette, station.time);
    if (style_.colouring == Colouring::loop && style_.fill == Fill::none) return loopColour(layer_, station);
    if (style_.colouring != Colouring::level) return style_.colour;
    return blendOf(style_.palette,
                   (level.value_or(levels_.first) - levels_.first).value() / (levels_.second - levels_.first).value());
  }

  void tone(const Cell& cell, const LevelTree& tree, const Station& station) override {
    drawTone(cell.disc(), {Ink::line, colour(firstLevel(tree), station), 0, meanCover(cell, tree, kToneParts)}, sink_);
  }

 private:
  [[nodiscard]] double coverAt(double spacing) const { return coverOf(lineWidth(style_, target_, spacing) / spacing); }
  [[nodiscard]] double meanCover(const Cell& cell, const LevelTree& tree, double parts) const {
    return meanTone(*layer_.rule, cell, tree, [this](double spacing) { return coverAt(spacing); }, parts);
  }

  // Rounding errors in the cells' sizes must not make equal widths differ, which would break the line.
  static double tidy(double width) { return std::max(1.0, std::round(width * 1000)) / 1000; }

  const CurveLayer& layer_;
  const LineStyle& style_;
  const Target& target_;
  PathSink& sink_;
  std::pair<Level, Level> levels_;
  double width_ = 0;
};

// Turns each region's paths into one fill. An open path is closed by way of its root's two ends.
class Filler final : public Styler, public PathSink {
 public:
  Filler(const CurveLayer& layer, const Frame& frame, PathSink& sink) : layer_(layer), frame_(frame), sink_(sink) {
    cornering = corneringOf(layer);
    unbroken = true;
  }

  Colour colour(std::optional<Level> /*level*/, const Station& station) override {
    next_ = &layer_.rule->paths()[station.path];
    return fillColour(station);
  }
  void tone(const Cell& cell, const LevelTree& /*tree*/, const Station& station) override {
    tones_.emplace_back(cell.disc(), fillColour(station));
  }

  void begin(const PathStyle& style) override {
    if (path_ != nullptr && path_->region == next_->region) return sink_.contour();
    if (path_ != nullptr) sink_.end(true);
    path_ = next_;
    sink_.begin({Ink::fill, style.colour});
  }
  void points(std::span<const Vec> points) override { sink_.points(points); }
  void cubics(std::span<const Cubic> cubics) override { sink_.cubics(cubics); }
  void end(bool /*closed*/) override {
    const Frame root = frame_ * path_->roots.front().frame;
    const bool endsMeet = path_->closed || layer_.rule->retraces() || layer_.rule->gap() == Gap::jumped;
    if (!endsMeet) sink_.points(std::array{root({1, 0}), root({0, 0})});
  }

  // A fine curve has about as much inside it as outside.
  void finish() {
    if (path_ != nullptr) sink_.end(true);
    for (const auto& [disc, colour] : tones_) drawTone(disc, {Ink::fill, colour, 0, 0.5}, sink_);
  }

 private:
  [[nodiscard]] Colour fillColour(const Station& station) const {
    return layer_.style.colouring == Colouring::loop ? loopColour(layer_, station) : layer_.style.fillColour;
  }

  const CurveLayer& layer_;
  Frame frame_;
  PathSink& sink_;
  const RulePath* path_ = nullptr;
  const RulePath* next_ = nullptr;
  std::vector<std::pair<Disc, Colour>> tones_;
};

}  // namespace

double baseWidth(const LineStyle& style, const Target& target) {
  return style.width == WidthMode::hairline ? target.hairline : style.pen * target.penScale;
}

double widestLine(const LineStyle& style, const Target& target) {
  if (style.width == WidthMode::swell) return baseWidth(style, target) * kWidestSwell;
  return baseWidth(style, target) * (style.width == WidthMode::taper ? kWidestTaper : 1);
}

double inkAtSpacing(LineStyle style, const Target& target, double spacing) {
  if (style.width == WidthMode::ribbon) style.width = WidthMode::pen;
  return lineWidth(style, target, spacing) / spacing;
}

double lineWidth(const LineStyle& style, const Target& target, double spacing) {
  const double base = baseWidth(style, target);
  switch (style.width) {
    // The pen's own width where the line covers a third of the paper.
    case WidthMode::taper:
      return base * std::min(kWidestTaper, maths::pow(spacing / (3 * base), 0.42));
    case WidthMode::ribbon:
      return style.ribbon * spacing;
    // The pen's own width where it covers half, in steps that keep paths long.
    case WidthMode::swell:
      return base * std::clamp(std::round(40 * base / spacing) / 20, 0.25, kWidestSwell);
    default:
      return base;
  }
}

std::pair<Level, Level> colouredLevels(const CurveLayer& layer, const Reveal& reveal) {
  if (reveal.paletteEnds) return *reveal.paletteEnds;
  const Level least = Level::whole(layer.tree.least().depth());
  const Level most = std::min(Level::whole(layer.tree.most().ceiling()), finestLevel(layer, {}));
  return {least, std::max(most, least + Level::whole(1))};
}

Cornering corneringOf(const CurveLayer& layer) {
  return {layer.style.corners == Corners::rounded, layer.style.apart, layer.rule->retraces()};
}

void drawLine(const CurveLayer& layer, const Target& target, const Window& window, PathSink& sink, const bool* stop) {
  fromAnyDistance(target, sink, [&](PathSink& to) {
    LineStyler styler(layer, target, to);
    trace(*layer.rule, layer.tree, window, styler, to, stop);
  });
}

void drawFill(const CurveLayer& layer, const Target& target, PathSink& sink, const bool* stop) {
  if (layer.rule->jumps()) return;
  const Window window = lineWindow(layer, target);
  Filler filler(layer, window.frame, sink);
  trace(*layer.rule, layer.tree, window, filler, filler, stop);
  filler.finish();
}

}  // namespace fp
