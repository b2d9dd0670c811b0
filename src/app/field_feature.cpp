// Level fields: their settings, and the tool that drags them.

#include "app/command_kinds.h"
#include "app/feature.h"
#include "app/fields.h"
#include "app/setting_kinds.h"
#include "app/tool_drag.h"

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

// The part of the page that the field spans.
struct FieldScope {
  Frame frame;        // From the field's points to the page.
  Vec size;           // In the field's points.
  double deeper = 0;  // How many levels finer than the layer's its usual levels are.
  bool close = false;
};

FieldScope scopeOf(const State& state, const CurveLayer& layer) {
  const Box box = boundsOf(state.selection);
  const double side = std::max(box.size().x, box.size().y);
  const double closeness = state.selection.empty() ? 1 : std::min(state.camera.zoom(), layer.fieldFrame().u.x / side);
  if (!(closeness >= kCloseSelection && side > 0)) return {layer.fieldFrame(), layer.fieldSize()};
  return {{{box.min.x, box.max.y}, {side, 0}, {0, -side}},
          box.size() / side,
          std::floor(maths::log(closeness) / maths::log(layer.rule->shrink()) + 0.3),
          true};
}

FieldScope scopeOf(const State& state) { return scopeOf(state, state.drawing().current()); }

void keepField(State& state, Field field) {
  if (!state.field.levelsChosen) {
    field.from -= scopeOf(state).deeper;
    field.to -= scopeOf(state).deeper;
  }
  state.field.field = field;
  state.field.curve = state.drawing().current().rule->name();
}

// With the tool in hand, the picture follows the settings: for the artist, only a field that they have just put there.
Result<> changeField(State& state, const Field& field) {
  const bool shows = state.field.baseUnder(state.drawing().current().tree, state.selection) != nullptr;
  if (state.tool == Tool::field && (shows || state.caller != Caller::artist))
    return applyField(state, state.drawing(), field, true);
  return levelsOf(field).map([&](const LevelFunction&) { keepField(state, field); });
}

template <class T>
Setting ofField(std::string_view key, const Kind& kind, T Field::* member) {
  using Shown = std::conditional_t<std::is_integral_v<T>, double, T>;
  return computed(
      key, kind, [=](const State& s) { return static_cast<Shown>(fieldOf(s).*member); },
      [=](State& s, const Shown& value) {
        Field field = fieldOf(s);
        const FieldKind before = field.kind;
        field.*member = static_cast<T>(value);
        if (std::is_same_v<T, std::string>) field.kind = FieldKind::formula;
        if (field.kind != before) aim(field, scopeOf(s).size);
        if (key == "field.from" || key == "field.to") {
          s.field.levelsChosen = true;
          s.field.levelsTyped = s.caller == Caller::artist;
        }
        return changeField(s, field);
      });
}

Result<> setBlend(State& state, Blend blend) {
  const Blend before = std::exchange(state.field.blend, blend);
  if (state.field.baseUnder(state.drawing().current().tree, state.selection) == nullptr) return {};
  return changeField(state, fieldOf(state)).or_else([&](const Error&) { state.field.blend = before; });
}

Result<> reseedField(State& state, const Args& /*args*/) {
  Field field = fieldOf(state);
  ++field.seed;
  return applyField(state, state.drawing(), field, true);
}

Vec inField(const State& state, Vec onScreen) { return scopeOf(state).frame.inverse()(state.onPage(onScreen)); }

Result<> dragField(State& state, Vec from, Vec to, bool last) {
  Field field = fieldOf(state);
  Drawing drawing = state.history.now().drawing;
  if (field.kind == FieldKind::loops) {
    CurveLayer& layer = drawing.current();
    layer.tree =
        withLoopAt(*layer.rule, state.top(), layer.tree, to, std::min(Level::of(field.to), layer.rule->maxLevel()));
    return last ? state.commit(std::move(drawing)) : Result<>();
  }
  if (distance(from, to) >= 4) {
    if (field.kind != FieldKind::radial) field.kind = FieldKind::linear;
    field.start = inField(state, from);
    field.end = inField(state, to);
    state.shapes.dragged = {{from, to}};
  }
  return applyField(state, std::move(drawing), field, last);
}

// The same drag, for scripts.
Result<> runField(State& state, const Args& args) {
  if (!args.contains("points")) return applyField(state, state.drawing(), fieldOf(state), true);
  const Value given = argument(args, "points");
  const auto* p = std::get_if<std::vector<double>>(&given);
  if (p == nullptr || p->size() != 4 || !std::ranges::all_of(*p, [](double x) { return std::abs(x) < 1e7; }))
    return fail(mustBe("points", "four numbers", given));
  auto result = dragField(state, {(*p)[0], (*p)[1]}, {(*p)[2], (*p)[3]}, true);
  state.shapes.dragged.clear();
  return result;
}

}  // namespace

