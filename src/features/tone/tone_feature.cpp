// The bucket, and making what is there lighter, darker or inverted.

#include "base/slices.h"
#include "doc/ink.h"
#include "editor/actions.h"
#include "editor/controls/paper_panels.h"
#include "editor/feature.h"
#include "editor/selection.h"
#include "editor/tables/command_kinds.h"
#include "features/list.h"
#include "geom/area_boolean.h"
#include "paint/shading.h"

namespace fp {

enum class ToneMode : std::uint8_t { bucket, darker, lighter };

template <>
inline constexpr auto kNames<ToneMode> = names("bucket", "darker", "lighter");

namespace {

using namespace rows;

struct ToneState {
  ToneMode mode = ToneMode::bucket;
  double step = 0.15;
  double tolerance = 0.12;
};

// The current layer's tree with the ink of each place changed, from the eraser's to solid. The change gets that lower
// end too.
LevelTree withInkChanged(const State& state, const std::function<double(double ink, double ground)>& change) {
  const CurveLayer& layer = state.curve();
  const Target target = inkTarget(state);
  const Level lightest = state.depth().min;
  const double ground = roughShare(layer, target, lightest);
  return shaded(layer.tree, [&](Level level) {
    const double ink = roughShare(layer, target, level);
    const double wanted = change(std::max(ink, ground), ground);
    if (wanted <= ground * (1 + 1e-6)) return std::min(level, lightest);
    if (wanted > 0.999) return std::max(level, levelForShare(layer, target, 1, state.levelLimit()));
    return levelForRoughShare(layer, target, wanted, state.levelLimit());
  });
}

LevelTree stepped(const State& state, bool darker) {
  const double step = state.of<ToneState>().step * (darker ? 1 : -1);
  return withInkChanged(state, [=](double ink, double) { return ink + step; });
}

// In the selection. With none it is everywhere, or in a close view just there.
Handler toning(LevelTree (*toned)(const State&), Phrase otherwise) {
  return changing(
      [=](const State& state, Drawing& drawing) {
        CurveLayer& layer = drawing.ensureCurve();
        const LevelTree tree = once([&] { return toned(state); });
        if (!state.selection.empty()) {
          layer.tree = withSelectionFrom(state, tree);
        } else if (state.camera.inScene()) {
          layer.tree = masked(*layer.rule, state.top(), layer.tree, tree, maskOf(areaOf(state.panels().viewport)), 1.5);
        } else {
          layer.tree = tree;
        }
      },
      otherwise);
}

// Fine strokes cannot be as light as they were dark, so inverting twice in a row goes back, and not on.
Result<> invertTones(State& state, const Args& args) {
  struct Inversion {
    LevelTree before;
    LevelTree after;
    Selection selection;
  };
  const LevelTree before = state.curve().tree;
  Inversion& last = state.of<Inversion>();
  if (!before.isLeaf() && before.sameAs(last.after) && last.selection == state.selection) {
    Drawing drawing = state.drawing();
    drawing.ensureCurve().tree = last.before;
    return state.commit(std::move(drawing)).map([&] { last = {}; });
  }
  const auto inverted = [](const State& s) {
    return withInkChanged(s, [](double ink, double ground) { return 1 + ground - ink; });
  };
  return toning(inverted, "The line is the same either way."_t)(state, args).map([&] {
    last = {before, state.curve().tree, state.selection};
  });
}

Result<> pour(State& state, Vec at, bool erases) {
  struct Aim {
    std::optional<Level> found;
    Box shown;
    Cell top;
    Target target;
    Flood flood;
    Level level;
  };
  // The view may move between slices.
  Aim aim = once(
      [&] {
        const Box shown = state.camera.lens().boxOf(state.curve().box());
        Flood flood{.box = state.camera.inScene() ? shown.within(state.panels().viewport) : shown,
                    .tolerance = state.of<ToneState>().tolerance};
        for (const Frame& copy : copiesOf(state).of({at, at})) flood.seeds.push_back(copy(at));
        return Aim{state.levelAt(at), shown, state.top(),
                   inkTarget(state),  flood, erases ? state.depth().min : state.depth().max};
      },
      0);
  if (!aim.found || !aim.shown.contains(at))
    return fail("The line does not reach there."_t, "Click on a part of it."_t);
  Drawing drawing = state.drawing();
  CurveLayer& layer = drawing.ensureCurve();
  aim.flood.ink = [&](Level level) { return roughShare(layer, aim.target, level); };
  const Flooded region = once([&] { return flooded({*layer.rule, aim.top, layer.tree}, aim.flood); }, 0.8);
  const Blend blend = aim.level > *aim.found ? Blend::raise : Blend::lower;
  const LevelTree inside = once([&] { return blended(layer.tree, LevelTree(aim.level), blend); });
  layer.tree = state.inSelection(
      layer.tree, once([&] { return masked(*layer.rule, aim.top, layer.tree, inside, region.mask, region.grain); }));
  state.hasPainted = true;
  return state.commit(std::move(drawing), "That part has this tone already, or is not selected."_t);
}

Started startToning(State& state, const Press& press) {
  const ToneMode mode = state.of<ToneState>().mode;
  if (mode == ToneMode::bucket) {
    return std::make_unique<SpanDrag>(press.first, [&state, erases = press.secondary](Vec, Vec to, bool last) {
      return last ? takeAction(state, {[=, &state] { return pour(state, to, erases); }}) : Result<>();
    });
  }
  // A stroke makes one step, however often it crosses itself.
  const LevelTree toned = stepped(state, (mode == ToneMode::darker) != press.secondary);
  return std::make_unique<SweepDrag>(
      state, press.first, [toned](CurveLayer& layer, const Stencil& where, double grain) {
        layer.tree = masked(*layer.rule, layer.top({{}, where.anchor}), layer.tree, toned, where.mask, 1.5 * grain);
      });
}

void tonePanel(Panel& panel) {
  panel.setting("tone.mode");
  if (panel.state().of<ToneState>().mode == ToneMode::bucket) {
    panel.setting("tone.tolerance");
    panel.paragraph("Click to give a part that has one tone the ink below."_t);
  } else {
    panel.setting("brush.size");
    panel.setting("tone.step");
    panel.paragraph("Each stroke adds this much ink to what is there, or takes it away."_t);
  }
}

}  // namespace

Feature toneFeature() {
  return {.tools = {{.name = "tone",
                     .label = "Fill and shade"_t,
                     .help = "A bucket, and brushes that lighten and darken"_t,
                     .icon = icons::kBucket,
                     .key = "X",
                     .press = startToning,
                     .panel = tonePanel,
                     .overlay =
                         [](const State& state, Sketch& sketch, std::optional<Vec> cursor) {
                           const bool pours = state.of<ToneState>().mode == ToneMode::bucket;
                           if (cursor) traceBrush(state, sketch, *cursor, {.size = pours ? 8 : state.brush.size});
                         },
                     .paintsCurve = true,
                     .sections = {"depth", "symmetry"}}},
          .commands = {{"tone.lighter",
                        {},
                        "Make lighter"_t,
                        {},
                        toning([](const State& s) { return stepped(s, false); },
                               "The line is as light as the eraser leaves it."_t),
                        editing},
                       {"tone.darker",
                        {},
                        "Make darker"_t,
                        {},
                        toning([](const State& s) { return stepped(s, true); }, "The line is as dark as it can be."_t),
                        editing},
                       {"tone.invert", "Edit"_t, "Invert light and dark"_t, {}, invertTones, editing},
                       {"tone.pour",
                        {},
                        "Fill a part that has one tone"_t,
                        {},
                        [](State& s, const Args& args) {
                          return pointOf(args, s.panels().viewport.centre()).and_then([&](Vec at) {
                            return pour(s, at, false);
                          });
                        },
                        editing}},
          .settings = {own("tone.mode",
                           {.name = "What the tone tool does"_t,
                            .choices = {{"bucket", "Bucket"_t}, {"darker", "Darker"_t}, {"lighter", "Lighter"_t}}},
                           &ToneState::mode),
                       own("tone.step",
                           {.name = "The step of lighter and darker"_t,
                            .least = 0.01,
                            .most = 1,
                            .label = "Step"_t,
                            .track = {0.05, 0.5, 0.05}},
                           &ToneState::step),
                       own("tone.tolerance",
                           {.name = "The bucket's tolerance"_t,
                            .least = 0,
                            .most = 1,
                            .label = "Tolerance"_t,
                            .track = {0, 0.5, 0.02},
                            .help = "How much the ink may differ within one part"_t},
                           &ToneState::tolerance)},
          .scopes = {{.start = "tone.", .offeredWith = "tone"}}};
}

}  // namespace fp
