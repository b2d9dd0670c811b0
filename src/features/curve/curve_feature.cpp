// A curve layer's curve, line and tiling; and what a change of its form puts at stake.

#include <fmt/core.h>

#include "base/slices.h"
#include "base/words.h"
#include "curve/library.h"
#include "curve/measure.h"
#include "curve/vertices.h"
#include "editor/app.h"
#include "editor/feature.h"
#include "editor/tables/command_kinds.h"
#include "editor/tables/protocol.h"
#include "features/colour/palettes.h"
#include "features/curve/curve_panels.h"
#include "features/field/fields.h"
#include "features/list.h"
#include "features/photo/photos.h"
#include "features/saving/saving.h"

namespace fp {
namespace {

using namespace rows;

Tiling tilingOf(const State& state) { return state.curve().rule->tiling().value_or(Tiling{}); }

// The field that made the current layer's painting, if nothing else shows in it.
std::optional<Field> fieldPainted(const State& state) {
  const CurveLayer& layer = state.curve();
  if (const Derivation* derivation = derivationOf(layer)) return derivation->source.field;
  const bool alone =
      state.of<FieldState>().baseUnder(layer, {}) != nullptr && state.of<FieldState>().blend == Blend::replace;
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
      state.of<FieldState>().field = *field;
      state.of<FieldState>().curve = rule->name();
      const LevelTree base = state.of<FieldState>().applied ? state.of<FieldState>().applied->base : LevelTree();
      state.of<FieldState>().applied = {state.curve().rule, base.isLeaf() ? base : LevelTree(), state.curve().tree, {}};
    });
  });
}

template <class T>
Setting ofTiling(std::string_view key, Param param, T Tiling::* member) {
  param.fraction = Param::Fraction::truncated;
  return computed(
      key, param, [=](const State& s) { return tilingOf(s).*member; },
      [=](State& s, const T& value) {
        Tiling tiling = tilingOf(s);
        tiling.*member = value;
        return tiling == tilingOf(s) ? Result<>() : setTiling(s, tiling);
      });
}

Result<> shuffleTiling(State& state, const Args& /*args*/) {
  Tiling tiling = tilingOf(state);
  ++tiling.seed;
  return setTiling(state, tiling);
}

// A margin that the artist has just turned on is an outline, unless it was there before as none.
void sewMargin(CurveLayer& layer) {
  const bool wasPlain = std::exchange(layer.shelved.plainMargin, !layer.bleed && !layer.outline);
  if (layer.bleed && !layer.outline && !wasPlain) layer.outline.emplace();
  if (!layer.bleed && layer.outline == Outline()) layer.outline.reset();
}

Result<> setMargin(State& state, std::optional<double> margin) {
  const CurveLayer& old = state.curve();
  Form form = formOf(old);
  if (std::exchange(form.margin, margin) == margin) return {};
  Drawing drawing = state.drawing();
  drawing.changeForm(form);
  if (state.caller == Caller::artist && old.bleed.has_value() != margin.has_value()) sewMargin(drawing.current());
  // A photo is fitted to the new margins, which changes its tones.
  const bool refitted = old.photo && old.bleed && margin && derivationOf(drawing.current()) != nullptr;
  return refitted ? retone(state, std::move(drawing)) : state.commit(std::move(drawing));
}

Result<> setBleed(State& state, bool on) {
  const CurveLayer& layer = state.curve();
  if (on == layer.bleed.has_value()) return {};
  return setMargin(state, on ? std::optional(layer.shelved.margin.value_or(Bleed().margin)) : std::nullopt);
}

// Such as "Dragon hides 40% of the picture that was painted on Flowsnake"; none if all of it shows.
std::optional<Message> lossOf(const Derivation& derivation) {
  const double share = once([&] { return shareLost(derivation); }, 0.01);
  if (share == 0) return std::nullopt;
  const std::string from = titleOf(*derivation.source.rule);
  const std::string to = titleOf(*derivation.rule);
  if (from == to) return "As it is now, {} hides {} of the picture."_t(to, shareInWords(share));
  return "{} hides {} of the picture that was painted on {}."_t(to, shareInWords(share), from);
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
      state.tell(joined(*loss, "That part comes back if you change back before you paint."_t));
  }
}

