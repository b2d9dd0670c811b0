// Level fields: their settings, and the tool that drags them.

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <variant>
#include <vector>

#include "base/slices.h"
#include "base/value.h"
#include "doc/backdrop.h"
#include "editor/actions.h"
#include "editor/controls/paper_panels.h"
#include "editor/feature.h"
#include "editor/state.h"
#include "editor/tables/command_kinds.h"
#include "features/field/fields.h"
#include "features/list.h"
#include "paint/area_fill.h"

namespace fp {
namespace {

using namespace rows;

// A radial field is deepest in its middle.
void aim(Field& field, Vec size) {
  const bool radial = field.kind == FieldKind::radial;
  field.start = {radial ? size.x / 2 : 0, size.y / 2};
  field.end = {radial ? (size.x + std::min(size.x, size.y)) / 2 : size.x, size.y / 2};
  if ((field.from > field.to) != radial) std::swap(field.from, field.to);
}

// A selection that is this many times smaller than the layer, and is seen this close, has the field to itself.
constexpr double kCloseSelection = 16;
constexpr double kPreviewGrain = 3 * kFieldGrain;

// The part of the page that the field spans.
struct FieldSpan {
  Frame frame;        // From the field's points to the page, as measured from the anchor.
  Vec size;           // In the field's points.
  double deeper = 0;  // How many levels finer than the layer's its usual levels are.
  bool close = false;
  Anchor anchor;
};

FieldSpan spanOfField(const State& state, const CurveLayer& layer) {
  const Box box = boundsOf(state.selection.area);
  const double side = std::max(box.size().x, box.size().y);
  const double closeness = state.selection.empty() ? 1 : std::min(state.camera.zoom(), layer.fieldFrame().u.x / side);
  if (side <= 0 || closeness < kCloseSelection) return {layer.fieldFrame(), layer.fieldSize()};
  return {{{box.min.x, box.max.y}, {side, 0}, {0, -side}},
          box.size() / side,
          std::floor(maths::log(closeness) / maths::log(layer.rule->shrink()) + 0.3),
          true,
          state.selection.anchor};
}

FieldSpan spanOfField(const State& state) { return spanOfField(state, state.curve()); }

void keepField(State& state, Field field) {
  if (!state.of<FieldState>().levelsChosen) {
    field.from -= spanOfField(state).deeper;
    field.to -= spanOfField(state).deeper;
  }
  state.of<FieldState>().field = field;
  state.of<FieldState>().curve = state.curve().rule->name();
}

// With the tool in hand, the picture follows the settings: for the artist, only a field that they have just put there.
Result<> changeField(State& state, const Field& field) {
  const bool shows = state.of<FieldState>().baseUnder(state.curve(), state.selection) != nullptr;
  if (state.holds("field") && (shows || state.caller != Caller::artist))
    return applyField(state, state.drawing(), field, true);
  return levelsOf(field).map([&](const LevelFunction&) { keepField(state, field); });
}

template <class T>
Setting ofField(std::string_view key, Param param, T Field::* member) {
  param.fraction = Param::Fraction::truncated;

  return computed(
      key, param, [=](const State& s) { return fieldOf(s).*member; },
      [=](State& s, const T& value) {
        Field field = fieldOf(s);
        const FieldKind before = field.kind;
        field.*member = value;
        if (std::is_same_v<T, std::string>) field.kind = FieldKind::formula;
        if (field.kind != before) aim(field, spanOfField(s).size);
        if (key == "field.from" || key == "field.to") {
          s.of<FieldState>().levelsChosen = true;
          s.of<FieldState>().levelsTyped = s.caller == Caller::artist;
        }
        return changeField(s, field);
      });
}

Result<> setBlend(State& state, Blend blend) {
  const Blend before = std::exchange(state.of<FieldState>().blend, blend);
  if (state.of<FieldState>().baseUnder(state.curve(), state.selection) == nullptr) return {};
  return changeField(state, fieldOf(state)).or_else([&](const Error&) { state.of<FieldState>().blend = before; });
}

Result<> reseedField(State& state, const Args& /*args*/) {
  Field field = fieldOf(state);
  ++field.seed;
  return applyField(state, state.drawing(), field, true);
}

Frame fieldToScreen(const State& state) {
  const FieldSpan span = spanOfField(state);
  return state.camera.lens().from(span.anchor) * span.frame;
}

Vec inField(const State& state, Vec onScreen) { return fieldToScreen(state).inverse()(onScreen); }

Result<> dragField(State& state, Vec from, Vec to, bool last) {
  Field field = fieldOf(state);
  if (field.kind == FieldKind::loops) {
    Drawing drawing = state.history.now().drawing;
    CurveLayer& layer = drawing.ensureCurve();
    layer.tree =
        withLoopAt(*layer.rule, state.top(), layer.tree, to, std::min(Level::of(field.to), layer.rule->maxLevel()));
    return last ? state.commit(std::move(drawing)) : Result<>();
  }
  if (distance(from, to) >= 4) {
    if (field.kind != FieldKind::radial) field.kind = FieldKind::linear;
    // The view may move between slices.
    std::tie(field.start, field.end) = once([&] { return std::pair(inField(state, from), inField(state, to)); }, 0);
    if (!last) state.dragged = {{from, to}};
  }
  return applyField(state, state.history.now().drawing, field, last);
}

// The same drag, for scripts.
Result<> runField(State& state, const Args& args) {
  if (!args.contains("points")) return applyField(state, state.drawing(), fieldOf(state), true);
  const Value given = argument(args, "points");
  const auto* p = std::get_if<std::vector<double>>(&given);
  if (p == nullptr || p->size() != 4 || !std::ranges::all_of(*p, [](double x) { return std::abs(x) < 1e7; }))
    return fail(mustBe(verbatim("points"), "four numbers"_t, given));
  return dragField(state, {(*p)[0], (*p)[1]}, {(*p)[2], (*p)[3]}, true);
}

Started startField(State& state, const Press& press) {
  return std::make_unique<SpanDrag>(press.first, [&state](Vec from, Vec to, bool last) {
    const auto drag = [=, &state] { return dragField(state, from, to, last); };
    if (!last) return drag();
    // It takes the place of the one before, whether that is done or not.
    if (waitsAlone(state, "field")) state.jobs.drop(kActionJob);
    return takeAction(state, {drag, {}, "field"});
  });
}

// Where the last drag began and ended, while the picture still follows it.
std::vector<Vec> fieldEnds(const State& state) {
  const Field field = fieldOf(state);
  const bool placed = state.of<FieldState>().baseUnder(state.curve(), state.selection) != nullptr;
  if (!placed || (field.kind != FieldKind::linear && field.kind != FieldKind::radial)) return {};
  const Frame toScreen = fieldToScreen(state);
  return {toScreen(field.start), toScreen(field.end)};
}

void fieldOverlay(const State& state, Sketch& sketch, std::optional<Vec> /*cursor*/) {
  const std::vector<Vec> ends = fieldEnds(state);
  traceArea(sketch, {ends});
  for (const Vec end : ends) {
    sketch.disc(end, 6, kHalo);
    sketch.disc(end, 4, kBlue);
  }
}

}  // namespace

Field fieldOf(const State& state) {
  const CurveLayer& layer = state.curve();
  Field field = state.of<FieldState>().field;
  if (state.of<FieldState>().curve != layer.rule->name()) {
    const bool tiles = layer.rule->tiling().has_value();
    if (!state.of<FieldState>().levelsTyped) {
      field.from = tiles ? 0 : layer.rule->ground().value();
      field.to = tiles ? 5 : std::max(field.from + 1, (state.depth().max - zoomLevels(state)).value());
    }
    aim(field, layer.fieldSize());
  }
  if (!state.of<FieldState>().levelsChosen) {
    field.from += spanOfField(state).deeper;
    field.to += spanOfField(state).deeper;
  }
  return field;
}

double fieldDeeper(const State& state) { return spanOfField(state).deeper; }

Result<> applyField(State& state, Drawing drawing, const Field& field, bool keep) {
  const bool adjusts = state.of<FieldState>().baseUnder(state.curveOf(drawing), state.selection) != nullptr;
  if (state.caller == Caller::artist && !adjusts && state.selection.empty() && state.camera.zoom() >= kCloseSelection)
    return fail("A field would cover the whole layer, nearly all of which is out of sight."_t,
                "Select a part first, or zoom out."_t);
  CurveLayer& layer = drawing.ensureCurve();
  const LevelTree* under = state.of<FieldState>().baseUnder(layer, state.selection);
  const LevelTree base = under != nullptr ? *under : layer.tree;
  const FieldSpan scope = once([&] { return spanOfField(state, layer); }, 0);
  Field placed = field;
  if (scope.close) placed.formula = fmt::format("({})+{}", field.formula, scope.deeper);
  const auto tree = levelsOf(field).and_then([&](const LevelFunction&) {
    return treeOf(placed, *layer.rule, layer.top({scope.frame.inverse(), scope.anchor}),
                  keep ? kFieldGrain : kPreviewGrain, scope.close ? Box{{}, scope.size} : Box::everything(),
                  state.levelLimit());
  });
  if (!tree) return fail(tree.error());
  layer.tree = blended(base, *tree, state.of<FieldState>().blend);
  if (!state.selection.empty()) {
    const double grain = scope.close ? scope.frame.u.x / 600 : length(drawing.page.size) / 800;
    layer.tree = masked(*layer.rule, layer.top({{}, state.selection.anchor}), base, layer.tree,
                        maskOf(state.selection.area), grain);
  }
  if (layer.backdrop && !scope.close) layer.backdrop = Backdrop(field);
  if (!keep) {
    state.preview(std::move(drawing));
    return {};
  }
  const Phrase otherwise =
      under != nullptr ? Phrase() : "The field leaves the line as it is. Try other levels, or Replace."_t;
  return state.commit(std::move(drawing), otherwise).map([&] {
    keepField(state, field);
    state.of<FieldState>().applied = {state.curve().rule, base, state.curve().tree, state.selection,
                                      FieldState::spanOn(state.curve())};
  });
}

Feature fieldFeature() {
  const auto setBackdrop = [](State& state, bool on) {
    Drawing drawing = state.drawing();
    drawing.ensureCurve().backdrop = on ? std::optional(Backdrop(fieldOf(state))) : std::nullopt;
    return state.commit(std::move(drawing));
  };
  return {.tools = {{.name = "field",
                     .label = "Level field"_t,
                     .help = "Gradients, noise and formulas"_t,
                     .icon = icons::kWaves,
                     .key = "G",
                     .press = startField,
                     .panel = fieldPanel,
                     .overlay = fieldOverlay,
                     .paintsCurve = true,
                     .handles = fieldEnds}},
          .commands = {{"field.apply", {}, "Apply the field"_t, {}, runField, editing},
                       {"field.shuffle", {}, "Shuffle the field"_t, {}, reseedField, editing}},
          .settings = {ofField("field.kind",
                               {.name = "The field's kind"_t,
                                .choices = {{"constant", "Even"_t},
                                            {"linear", "Linear"_t},
                                            {"radial", "Radial"_t},
                                            {"noise", "Noise"_t},
                                            {"formula", "Formula"_t},
                                            {"loops", "Loops"_t}}},
                               &Field::kind),
                       ofField("field.from", {"The field's first level"_t, 0, Rule::kMostLevels}, &Field::from),
                       ofField("field.to", {"The field's last level"_t, 0, Rule::kMostLevels}, &Field::to),
                       ofField("field.wavelength",
                               {.name = "The noise's wavelength"_t,
                                .least = 0.01,
                                .most = 10,
                                .label = "Size"_t,
                                .track = {0.05, 1, 0.01, true}},
                               &Field::wavelength),
                       ofField("field.seed", {"The field's seed"_t, 0, 4294967295}, &Field::seed),
                       ofField("field.formula", {"The formula"_t}, &Field::formula),
                       computed(
                           "field.blend",
                           {.name = "What the field does"_t,
                            .choices = {{"replace", "Replace"_t},
                                        {"raise", "Raise"_t, "Keeps what is painted deeper"_t},
                                        {"lower", "Lower"_t, "Keeps what is shallower"_t}}},
                           [](const State& s) { return s.of<FieldState>().blend; }, setBlend),
                       computed(
                           "field.backdrop",
                           {.name = "Colouring the background"_t, .label = "Colour the background by level"_t},
                           [](const State& s) { return s.curve().backdrop.has_value(); }, setBackdrop)},
          .scopes = {{.start = "field.", .offeredWith = "field"}},
          .leaves = [](State& state) { state.of<FieldState>().applied.reset(); }};
}

}  // namespace fp
