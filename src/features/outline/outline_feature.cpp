// Keeping the line inside an outline, and the brush that paints bare paper.

#include "base/slices.h"
#include "doc/photo_colours.h"
#include "doc/shaping/outlining.h"
#include "doc/shaping/stitching.h"
#include "editor/app.h"
#include "editor/controls/paper_panels.h"
#include "editor/feature.h"
#include "editor/tables/command_kinds.h"
#include "features/curve/bare_layer.h"
#include "features/list.h"
#include "features/outline/figures.h"
#include "features/photo/photos.h"
#include "import/lettering.h"
#include "import/silhouette.h"
#include "paint/tone.h"

namespace fp {

enum class OutlineMode : std::uint8_t { bare, restore, move, background };

template <>
inline constexpr auto kNames<OutlineMode> = names("bare", "restore", "move", "background");

namespace {

using namespace rows;

struct OutlineState {
  OutlineMode mode = OutlineMode::bare;
  double tolerance = 0.15;
};

bool hasShape(const State& state) { return state.curve().hasShape(); }

// Where a figure, a word or a file goes on the screen.
Box roomOnScreen(const State& state) {
  const CurveLayer& layer = state.curve();
  const Box room = state.panels().viewport.within(
      state.camera.lens().boxOf(layer.bleed ? layer.bleed->box : state.drawing().page.box()));
  return room.empty() ? state.panels().viewport : room.grown(-0.04 * std::min(room.size().x, room.size().y));
}

// A ground that is too coarse to show a shape gets a line that does.
void darkenBlank(CurveLayer& layer) {
  if (!isBare(layer) || layer.rule->dimension() != 2) return;
  // It is a little lighter than the usual paint, so that the brush still leaves a mark.
  const Level legible =
      Level::of(std::max(0.0, levelForSpacing(*layer.rule, layer.top(), 2 * penOf(layer.style)).depth() - 0.35));
  if (layer.tree.most() < legible && spacing(layer.top(), layer.tree.most()) >= 12 * penOf(layer.style))
    layer.tree = LevelTree(legible);
}

// Finer than the pen nothing is sewn: the rest of the view is just left bare.
Result<> keepSceneInside(State& state, const Area& onScreen) {
  const Lens& lens = state.camera.lens();
  const Area rest =
      mapped(combined(areaOf(state.panels().viewport), onScreen, Combine::subtract), lens.fromAnchor.inverse());
  return changeCurves(state,
                      [&](Drawing& drawing) {
                        paintBare(drawing.current(), drawing.page, {maskOf(rest), lens.anchor, boundsOf(rest)}, true,
                                  1.5 / lens.scale());
                        return Result<>();
                      })
      .map([&] {
        state.tell(
            "The rest of this view is now bare. The line is joined at the pen's scale only, so here it is just cut."_t);
      });
}

Result<> keepInsideOnScreen(State& state, const Area& onScreen) {
  if (state.camera.inScene()) return keepSceneInside(state, onScreen);
  const Area shape = mapped(onScreen, state.camera.toScreen().inverse());
  const auto change = [&](Drawing& drawing) {
    return keepInside(drawing, shape).map([&] {
      if (state.caller == Caller::artist) darkenBlank(drawing.current());
    });
  };
  return changeCurves(state, change).map([&] { state.hasPainted = true; });
}

Result<> keepInsideFitted(State& state, const Area& area) {
  return keepInsideOnScreen(state, mapped(area, fitInto(boundsOf(area), roomOnScreen(state))));
}

Result<> fromSelection(State& state, const Args& /*args*/) {
  return keepInsideOnScreen(state, state.selection.seenBy(state.camera.lens())).map([&] { state.selection.clear(); });
}

Result<> fromFigure(State& state, const std::string& name) {
  return Coding<Figure>::read(name, {"The figure"_t}).and_then([&](Figure figure) {
    return keepInsideFitted(state, areaOf(figure));
  });
}

Result<> fromWord(State& state, const std::string& word) {
  return lettering(word).and_then([&](const Area& letters) { return keepInsideFitted(state, letters); });
}

Reply fromFile(App& app, const Call& call) {
  app.gestures().finish();
  State& state = app.edit();
  return nothing(readSilhouette(call.input, roomOnScreen(state))
                     .map_error([&](const Error& error) { return error.in(call.text("name").value_or("")); })
                     .and_then([&](const Silhouette& shape) {
                       return keepInsideOnScreen(state, shape.area).map([&] {
                         if (!shape.notice.empty()) state.tell(shape.notice);
                       });
                     }));
}

Result<> leaveBare(State& state, const PlacedPhoto& photo, const Area& part) {
  if (part.empty())
    return fail("No part of the photo is like that."_t, "Raise the tolerance, or pick its background."_t);
  return changeCurves(state, [&](Drawing& drawing) { return leaveOutOfPhoto(drawing, mapped(part, photo.frame())); });
}

bool hasPhotoUnder(const State& state) { return photoUnder(state.drawing()) != nullptr; }

Result<> bareWhites(State& state, const Args& /*args*/) {
  const PlacedPhoto photo = *photoUnder(state.drawing());
  return leaveBare(state, photo, once([&] { return whitesOf(*photo.photo, state.of<OutlineState>().tolerance); }));
}

Result<> bareBackground(State& state, Vec onScreen) {
  const PlacedPhoto* under = photoUnder(state.drawing());
  const Vec at = once([&] { return state.onPage(onScreen); }, 0);  // The view may move between slices.
  if (under == nullptr || !under->box.contains(at))
    return fail("There is no photo there."_t, "Click on the photo's background."_t);
  const PlacedPhoto photo = *under;
  return leaveBare(state, photo, once([&] {
                     return backgroundAt(*photo.photo, photo.frame().inverse()(at), state.of<OutlineState>().tolerance);
                   }));
}

bool hasBarePaper(const State& state) { return hasShape(state) || state.curve().tints.hasBare(); }

Result<> removeOutline(State& state, const Args& /*args*/) {
  return changeCurves(state, [](Drawing& drawing) {
    removeShape(drawing);
    paintBare(drawing.current(), drawing.page, {[](const Disc&) { return Cover::whole; }}, false, 1);
    return Result<>();
  });
}

// The brush on the page's scale. Each frame adds the latest part of its sweep.
class BareDrag final : public ToolDrag {
 public:
  BareDrag(State& state, const Sample& first, bool bare) : state_(state), bare_(bare), points_{first.at, first.at} {}

