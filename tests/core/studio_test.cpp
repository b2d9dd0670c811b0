// Starting looks, ink, symmetry, moving parts and shading, as an artist uses them.
#include <numbers>

#include "artist.h"
#include "curve/library.h"
#include "doc/ink.h"
#include "editor/controls/panes.h"
#include "editor/tables/settings.h"
#include "format/drawing_file.h"
#include "ornament/design.h"

namespace fp {
namespace {

class Painter : public Artist {
 protected:
  void start(const char* look) { ASSERT_TRUE(run("file.new", {{"look", std::string(look)}})); }
  void choose(std::string_view key, const char* value) { ASSERT_TRUE(set(key, std::string(value))); }
  void dab(Vec at) { drag(at, at); }
  [[nodiscard]] Vec middle() const { return state().camera.lens()(drawing().page.size / 2); }
  void select(const Box& box) {
    choose("select.shape", "rectangle");
    ASSERT_TRUE(run("select.shape", {{"points", std::vector{box.min.x, box.min.y, box.max.x, box.max.y}}}));
  }
  void zoom(double factor, Vec at) { ASSERT_TRUE(run("view.zoom", {{"factor", factor}, {"x", at.x}, {"y", at.y}})); }
  [[nodiscard]] double paintLevel() const { return state().depth().max.value(); }
  [[nodiscard]] std::string colourAt(Vec at) const {
    const Lens& lens = state().camera.lens();
    const Vec near = lens.fromAnchor.inverse()(at);
    const Tints part = TintWindow(state().curve().tints, lens.anchor, Box::around({near, 1 / lens.scale()})).part;
    return part.at(near, 0).tint.orElse({}).hex();
  }

  // A red bar to the right of a point, selected with what is round it.
  void paintMotif(Vec at) {
    ASSERT_TRUE(set("depth.ink", 0.8));
    ASSERT_TRUE(set("brush.size", 20.0));
    choose("colour.ink", "#ff0000");
    for (const char* tool : {"colour", "brush"}) {
      choose("tool", tool);
      drag(at + Vec{30, 0}, at + Vec{50, 0});
    }
    select(Box::around({at, 70}));
  }