// Work by hand on a derived tree makes it the layer's painting, and the one before goes.
void settlePaintings(State& state, const Drawing& before, Drawing& after) {
  if (state.caller == Caller::artist && !before.hasCurve() && after.hasCurve() && !state.holds("text") &&
      !after.current().photo && !after.current().tree.isLeaf())
    state.tell("That needs a curve, so one was added. Undo takes it away again."_t);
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
      keepVersion(state, joined(*loss, "This change discards that part."_t));
  }
  // Homes are of use only together.
  if (std::ranges::any_of(after.layers, [](const Layer& layer) { return !layer.home; }))
    for (Layer& layer : after.layers) layer.home = nullptr;
}

Result<nlohmann::json> verticesCall(App& app, const Call& call) {
  constexpr double kMostSegments = 2e7;
  const CurveLayer& layer = app.state().curve();
  if (const double segments = Measurer(*layer.rule).measure(layer.tree).segments; segments > kMostSegments)
    return fail("The line has {} segments, too many to list; the limit is {}."_t(readableCount(segments),
                                                                                 readableCount(kMostSegments)));
  std::vector<float> buffer;
  const auto floats = writeVertices(*layer.rule, layer.tree, {.frame = layer.top().frame}, buffer);
  call.output({reinterpret_cast<const char*>(floats.data()), floats.size_bytes()});
  return nlohmann::json();
}

Result<> withCurve(State& state, const std::string& name, Result<> (State::*action)(const RulePtr&)) {
  return curveCalled(state.curve(), name).and_then([&](const RulePtr& rule) { return (state.*action)(rule); });
}

}  // namespace

