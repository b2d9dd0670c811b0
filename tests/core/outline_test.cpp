// The line inside an outline.
#include "artist.h"
#include "curve/library.h"
#include "doc/picture.h"
#include "doc/shaping/outlining.h"
#include "doc/shaping/stitching.h"
#include "format/link.h"
#include "format/open.h"
#include "import/silhouette.h"
#include "line_checks.h"

namespace fp {
namespace {

using namespace std::string_literals;

testing::AssertionResult keepsWithin(const std::vector<Line>& lines, const Area& area) {
  for (const Line& line : lines)
    for (std::size_t i = 0; i < line.size(); i += 3)
      if (!isWithin(area, line[i]))
        return testing::AssertionFailure() << testing::PrintToString(line[i]) << " is outside";
  return testing::AssertionSuccess();
}

void checkOutlined(const char* curve, std::uint32_t seed) {
  SCOPED_TRACE(curve + " "s + std::to_string(seed));
  Random random(seed);
  const int parts = 1 + static_cast<int>(seed % 3);
  const Area area = randomOutline(random, parts);
  Drawing drawing = randomPainting(seed, ruleNamed(curve), 90);
  drawing.current().style.corners = seed % 2 == 0 ? Corners::sharp : Corners::rounded;
  ASSERT_TRUE(keepInside(drawing, area));
  const std::vector<Line> lines = strokesOf(drawing);
  EXPECT_EQ(lines.size(), parts);
  EXPECT_TRUE(keepsWithin(lines, area));
  EXPECT_EQ(crossingsIn(lines), std::vector<Vec>());
  Outline outline = drawing.current().outline.value_or(Outline());
  outline.linked = true;
  outline.drawn = random.chance(0.5);
  drawing.current().outline = outline;
  const std::vector<Line> linked = strokesOf(drawing);
  // The drawn edge of a hole that a coarse line misses stays apart.
  EXPECT_LE(linked.size(), outline.drawn ? 1 + area.size() - parts : 1);
  EXPECT_EQ(crossingsIn(linked), std::vector<Vec>());
}

TEST(Outline, EachPartIsOneLineInsideItThatDoesNotCross) {
  const std::uint32_t seeds = static_cast<std::uint32_t>(fromEnvironment("FLOWPAINT_SEEDS", 6));
  for (const char* curve : {"flowsnake", "hilbert", "peano", "sierpinski", "hilbert-smooth"})
    for (std::uint32_t seed = 0; seed < seeds; ++seed) checkOutlined(curve, seed);
}

TEST(Outline, ALineIsHeldWholeOnlyIfItHasFewEnoughKnots) {
  for (const auto& [curve, corners] :
       {std::pair{"hilbert-smooth", Corners::sharp}, {"hilbert", Corners::sharp}, {"flowsnake", Corners::rounded}}) {
    const RulePtr rule = ruleNamed(curve);
    Drawing drawing = Drawing::uniform(rule, Level::of(rule->growth() > 4 ? 4.5 : 6.5));
    drawing.current().style.corners = corners;
    ASSERT_TRUE(keepInside(drawing, areaOf(drawing.page.box().grown(-60))));
    const auto knots = static_cast<double>(linksOf(sewnLineOf(drawing.current())->thread));
    EXPECT_FALSE(canBeHeld(drawing.current(), knots / 2)) << curve;
    EXPECT_TRUE(canBeHeld(drawing.current(), knots * 6)) << curve;
  }
}

TEST(Outline, EveryCurveKeepsInsideAndOneLineStaysOne) {
  Random random(5);
  const Area area = randomOutline(random, 1);
  for (const LibraryEntry& entry : library()) {
    SCOPED_TRACE(entry.name);
    Drawing drawing = Drawing::uniform(entry.rule(), entry.rule()->ground());
    ASSERT_TRUE(keepInside(drawing, area));
    const std::vector<Line> lines = strokesOf(drawing);
    EXPECT_TRUE(keepsWithin(lines, area));
    if (!entry.rule()->jumps() && entry.rule()->paths().size() == 1) EXPECT_EQ(lines.size(), 1);
  }
}

TEST(Outline, BalancingPartsAFlowsnakeWhoseNeighboursDifferByManyLevels) {
  App app;
  double time = 0;
  ASSERT_TRUE(app.set("page.size", "A4"s));
  ASSERT_TRUE(app.set("layer.pen", 0.6));
  ASSERT_TRUE(app.open(readFile("cases/photos/horse.png")));
  finishWork(app, time);
  Drawing drawing = app.state().drawing();
  const Box inner = drawing.current().box().grown(-1);
  ASSERT_TRUE(std::ranges::any_of(crossingsIn(strokesOf(drawing)), [&](Vec p) { return inner.contains(p); }));
  ASSERT_TRUE(keepInside(drawing, areaOf(inner)));
  EXPECT_EQ(crossingsIn(strokesOf(drawing)), std::vector<Vec>());
}

TEST(Outline, OneThatCrossesItselfIsItsLobesAndOneWithNoRoomIsRefused) {
  const auto tried = [](const Area& area) {
    Drawing drawing = Drawing::blank();
    return keepInside(drawing, area).map([&] { return strokesOf(drawing); });
  };
  const Area bow{{{50, 50}, {150, 150}, {150, 50}, {50, 150}}};
  EXPECT_EQ(tried(bow).value().size(), 2);
  EXPECT_TRUE(keepsWithin(tried(bow).value(), bow));
  for (const Area& flat : {Area(), Area{{{50, 50}, {90, 90}, {130, 130}}}, areaOf(Box{{900, 900}, {950, 950}})})
    EXPECT_TRUE(mentions(tried(flat).error().text(), "no area"));
  EXPECT_TRUE(mentions(tried(areaOf(Box{{50, 100}, {150, 100.3}})).error().text(), "wider than the pen"));
  // A part that the lattice misses is not lost.
  EXPECT_EQ(tried(areaOf(Box{{100, 100}, {101, 101}})).value().size(), 1);
}

TEST(Outline, AnSvgGivesItsDarkPartsFittedByItsPage) {
  const Area area = readSilhouette(R"(<svg xmlns="http://www.w3.org/2000/svg" viewBox="0,0,100,50">
      <rect x="10" y="10" width="50" height="30"/><circle cx="35" cy="25" r="5" fill="#fff"/>
      <rect x="70" y="10" width="20" height="30" fill="#eee"/></svg>)",
                                   {{0, 0}, {200, 200}})
                        .value()
                        .area;
  EXPECT_NEAR(boundsOf(area).min.x, 20, 0.2);
  EXPECT_NEAR(boundsOf(area).max.x, 120, 0.2);
  EXPECT_NEAR(boundsOf(area).min.y, 70, 0.2);
  EXPECT_TRUE(isWithin(area, {30, 100}));
  EXPECT_FALSE(isWithin(area, {70, 100}));
}

class Outlining : public Artist {
 protected:
  [[nodiscard]] double inkAt(Vec onScreen) const {
    return lengthNear(strokesOf(drawing()), state().onPage(onScreen), 3);
  }
};

TEST_F(Outlining, BrushesWorkInsideItAndRemovingItLosesNothing) {
  paint();
  const Drawing before = drawing();
  ASSERT_TRUE(run("outline.figure", {{"name", "ring"s}}));
  EXPECT_EQ(lengthNear(strokesOf(drawing()), {100, 100}, 30), 0);
  ASSERT_TRUE(run("outline.figure", {{"name", "star"s}}));
  ASSERT_TRUE(run("outline.remove"));
  EXPECT_TRUE(drawing() == before);

  ASSERT_TRUE(run("outline.figure", {{"name", "circle"s}}));
  const double plain = inkAt(kCentre + Vec{0, 100});
  paint(100);
  EXPECT_GT(inkAt(kCentre + Vec{0, 100}), 2 * plain);
  EXPECT_EQ(strokesOf(drawing()).size(), 1);
}

TEST_F(Outlining, TheBareBrushCutsTheLineInTwoAndRestoreBringsItBack) {
  ASSERT_TRUE(run("outline.figure", {{"name", "circle"s}}));
  ASSERT_TRUE(set("tool", "outline"s));
  drag(kCentre - Vec{390, 0}, kCentre + Vec{390, 0});
  EXPECT_EQ(inkAt(kCentre), 0);
  EXPECT_EQ(strokesOf(drawing()).size(), 2);
  ASSERT_TRUE(set("outline.mode", "restore"s));
  drag(kCentre - Vec{0, 60}, kCentre + Vec{0, 60});
  EXPECT_GT(inkAt(kCentre), 0);
  EXPECT_EQ(strokesOf(drawing()).size(), 1);
}

TEST_F(Outlining, ItKeepsItsPlaceOnThePictureThroughChangesAndAFileAndALink) {
  paint();
  ASSERT_TRUE(run("outline.word", {{"name", "Oh"s}}));
  ASSERT_TRUE(set("outline.drawn", true));
  const std::vector<Line> lines = strokesOf(drawing());
  ASSERT_TRUE(set("layer.curve", "hilbert"s));
  EXPECT_EQ(strokesOf(drawing()).size(), 2 + 3);  // Two letters, and their three edges.
  ASSERT_TRUE(set("page.size", "A3"s));
  ASSERT_TRUE(app.open(writeDrawing(drawing())));
  ASSERT_TRUE(set("page.size", "200x200"s));
  ASSERT_TRUE(set("layer.curve", "flowsnake"s));
  EXPECT_TRUE(strokesOf(drawing()) == lines);
  EXPECT_TRUE(strokesOf(readLink(writeLink(drawing(), {}, "https://example.org/")).value().drawing) == lines);
}

TEST_F(Outlining, TheArtistsMarginIsAnOutlineAndAScriptsIsNot) {
  ASSERT_TRUE(set("layer.bleed", true));
  EXPECT_EQ(crossingsIn(strokesOf(drawing())), std::vector<Vec>());
  EXPECT_TRUE(mentions(writeDrawing(drawing()), "outline"));
  ASSERT_TRUE(app.run("file.new"));
  ASSERT_TRUE(app.set("layer.bleed", true));
  EXPECT_EQ(nlohmann::json::parse(writeDrawing(drawing())).at("version"), 1);
}

TEST_F(Outlining, APhotosWhitesOrItsBackgroundAreLeftBare) {
  ASSERT_TRUE(app.set("layer.pen", 1.5));
  for (const char* id : {"outline.whites", "outline.background"}) {
    ASSERT_TRUE(app.open(readFile("cases/photos/horse.png")));
    finishWork(app, time);
    const Frame photo = drawing().layer().photo()->frame();
    const Vec sky = state().camera.toScreen()(photo({0.35, 0.08}));
    ASSERT_GT(lengthNear(strokesOf(drawing()), photo({0.3, 0}), 30), 0);
    ASSERT_TRUE(run(id, {{"x", sky.x}, {"y", sky.y}}));
    EXPECT_EQ(lengthNear(strokesOf(drawing()), photo({0.3, 0}), 30), 0) << id;
    EXPECT_GT(lengthNear(strokesOf(drawing()), photo({0.45, 0.42}), 5), 30) << id;
    ASSERT_TRUE(run("outline.remove"));
  }
}

TEST_F(Outlining, AtADeepZoomBarePaperIsCutWhereItIsPainted) {
  ASSERT_TRUE(run("view.look", {{"x", 100.0}, {"y", 100.0}, {"zoom", 1e30}}));
  selectMiddle();
  for (const char* id : {"select.fill", "select.none"}) ASSERT_TRUE(run(id));
  const auto inked = [&] {
    Target target = state().target(1);
    target.box = Box::around({kCentre, 10});
    const Image image = picture(drawing(), target, 20, 20);
    return std::ranges::min(image.rgba) < 200;
  };
  ASSERT_TRUE(inked());
  ASSERT_TRUE(set("tool", "outline"s));
  paint();
  ASSERT_TRUE(app.open(writeDrawing(drawing(), state().view())));
  EXPECT_FALSE(inked());
  ASSERT_TRUE(run("outline.remove"));
  EXPECT_TRUE(inked());
}

}  // namespace
}  // namespace fp
