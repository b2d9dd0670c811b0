// A curve layer's rarer settings: its colouring, its bleed and its tiling; and what a change of its form puts at stake.

#include <fmt/core.h>

#include "app/command_kinds.h"
#include "app/feature.h"
#include "app/fields.h"
#include "app/photos.h"
#include "app/saving.h"
#include "app/setting_kinds.h"
#include "curve/library.h"
#include "curve/measure.h"
#include "curve/vertices.h"
#include "geom/words.h"

namespace fp {
namespace {

using namespace rows;

Tiling tilingOf(const State& state) { return state.drawing().current().rule->tiling().value_or(Tiling{}); }

// The field that made the current layer's painting, if nothing else shows in it.
std::optional<Field> fieldPainted(const State& state) {
  const CurveLayer& layer = state.drawing().current();
  if (const Derivation* derivation = derivationOf(layer)) return derivation->source.field;
  const bool alone = state.field.baseUnder(layer.tree, {}) != nullptr && state.field.blend == Blend::replace;
  return alone && layer.rule->tiling() ? std::optional(fieldOf(state)) : std::nullopt;
}

Result<> setTiling(State& state, const Tiling& tiling) {
  return tilingRule(tiling).and_then([&](const RulePtr& rule) {
    const std::optional<Field> field = fieldPainted(state);
    Drawing drawing = state.drawing();
    drawing.changeCurve(rule, field);
    return state.commit(std::move(drawing)).map([&] {
      if (!field) return;
      // The field tool goes on from here.
      state.field.field = *field;
      state.field.curve = rule->name();
      const LevelTree base = state.field.applied ? state.field.applied->base : LevelTree();
      state.field.applied = {base.isLeaf() ? base : LevelTree(), state.drawing().current().tree, {}};
    });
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

Result<> setMargin(State& state, std::optional<double> margin) {
  const CurveLayer& old = state.drawing().current();
  Form form = formOf(old);
  if (std::exchange(form.margin, margin) == margin) return {};
  Drawing drawing = state.drawing();
  drawing.changeForm(form);
  // A photo is fitted to the new margins, which changes its tones.
  const bool refitted = old.photo && old.bleed && margin && derivationOf(drawing.current()) != nullptr;
  return refitted ? retone(state, std::move(drawing)) : state.commit(std::move(drawing));
}

Result<> setBleed(State& state, bool on) {
  const CurveLayer& layer = state.drawing().current();
  if (on == layer.bleed.has_value()) return {};
  return setMargin(state, on ? std::optional(layer.shelved.margin.value_or(Bleed().margin)) : std::nullopt);
}

// Such as "Dragon hides 40% of the picture that was painted on Flowsnake"; none if all of it shows.
std::optional<std::string> lossOf(const Derivation& derivation) {
  const double share = shareLost(derivation);
  if (share == 0) return std::nullopt;
  const std::string from = titleOf(*derivation.source.rule);
  const std::string to = titleOf(*derivation.rule);
  if (from == to) return fmt::format("As it is now, {} hides {} of the picture", to, shareInWords(share));
  return fmt::format("{} hides {} of the picture that was painted on {}", to, shareInWords(share), from);
}

// `old` is the layer before the change.
void settleChosen(State& state, const CurveLayer& old, CurveLayer& curve) {
  const Derivation* derivation = derivationOf(curve);
  if (derivation == nullptr) {
    if (old.derivation == curve.derivation && formOf(old) == formOf(curve) && old.tree != curve.tree)
      curve.shelved = {};
  } else if (state.caller == Caller::artist &&
             (old.rule->name() != curve.rule->name() || old.bleed.has_value() != curve.bleed.has_value())) {
    if (const auto loss = lossOf(*derivation))
      state.tell(*loss + ". That part comes back if you change back before you paint.");
  }
}

// Work by hand on a derived tree makes it the layer's painting, and the one before goes.
void settlePaintings(State& state, const Drawing& before, Drawing& after) {
  const auto* old = before.layer().as<CurveLayer>();
  if (auto* curve = after.layer().as<CurveLayer>(); curve != nullptr && old != nullptr &&
                                                    before.selected == after.selected &&
                                                    before.layers.size() == after.layers.size())
    settleChosen(state, *old, *curve);
  for (Layer& layer : after.layers) {
    auto* curve = layer.as<CurveLayer>();
    if (curve == nullptr || !curve->derivation || derivationOf(*curve) != nullptr) continue;
    layer.home = nullptr;  // It was that of the painting before.
    const auto loss = lossOf(*std::exchange(curve->derivation, nullptr));
    // A photo and its retouching are kept apart from the tree.
    if (loss && !(curve->photo && curve->photo->tracked))
      keepVersion(state, *loss + ", and this change discards that part.");
  }
  // Homes are of use only together.
  if (std::ranges::any_of(after.layers, [](const Layer& layer) { return !layer.home; }))
    for (Layer& layer : after.layers) layer.home = nullptr;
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
  return {.commands = {{"tiling.shuffle",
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
                      [](const State& s) { return s.drawing().current().bleed.has_value(); }, setBleed),
                  computed("layer.margin", {"The margin in mm", 0, 500}, margin,
                           [=](State& s, double mm) { return mm == margin(s) ? Result<>() : setMargin(s, mm); }),
                  ofTiling("tiling.start", {"The starting tiling"}, &Tiling::start),
                  ofTiling("tiling.operations", {"The operations"}, &Tiling::operations),
                  ofTiling("tiling.shape", {"The tiling's shape"}, &Tiling::shape),
                  ofTiling("tiling.across", {"The tiles across", 2, Tiling::kMostTiles}, &Tiling::across),
                  ofTiling("tiling.down", {"The tiles down", 2, Tiling::kMostTiles}, &Tiling::down),
                  ofTiling("tiling.seed", {"The tiling's seed", 0, 4294967295}, &Tiling::seed),
              },
          .calls = {{"vertices", verticesCall}},
          .settle = settlePaintings};
}

}  // namespace fp
