#include "features/select/pieces.h"

#include "doc/cutting.h"
#include "doc/draw.h"
#include "editor/feature.h"
#include "editor/selection.h"
#include "editor/tables/command_kinds.h"
#include "features/list.h"

namespace fp {
namespace {

using namespace rows;

// The painting that a piece floats over, and each place where it has lain since it was taken up.
struct Floating {
  struct Stop {
    Frame frame;
    LevelTree tree;
    Tints tints;
    Selection selection;
  };

  Cutting piece;
  Frame box;  // From the unit square to the box round it, which was upright on the screen when it was taken up.
  CurveLayer under;
  Landing landing;
  std::vector<Stop> stops;

  // The stop that the layer shows; null if it has been changed in some other way.
  [[nodiscard]] const Stop* stopOf(const CurveLayer& layer) const {
    if (*layer.rule != *under.rule || layer.placement != under.placement) return nullptr;
    const auto shown = [&](const Stop& stop) { return stop.tree.sameAs(layer.tree) && stop.tints == layer.tints; };
    const auto found = std::ranges::find_if(stops.rbegin(), stops.rend(), shown);
    return found != stops.rend() ? &*found : nullptr;
  }
};

struct PieceState {
  struct Copied {
    Cutting piece;
    double scale = 1;  // Pixels to the millimetre, when it was copied,
    double line = 1;   // and the line's width in pixels.
  };

