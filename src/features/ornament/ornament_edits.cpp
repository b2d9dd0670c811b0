#include "features/ornament/ornament_edits.h"

#include <fmt/core.h>

#include "curve/library.h"
#include "doc/gate.h"
#include "doc/ornament_sources.h"
#include "features/curve/bare_layer.h"
#include "features/ornament/ornament_handles.h"

namespace fp {
namespace {

OrnamentLayer sprigFor(const Page& page) {
  return layerOf(presetPattern(ornament::Preset::sprig, page.size), page.size / 2);
}

Box boxOfHandles(const OrnamentLayer& layer) {
  Box box;
  for (const PlacedHandle& each : handlesOf(*layer.design))
    for (const Frame& copy : layer.design->symmetry.copies()) box.add(copy(each.at));
  return (box.empty() ? Box{{}, {}} : box).grown(std::max(layer.design->band, 1.0)).mapped(layer.frame());
}

bool isUntouchedCurve(const Layer& layer) {
  const auto* curve = layer.as<CurveLayer>();
  const auto isBuiltIn = [](const Rule& rule) {
    return findRule(rule.name()).has_value() && *findRule(rule.name()).value() == rule;
  };
  if (curve == nullptr || !checkTarget(layer) || !isBare(*curve) || !isBuiltIn(*curve->rule) || !curve->tints.empty())
    return false;
  // A new drawing is the curve's own ground, or a light one that is sewn to the page's edge.
  return curve->tree == LevelTree(curve->rule->ground()) ||
         (curve->outline && !curve->hasShape() && spacing(curve->top(), curve->tree.most()) > 6 * curve->style.pen);
}

bool isText(const Layer& layer) { return layer.as<TextLayer>() != nullptr; }

}  // namespace

double ornamentSize(const OrnamentLayer& layer) {
  const Vec size = boxOfHandles(layer).size();
  return std::max(size.x, size.y);
}

Vec ornamentMiddle(const OrnamentLayer& layer) { return boxOfHandles(layer).centre(); }

void setOrnamentSize(OrnamentLayer& layer, double size) {
  const double scale = std::clamp(layer.scale * size / ornamentSize(layer), kMinOrnamentScale, kMaxOrnamentScale);
  if (std::abs(scale / layer.scale - 1) < 1e-9) return;
  layer.origin = lerp(ornamentMiddle(layer), layer.origin, scale / layer.scale);
  layer.scale = scale;
}

void rescaleGrowth(ornament::Design& design, OrnamentLayer& layer, double scale) {
  if (std::abs(scale / layer.scale - 1) < 1e-9) return;
  const auto [least, most] = ornament::range::kCoordinate;
  const auto keep = [&, ratio = layer.scale / scale, low = least, high = most](Vec& p) {
    const auto fine = [&](double value) { return std::round(std::clamp(value * ratio, low, high) * 10) / 10 + 0.0; };
    p = {fine(p.x), fine(p.y)};
  };
  for (ornament::BaseStem& stem : design.stems) std::ranges::for_each(stem.points, keep);
  for (ornament::Bloom& bloom : design.blooms) keep(bloom.at);
  for (ornament::Outline& outline : design.region) std::ranges::for_each(outline, keep, &ornament::OutlinePoint::at);
  layer.scale = scale;
}

bool hasOrnament(const State& state) { return state.drawing().nearest<OrnamentLayer>().has_value(); }

const OrnamentLayer& currentOrnament(const State& state) {
  static const OrnamentLayer kSprig = sprigFor({});
  const auto index = state.drawing().nearest<OrnamentLayer>();
  return index ? std::get<OrnamentLayer>(state.drawing().layers[*index].content) : kSprig;
}

Result<> checkOrnamentEditable(const Drawing& drawing) {
  const auto index = drawing.nearest<OrnamentLayer>();
  return index ? checkTarget(drawing.layers[*index]) : Result<>();
}

std::size_t chosenLevel(const State& state) {
  return std::min(state.of<OrnamentState>().level, currentOrnament(state).design->levels.size() - 1);
}

std::size_t chosenOwnArt(const State& state) {
  return std::min(state.of<OrnamentState>().ownArt, currentOrnament(state).design->ownArt.size() - 1);
}

std::optional<OrnamentHandle> chosenHandle(const State& state) {
  const std::optional<OrnamentHandle>& handle = state.of<OrnamentState>().handle;
  return handle && placeOf(*currentOrnament(state).design, *handle) ? handle : std::nullopt;
}

Result<Drawing> withOrnamentChanged(Drawing drawing, const OrnamentChange& change) {
  const auto index = drawing.nearest<OrnamentLayer>();
  const OrnamentLayer before = index ? std::get<OrnamentLayer>(drawing.layers[*index].content) : sprigFor(drawing.page);
  OrnamentLayer layer = before;
  ornament::Design design = *layer.design;
  if (const Result<> changed = change(design, layer); !changed) return fail(changed.error());
  if (design != *layer.design) layer.design = std::make_shared<const ornament::Design>(std::move(design));
  if (layer == before) return drawing;
  if (!index) return withOrnament(std::move(drawing), layer, {}, false);
  drawing.selected = *index;
  drawing.layer().content = std::move(layer);
  return drawing;
}

Result<> changeOrnament(State& state, const OrnamentChange& change) {
  return withOrnamentChanged(state.history.now().drawing, change).and_then([&](Drawing drawing) {
    return state.commit(std::move(drawing));
  });
}

Result<Drawing> withOrnament(Drawing drawing, OrnamentLayer layer, std::optional<Colour> paper, bool replace) {
  // It goes under the words.
  while (drawing.selected > 0 && isText(drawing.layer())) --drawing.selected;
  const bool alone = std::ranges::count_if(drawing.layers, isText) + 1 == std::ssize(drawing.layers);
  if ((alone && isUntouchedCurve(drawing.layer())) || replace) {
    drawing.layer().content = std::move(layer);
  } else if (drawing.layers.size() < kMaxLayers) {
    drawing.add({std::move(layer)});
    if (isText(drawing.layers[drawing.selected - 1]))
      std::swap(drawing.layers[drawing.selected = 0], drawing.layers[1]);
  } else {
    return fail("A drawing can have {} layers at most."_t(kMaxLayers), "Delete one first."_t);
  }
  if (paper && drawing.layers.size() == 1) drawing.page.paper = *paper;
  ornament::Look& look = std::get<OrnamentLayer>(drawing.layer().content).look;
  const bool dark = ornament::isDark(drawing.page.paper);
  if (!look.ground && ornament::isDark(look.palette[ornament::Tint::stem]) == dark)
    look.palette = ornament::findPalette(dark ? "night" : "garden")->palette;
  return drawing;
}

}  // namespace fp