Field fieldOf(const State& state) {
  const CurveLayer& layer = state.drawing().current();
  Field field = state.field.field;
  if (state.field.curve != layer.rule->name()) {
    const bool tiles = layer.rule->tiling().has_value();
    if (!state.field.levelsTyped) {
      field.from = tiles ? 0 : layer.rule->ground().value();
      field.to = tiles ? 5 : std::max(field.from + 1, (state.depth().max - zoomLevels(state)).value());
    }
    aim(field, layer.fieldSize());
  }
  if (!state.field.levelsChosen) {
    field.from += scopeOf(state).deeper;
    field.to += scopeOf(state).deeper;
  }
  return field;
}

double fieldDeeper(const State& state) { return scopeOf(state).deeper; }

Result<> applyField(State& state, Drawing drawing, const Field& field, bool keep) {
  const bool adjusts = state.field.baseUnder(std::as_const(drawing).current().tree, state.selection) != nullptr;
  if (state.caller == Caller::artist && !adjusts && state.selection.empty() && state.camera.zoom() >= kCloseSelection)
    return fail("A field would cover the whole layer, nearly all of which is out of sight.",
                "Select a part first, or zoom out.");
  CurveLayer& layer = drawing.current();
  const LevelTree* under = state.field.baseUnder(layer.tree, state.selection);
  const LevelTree base = under != nullptr ? *under : layer.tree;
  const FieldScope scope = scopeOf(state, layer);
  Field placed = field;
  if (scope.close) placed.formula = fmt::format("({})+{}", field.formula, scope.deeper);
  const auto tree = levelsOf(field).and_then([&](const LevelFunction&) {
    return treeOf(placed, *layer.rule, layer.top(scope.frame.inverse()), kFieldGrain,
                  scope.close ? Box{{}, scope.size} : Box::everything());
  });
  if (!tree) return fail(tree.error());
  layer.tree = blended(base, *tree, state.field.blend);
  if (!state.selection.empty()) {
    const double grain = scope.close ? scope.frame.u.x / 600 : length(drawing.page.size) / 800;
    layer.tree = masked(*layer.rule, layer.top(), base, layer.tree, maskOf(state.selection), grain);
  }
  if (layer.backdrop && !scope.close) layer.backdrop = Backdrop(field);
  if (!keep) {
    state.preview(std::move(drawing));
    return {};
  }
  const std::string_view otherwise =
      under != nullptr ? "" : "The field leaves the line as it is. Try other levels, or Replace.";
  return state.commit(std::move(drawing), otherwise).map([&] {
    keepField(state, field);
    state.field.applied = {base, state.drawing().current().tree, state.selection};
  });
}

std::unique_ptr<ToolDrag> fieldDrag(State& state, const Sample& first) {
  return std::make_unique<SpanDrag>(first,
                                    [&state](Vec from, Vec to, bool last) { return dragField(state, from, to, last); });
}

Feature fieldFeature() {
  const auto setBackdrop = [](State& state, bool on) {
    Drawing drawing = state.drawing();
    drawing.current().backdrop = on ? std::optional(Backdrop(fieldOf(state))) : std::nullopt;
    return state.commit(std::move(drawing));
  };
  return {.commands = {{"tool.field", {}, "Level field", {"G"}, choosing(Tool::field)},
                       {"field.apply", {}, "Apply the field", {}, runField, editing},
                       {"field.shuffle", {}, "Shuffle the field", {}, reseedField, editing}},
          .settings = {
              ofField("field.kind", {"The field's kind"}, &Field::kind),
              ofField("field.from", {"The field's first level", 0, 120}, &Field::from),
              ofField("field.to", {"The field's last level", 0, 120}, &Field::to),
              ofField("field.wavelength", {"The noise's wavelength", 0.01, 10}, &Field::wavelength),
              ofField("field.seed", {"The field's seed", 0, 4294967295}, &Field::seed),
              ofField("field.formula", {"The formula"}, &Field::formula),
              computed(
                  "field.blend", {"What the field does"}, [](const State& s) { return s.field.blend; }, setBlend),
              computed(
                  "field.backdrop", {"Colouring the background"},
                  [](const State& s) { return s.drawing().current().backdrop.has_value(); }, setBackdrop),
          }};
}

}  // namespace fp
