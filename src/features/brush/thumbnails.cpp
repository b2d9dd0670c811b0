#include "features/brush/thumbnails.h"

#include <fmt/core.h>

#include "curve/library.h"
#include "doc/picture.h"

namespace fp {
namespace {

// These drawings have CSS pixels for millimetres, and are looked at round the origin.
Image patch(const Drawing& drawing, double ratio, int width, int height) {
  const Vec half = Vec{1.0 * width, 1.0 * height} / (2 * ratio);
  return picture(drawing, Box{-half, half}, width, height);
}

// One wavy stroke across a patch of this size, on a Flowsnake about as large as a laptop shows it.
Drawing wavyStroke(Brush brush, DepthRange depth, Vec size) {
  constexpr double kFiner = 3;  // Painting as if zoomed in keeps a small stroke's edge smooth.
  Drawing drawing = Drawing::uniform(flowsnake(), depth.min);
  CurveLayer& layer = drawing.current();
  layer.placement = {{-215, 130}, 430};
  brush.size = kFiner * std::min(brush.size, size.y * (brush.soft() || brush.density < 1 ? 0.8 : 0.4));
  brush.slow = false;
  const auto along = [&](double t) {
    return Sample{Vec{size.x * 0.29 * t, size.y * 0.19 * maths::heading(t * 150).y} * kFiner};
  };
  Stroke stroke({layer.rule, Frame::scaling(kFiner) * layer.top().frame, brush, Action::paint, depth, 2}, layer.tree,
                along(-1));
  for (int step = -7; step <= 8; ++step) stroke.moveTo(along(step / 8.0));
  layer.tree = stroke.tree();
  return drawing;
}

// The middle of a segment of the line at this depth, in a cell that lies well inside the curve's region.
Vec pointOnLine(const Rule& rule, Cell cell, int depth) {
  const Vec middle = rule.child(cell, 0).disc().centre;
  while (cell.depth < depth) {
    Cell nearest = rule.child(cell, 0);
    for (std::size_t i = 1; i < cell.childCount(); ++i)
      if (const Cell child = rule.child(cell, i);
          distance(child.disc().centre, middle) < distance(nearest.disc().centre, middle))
        nearest = child;
    cell = nearest;
  }
  const std::vector<Vec>& line = cell.symbol->blocks[0].whole.points;
  return cell.frame(lerp(line.front(), line.back(), 0.5));
}

}  // namespace

Tile shapeTile(const State& state, BrushShape shape) {
  // So fine a line reads as a tone, which shows the brush's shape alone.
  const auto make = [shape, ratio = state.screen.ratio](int width, int height) {
    const Vec size = Vec{1.0 * width, 1.0 * height} / ratio;
    Drawing drawing =
        wavyStroke({.shape = shape}, {Level::whole(shape == BrushShape::profile ? 8 : 4), Level::whole(11)}, size);
    drawing.current().style.pen = 0.009;
    return halved(halved(patch(drawing, 4 * ratio, 4 * width, 4 * height)));
  };
  return {.key = fmt::format("shape {}", nameOf(shape)), .make = make};
}

Tile presetTile(const State& state, const Preset& preset) {
  std::string key = "preset " + preset.name;
  for (const auto& [name, value] : preset.settings) {
    if (const auto* number = std::get_if<double>(&value)) key += fmt::format(" {}", *number);
    if (const auto* text = std::get_if<std::string>(&value)) key += *text;
  }
  const auto make = [&preset, ratio = state.screen.ratio](int width, int height) {
    State trial;
    static_cast<void>(applyPreset(trial, preset));
    const Level ground = Level::whole(2);
    Drawing drawing =
        wavyStroke(trial.brush, {ground, std::max(ground, trial.depth().max)}, Vec{1.0 * width, 1.0 * height} / ratio);
    drawing.current().style = {.colour = preset.colour.value_or(LineStyle().colour), .pen = 0.7};
    return halved(patch(drawing, 2 * ratio, 2 * width, 2 * height));
  };
  return {key, make};
}

Tile toneTile(const State& state, Level level) {
  const CurveLayer& layer = state.curve();
  const Rule& rule = *layer.rule;
  // The curve is self-similar, so a smaller copy at a lower level looks the same and needs no deep zoom.
  const int whole = std::min(level.depth(), static_cast<int>(std::ceil(6.5 / std::log(rule.shrink()))));
  const Level shown = level - Level::whole(level.depth() - whole);
  // In steps of a few per cent, so that a zoom does not make new pictures at every frame.
  const auto stepped = [](double value) { return std::exp(std::round(std::log(value) * 25) / 25); };
  const double scale = stepped(state.top().size / std::pow(rule.shrink(), level.depth() - whole));
  const double pen = stepped(layer.style.width == WidthMode::hairline ? 1 : layer.style.pen * state.target(1).penScale);

  const auto make = [&state, &layer, &rule, shown, scale, pen](int width, int height) {
    Drawing drawing = Drawing::uniform(layer.rule, shown, state.drawing().page);
    CurveLayer& copy = drawing.current();
    copy.placement = {{}, scale};
    copy.style = {.colour = layer.style.colour, .corners = layer.style.corners, .pen = pen};
    if (layer.style.width == WidthMode::taper) copy.style.width = WidthMode::taper;
    // Looks at the middle of a segment, so that even a coarse level shows some of the line.
    copy.placement.origin = -pointOnLine(rule, copy.top(), shown.depth());
    return patch(drawing, state.screen.ratio, width, height);
  };
  return {fmt::format("tone {} {} {:.4} {:.4} {} {} {} {}", rule.name() + rule.definition(), shown.raw, scale, pen,
                      layer.style.colour.hex(), state.drawing().page.paper.hex(), nameOf(layer.style.corners),
                      nameOf(layer.style.width)),
          make};
}

}  // namespace fp
