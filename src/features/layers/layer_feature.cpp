// The list of layers.

#include <ranges>

#include "base/value.h"
#include "doc/curve_layer.h"
#include "doc/drawing.h"
#include "editor/feature.h"
#include "editor/tables/command_kinds.h"
#include "features/layers/layer_list.h"
#include "features/layers/layer_moving.h"
#include "features/list.h"
#include "geom/colour.h"

namespace fp {
namespace {

using namespace rows;

template <class T>
Setting ofLayer(std::string_view key, const Param& param, T Layer::* member) {
  return ofDrawing(
      key, param, [=](const Drawing& d) { return d.layer().*member; },
      [=](Drawing& d, const T& v) { d.layer().*member = v; });
}

Result<std::size_t> layerAt(const State& state, const Value& index) {
  return toNumber(index, "The layer's index"_t, 0, static_cast<double>(state.drawing().layers.size() - 1))
      .map([](double number) { return static_cast<std::size_t>(number); });
}

Result<> selectLayer(State& state, double index) {
  return layerAt(state, index).map([&](std::size_t checked) { state.history.select(checked); });
}

Handler flippingLayer(bool Layer::* flag) {
  return [=](State& state, const Args& args) {
    return layerAt(state, argument(args, "index", static_cast<double>(state.drawing().selected)))
        .and_then([&](std::size_t index) {
          Drawing drawing = state.drawing();
          drawing.layers[index].*flag = !(drawing.layers[index].*flag);
          return state.commit(std::move(drawing));
        });
  };
}

Handler restacking(int by) {
  return changing([=](const State&, Drawing& d) {
    const std::size_t from = std::exchange(d.selected, d.selected + by);
    std::swap(d.layers[from], d.layers[d.selected]);
  });
}

// It has the current one's curve and pen, and the first colour of the palette that no layer has.
void addCurveLayer(const State& state, Drawing& drawing) {
  const CurveLayer& like = state.curveOf(drawing);
  Layer added = Drawing::uniform(like.rule, like.rule->ground(), drawing.page).layer();
  LineStyle& style = std::get<CurveLayer>(added.content).style;
  style.pen = like.style.pen;
  for (const Colour colour : coloursOf(Palette::harbour) | std::views::reverse) {
    const auto hasIt = [&](const Layer& layer) {
      return layer.as<CurveLayer>() != nullptr && layer.as<CurveLayer>()->style.colour == colour;
    };
    if (drawing.nearest<CurveLayer>() && colour != coloursOf(Palette::harbour).front() &&
        std::ranges::none_of(drawing.layers, hasIt))
      style.colour = colour;
  }
  drawing.add(std::move(added));
}

void duplicateLayer(const State& /*state*/, Drawing& drawing) {
  Layer copy = drawing.layer();
  copy.locked = false;
  drawing.add(std::move(copy));
}

void deleteLayer(const State& /*state*/, Drawing& drawing) {
  drawing.layers.erase(drawing.layers.begin() + static_cast<std::ptrdiff_t>(drawing.selected));
  if (drawing.selected > 0) --drawing.selected;
}

}  // namespace

Feature layerFeature() {
  const auto tracing = [](const Drawing& d) {
    return d.layer().as<ImageLayer>() != nullptr && d.layer().as<ImageLayer>()->tracing;
  };
  return {
      .commands =
          {
              {"layer.add-curve", {}, "Add a curve"_t, {}, changing(addCurveLayer), editing},
              {"layer.duplicate", {}, "Duplicate the layer"_t, {}, changing(duplicateLayer), editing},
              {"layer.delete",
               {},
               "Delete the layer"_t,
               {},
               changing(deleteLayer),
               [](const State& s) { return s.drawing().layers.size() > 1; }},
              {"layer.raise",
               {},
               "Raise the layer"_t,
               {},
               restacking(1),
               [](const State& s) { return s.drawing().selected + 1 < s.drawing().layers.size(); }},
              {"layer.lower",
               {},
               "Lower the layer"_t,
               {},
               restacking(-1),
               [](const State& s) { return s.drawing().selected > 0; }},
              {"layer.toggle-visible", {}, "Show or hide a layer"_t, {}, flippingLayer(&Layer::visible)},
              {"layer.toggle-locked", {}, "Lock or unlock a layer"_t, {}, flippingLayer(&Layer::locked)},
              scripted("layer.move", "Move the layer by millimetres"_t,
                       [](State& s, const Args& args) {
                         return pointOf(args, {}).and_then([&](Vec by) { return moveLayer(s, by, true); });
                       }),
          },
      .settings =
          {computed(
               "layer.index", {"The layer's index"_t, 0, kMaxLayers - 1},
               [](const State& s) { return static_cast<double>(s.drawing().selected); }, selectLayer),
           ofLayer("layer.name", {.name = "The layer's name"_t, .label = "Name"_t}, &Layer::name),
           ofLayer("layer.visible", {"Showing the layer"_t}, &Layer::visible),
           ofLayer("layer.locked", {"Locking the layer"_t}, &Layer::locked),
           ofLayer("layer.opacity",
                   {.name = "The opacity"_t, .least = 0, .most = 1, .label = "Opacity"_t, .track = {0, 1, 0.05}},
                   &Layer::opacity),
           ofLayer("layer.overprint",
                   {.name = "Overprinting"_t,
                    .label = "Overprint"_t,
                    .help = "Its colours darken those below, as inks do"_t},
                   &Layer::overprint),
           ofDrawing(
               "layer.tracing",
               {.name = "Tracing only"_t, .label = "For tracing only"_t, .help = "It shows here, and in no export"_t},
               tracing,
               [](Drawing& d, bool on) {
                 if (auto* image = d.layer().as<ImageLayer>()) image->tracing = on;
               })},
      .sections = {{.name = "layers",
                    .title = "Layers"_t,
                    .body = layerList,
                    .shown = offersSettings,
                    .openAtFirst = [](const State& s) { return s.holds("move"); }}}};
}

}  // namespace fp