  void moveTo(const Sample& sample) override {
    if (distance(sample.at, points_.back()) > 2) points_.push_back(sample.at);
  }
  void advance(double /*time*/) override {
    if (points_.size() < 2) return;
    const double radius = std::max(0.5, state_.brush.size / 2);
    for (const Frame& copy : copiesOf(state_).of(boundsOf({points_}).grown(radius)))
      for (std::size_t i = 1; i < points_.size(); ++i)
        swept_.push_back(capsuleOf({copy(points_[i - 1]), copy(points_[i])}, radius));
    points_ = {points_.back()};
    swept_ = combined(swept_, {}, Combine::unite);
    if (const auto drawing = changed()) state_.preview(*drawing);
  }
  Result<> finish() override {
    advance(0);
    state_.hasPainted = true;
    return changed().and_then([&](const Drawing& drawing) {
      return state_.commit(drawing, "That left no mark: it is already like that there, or out of reach."_t);
    });
  }

 private:
  [[nodiscard]] Result<Drawing> changed() const {
    const Lens& lens = state_.camera.lens();
    const Area swept =
        state_.selection.empty() ? swept_ : combined(swept_, state_.selection.seenBy(lens), Combine::intersect);
    const Area onPage = mapped(swept, state_.camera.toScreen().inverse());
    return withCurvesChanged(state_.history.now().drawing, [&](Drawing& drawing) {
      if (!bare_) paintBare(drawing.current(), drawing.page, {maskOf(onPage)}, false, 1.5 / lens.scale());
      const bool shaped = drawing.current().hasShape();
      return bare_ || shaped ? keepInside(drawing, onPage, bare_ ? Combine::subtract : Combine::unite) : Result<>();
    });
  }

