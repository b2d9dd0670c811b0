#include "features/files/starts.h"

#include <cmath>

#include "base/slices.h"
#include "base/words.h"
#include "curve/library.h"
#include "doc/ink.h"
#include "doc/shaping/outlining.h"
#include "editor/controls/panes.h"
#include "editor/feature.h"
#include "editor/tables/value_json.h"
#include "features/list.h"
#include "features/outline/figures.h"
#include "features/text/invitation.h"

namespace fp {
namespace {

struct Start {
  std::string_view name;
  Phrase label;
  Phrase help;
  Drawing (*make)();
  Repeats repeats;
  std::optional<double> ink;  // If the usual level would be too faint on it.

  std::string_view tool = "brush";
};

// Copies of the usual brush would run together into one blot, on a phone at the first stroke.
constexpr double kRepeatedBrushesAcross = 60;

Drawing fillingThePage(std::string_view curve, int level, double pen, Corners corners, const Page& page = {}) {
  Drawing drawing = Drawing::uniform(findRule(curve).value(), Level::whole(level), page);
  CurveLayer& layer = drawing.current();
  layer.style.pen = pen;
  layer.style.corners = corners;
  layer.bleed = {.margin = 0};
  layer.outline.emplace();
  place(layer, page);
  return drawing;
}

Drawing openPage() { return fillingThePage("flowsnake", 4, 0.38, Corners::rounded); }

Drawing inCircle() {
  Drawing drawing = fillingThePage("flowsnake", 5, 0.2, Corners::rounded);
  const Area circle = areaOf(Figure::circle);
  static_cast<void>(keepInside(drawing, mapped(circle, fitInto(boundsOf(circle), drawing.current().box().grown(-8)))));
  return drawing;
}

const std::vector<Start>& starts() {
  static const std::vector<Start> kStarts{
      {"page", "Open page"_t, "A rounded line that fills the page"_t, openPage},
      {"mandala",
       "Mandala"_t,
       "A circle, and a brush that paints twelve times over"_t,
       inCircle,
       {Repeats::Kind::kaleidoscope, 12},
       0.7},
      {"night", "Night"_t, "Light ink on dark paper"_t,
       [] { return fillingThePage("flowsnake", 4, 0.38, Corners::rounded, {.paper = Colour::rgb(0x14213d)}); }},
      {"maze", "Maze"_t, "Hilbert's curve, with square corners"_t,
       [] { return fillingThePage("hilbert", 5, 0.6, Corners::sharp); }},
      {"invitation", "Invitation"_t, "An A5 card with a border, and words to replace"_t, invitation, {}, {}, "text"},
      {"island", "Classic island"_t, "The Flowsnake as in Wyvill's paper"_t, Drawing::blank}};
  return kStarts;
}

// The one that the artist chose last. The page starts with it when there is no drawing to go on with.
struct UsualStart {
  const Start* start = &starts().front();
  double brushSize = Brush().size;       // As it came with that look.
  std::pair<int, Repeats> left{-1, {}};  // The drawing that a look took over from, and its symmetry.
};

Result<const Start*> findStart(const State& state, std::string_view name) {
  if (name == "usual") return state.of<UsualStart>().start;
  std::vector<std::string_view> known;
  for (const Start& start : starts()) {
    if (start.name == name) return &start;
    known.push_back(start.name);
  }
  return fail("There is no look called {}."_t(inQuotes(name)), "Choose {}."_t(oneOf(known)));
}

void takeUp(State& state, const Start& start) {
  state.history.entry().start = state.drawing();
  state.repeats = start.repeats;
  // A symmetry that comes with the look is shown.
  const std::string section = "section.symmetry";
  if (start.repeats.kind != Repeats::Kind::none && std::ranges::count(state.ui.flipped, section) == 0)
    state.ui.flipped.push_back(section);
  state.setTool(start.tool);
  if (start.ink && !state.depths.ink && !state.depths.max.chosen) chooseInk(state, *start.ink);
}

// A size that the artist has chosen stays.
void suitBrush(State& state) {
  double& given = state.of<UsualStart>().brushSize;
  if (state.brush.size != given) return;
  const double across = state.drawing().page.size.x * state.camera.toScreen().scale();
  given = state.repeats.kind == Repeats::Kind::none ? Brush().size : std::ceil(across / kRepeatedBrushesAcross);
  state.brush.size = given;
}

// With a few strokes on it, for a picture of what it is like to paint on.
Drawing triedOut(const Start& start) {
  State trial;
  Drawing drawing = once([&] { return start.make(); });
  trial.history.entry().history = History(drawing);
  trial.fit();
  if (start.tool != "brush") return withBarsForWords(drawing);
  trial.repeats = start.repeats;
  setTone(trial, levelForRoughShare(drawing.current(), inkTarget(trial), 0.7, trial.levelLimit()));
  const bool repeated = start.repeats.kind != Repeats::Kind::none;
  const Frame toScreen = trial.camera.toScreen() * Frame::shift(drawing.page.size / 2);
  const auto along = [&](double t) {
    const Vec swing = maths::heading(t * 200);
    return Sample{toScreen(repeated ? Vec{9 * swing.y + 5, -50 - 30 * t} : Vec{52 * t, 26 * swing.y})};
  };
  CurveLayer& layer = drawing.current();
  StrokeSetup setup{layer.rule, trial.top().frame, {.size = repeated ? 22.0 : 90.0}, Action::paint, trial.depth()};
  setup.copies = copiesOf(trial);
  Stroke stroke(setup, layer.tree, along(-1));
  for (int step = -7; step <= 8; ++step) stroke.moveTo(along(step / 8.0));
  layer.tree = stroke.tree();
  layer.style.pen *= 1.4;
  return drawing;
}

void startChooser(Panel& panel) {
  Panel grid = panel.grid("Looks"_t, isRoomy(panel.state()) ? 3 : 2, 168);
  grid.holder().gap = 10;
  for (const Start& start : starts()) {
    const auto make = [&start](int width, int height) {
      const Drawing drawing = once([&] { return triedOut(start); });
      return picture(drawing, drawing.page.box(), width, height);
    };
    grid.tile(optionName("file.new", start.name), {}, {"start " + std::string(start.name), make})
        .helps(start.help)
        .runs("file.new", {{"look", std::string(start.name)}})
        .label = start.label;
  }
}

// The page has opened what there was to open, if anything.
Reply beginCall(App& app, const Call& /*call*/) {
  State& state = app.edit();
  Histories::Entry& entry = state.history.entry();
  if (!state.drawing().hasCurve() && state.drawing().nearest<TextLayer>()) state.setTool("text");
  if (entry.document != 0 || entry.history.canUndo()) return nlohmann::json();
  const Start& start = *state.of<UsualStart>().start;
  entry.history = History(start.make());
  ++state.revision;
  state.fit();
  takeUp(state, start);
  return nlohmann::json();
}

}  // namespace

Result<> startAfresh(State& state, const Args& args) {
  if (!args.contains("look")) {
    if (state.caller == Caller::artist) return setSetting(state, "ui.dialog", std::string("new"));
    return state.open(Drawing::blank(), {}, false).map([&] {
      if (state.holds("photo")) state.setTool("brush");  // It has nothing to act on now.
    });
  }
  return toText(argument(args, "look"), verbatim("look"))
      .and_then([&](const std::string& name) { return findStart(state, name); })
      .and_then([&](const Start* start) {
        const std::pair left(state.history.now().document, state.repeats);
        return state.open(start->make(), {}, false).map([&] {
          takeUp(state, *start);
          if (state.caller != Caller::artist) return;
          state.of<UsualStart>().left = left;
          state.showDialog(nullptr);
          suitBrush(state);
          state.of<UsualStart>().start = start;
          state.request("preferences");
        });
      });
}

void goBack(State& state) {
  state.reopen(state.history.wayBack()->document);
  auto& [document, repeats] = state.of<UsualStart>().left;
  if (std::exchange(document, -1) != state.history.now().document) return;
  state.repeats = repeats;
  suitBrush(state);
}

Feature startFeature() {
  return {.dialogs = {{"new", "A new drawing"_t, 520, startChooser}},
          .calls = {{"begin", beginCall}},
          .remember = [](const State& state,
                         nlohmann::json& preferences) { preferences["start"] = state.of<UsualStart>().start->name; },
          .recall =
              [](State& state, const nlohmann::json& preferences) {
                for (const Start& start : starts())
                  if (memberOf(preferences, "start") == start.name) state.of<UsualStart>().start = &start;
              }};
}

}  // namespace fp