Feature curveFeature() {
  const auto margin = [](const State& s) { return s.curve().bleed.value_or(Bleed{}).margin; };
  return {
      .commands = {{"layer.choose-curve", "Edit"_t, "Choose a curve…"_t, {"C"}, showing("curves"), choosingCurves},
                   scripted("layer.use-curve", "Use a built-in curve"_t,
                            withName([](State& s, const std::string& name) {
                              return withCurve(s, name, &State::chooseCurve);
                            })),
                   {"layer.fill-page",
                    {},
                    "Fill the page"_t,
                    {},
                    [](State& s, const Args&) { return setBleed(s, true); },
                    editing},
                   {"tiling.shuffle",
                    {},
                    "Shuffle the tiles"_t,
                    {},
                    shuffleTiling,
                    [](const State& s) { return s.curve().rule->tiling().has_value(); }}},
      .settings =
          {
              computed(
                  "layer.curve", {"The curve"_t}, [](const State& s) { return s.curve().rule->name(); },
                  [](State& s, const std::string& name) { return withCurve(s, name, &State::changeCurve); }),
              field("layer.show",
                    {.name = "What is shown"_t,
                     .label = "Show"_t,
                     .choices = {{"curve", "Curve"_t}, {"cells", "Cells"_t}, {"both", "Both"_t}}},
                    &LineStyle::show),
              field("layer.colour", {.name = "The line's colour"_t, .label = "Line"_t}, &LineStyle::colour),
              field("layer.cell-colour", {.name = "The cells' colour"_t, .label = "Cells"_t}, &LineStyle::cellColour),
              field("layer.corners",
                    {.name = "The corners"_t,
                     .label = "Corners"_t,
                     .choices = {{"sharp", "Sharp"_t}, {"rounded", "Rounded"_t}}},
                    &LineStyle::corners),
              field("layer.width",
                    {.name = "The width mode"_t,
                     .label = "Width"_t,
                     .choices = {{"pen", "Pen"_t, "Millimetres on the page, as a plotter draws"_t},
                                 {"hairline", "Hairline"_t, "One pixel on the screen, at any zoom"_t},
                                 {"taper", "Taper"_t, "Bold where the line is coarse, and thinner with depth"_t},
                                 {"ribbon", "Ribbon"_t, "A share of the room between the line's runs"_t},
                                 {"swell", "Swell"_t, "Fine where the line is coarse, and bolder with depth"_t}}},
                    &LineStyle::width),
              field("layer.pen",
                    {.name = "The pen's width in mm"_t,
                     .least = kMinPen,
                     .most = kMaxPen,
                     .label = "Pen"_t,
                     .unit = "{} mm"_t,
                     .track = {kMinPen, 3, 0.05, true}},
                    &LineStyle::pen),
              field("layer.end-marks",
                    {.name = "The end marks"_t,
                     .label = "Mark the start and the end"_t,
                     .help = "A dot at the start and a ring at the end"_t},
                    &LineStyle::endMarks),
              field("layer.ribbon",
                    {.name = "The ribbon's width"_t,
                     .least = kMinRibbon,
                     .most = kMaxRibbon,
                     .label = "Ribbon"_t,
                     .track = {kMinRibbon, kMaxRibbon, 0.01}},
                    &LineStyle::ribbon),
              field("layer.apart",
                    {.name = "Drawing the line apart"_t,
                     .label = "Draw apart"_t,
                     .help = "Parts the line where it touches or retraces itself"_t},
                    &LineStyle::apart),
              field("layer.colouring",
                    {.name = "The colouring"_t,
                     .label = "Colours"_t,
                     .choices = {{"plain", "One"_t},
                                 {"level", "Depth"_t, "A colour for each depth"_t},
                                 {"along", "Along"_t, "A gradient from the line's start to its end"_t},
                                 {"loop", "Loop"_t, "A colour for each loop"_t}}},
                    &LineStyle::colouring),
              field("layer.palette", {.name = "The palette"_t, .choices = paletteChoices()}, &LineStyle::palette),
              field("layer.fill",
                    {.name = "The fill"_t,
                     .label = "Filling"_t,
                     .choices = {{"none", "None"_t},
                                 {"under", "Under"_t, "Fills one side of the line"_t},
                                 {"only", "Only"_t, "Two-coloured regions, with no line"_t}}},
                    &LineStyle::fill),
              field("layer.fill-colour", {.name = "The fill's colour"_t, .label = "Fill colour"_t},
                    &LineStyle::fillColour),
              field("layer.tile-colour", {.name = "The odd tiles' colour"_t, .label = "Odd tiles"_t},
                    &LineStyle::tileColour),
              computed(
                  "layer.bleed",
                  {.name = "Filling the page"_t,
                   .label = "Fill the page"_t,
                   .help = "The curve covers the page, and is cut and rejoined at the margins"_t},
                  [](const State& s) { return s.curve().bleed.has_value(); }, setBleed),
              computed("layer.margin",
                       {.name = "The margin in mm"_t,
                        .least = 0,
                        .most = 500,
                        .label = "Margin"_t,
                        .unit = "{} mm"_t,
                        .track = {0, 50, 1}},
                       margin, [=](State& s, double mm) { return mm == margin(s) ? Result<>() : setMargin(s, mm); }),
              ofTiling("tiling.start",
                       {.name = "The starting tiling"_t,
                        .label = "Start"_t,
                        .choices = {{"alternating", "Alternating"_t, "Circles"_t},
                                    {"uniform", "Uniform"_t, "Diagonal waves"_t},
                                    {"random", "Random"_t, "Smith's maze"_t},
                                    {"tree", "One line"_t, "As few links as make a single loop"_t}}},
                       &Tiling::start),
              ofTiling("tiling.operations", {"The operations"_t}, &Tiling::operations),
              ofTiling("tiling.shape",
                       {.name = "The tiling's shape"_t,
                        .label = "Shape"_t,
                        .choices = {{"page", "Page"_t, "Runs off the page"_t},
                                    {"rectangle", "Block"_t, "Lies whole on the page"_t},
                                    {"disc", "Disc"_t}}},
                       &Tiling::shape),
              ofTiling("tiling.across",
                       {.name = "The tiles across"_t,
                        .least = 2,
                        .most = Tiling::kMostTiles,
                        .label = "Across"_t,
                        .track = {2, 24, 1}},
                       &Tiling::across),
              ofTiling("tiling.down",
                       {.name = "The tiles down"_t,
                        .least = 2,
                        .most = Tiling::kMostTiles,
                        .label = "Down"_t,
                        .track = {2, 24, 1}},
                       &Tiling::down),
              ofTiling("tiling.seed", {"The tiling's seed"_t, 0, 4294967295}, &Tiling::seed),
          },
      .scopes = {{.start = "layer.", .offeredWith = "settings"},
                 {.start = "tiling.", .offeredWith = "settings"},
                 {"layer.choose-curve", Scope::Does::chooseCurve, "settings"},
                 {"layer.use-", Scope::Does::chooseCurve, "settings"}},
      .sections = {{.name = "layer", .title = "Curve and line"_t, .body = layerPanel, .shown = offersSettings},
                   {.name = "tiling",
                    .title = "Tiling"_t,
                    .body = tilingPanel,
                    .shown = [](const State& s) { return offersSettings(s) && s.curve().rule->tiling(); },
                    .openAtFirst = [](const State&) { return true; }}},
      .dialogs = {{"curves", "Choose a curve"_t, 1000, curveGallery}},
      .calls = {{"vertices", verticesCall}},
      .advance = advanceGallery,
      .busy = galleryIsBehind,
      .settle = settlePaintings,
      .cards = levelLegend};
}

}  // namespace fp