  State& state_;
  bool bare_;
  std::vector<Vec> points_;
  Area swept_;
};

Started moveDrag(State& state, const Press& press) {
  if (!hasShape(state)) return fail("This layer has no outline to move."_t, "Choose one first."_t);
  return std::make_unique<SpanDrag>(press.first, [&state](Vec from, Vec to, bool last) {
    const auto move = [&](Drawing& drawing) {
      moveShape(drawing, state.onPage(from, to), last);
      const bool gone =
          last && combined(areaOf(drawing.current()), areaOf(drawing.page.box()), Combine::intersect).empty();
      return gone ? fail("That would take the outline off the page."_t) : Result<>();
    };
    return withCurvesChanged(state.history.now().drawing, move).and_then([&](const Drawing& drawing) -> Result<> {
      if (last) return state.commit(drawing, "Drag the outline to move it."_t);
      state.preview(drawing);
      return {};
    });
  });
}

Started outlineDrag(State& state, const Press& press) {
  const OutlineMode mode = state.of<OutlineState>().mode;
  if (mode == OutlineMode::move) return moveDrag(state, press);
  if (mode == OutlineMode::background)
    return std::make_unique<SpanDrag>(press.first, [&state](Vec, Vec to, bool last) {
      return last ? takeAction(state, {[to, &state] { return bareBackground(state, to); }}) : Result<>();
    });
  const bool bare = (mode == OutlineMode::bare) != press.secondary;
  if (!state.camera.inScene()) return std::make_unique<BareDrag>(state, press.first, bare);
  return std::make_unique<SweepDrag>(
      state, press.first, [bare, page = state.drawing().page](CurveLayer& layer, const Stencil& where, double grain) {
        paintBare(layer, page, where, bare, 1.5 * grain);
      });
}

Setting ofOutline(std::string_view key, const Param& param, bool Outline::* member) {
  const auto get = [=](const State& s) { return s.curve().outline.value_or(Outline()).*member; };
  return computed(key, param, get, [=](State& s, bool on) -> Result<> {
    if (on == get(s)) return {};
    if (!hasShape(s) && !s.curve().bleed)
      return fail("This layer has no outline."_t, "Choose one, or turn on Fill the page."_t);
    return changeCurves(s, [=](Drawing& drawing) {
      std::optional<Outline>& outline = drawing.current().outline;
      (outline ? *outline : outline.emplace()).*member = on;
      return Result<>();
    });
  });
}

void outlinePanel(Panel& panel) {
  const State& state = panel.state();
  panel.text("Keep the line inside"_t);
  Panel figures = panel.grid("Figures"_t, kNames<Figure>.size(), 46);
  for (const Choice& figure : figureChoices())
    figures.tile(optionName("outline.figure", figure.name), figure.label, figureTile(figure.name))
        .runs("outline.figure", {{"name", std::string(figure.name)}});
  panel.actions({{"outline.selection", "The selection"_t}, {"outline.file", "A picture…"_t}});
  panel.prompt("outline.word", "A word…"_t, icons::kType, "Type a word"_t);
  panel.rule();
  const OutlineMode mode = state.of<OutlineState>().mode;
  panel.setting("outline.mode",
                {.without = hasPhotoUnder(state) || mode == OutlineMode::background ? "" : "background"});
  if (mode <= OutlineMode::restore) panel.setting("brush.size");
  if (state.camera.inScene() && mode <= OutlineMode::restore)
    panel.paragraph("At this zoom the line is cut, and not joined: joining works at the pen's scale."_t);
  if (hasPhotoUnder(state)) {
    panel.setting("outline.tolerance");
    panel.actions({{"outline.whites", "Leave the photo's whites bare"_t}});
  }
  if (hasShape(state) || state.curve().bleed) panel.setting("outline.drawn");
  if (hasShape(state)) panel.setting("outline.linked");
  if (hasShape(state) && !isOneLine(*state.curve().rule))
    panel.paragraph("This curve is many lines, so they are cut at the outline, and not joined."_t);
  if (hasBarePaper(state)) panel.actions({{"outline.remove", "Remove the outline"_t}});
}

void outlineOverlay(const State& state, Sketch& sketch, std::optional<Vec> cursor) {
  const CurveLayer& layer = state.curve();
  if (hasShape(state) && !state.camera.inScene())
    for (const std::vector<Vec>& polygon : mapped(fenceOf(layer, 0)->area(), state.camera.toScreen()))
      sketch.outline(polygon, Paint(kBlue, 0.45), 1);
  if (cursor && state.of<OutlineState>().mode <= OutlineMode::restore)
    traceBrush(state, sketch, *cursor, {.size = state.brush.size});
}

}  // namespace

Feature outlineFeature() {
  return {
      .tools = {{.name = "outline",
                 .label = "Outline"_t,
                 .help = "Keep the line inside a shape, or paint bare paper"_t,
                 .icon = icons::kScissors,
                 .key = "Q",
                 .press = outlineDrag,
                 .panel = outlinePanel,
                 .overlay = outlineOverlay,
                 .paintsCurve = true,
                 .sections = {"symmetry"}}},
      .commands = {{.id = "outline.selection",
                    .menu = "Edit"_t,
                    .label = "Keep the line inside the selection"_t,
                    .run = fromSelection,
                    .enabled = [](const State& s) { return !s.selection.empty(); },
                    .needs = "Nothing is selected. Choose the Select tool, and draw a shape."_t},
                   scripted("outline.figure", "Keep the line inside a figure"_t, withName(fromFigure)),
                   scripted("outline.word", "Keep the line inside a word"_t, withName(fromWord)),
                   {"outline.file",
                    {},
                    "Keep the line inside an SVG or a picture's silhouette…"_t,
                    {},
                    doing([](State& s) { s.request("choose-photo", {{"call", std::string("outline")}}); }),
                    editing},
                   {.id = "outline.whites",
                    .label = "Leave the photo's whites bare"_t,
                    .run = bareWhites,
                    .enabled = hasPhotoUnder,
                    .needs = "This layer has no photo."_t},
                   scripted(
                       "outline.background", "Leave the photo's background at a point bare"_t,
                       [](State& s, const Args& args) {
                         return pointOf(args, {}).and_then([&](Vec at) { return bareBackground(s, at); });
                       },
                       hasPhotoUnder),
                   {.id = "outline.remove",
                    .label = "Remove the outline"_t,
                    .run = removeOutline,
                    .enabled = hasBarePaper,
                    .needs = "This layer has no outline."_t}},
      .settings = {own("outline.mode",
                       {.name = "What the outline tool does"_t,
                        .choices = {{"bare", "Bare"_t, "A brush that paints bare paper"_t},
                                    {"restore", "Restore"_t,
                                     "A brush that brings the line back, as the right button does"_t},
                                    {"move", "Move"_t, "Drag the outline over the picture"_t},
                                    {"background", "Background"_t, "Click the photo's background to leave it bare"_t}}},
                       &OutlineState::mode),
                   own("outline.tolerance",
                       {.name = "The tolerance"_t,
                        .least = 0.01,
                        .most = 0.6,
                        .label = "Tolerance"_t,
                        .track = {0.02, 0.5, 0.01},
                        .help = "How far a colour may be from white, or from the one that you click"_t},
                       &OutlineState::tolerance),
                   ofOutline("outline.drawn", {.name = "Drawing the outline"_t, .label = "Draw the outline"_t},
                             &Outline::drawn),
                   ofOutline("outline.linked",
                             {.name = "Linking the outline's parts"_t,
                              .label = "Link the parts into one line"_t,
                              .help = "By the shortest links"_t},
                             &Outline::linked)},
      .scopes = {{.start = "outline.", .offeredWith = "outline"}},
      .calls = {{"outline", fromFile, "{ name?: string }"}}};
}

}  // namespace fp