  void pressOn(const std::string& name) {
    const Panes panes = app.describe();
    ASSERT_NE(panes.find(name), nullptr) << name;
    app.use(*panes.find(name), {}, {});
  }
};

// From pictures of random places in the layer's region, in which the pen is 12 pixels wide.
double shareInPictures(CurveLayer layer) {
  constexpr int kPlaces = 500;
  constexpr int kSide = 40;
  layer.style.colour = {};
  const Drawing drawing{.page = {{1000, 1000}, Colour::rgb(0xffffff)}, .layers = {{layer}}};
  const auto inside = [&](Vec p) { return levelAt(*layer.rule, layer.top(), {}, p, 0.2).has_value(); };
  Random random(7);
  double sum = 0;
  for (int found = 0; found < kPlaces;) {
    const Box patch = Box::around({random.point(layer.box()), layer.style.pen * kSide / 24});
    if (!inside(patch.centre()) || !std::ranges::all_of(patch.grown(3).corners(), inside)) continue;
    ++found;
    Image image = picture(drawing, patch, kSide, kSide);
    for (int y = 2; y < kSide; y += 5)
      for (int x = 2; x < kSide; x += 5) sum += 1 - *image.at(x, y) / 255.0;
  }
  return sum / (64 * kPlaces);
}

// FLOWPAINT_SEEDS sets how many cases each curve gets.
TEST(Ink, IsTrueToThreePointsOnEveryPlaneFillingCurve) {
  Random random(1);
  const long cases = fromEnvironment("FLOWPAINT_SEEDS", 1);
  for (const LibraryEntry& entry : library()) {
    for (long i = 0; i < cases && entry.rule()->dimension() == 2 && entry.name != "levy"; ++i) {
      CurveLayer layer = Drawing::uniform(entry.rule(), {}, {{random.real(150, 400), random.real(150, 400)}}).current();
      layer.style.pen = random.real(0.2, 0.8);
      layer.style.corners = random.chance(0.5) ? Corners::rounded : Corners::sharp;
      const double share = std::min(1.0, random.real(0.15, 1.1));
      layer.tree = LevelTree(levelForShare(layer, {}, share, entry.rule()->maxLevel()));
      // Rounded corners tighten at once as a morph begins, so just over a whole level there is a gap between inks.
      const bool gap = layer.style.corners == Corners::rounded && layer.tree.most().fraction() < 0.04;
      EXPECT_NEAR(shareInPictures(layer), share, gap ? 0.07 : 0.03)
          << entry.name << " at level " << layer.tree.most().value();
    }
  }
}

TEST_F(Painter, WhicheverOfInkAndLevelWasSetLastHolds) {
  // The chord is 160.3 mm, a level divides it by √7, and runs are √3/2 of a segment apart. So at level 4 a 0.4 mm
  // pen inks 14 % of the paper.
  ASSERT_TRUE(set("depth.ink", 0.14));
  EXPECT_NEAR(paintLevel(), 4, 0.1);
  ASSERT_TRUE(set("layer.pen", 0.4 * std::sqrt(7)));
  EXPECT_NEAR(paintLevel(), 3, 0.1);
  EXPECT_EQ(get("depth.ink"), Value(0.14));
  zoom(std::sqrt(7), kCentre);
  EXPECT_NEAR(paintLevel(), 4, 0.1);
  ASSERT_TRUE(run("view.fit"));

  ASSERT_TRUE(set("depth.max", 4.0));
  ASSERT_TRUE(set("layer.pen", 0.4));
  EXPECT_EQ(paintLevel(), 4);
  EXPECT_EQ(get("depth.ink"), Value(0.14));
}

TEST_F(Painter, APinchChangesOnlyTheViewWhateverTheTool) {
  const auto touch = [&](Phase phase, int id, Vec at) {
    app.gestures().handle({.phase = phase, .device = Device::touch, .id = id, .at = at, .time = time += 0.2});
    app.advance(time);
  };
  const auto settings = [&] {
    Args all = settingsUnder(state(), {});
    std::erase_if(all, [](const auto& entry) { return entry.first.starts_with("view."); });
    return all;
  };
  paint();
  for (const Tool& tool : tools()) {
    ASSERT_TRUE(run("view.fit"));
    ASSERT_TRUE(run("tool." + std::string(tool.name)));
    ASSERT_TRUE(set("colour.picking", true));
    const Drawing was = drawing();
    const Args before = settings();
    touch(Phase::down, 1, kCentre + Vec{0, 150});
    touch(Phase::move, 1, kCentre + Vec{4, 150});
    touch(Phase::down, 2, kCentre);
    touch(Phase::up, 1, kCentre + Vec{4, 150});
    touch(Phase::up, 2, kCentre);
    EXPECT_EQ(drawing(), was) << tool.name;
    for (const auto& [key, value] : settings()) EXPECT_TRUE(before.at(key) == value) << tool.name << " " << key;
  }
}

TEST_F(Painter, InkAndSymmetryOutliveAReloadAndStayOutOfALesson) {
  start("mandala");
  ASSERT_TRUE(set("depth.ink", 0.37));
  const std::string kit = call("kit").dump();
  call("lendTools");
  EXPECT_EQ(get("symmetry.kind"), Value(std::string("none")));
  call("loadKit", {}, kit);
  EXPECT_EQ(get("depth.ink"), Value(0.37));
  EXPECT_EQ(copiesOf(state()).symmetry, (Symmetry{12, true}));
}

TEST_F(Painter, AMandalaHasAThinBrushUnlessASizeWasChosen) {
  start("mandala");
  EXPECT_LT(state().brush.size, 15);
  start("page");
  EXPECT_EQ(state().brush.size, Brush().size);
  ASSERT_TRUE(set("brush.size", 25.0));
  start("mandala");
  EXPECT_EQ(state().brush.size, 25);
}

TEST_F(Painter, AFirstVisitPaintsEverywhereAndAScriptsNewIsPlain) {
  call("begin");
  EXPECT_EQ(state().curve().style.corners, Corners::rounded);
  EXPECT_TRUE(call("document")["blank"]);
  const Drawing first = drawing();
  for (const Vec corner : state().camera.lens().boxOf(drawing().page.box()).grown(-4).corners()) {
    dab(corner);
    EXPECT_EQ(level(corner), paintLevel());
  }
  ASSERT_TRUE(run("edit.clear"));
  EXPECT_EQ(drawing(), first);
  ASSERT_TRUE(app.run("file.new"));
  EXPECT_EQ(drawing(), Drawing::blank());
  EXPECT_TRUE(mentions(app.run("file.new", {{"look", std::string("x")}}).error().text(), "island"));
}

TEST_F(Painter, NewShowsTheLooksAndRemembersTheChoice) {
  paint();
  const Drawing painted = drawing();
  ASSERT_TRUE(run("file.new"));
  EXPECT_EQ(drawing(), painted);
  pressOn("file.new=night");
  EXPECT_EQ(state().dialog(), nullptr);
  EXPECT_GT(state().curve().style.colour.luma(), 0.8);
  App next;
  next.loadPreferences(app.preferences());
  ASSERT_TRUE(callApp(next, {"begin", {}, {}, {}}));
  EXPECT_EQ(next.state().drawing(), drawing());
}

TEST_F(Painter, TheGroundOfALookKeepsItsToneOnAnotherCurve) {
  start("page");
  const auto apart = [&] { return spacing(state().curve().top(), state().curve().tree.least()); };
  const double before = apart();
  choose("layer.curve", "hilbert");
  EXPECT_NEAR(std::log2(apart() / before), 0, 0.6);
  EXPECT_EQ(state().depth().min, state().curve().tree.least());
}

TEST_F(Painter, AStrokeOffTheIslandOffersToFillThePage) {
  const Vec corner = state().camera.lens()(Vec{15, 15});
  dab(corner);
  const std::vector<Request> requests = app.takeRequests();
  const auto offer = std::ranges::find(requests, "message", &Request::kind);
  ASSERT_NE(offer, requests.end());
  ASSERT_TRUE(run(std::get<std::string>(offer->args.at("command"))));
  dab(corner);
  EXPECT_EQ(level(corner), paintLevel());
}

TEST_F(Painter, DarkPaperGetsLightInkButNotOverAChosenOneNorForAScript) {
  const Drawing before = drawing();
  choose("page.paper", "#101010");
  EXPECT_GT(state().curve().style.colour.luma(), 0.8);
  choose("page.paper", "#fdfaf3");
  EXPECT_EQ(drawing(), before);
  ASSERT_TRUE(app.set("page.paper", std::string("#101010")));
  EXPECT_EQ(state().curve().style.colour, before.current().style.colour);
  choose("layer.colour", "#c1272d");
  choose("page.paper", "#ffffff");
  EXPECT_EQ(get("layer.colour"), Value(std::string("#c1272d")));
}

TEST_F(Painter, SymmetryRepeatsTheBrushAndTheColourBrush) {
  const auto turnedBy = [](Vec p, double degrees) {
    const double angle = degrees * std::numbers::pi / 180;
    return Vec{p.x * std::cos(angle) - p.y * std::sin(angle), p.x * std::sin(angle) + p.y * std::cos(angle)};
  };
  const Vec arm{60, -200};
  const Vec mirrored{-60, -200};
  const double tile = state().camera.lens().scale() * 200 / 3;
  const std::map<std::string, std::pair<std::vector<Vec>, std::vector<Vec>>> cases{
      {"mirror", {{mirrored}, {turnedBy(arm, 120)}}},
      {"turns", {{turnedBy(arm, 120), turnedBy(arm, 240)}, {mirrored}}},
      {"kaleidoscope", {{mirrored, turnedBy(arm, 120), turnedBy(mirrored, 240)}, {-arm}}},
      {"tiles", {{arm + Vec{tile, 0}, arm + Vec{-tile, 2 * tile}}, {mirrored}}}};
  for (const auto& [kind, places] : cases) {
    SCOPED_TRACE(kind);
    start("page");
    choose("symmetry.kind", kind.c_str());
    ASSERT_TRUE(set("symmetry.count", 3.0));
    ASSERT_TRUE(set("brush.size", 16.0));
    for (const char* tool : {"brush", "colour"}) {
      choose("tool", tool);
      dab(middle() + arm);
    }
    for (const Vec p : places.first) EXPECT_TRUE(level(middle() + p) == 6 && colourAt(middle() + p) == "#e4572e");
    for (const Vec p : places.second) EXPECT_TRUE(level(middle() + p) == 4 && colourAt(middle() + p) != "#e4572e");
  }
}

TEST_F(Painter, OverlappingCopiesOfASlowBrushCountOnce) {
  const auto afterASecond = [&](const char* kind) {
    start("page");
    choose("symmetry.kind", kind);
    for (const Phase phase : {Phase::down, Phase::up})
      app.gestures().handle({.phase = phase, .at = middle(), .time = phase == Phase::up ? 1.0 : 0.0, .buttons = 1});
    return level(middle());
  };
  ASSERT_TRUE(set("brush.slow", true));
  ASSERT_TRUE(set("brush.rate", 1.0));
  EXPECT_NEAR(afterASecond("none"), 5, 0.04);
  EXPECT_NEAR(afterASecond("kaleidoscope"), 5, 0.04);
}

TEST_F(Painter, TheCentreIsDraggedWithoutPaintingAndWorksAtADeepZoom) {
  start("page");
  choose("symmetry.kind", "mirror");
  for (int i = 0; i < 5; ++i) zoom(1e6, kCentre + Vec{90, 30});
  dab(kCentre + Vec{100, 0});
  EXPECT_TRUE(mentions(said(), "far out of sight"));
  const Drawing before = drawing();
  ASSERT_TRUE(set("symmetry.moving", true));
  drag(kCentre, kCentre + Vec{-50, 0});
  EXPECT_EQ(drawing(), before);
  dab(kCentre + Vec{100, 150});
  EXPECT_EQ(level(kCentre + Vec{-200, 150}), paintLevel());
  EXPECT_LT(level(kCentre + Vec{-100, 150}), paintLevel());
}

TEST_F(Painter, OnEveryLookTheEraserBringsBackTheGround) {
  for (const char* look : {"page", "mandala", "night", "maze", "island"}) {
    ASSERT_TRUE(run("file.new", {{"look", std::string(look)}}));
    EXPECT_EQ(get("depth.min"), Value(drawing().current().tree.least().value())) << look;
  }
}

TEST_F(Painter, GoingBackFromAMandalaLeavesItsKaleidoscopeAndItsSmallBrush) {
  paint();
  const Value size = get("brush.size");
  ASSERT_TRUE(run("file.new", {{"look", std::string("mandala")}}) && run("file.back"));
  EXPECT_EQ(get("symmetry.kind"), Value(std::string("none")));
  EXPECT_EQ(get("brush.size"), size);
}

TEST_F(Painter, TheSymmetrysCentreSaysThatItMovedAndDoesNotWaitForALaterStroke) {
  choose("symmetry.kind", "mirror");
  ASSERT_TRUE(set("symmetry.moving", true));
  paint();
  EXPECT_TRUE(mentions(said(), "centre is there"));
  ASSERT_TRUE(set("symmetry.moving", true));
  choose("symmetry.kind", "none");
  letTimePass(app, time);
  choose("symmetry.kind", "mirror");
  const Drawing before = drawing();
  paint();
  EXPECT_NE(drawing(), before);
}

TEST_F(Painter, AVineTakesTheBrushesSymmetryAndLeavesItAgain) {
  const auto design = [&] { return *drawing().layer().as<OrnamentLayer>()->design; };
  choose("tool", "ornament");
  choose("symmetry.kind", "kaleidoscope");
  ASSERT_TRUE(set("symmetry.count", 20.0));
  paint(-200);
  paint(-120);
  EXPECT_EQ(design().symmetry, (Symmetry{20, true}));
  EXPECT_EQ(design().stems.size(), 2);
  EXPECT_EQ(nlohmann::json::parse(writeDrawing(drawing()))["version"], 2);
  choose("symmetry.kind", "none");
  paint(100);
  EXPECT_EQ(design().symmetry, Symmetry());
  EXPECT_EQ(design().stems.size(), 1);
}

TEST_F(Painter, APartMovesWithItsColourAndItsSelectionAtAnyZoom) {
  for (const int dives : {0, 5}) {
    SCOPED_TRACE(dives);
    start("page");
    for (int i = 0; i < dives; ++i) zoom(1e6, kCentre);
    paintMotif(kCentre);
    const double dark = paintLevel();
    const Selection before = state().selection;
    choose("tool", "move");
    drag(kCentre, kCentre + Vec{-150, 100});
    EXPECT_NEAR(level(kCentre + Vec{-110, 100}), dark, 0.02);
    EXPECT_EQ(colourAt(kCentre + Vec{-110, 100}), "#ff0000");
    EXPECT_LT(level(kCentre + Vec{40, 0}), dark - 1.5);
    EXPECT_NE(colourAt(kCentre + Vec{40, 0}), "#ff0000");
    EXPECT_LT(distance(boundsOf(state().selection.seenBy(state().camera.lens())).centre(), kCentre + Vec{-150, 100}),
              0.1);
    ASSERT_TRUE(run("edit.undo"));
    EXPECT_EQ(state().selection, before);
  }
}

TEST_F(Painter, HandlesSizeAndTurnAPartAndItKeepsItsTone) {
  start("page");
  paintMotif(kCentre);
  const double dark = paintLevel();
  choose("tool", "move");
  // The knob stands over the top side. A quarter turn takes the bar from the right to below.
  drag(kCentre + Vec{0, -98}, kCentre + Vec{98, 0});
  EXPECT_NEAR(level(kCentre + Vec{0, 40}), dark, 0.02);
  EXPECT_LT(level(kCentre + Vec{50, 0}), dark - 1);
  // Twice the size, about the upper left corner.
  drag(kCentre + Vec{70, 70}, kCentre + Vec{210, 210});
  EXPECT_NEAR(level(kCentre + Vec{70, 180}), dark, 0.02);
  EXPECT_EQ(colourAt(kCentre + Vec{70, 180}), "#ff0000");
  ASSERT_TRUE(run("select.flip-over"));
  EXPECT_NEAR(level(kCentre + Vec{70, -40}), dark, 0.02);
}

TEST_F(Painter, MovesInARowDoNotWearAPartOrWhatItPassesOver) {
  const auto movedBy = [&](const std::vector<Vec>& steps) {
    start("page");
    dab(kCentre + Vec{200, 0});
    paintMotif(kCentre);
    for (const Vec step : steps) EXPECT_TRUE(run("select.move", {{"x", step.x}, {"y", step.y}}));
    return state().curve().tree;
  };
  ASSERT_TRUE(set("depth.ink", 0.8));
  ASSERT_TRUE(set("brush.size", 20.0));
  EXPECT_EQ(movedBy({{200, 0}, {-64, 32}, {-136, 96}}), movedBy({{0, 128}}));
}

TEST_F(Painter, APartIsPastedOntoAnotherCurveInAnotherDrawingWithItsTone) {
  start("page");
  paintMotif(kCentre);
  ASSERT_TRUE(run("select.cut"));
  EXPECT_EQ(level(kCentre + Vec{40, 0}), 4);
  start("maze");
  ASSERT_TRUE(set("layer.locked", true));
  EXPECT_TRUE(mentions(run("select.paste").error().text(), "locked"));
  ASSERT_TRUE(set("layer.locked", false));
  ASSERT_TRUE(run("select.paste"));
  EXPECT_NEAR(inkedShare(state().curve(), {}, Level::of(level(kCentre + Vec{40, 0}))), 0.8, 0.12);
  EXPECT_EQ(colourAt(kCentre + Vec{40, 0}), "#ff0000");
  EXPECT_EQ(level(kCentre + Vec{-50, 50}), 5);
  EXPECT_TRUE(state().holds("move"));
}

TEST_F(Painter, DeletingWhatWasPastedLeavesTheOriginal) {
  paintMotif(kCentre);
  const Drawing before = drawing();
  for (const char* id : {"select.copy", "select.paste", "select.flip", "select.erase"}) ASSERT_TRUE(run(id));
  EXPECT_EQ(drawing(), before);
}

TEST_F(Painter, HandlesFitTheSelectionInATurnedView) {
  ASSERT_TRUE(set("view.angle", 30.0));
  paintMotif(kCentre);
  choose("tool", "move");
  EXPECT_LT(distance(state().tool().handles(state())[1], kCentre - Vec{70, 70}), 0.1);
}

TEST_F(Painter, APhotoOnDarkPaperIsDrawnInLightInk) {
  start("night");
  ASSERT_TRUE(app.open(readFile("../assets/icon-192.png"), {.caller = Caller::artist}));
  EXPECT_EQ(get("photo.invert"), Value(true));
}

TEST_F(Painter, TheBucketFillsUpToAStrokeAndNoFurther) {
  for (const int dives : {0, 4}) {
    SCOPED_TRACE(dives);
    start("page");
    for (int i = 0; i < dives; ++i) zoom(1e6, kCentre);
    ASSERT_TRUE(set("depth.ink", 0.9));
    ASSERT_TRUE(set("brush.size", 10.0));
    const auto corners = Box::around({kCentre, 100}).corners();
    for (std::size_t i = 0; i < corners.size(); ++i) drag(corners[i], corners[(i + 1) % 4]);
    const double outside = level(kCentre + Vec{200, 0});
    choose("tool", "tone");
    dab(kCentre);
    for (double x = -100; x <= 100; x += 2) ASSERT_EQ(level(kCentre + Vec{x, 31}), paintLevel()) << x;
    EXPECT_EQ(level(kCentre + Vec{200, 0}), outside);
  }
}

TEST_F(Painter, LighterAndDarkerGoOneStepAndInvertSwapsTheEnds) {
  start("page");
  const auto inkIn = [&](Vec at) { return inkedShare(state().curve(), {}, Level::of(level(at))); };
  ASSERT_TRUE(set("depth.ink", 0.5));
  ASSERT_TRUE(set("brush.size", 120.0));
  paint();
  ASSERT_TRUE(set("brush.size", 30.0));
  choose("tool", "tone");
  choose("tone.mode", "darker");
  // There and back again, in one stroke.
  for (const auto& [phase, x] :
       {std::pair{Phase::down, -40.0}, {Phase::move, 40}, {Phase::move, -40}, {Phase::up, -40}}) {
    app.gestures().handle({.phase = phase, .at = kCentre + Vec{x, 0}, .buttons = 1});
    app.advance(time += 0.1);
  }
  EXPECT_NEAR(inkIn(kCentre), 0.65, 0.05);
  EXPECT_NEAR(inkIn(kCentre + Vec{0, 40}), 0.5, 0.02);
  select(Box::around({kCentre, 25}));
  ASSERT_TRUE(run("tone.lighter"));
  EXPECT_NEAR(inkIn(kCentre), 0.5, 0.04);
  ASSERT_TRUE(run("select.none"));
  const Drawing plain = drawing();
  ASSERT_TRUE(run("tone.invert"));
  EXPECT_GT(inkIn(kCentre + Vec{0, 250}), 0.95);
  EXPECT_NEAR(inkIn(kCentre), 0.57, 0.06);
  ASSERT_TRUE(run("tone.invert"));
  EXPECT_EQ(drawing(), plain);
}

TEST_F(Painter, ATracingImageArrivesFadedIsSizedByItsCornersAndCanGoBeside) {
  call("addTracing", {}, readFile("cases/photos/horse.png"));
  EXPECT_LT(drawing().layer().opacity, 0.6);
  const auto shown = [&] { return state().camera.lens().boxOf(drawing().layers.front().photo()->box); };
  const Box before = shown();
  drag(before.max, before.centre());
  EXPECT_LT(distance(shown().min, before.min) + distance(shown().max, before.centre()), 0.01);
  ASSERT_TRUE(set("tracing.beside", true));
  app.advance(time);
  EXPECT_NE(app.describe().ofKind(Pane::Kind::aside), nullptr);
  EXPECT_FALSE(state().panels().aside.overlaps(state().camera.lens().boxOf(drawing().page.box())));
}

TEST_F(Painter, TheGalleryListsTheArtistsOwnCurveOnALaterVisit) {
  ASSERT_TRUE(app.open(readFile("cases/rules/classics.ifs"), {.caller = Caller::artist}));
  const Panes panes = app.describe();
  std::string name;
  const std::function<void(const Control&)> look = [&](const Control& control) {
    if (name.empty() && control.name.starts_with("layer.use-rule=")) name = control.name;
    std::ranges::for_each(control.children, look);
  };
  for (const Pane& pane : panes.all) look(pane.body);
  pressOn(name);
  App next;
  next.loadPreferences(app.preferences());
  ASSERT_TRUE(next.run("layer.use-own", {{"name", state().curve().rule->name()}}));
  EXPECT_EQ(*next.state().curve().rule, *state().curve().rule);
}

}  // namespace
}  // namespace fp
