// The settled line.
#include <set>

#include "artist.h"
#include "curve/library.h"
#include "doc/picture.h"
#include "doc/shaping/outlining.h"
#include "doc/shaping/settled.h"
#include "format/codes/point_code.h"
#include "format/link.h"
#include "format/open.h"
#include "format/settle.h"
#include "line_checks.h"

namespace fp {
namespace {

using namespace std::string_literals;

void checkSettled(const char* curve, std::uint32_t seed) {
  SCOPED_TRACE(curve + " "s + std::to_string(seed));
  Random random(seed);
  const int parts = 1 + static_cast<int>(seed % 3);
  const Area area = randomOutline(random, parts);
  Drawing drawing = randomPainting(seed, ruleNamed(curve), 40);
  drawing.current().style.pen = 1.6;
  drawing.current().flow = {true, random.real(0, 1)};
  ASSERT_TRUE(keepInside(drawing, area));
  // The second time, it is mended after a stroke.
  for (int round = 0; round < 2; ++round) {
    ASSERT_TRUE(settleLayers(drawing, false));
    const std::vector<Line> lines = strokesOf(drawing);
    EXPECT_EQ(lines.size(), parts);
    EXPECT_EQ(crossingsIn(lines), std::vector<Vec>());
    for (const Line& line : lines) EXPECT_TRUE(std::ranges::all_of(line, [&](Vec p) { return isWithin(area, p); }));
    drawing.current().tree = randomStroke(random, drawing, 40).tree();
  }
  Outline outline = drawing.current().outline.value_or(Outline());
  outline.linked = true;
  outline.drawn = random.chance(0.5);
  drawing.current().outline = outline;
  ASSERT_TRUE(settleLayers(drawing, false));
  EXPECT_EQ(strokesOf(drawing).size(), 1);
  EXPECT_EQ(crossingsIn(strokesOf(drawing)), std::vector<Vec>());
}

TEST(Flow, EachPartStaysOneLineInsideItsOutlineAndDoesNotCross) {
  const std::uint32_t seeds = static_cast<std::uint32_t>(fromEnvironment("FLOWPAINT_SEEDS", 6));
  for (const char* curve : {"flowsnake", "hilbert", "dragon"})
    for (std::uint32_t seed = 0; seed < seeds; ++seed) checkSettled(curve, seed);
}

TEST(Flow, EveryCurveSettlesWithoutACrossing) {
  for (const LibraryEntry& entry : library()) {
    Drawing drawing = Drawing::uniform(entry.rule(), Level::whole(2), {{60, 60}});
    drawing.current().style.pen = 1;
    drawing.current().flow = {true, 0.3};
    ASSERT_TRUE(settleLayers(drawing, false)) << entry.name;
    const std::vector<Line> lines = strokesOf(drawing);
    EXPECT_FALSE(lines.empty()) << entry.name;
    if (isOneLine(*entry.rule())) EXPECT_EQ(lines.size(), 1) << entry.name;
    EXPECT_EQ(crossingsIn(lines), std::vector<Vec>()) << entry.name;
  }
}

TEST(Flow, APageThatIsTooLargeIsRefusedWithAPenThatWouldDo) {
  Drawing drawing = Drawing::uniform(flowsnake(), Level::whole(3), {{2000, 2000}});
  drawing.current().bleed = {0, drawing.page.box()};
  drawing.current().placement.scale *= 2;
  drawing.current().placement.origin = {-600, 1900};
  drawing.current().flow.on = true;
  // 2000 mm over the root of 6 million is 0.816.
  EXPECT_TRUE(mentions(settleLayers(drawing, false).error().text(), "Use a pen of 0.82"));
}

TEST(Flow, ASmallPictureHasTheTonesOfALargeOne) {
  Drawing drawing = openDrawing(readFile("fixtures/v2/flowing-photo.json")).value().drawing;
  const auto light = [&](int side) {
    const Image image = picture(drawing, drawing.page.box(), side, side);
    double sum = 0;
    for (std::size_t i = 1; i < image.rgba.size(); i += 4) sum += image.rgba[i];
    return sum / 255 / side / side;
  };
  for (const int side : {50, 100, 200}) EXPECT_NEAR(light(side), light(1000), 0.025) << side;
}

TEST(PointCode, GivesBackAnyLinesAndNoticesWhenItIsCut) {
  Random random(1);
  Thread thread;
  for (int i = 0; i < 20; ++i) {
    Strand& strand = thread.emplace_back(Strand{.closed = random.chance(0.5)});
    for (std::size_t left = 1 + random.below(50); left > 0; --left)
      strand.knots.push_back({Vec{std::round(random.real(-1, 1) * (1 << i)), std::round(random.real(-9, 9))} / 8});
  }
  const std::string code = encodePoints(thread, 0.125);
  const Thread back = decodePoints(code, 0.125, 1000).value();
  ASSERT_EQ(back.size(), thread.size());
  for (std::size_t i = 0; i < back.size(); ++i)
    EXPECT_TRUE(back[i].closed == thread[i].closed &&
                std::ranges::equal(back[i].knots, thread[i].knots, {}, &Knot::at, &Knot::at));
  EXPECT_FALSE(decodePoints(code.substr(0, code.size() / 8 * 4), 0.125, 1000));
  EXPECT_FALSE(decodePoints(code, 0.125, 100));
}

// A link holds only the recipe, so settling must give each fixture's line for ever, natively and in wasm.
TEST(Flow, AStoredLinkSettlesIntoTheLineThatItsFileHolds) {
  for (const std::string name : {"fixtures/v2/flowing-photo", "fixtures/v2/combed-painting"}) {
    const Drawing stored = openDrawing(readFile(name + ".json")).value().drawing;
    ASSERT_TRUE(isSettled(stored.current()));
    Drawing linked = readLink(readFile(name + ".link")).value().drawing;
    ASSERT_TRUE(needsSettling(linked.current()));
    ASSERT_TRUE(settleLayers(linked, false));
    EXPECT_TRUE(strokesOf(linked) == strokesOf(stored)) << name;
  }
}

class Flowing : public Artist {
 protected:
  void SetUp() override {
    ASSERT_TRUE(set("layer.pen", 1.0));
    ASSERT_TRUE(set("layer.bleed", true));
    ASSERT_TRUE(set("depth.max", 6.0));
  }
  std::vector<Line> settled() {
    finishWork(app, time);
    return strokesOf(drawing());
  }
  // From 0, where the line runs down the page within a disc, to 1, where it runs across.
  static double acrossShare(const std::vector<Line>& lines, Vec centre, double radius) {
    double across = 0;
    for (const Line& line : lines) {
      for (std::size_t i = 1; i < line.size(); ++i) {
        const Vec step = line[i] - line[i - 1];
        if (distance(lerp(line[i - 1], line[i], 0.5), centre) < radius && step != Vec{})
          across += step.x * step.x / length(step);
      }
    }
    return across / lengthNear(lines, centre, radius);
  }
};

TEST_F(Flowing, SwitchingItOffGivesTheLatticeBackAndOnAgainTheSameLine) {
  paint();
  const std::vector<Line> lattice = strokesOf(drawing());
  ASSERT_TRUE(set("layer.flow", true));
  const std::vector<Line> first = settled();
  EXPECT_FALSE(first == lattice);
  ASSERT_TRUE(set("layer.flow", false));
  EXPECT_TRUE(settled() == lattice);
  ASSERT_TRUE(set("layer.flow", true));
  EXPECT_TRUE(settled() == first);
  ASSERT_TRUE(app.open(writeDrawing(drawing())));
  EXPECT_FALSE(app.busy());
  EXPECT_TRUE(strokesOf(drawing()) == first);
}

TEST_F(Flowing, AStrokeSettlesAndTheRestDoesNotMove) {
  ASSERT_TRUE(set("layer.flow", true));
  const std::vector<Line> before = settled();
  paint(-200);
  const std::vector<Line> after = settled();
  const Vec stroke = state().onPage(kCentre - Vec{0, 200});
  EXPECT_GT(lengthNear(after, stroke, 5), 2 * lengthNear(before, stroke, 5));
  const auto lowerHalf = [](const std::vector<Line>& lines) {
    std::set<std::pair<long, long>> points;
    for (const Vec p : lines.at(0))
      if (p.y > 100) points.emplace(std::lround(p.x * 64), std::lround(p.y * 64));
    return points;
  };
  EXPECT_TRUE(lowerHalf(after) == lowerHalf(before));
  ASSERT_TRUE(run("edit.undo"));
  EXPECT_FALSE(app.busy());
  EXPECT_TRUE(strokesOf(drawing()) == before);
}

TEST_F(Flowing, AThinStrokeBecomesAContourWithoutFur) {
  ASSERT_TRUE(set("layer.pen", 0.5));
  ASSERT_TRUE(set("depth.max", 8.0));
  ASSERT_TRUE(set("brush.size", 4.0));
  paint();
  ASSERT_TRUE(set("layer.flow", true));
  const std::vector<Line> lines = settled();
  const Vec middle = state().onPage(kCentre);
  for (int x = -16; x <= 16; x += 4) EXPECT_GT(lengthNear(lines, middle + Vec{1.0 * x, 0}, 1), 1.5) << x;
  EXPECT_GT(acrossShare(lines, middle, 3), 0.7);
}

TEST_F(Flowing, AStrokeOfTheUsualBrushKeepsItsWidthWithAnyPen) {
  for (const auto& [pen, level] : {std::pair{0.7, 4.6}, {1.5, 5.0}}) {
    ASSERT_TRUE(set("layer.pen", pen));
    ASSERT_TRUE(set("depth.max", level));
    ASSERT_TRUE(set("layer.flow", true));
    paint();
    const std::vector<Line> lines = settled();
    // Spread evenly, a disc of half the radius holds a quarter; drawn into a line, a half.
    double inner = 0;
    double outer = 0;
    for (int x = -15; x <= 15; ++x) {
      inner += lengthNear(lines, state().onPage(kCentre) + Vec{1.0 * x, 0}, 2.5);
      outer += lengthNear(lines, state().onPage(kCentre) + Vec{1.0 * x, 0}, 5);
    }
    EXPECT_LT(inner / outer, 0.36) << pen;
  }
}

TEST_F(Flowing, ItsFillLeavesHolesBare) {
  ASSERT_TRUE(run("outline.word", {{"name", "O"s}}));
  ASSERT_TRUE(set("layer.fill", "under"s));
  ASSERT_TRUE(set("layer.flow", true));
  settled();
  const Image hole = picture(drawing(), Box::around({{100, 100}, 5}), 4, 4);
  EXPECT_GT(std::ranges::min(hole.rgba), 230);
}

TEST_F(Flowing, FinerPaintingIsSaidToStayLattice) {
  ASSERT_TRUE(set("layer.flow", true));
  ASSERT_TRUE(set("depth.max", 12.0));
  paint();
  EXPECT_TRUE(mentions(said(), "stays lattice"));
}

TEST_F(Flowing, FinerPaintingOnAPhotoIsSaidToStayLattice) {
  ASSERT_TRUE(run("file.new", {{"look", "page"s}}));
  ASSERT_TRUE(app.open(readFile("cases/photos/astronaut.png"), {.caller = Caller::artist}));
  finishWork(app, time);
  ASSERT_TRUE(set("page.size", "A4"s) && set("layer.flow", true) && run("tool.brush") && set("depth.max", 12.0));
  finishWork(app, time);
  paint();
  EXPECT_TRUE(mentions(said(), "stays lattice"));
}

TEST_F(Flowing, APhotoOnAnotherPageIsNotSaidToBePaintedFiner) {
  ASSERT_TRUE(run("file.new", {{"look", "page"s}}));
  ASSERT_TRUE(app.open(readFile("cases/photos/astronaut.png"), {.caller = Caller::artist}));
  finishWork(app, time);
  ASSERT_TRUE(set("page.size", "A4"s));
  EXPECT_FALSE(mentions(said(), "stays lattice"));
}

TEST_F(Flowing, AnOutlineByHandOutlastsALookAndACutOutFollowsThePhoto) {
  ASSERT_TRUE(set("layer.pen", 3.0));
  ASSERT_TRUE(app.open(readFile("cases/photos/camera.png"), {.caller = Caller::artist}));
  ASSERT_TRUE(run("photo.look", {{"name", "cut-out"s}}));
  call("replacePhoto", nlohmann::json::object(), readFile("cases/photos/horse.png"));
  const Frame photo = drawing().layer().photo()->frame();
  const std::vector<Line> horse = settled();
  EXPECT_EQ(lengthNear(horse, photo({0.3, 0}), 30), 0);
  EXPECT_GT(lengthNear(horse, photo({0.87, 0.17}), 6), 10);  // Its head, where the sky was.
  ASSERT_TRUE(run("outline.figure", {{"name", "star"s}}));
  ASSERT_TRUE(run("photo.look", {{"name", "classic"s}}));
  EXPECT_TRUE(mentions(said(), "outline that you made stays"));
  EXPECT_TRUE(drawing().current().hasShape());
}

TEST_F(Flowing, TheCombTurnsTheLine) {
  ASSERT_TRUE(set("depth.max", 5.0));
  selectMiddle();
  for (const char* id : {"select.fill", "select.none"}) ASSERT_TRUE(run(id));
  ASSERT_TRUE(set("brush.size", 120.0));
  ASSERT_TRUE(set("tool", "comb"s));
  paint();
  EXPECT_GT(acrossShare(settled(), state().onPage(kCentre), 10), 0.7);
  drag(kCentre - Vec{0, 80}, kCentre + Vec{0, 80});
  EXPECT_LT(acrossShare(settled(), state().onPage(kCentre), 10), 0.3);
}

TEST_F(Flowing, ItShowsItsProgressAndCancellingKeepsTheLatticeAndSaysSo) {
  const std::vector<Line> lattice = strokesOf(drawing());
  ASSERT_TRUE(set("layer.flow", true));
  app.advance(time);
  cancelJob(app.edit(), state().jobs.named("settle")->id);
  EXPECT_TRUE(mentions(said(), "cancelled"));
  EXPECT_TRUE(settled() == lattice);
  EXPECT_EQ(get("layer.flow"), Value(false));
  ASSERT_TRUE(set("layer.flow", true));
  app.advance(time);
  const std::shared_ptr<Job> job = state().jobs.named("settle");
  ASSERT_TRUE(job);
  EXPECT_GE(serveJob(app, *job), 3);
  EXPECT_TRUE(isSettled(drawing().current()));
}

TEST_F(Flowing, TheArtistsPhotoFlowsAndAScriptsKeepsItsLattice) {
  ASSERT_TRUE(set("layer.pen", 2.0));
  ASSERT_TRUE(app.open(readFile("cases/photos/camera.png"), {.caller = Caller::artist}));
  const std::vector<Line> flowing = settled();
  EXPECT_EQ(get("layer.flow"), Value(true));
  ASSERT_TRUE(run("photo.look", {{"name", "cut-out"s}}));
  EXPECT_EQ(lengthNear(settled(), {150, 30}, 15), 0);  // The sky.
  ASSERT_TRUE(run("photo.look", {{"name", "flowing"s}}));
  EXPECT_TRUE(settled() == flowing);
  ASSERT_TRUE(app.run("file.new"));
  ASSERT_TRUE(app.open(readFile("cases/photos/camera.png")));
  EXPECT_EQ(get("layer.flow"), Value(false));
}

}  // namespace
}  // namespace fp
