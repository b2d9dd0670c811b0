// A curve layer's rarer settings: its colouring, its bleed and its tiling.

#include <fmt/core.h>

#include "app/command_kinds.h"
#include "app/feature.h"
#include "app/fields.h"
#include "app/photos.h"
#include "app/setting_kinds.h"
#include "curve/library.h"
#include "curve/measure.h"
#include "curve/vertices.h"
#include "geom/words.h"

namespace fp {
namespace {

using namespace rows;

Tiling tilingOf(const State& state) { return state.drawing().current().rule->tiling().value_or(Tiling{}); }

// An even level stays, and so does a field that has not been painted over; anything else keeps its tones.
Result<> setTiling(State& state, const Tiling& tiling) {
  return tilingRule(tiling).and_then([&](const RulePtr& rule) {
    Drawing drawing = state.drawing();
    const CurveLayer old = drawing.current();
    drawing.changeCurve(rule);
    if (old.rule->tiling() && old.tree.isLeaf()) {
      drawing.current().tree = old.tree;
    } else if (const LevelTree* base = state.field.baseUnder(old.tree, state.selection);
               base != nullptr && base->isLeaf()) {
      drawing.current().tree = *base;
      return applyField(state, drawing, fieldOf(state), true);
    }
    return state.commit(std::move(drawing));
  });
}

template <class T>
Setting ofTiling(std::string_view key, const Kind& kind, T Tiling::* member) {
  using Shown = std::conditional_t<std::is_integral_v<T>, double, T>;
  return computed(
      key, kind, [=](const State& s) { return static_cast<Shown>(tilingOf(s).*member); },
      [=](State& s, const Shown& value) {
        Tiling tiling = tilingOf(s);
        tiling.*member = static_cast<T>(value);
        return tiling == tilingOf(s) ? Result<>() : setTiling(s, tiling);
      });
}

Result<> shuffleTiling(State& state, const Args& /*args*/) {
  Tiling tiling = tilingOf(state);
  ++tiling.seed;
  return setTiling(state, tiling);
}

Result<> setBleed(State& state, const std::optional<Bleed>& bleed) {
  Drawing drawing = state.drawing();
  const CurveLayer old = drawing.current();
  if (bleed.has_value() == old.bleed.has_value() && (!bleed || !old.bleed || bleed->margin == old.bleed->margin))
    return {};
  CurveLayer& layer = drawing.current();
  layer.bleed = bleed;
  if (layer.photo && layer.bleed && old.bleed) {
    layer.bleed->box = old.bleed->box;
    refit(layer, drawing.page, drawing.page);
    return retone(state, drawing);
  }
  placeLike(layer, old, drawing.page);
  return state.commit(std::move(drawing));
}

Result<nlohmann::json> verticesCall(App& app, const Call& call) {
  constexpr double kMostSegments = 2e7;
  const CurveLayer& layer = app.state().drawing().current();
  if (const double segments = Measurer(*layer.rule).measure(layer.tree).segments; segments > kMostSegments)
    return fail(fmt::format("The line has {} segments, too many to list; the limit is {}.", readableCount(segments),
                            readableCount(kMostSegments)));
  std::vector<float> buffer;
  const auto floats = writeVertices(*layer.rule, layer.tree, {.frame = layer.top().frame}, buffer);
  call.output({reinterpret_cast<const char*>(floats.data()), floats.size_bytes()});
  return nlohmann::json();
}

}  // namespace

Feature curveFeature() {
  const auto margin = [](const State& s) { return s.drawing().current().bleed.value_or(Bleed{}).margin; };
  return {
      .commands = {{"tiling.shuffle",
                    {},
                    "Shuffle the tiles",
                    {},
                    shuffleTiling,
                    [](const State& s) { return s.drawing().current().rule->tiling().has_value(); }}},
      .settings =
          {
              field("layer.ribbon", {"The ribbon's width", kMinRibbon, kMaxRibbon}, &LineStyle::ribbon),
              field("layer.apart", {"Drawing the line apart"}, &LineStyle::apart),
              field("layer.colouring", {"The colouring"}, &LineStyle::colouring),
              field("layer.palette", {"The palette"}, &LineStyle::palette),
              field("layer.fill", {"The fill"}, &LineStyle::fill),
              field("layer.fill-colour", {"The fill's colour"}, &LineStyle::fillColour),
              field("layer.tile-colour", {"The odd tiles' colour"}, &LineStyle::tileColour),
              computed(
                  "layer.bleed", {"Filling the page"},
                  [](const State& s) { return s.drawing().current().bleed.has_value(); },
                  [=](State& s, bool on) { return setBleed(s, on ? std::optional(Bleed{margin(s)}) : std::nullopt); }),
              computed("layer.margin", {"The margin in mm", 0, 500}, margin,
                       [=](State& s, double mm) { return mm == margin(s) ? Result<>() : setBleed(s, Bleed{mm}); }),
              ofTiling("tiling.start", {"The starting tiling"}, &Tiling::start),
              ofTiling("tiling.operations", {"The operations"}, &Tiling::operations),
              ofTiling("tiling.shape", {"The tiling's shape"}, &Tiling::shape),
              ofTiling("tiling.across", {"The tiles across", 2, Tiling::kMostTiles}, &Tiling::across),
              ofTiling("tiling.down", {"The tiles down", 2, Tiling::kMostTiles}, &Tiling::down),
              ofTiling("tiling.seed", {"The tiling's seed", 0, 4294967295}, &Tiling::seed),
          },
      .calls = {{"vertices", verticesCall}}};
}

}  // namespace fp