  std::optional<Floating> floating;
  std::optional<Copied> clipboard;
};

// From the unit square to the box round an area that is upright on the screen.
Frame uprightBox(const Area& area, const Frame& toScreen) {
  const Box box = boundsOf(mapped(area, toScreen));
  return toScreen.inverse() * Frame{box.min, {box.size().x, 0}, {0, box.size().y}};
}

// Null unless the piece that was moved last is still the selection, with nothing done since.
const Floating::Stop* presentStop(const State& state) {
  const std::optional<Floating>& floating = state.of<PieceState>().floating;
  const Floating::Stop* stop = floating ? floating->stopOf(state.curveOf(state.history.now().drawing)) : nullptr;
  return stop != nullptr && stop->selection == state.selection ? stop : nullptr;
}

Cutting selectedPiece(const State& state) {
  const CurveLayer& layer = state.curveOf(state.history.now().drawing);
  return {{.rule = layer.rule,
           .tree = layer.tree,
           .placement = layer.placement,
           .style = layer.style,
           .tints = layer.tints},
          state.selection.anchor,
          state.selection.area};
}

CurveLayer withPieceLifted(const State& state, const Cutting& piece) {
  CurveLayer layer = state.curveOf(state.history.now().drawing);
  liftCutting(layer, state.drawing().page, piece, state.depth().min, 1.5 * selectionGrain(state));
  return layer;
}

void takeUpPiece(State& state) {
  if (presentStop(state) != nullptr) return;
  Floating& floating = state.of<PieceState>().floating.emplace();
  const Cutting& piece = floating.piece = selectedPiece(state);
  floating.under = withPieceLifted(state, piece);
  floating.box = uprightBox(piece.area, state.camera.lens().from(piece.anchor));
  floating.landing.anchor = piece.anchor;
  floating.stops.push_back({Frame(), piece.layer.tree, piece.layer.tints, state.selection});
}

// While it is dragged, a large piece is shown coarsely.
Result<> land(State& state, const Floating& floating, const Frame& frame, bool last) {
  constexpr std::size_t kMostStops = 50;
  const Selection selection{mapped(floating.piece.area, frame), floating.landing.anchor};
  const Frame toScreen = state.camera.lens().from(selection.anchor);
  const Box shown = boundsOf(selection.area).mapped(toScreen);
  if (!shown.meets(state.camera.lens().boxOf(state.curve().box())))
    return fail("That would take the part off the line."_t, "To remove it, press Delete."_t);
  const double across = length(shown.size());
  if (across > 40 * length(state.screen.size) || across < 2)
    return fail("The part is too large or too small to be moved at this zoom."_t,
                "Zoom until you can see all of it."_t);
  Drawing drawing = state.history.now().drawing;
  CurveLayer& layer = drawing.ensureCurve();
  layer.tree = floating.under.tree;
  layer.tints = floating.under.tints;
  Landing landing = floating.landing;
  landing.frame = frame;
  landing.grain = (last ? std::max(1.0, across / 1200) : std::max(2.0, across / 70)) / toScreen.scale();
  putCutting(layer, drawing.page, floating.piece, landing);
  if (!last) {
    state.dragged = mapped(selection.area, toScreen);
    state.preview(std::move(drawing));
    return {};
  }
  return state.commit(std::move(drawing)).map([&] {
    Floating next = floating;
    if (next.stops.size() == kMostStops) next.stops.erase(next.stops.begin());
    next.stops.push_back({frame, state.curve().tree, state.curve().tints, selection});
    state.selection = selection;
    state.of<PieceState>().floating = next;
  });
}

double lineOnScreen(const State& state) {
  return lineWidth({.width = state.curve().style.width == WidthMode::hairline ? WidthMode::hairline : WidthMode::pen,
                    .pen = state.curve().style.pen},
                   state.target(1), 1);
}

void copyPiece(State& state) {
  state.of<PieceState>().clipboard = {selectedPiece(state), state.camera.lens().scale(), lineOnScreen(state)};
  if (state.caller == Caller::artist) state.request("copied-part");
}

Result<> cutPiece(State& state, const Args& /*args*/) {
  return state.checkPaintable().and_then([&] {
    copyPiece(state);
    Drawing drawing = state.drawing();
    if (!dropFloating(state, drawing)) drawing.ensureCurve() = withPieceLifted(state, selectedPiece(state));
    return state.commit(std::move(drawing), "Nothing is painted in the selection."_t);
  });
}

// It keeps its tone and its size on the page; in a view of quite another zoom, those that it had on the screen. It goes
// where it came from if that is in sight, and else into the middle.
Result<> pastePiece(State& state, const Args& /*args*/) {
  const std::optional<PieceState::Copied>& copied = state.of<PieceState>().clipboard;
  if (auto open = state.checkPaintable(); !open || !copied) return open;
  const Cutting& piece = copied->piece;
  const Lens& lens = state.camera.lens();
  const double closer = lens.scale() / copied->scale;
  const bool near = closer < Camera::kSceneZoom && closer > 1 / Camera::kSceneZoom;
  const Box box = boundsOf(piece.area);
  const Box room = state.panels().viewport.within(lens.boxOf(state.curve().box()));
  if (room.empty()) return fail("The line is out of sight."_t, "Fit the page, and paste again."_t);

  Landing landing{piece.anchor};
  landing.finer = near ? piece.layer.style.pen / state.curve().style.pen : closer * copied->line / lineOnScreen(state);
  if (!near || !room.contains(lens.from(piece.anchor)(box.centre()))) {
    landing.anchor = lens.anchor;
    landing.frame = Frame::shift(lens.fromAnchor.inverse()(room.centre())) * Frame::scaling(near ? 1 : 1 / closer) *
                    Frame::shift(-box.centre());
  }
  return land(state, {piece, uprightBox(piece.area, lens.from(landing.anchor) * landing.frame), state.curve(), landing},
              landing.frame, true)
      .map([&] {
        if (state.caller != Caller::artist) return;
        if (const auto index = state.drawing().nearest<CurveLayer>()) state.history.select(*index);
        state.setTool("move");
      });
}

// About the middle of the handles.
Handler changingPiece(Result<Frame> (*linear)(const Args&)) {
  return [=](State& state, const Args& args) {
    return linear(args).and_then([&](const Frame& change) {
      return changePiece(state, about(pieceHandles(state).box({0.5, 0.5}), change), true);
    });
  };
}

Result<Frame> shiftIn(const Args& args) { return pointOf(args, {}).map(Frame::shift); }
Result<Frame> scalingIn(const Args& args) { return numberIn(args, "factor", 0.01, 100).map(Frame::scaling); }
Result<Frame> turnIn(const Args& args) {
  return numberIn(args, "degrees", -360, 360, 90.0).map([](double degrees) {
    return Frame::chord({}, maths::heading(degrees));
  });
}

Command forPiece(std::string_view id, Phrase menu, Phrase label, std::vector<std::string_view> keys, Handler run) {
  return {.id = std::string(id),
          .menu = menu,
          .label = label,
          .keys = std::move(keys),
          .run = std::move(run),
          .enabled = holdsPiece,
          .needs = "Nothing is selected. Choose the Select tool, and draw round a part of the painting."_t};
}

// The selection goes back and forth with its piece.
void followPiece(State& state, const Drawing& before) {
  const std::optional<Floating>& floating = state.of<PieceState>().floating;
  const Floating::Stop* was = floating ? floating->stopOf(state.curveOf(before)) : nullptr;
  const Floating::Stop* is = floating ? floating->stopOf(state.curve()) : nullptr;
  if (was != nullptr && is != nullptr && was->selection == state.selection) state.selection = is->selection;
}

}  // namespace

bool holdsPiece(const State& state) { return !state.selection.empty() && state.drawing().hasCurve(); }

bool dropFloating(const State& state, Drawing& drawing) {
  const std::optional<Floating>& floating = state.of<PieceState>().floating;
  if (!floating || presentStop(state) == nullptr) return false;
  drawing.ensureCurve().tree = floating->under.tree;
  drawing.ensureCurve().tints = floating->under.tints;
  return true;
}

Handles pieceHandles(const State& state) {
  const std::optional<Floating>& floating = state.of<PieceState>().floating;
  const Floating::Stop* stop = presentStop(state);
  const Frame toScreen = state.camera.lens().from(state.selection.anchor);
  return {toScreen *
              (floating && stop != nullptr ? stop->frame * floating->box : uprightBox(state.selection.area, toScreen)),
          true};
}

Result<> changePiece(State& state, const Frame& change, bool last) {
  if (auto open = state.checkPaintable(); !open) return open;
  if (change == Frame())
    return last ? state.commit(state.history.now().drawing, "Drag the part, or one of its handles."_t) : Result<>();
  takeUpPiece(state);
  const std::optional<Floating>& floating = state.of<PieceState>().floating;
  const Floating::Stop* stop = presentStop(state);
  if (!floating || stop == nullptr) return {};
  const Frame toScreen = state.camera.lens().from(state.selection.anchor);
  Frame frame = toScreen.inverse() * change * toScreen * stop->frame;
  // Back where it began, it is just as it was.
  const auto stays = [&](Vec corner) { return distance(toScreen(frame(corner)), toScreen(corner)) < 1e-3; };
  if (std::ranges::all_of(boundsOf(floating->piece.area).corners(), stays)) frame = {};
  return land(state, *floating, frame, last);
}

void clipboardRow(Panel& panel) {
  panel.actions({{"select.cut", "Cut"_t}, {"select.copy", "Copy"_t}, {"select.paste", "Paste"_t}});
}

Feature pieceFeature() {
  Command scale = forPiece("select.scale", {}, "Scale the selected part"_t, {}, changingPiece(scalingIn));
  Command move = forPiece("select.move", {}, "Move the selected part by pixels"_t, {}, changingPiece(shiftIn));
  scale.needsArguments = move.needsArguments = true;
  return {
      .commands = {forPiece("select.cut", "Edit"_t, "Cut"_t, {"Mod+X"}, cutPiece),
                   forPiece("select.copy", "Edit"_t, "Copy"_t, {"Mod+C"}, doing(copyPiece)),
                   {.id = "select.paste",
                    .menu = "Edit"_t,
                    .label = "Paste"_t,
                    .keys = {"Mod+V"},
                    .run = pastePiece,
                    .enabled = [](const State& s) { return s.of<PieceState>().clipboard.has_value(); },
                    .needs = "No part of a painting has been copied."_t},
                   move,
                   scale,
                   forPiece("select.turn", {}, "Turn the selected part"_t, {}, changingPiece(turnIn)),
                   forPiece("select.flip", {}, "Flip the selected part left to right"_t, {},
                            changingPiece([](const Args&) -> Result<Frame> { return Frame{{}, {-1, 0}, {0, 1}}; })),
                   forPiece("select.flip-over", {}, "Flip the selected part upside down"_t, {},
                            changingPiece([](const Args&) -> Result<Frame> { return Frame{{}, {1, 0}, {0, -1}}; }))},
      .scopes = {{"select.copy", Scope::Does::look, "select"}},
      .requests = {{"copied-part"}},
      .retraced = followPiece,
      .leaves = [](State& state) { state.of<PieceState>().floating.reset(); },
      .shed = [](State& state) { state.of<PieceState>() = {}; }};
}

}  // namespace fp
