// Expected figures are those of an independent prototype, or follow from the curves' geometry.
#include <numbers>

#include "curve/library.h"
#include "curve/rule_compiler.h"
#include "geom/maths.h"
#include "support.h"
#include "trail/scene.h"

namespace fp::trail {
namespace {

constexpr std::array kManualRules{
    "polya", "gosper", "z-order", "u-with-L-jumps", "beta-omega", "concatenate-hilbert-and-polya", "moore"};

RulePtr manualRule(std::string_view name) {
  return loadRule(readFile("cases/rules/manual.ifs"), "manual.ifs", name).value();
}
RulePtr traversalNamed(std::string_view name) { return findTraversal(name).value(); }
Landscape landscapeOf(const Rule& rule, const Options& options) { return buildLandscape(rule, {}, options).value(); }
Centre centreAt(std::string_view time) { return {parseTime(time).value()}; }

// Whether a cell that is centred within `cells` of a point has a slab that spans its height.
bool holds(const Landscape& landscape, Vec at, double height, double cells, double slack) {
  const HexGrid& grid = landscape.grid;
  const int row = static_cast<int>((at.y - grid.origin.y) / grid.along());
  const int column = static_cast<int>((at.x - grid.origin.x) / grid.across());
  for (int j = std::max(0, row - 2); j < std::min(grid.rows, row + 3); ++j) {
    for (int i = std::max(0, column - 2); i < std::min(grid.columns, column + 3); ++i) {
      const int cell = j * grid.columns + i;
      if (distance(grid.centre(cell), at) > cells * grid.cell) continue;
      for (const Slab& slab : landscape.slabsOf(cell))
        if (slab.low - slack <= height && height <= slab.top + slack) return true;
    }
  }
  return false;
}

double meanTop(const Landscape& landscape) {
  double sum = 0;
  for (int cell = 0; cell < landscape.grid.size(); ++cell) sum += landscape.heightOf(cell);
  return sum / landscape.cells;
}

double volumeOf(const Mesh& mesh) {
  double sum = 0;
  for (const auto& faces : mesh.faces) {
    for (std::size_t i = 0; i < faces.size(); i += 3)
      sum += dot(mesh.vertices[faces[i]].point(),
                 cross(mesh.vertices[faces[i + 1]].point(), mesh.vertices[faces[i + 2]].point()));
  }
  return sum / 6;
}

testing::AssertionResult watertight(const Mesh& mesh) {
  std::vector<std::vector<std::uint32_t>> edges(mesh.vertices.size());
  for (const auto& faces : mesh.faces)
    for (std::size_t i = 0; i < faces.size(); ++i) edges[faces[i]].push_back(faces[i % 3 == 2 ? i - 2 : i + 1]);
  for (std::uint32_t from = 0; from < edges.size(); ++from) {
    for (const std::uint32_t to : edges[from]) {
      int back = 0;
      for (const std::uint32_t other : edges[to]) back += other == from ? 1 : 0;
      if (back != 1)
        return testing::AssertionFailure() << "edge " << from << "-" << to << " returns " << back << " times";
    }
  }
  return volumeOf(mesh) > 0 ? testing::AssertionSuccess() : testing::AssertionFailure() << "inside out";
}

TEST(TrailGrid, APointBelongsToTheNearestCentre) {
  const HexGrid grid = HexGrid::covering({{-0.31, -0.27}, {0.4, 0.33}}, 0.1);
  Random random(1);
  for (int i = 0; i < 500; ++i) {
    const Vec p = random.point({{-0.31, -0.27}, {0.4, 0.33}});
    int nearest = 0;
    for (int cell = 1; cell < grid.size(); ++cell)
      if (distance(grid.centre(cell), p) < distance(grid.centre(nearest), p)) nearest = cell;
    ASSERT_EQ(grid.at(p), nearest);
    for (int side = 0; side < 6; ++side) {
      const Vec step = grid.centre(grid.neighbours(nearest)[side]) - grid.centre(nearest);
      ASSERT_LT(distance(step, maths::heading(60 * side) * grid.across()), 1e-12);
    }
  }
}

TEST(Trail, HeightsAgreeWithTheCurveForEveryExampleOfTheManual) {
  for (const char* name : kManualRules) {
    SCOPED_TRACE(name);
    const RulePtr rule = manualRule(name);
    const Landscape landscape = landscapeOf(*rule, {.resolution = 100, .bridge = 0});
    Random random(7);
    for (int i = 0; i < 300; ++i) {
      const double t = random.real(0, 1);
      ASSERT_TRUE(holds(landscape, landscape.fromRule(pointAt(*rule, {t})), t, 0.75, landscape.longestSpan / 2 + 1e-7))
          << t;
      const auto cell = static_cast<int>(random.below(landscape.grid.size()));
      for (const Slab& slab : landscape.slabsOf(cell)) {
        const Vec at = landscape.fromRule(pointAt(*rule, {slab.top}));
        ASSERT_LE(distance(at, landscape.grid.centre(cell)), 0.75 * landscape.grid.cell) << slab.top;
      }
    }
    const Landscape eroded = landscapeOf(*rule, {.style = Style::eroded, .resolution = 100, .bridge = 0});
    EXPECT_NEAR(meanTop(eroded), 0.5, 0.005);
  }
}

TEST(Trail, PublishedPointsLieOnTheLandscape) {
  // f(1/3) = (4/5, 2/5) is worked out in the manual. The triangle has diameter 2, and its box's middle is (1, 1/2).
  const Landscape landscape = landscapeOf(*manualRule("polya"), {.resolution = 100});
  EXPECT_TRUE(holds(landscape, {-0.1, -0.05}, 1.0 / 3, 0.75, 2e-5));
  EXPECT_TRUE(holds(landscape, {0, 0.25}, 0.5, 0.75, 2e-5));
  EXPECT_FALSE(holds(landscape, {0.1, -0.05}, 1.0 / 3, 2, 0.1));
}

TEST(Trail, CountsAndMeansAreThePrototypes) {
  struct Row {
    const char* name;
    double samples, cells, sheet, columns;
  };
  for (const Row& row : {Row{"polya", 65536, 4000, 17e3, 60e3}, Row{"hilbert", 65536, 7900, 18e3, 105e3},
                         Row{"gosper", 117649, 9800, 32e3, 131e3}}) {
    SCOPED_TRACE(row.name);
    const Landscape landscape = landscapeOf(*traversalNamed(row.name), {.resolution = 100});
    EXPECT_EQ(landscape.samples, row.samples);
    EXPECT_NEAR(landscape.cells / row.cells, 1, 0.02);
    EXPECT_NEAR(meanTop(landscape), 0.5075, 0.0075);
    EXPECT_NEAR(static_cast<double>(sheetOf(landscape)->triangles()) / row.sheet, 1, 0.1);
    EXPECT_NEAR(static_cast<double>(columnsOf(landscape)->triangles()) / row.columns, 1, 0.1);
  }
  EXPECT_NEAR(volumeOf(*columnsOf(landscapeOf(*traversalNamed("hilbert"), {.resolution = 100}))), 0.25725, 0.00475);
}

TEST(Trail, JumpsBecomeDecksAndSeparatorsTurnThem) {
  EXPECT_EQ(landscapeOf(*manualRule("moore"), {.resolution = 100}).decks, 0);
  EXPECT_EQ(landscapeOf(*manualRule("z-order"), {.resolution = 100}).decks, 31);
  EXPECT_EQ(landscapeOf(*manualRule("u-with-L-jumps"), {.resolution = 100}).decks, 20);
  EXPECT_EQ(landscapeOf(*manualRule("z-order"), {.resolution = 100, .bridge = 0}).decks, 0);
}

TEST(Trail, TheLongestJumpIsABridgeAndThenATunnel) {
  // At t = 1/2 the Z-order goes from (2, 1) to (0, 1): above the earlier half, and inside the later.
  const RulePtr rule = manualRule("z-order");
  const auto slabsAt = [&](const Options& options, Vec p) {
    const Landscape landscape = landscapeOf(*rule, options);
    const auto slabs = landscape.slabsOf(landscape.grid.at(landscape.fromRule(p)));
    return std::vector(slabs.begin(), slabs.end());
  };
  const Options wide{.resolution = 60, .bridge = 0.1};
  EXPECT_EQ(slabsAt(wide, {0.7, 0.95}).back().top, 0.5F);
  EXPECT_LT(slabsAt(wide, {0.7, 0.95}).front().top, 0.25F);
  EXPECT_EQ(slabsAt(wide, {1.3, 1.05}).front().top, 0.5F);
  EXPECT_GT(slabsAt(wide, {1.3, 1.05}).back().top, 0.75F);
  // Near its end it is pointed, unless it is rectangular.
  EXPECT_LT(slabsAt(wide, {0.1, 0.92}).back().top, 0.25F);
  EXPECT_EQ(slabsAt({.resolution = 60, .bridge = 0.1, .rectangular = true}, {0.1, 0.92}).back().top, 0.5F);
  // Without headroom, the median strip stays open to the sky and the rest is buried.
  EXPECT_EQ(slabsAt({.resolution = 60, .headroom = 1, .bridge = 0.1, .median = 0.1}, {1.3, 1.05}).back().top, 0.5F);
  EXPECT_GT(slabsAt({.resolution = 60, .headroom = 1, .bridge = 0.1, .median = 0}, {1.3, 1.05}).back().top, 0.75F);
  EXPECT_EQ(slabsAt({.style = Style::eroded, .resolution = 60, .bridge = 0.1}, {1.3, 1.05}).front().top, 0.5F);
}

TEST(Trail, MeshesAreClosedInEveryStyle) {
  Random random(3);
  for (const char* name : {"gosper", "z-order", "u-with-L-jumps"}) {
    const RulePtr rule = manualRule(name);
    for (const Style style : {Style::solid, Style::floating, Style::eroded}) {
      for (const double zoom : {1, 4}) {
        SCOPED_TRACE(testing::Message() << name << " " << nameOf(style) << " " << zoom);
        const Landscape landscape = landscapeOf(*rule, {.style = style,
                                                        .resolution = 20,
                                                        .headroom = random.chance(0.3) ? 0 : 0.01,
                                                        .slab = random.chance(0.3) ? 0 : 0.005,
                                                        .bridge = 0.08,
                                                        .parapet = random.real(0, 0.03),
                                                        .smoothing = 2,
                                                        .materials = 5,
                                                        .zoom = zoom,
                                                        .centre = centreAt("2/7")});
        EXPECT_TRUE(watertight(*columnsOf(landscape)));
        const Mesh sheet = *sheetOf(landscape);
        EXPECT_TRUE(watertight(sheet));
        EXPECT_EQ(2 * sheet.vertices.size(), sheet.triangles() + 4);  // V - E + F = 2.
      }
    }
  }
}

TEST(Trail, EveryBuiltInCurveHasALandscape) {
  for (const LibraryEntry& entry : library()) {
    SCOPED_TRACE(entry.name);
    for (const Subject subject : {Subject::curve, Subject::line}) {
      const auto landscape =
          buildLandscape(*entry.rule(), LevelTree(entry.rule()->ground()), {.subject = subject, .resolution = 16});
      ASSERT_TRUE(landscape);
      EXPECT_GT(landscape->cells, 16);
      EXPECT_GT(std::ranges::max(landscape->slabs, {}, &Slab::top).top, 0.95);
    }
  }
}

TEST(Trail, ParapetsStandOnlyAboveDrops) {
  const auto highest = [](const Mesh& mesh) { return std::ranges::max(mesh.vertices, {}, &Vertex::z).z; };
  const RulePtr rule = traversalNamed("hilbert");
  Mesh plain = *columnsOf(landscapeOf(*rule, {.resolution = 40, .parapet = 0}));
  Mesh walled = *columnsOf(landscapeOf(*rule, {.resolution = 40, .parapet = 0.05}));
  EXPECT_TRUE(plain.of(Surface::parapets).empty());
  EXPECT_FALSE(walled.of(Surface::parapets).empty());
  EXPECT_NEAR(highest(plain), 1, 0.001);
  EXPECT_NEAR(highest(walled), 1.05, 0.001);
  EXPECT_LT(volumeOf(walled) - volumeOf(plain), 0.5 * 0.05 * 0.6);
}

TEST(Trail, TopsTakeTheMaterialOfTheirHeight) {
  const Mesh mesh = *columnsOf(landscapeOf(*manualRule("polya"), {.resolution = 30, .parapet = 0, .materials = 4}));
  for (std::size_t step = 0; step < 4; ++step) {
    const auto& faces = mesh.faces[static_cast<std::size_t>(Surface::trail) + step];
    ASSERT_FALSE(faces.empty());
    for (const std::uint32_t vertex : faces)
      ASSERT_NEAR(mesh.vertices[vertex].z, (static_cast<double>(step) + 0.5) / 4, 0.125 + 2.0 / 1024);
  }
}

TEST(Trail, SmoothingTakesTheMeanOfTheNeighbours) {
  const RulePtr rule = manualRule("gosper");
  const Landscape rough = landscapeOf(*rule, {.style = Style::eroded, .resolution = 20});
  const Landscape smooth = landscapeOf(*rule, {.style = Style::eroded, .resolution = 20, .smoothing = 1});
  for (int cell = 0; cell < rough.grid.size(); ++cell) {
    double sum = 0;
    int count = 0;
    for (int other = 0; other < rough.grid.size() && !rough.slabsOf(cell).empty(); ++other) {
      if (rough.slabsOf(other).empty() || distance(rough.grid.centre(cell), rough.grid.centre(other)) > 0.05) continue;
      sum += rough.heightOf(other);
      ++count;
    }
    ASSERT_NEAR(smooth.heightOf(cell), count > 0 ? sum / count : 0, 1e-6);
  }
}

// Gosper's curve is self-similar about f(2/7): after the first step, the tiles there shrink by the same map again and
// again. So points as close to the centre as one likes follow from ordinary ones by multiplication, without rounding.
TEST(Trail, TheCloseUpHasNoRoundingArtefactsAtExponentEight) {
  const RulePtr rule = manualRule("gosper");
  const Landscape landscape = landscapeOf(*rule, {.resolution = 60, .zoom = 8, .centre = centreAt("2/7")});
  const Vec centre{1.5, std::numbers::sqrt3 / 2};
  const double perReach = landscape.fromRule.scale();
  const auto lift = [](double delay) { return std::copysign(std::pow(std::abs(delay), 1 / 11.5), delay); };
  const auto heightAt = [&](double delay) { return (lift(delay) - lift(-2.0 / 7)) / (lift(5.0 / 7) - lift(-2.0 / 7)); };

  int checked = 0;
  for (const auto& [visit, side] : {std::pair{2.0 / 7, 1}, {2.0 / 7, -1}, {19.0 / 21, 1}, {19.0 / 21, -1}}) {
    // Two levels down, each of these stretches is a 49th as long and a seventh as large.
    const double first = side * 0.37 / 343;
    const Vec near = pointAt(*rule, {visit + first}) - centre;
    const Vec nearer = pointAt(*rule, {visit + first / 49}) - centre;
    ASSERT_NEAR(length(nearer) / length(near), 1.0 / 7, 1e-5);
    const Vec turn = Frame::chord({}, near).inverse()(nearer);
    const Frame shrink = Frame::chord({}, turn / length(turn) / 7);
    Vec offset = near;
    double delay = first;
    for (int step = 0; step < 22; ++step, offset = shrink(offset), delay /= 49, ++checked) {
      const Vec at = offset / length(offset) * std::pow(length(offset) * perReach, 1.0 / 8) / 2;
      EXPECT_TRUE(holds(landscape, at, heightAt(visit - 2.0 / 7 + delay), 0.75, 0.002)) << visit << " " << step;
    }
  }
  EXPECT_EQ(checked, 88);
  for (int cell = 0; cell < landscape.grid.size(); ++cell)
    if (length(landscape.grid.centre(cell)) < 0.4) EXPECT_FALSE(landscape.slabsOf(cell).empty()) << cell;
  EXPECT_NEAR(landscape.timeAt(heightAt(0.25)), 2.0 / 7 + 0.25, 1e-9);
}

TEST(Trail, APaintingRisesWithTimeOrWithDepth) {
  // The Hilbert curve's second quarter, at the top left, is painted to level 4; the rest is at level 1.
  const RulePtr rule = traversalNamed("hilbert");
  const LevelTree low(Level::whole(1));
  const LevelTree tree =
      LevelTree::join(std::array{LevelTree::join(std::array{low, LevelTree(Level::whole(4)), low, low})});
  const auto heightsOf = [&](Subject subject, Rise rise) {
    const Landscape landscape = *buildLandscape(*rule, tree, {.subject = subject, .rise = rise, .resolution = 80});
    std::vector<double> heights;
    for (const double t : {0.1, 0.26, 0.49, 0.6, 0.7})
      heights.push_back(landscape.heightOf(landscape.grid.at(landscape.fromRule(pointAt(*rule, {t + 0.00123})))));
    return heights;
  };
  const std::vector<double> terraces = heightsOf(Subject::cells, Rise::time);
  const std::vector<double> relief = heightsOf(Subject::cells, Rise::depth);
  const std::array<std::pair<double, double>, 5> expected{
      {{0.125, 0.06}, {0.26, 1}, {0.49, 1}, {0.625, 0.06}, {0.625, 0.06}}};
  for (std::size_t i = 0; i < expected.size(); ++i) {
    EXPECT_NEAR(terraces[i], expected[i].first, 0.01) << i;
    EXPECT_NEAR(relief[i], expected[i].second, 1e-6) << i;
  }

  const Landscape line = *buildLandscape(*rule, tree, {.subject = Subject::line, .resolution = 120});
  const std::vector<Line> drawn = linesOf(*rule, tree);
  ASSERT_EQ(drawn.size(), 1U);
  for (std::size_t i = 1; i < drawn[0].size(); ++i)
    EXPECT_TRUE(holds(line, line.fromRule((drawn[0][i - 1] + drawn[0][i]) / 2), 0.5, 0.75, 0.5)) << i;
  EXPECT_LT(line.cells, 0.2 * 0.77 * 120 * 120);
}

TEST(Trail, TheRouteAndThePointerFindTheCurve) {
  const RulePtr rule = manualRule("gosper");
  const Landscape landscape = landscapeOf(*rule, {.resolution = 100});
  const Lens lens = Lens::fitting(landscape.outline(), {.elevation = 90, .height = 1, .fov = 5}, 1.5);
  for (const double t : {0.03, 0.2, 0.47, 0.93}) {
    const Vec at = landscape.fromRule(pointAt(*rule, {t}));
    EXPECT_LT(length(landscape.along(t) - Vec3{at.x, at.y, t}), 0.02);
    const auto [from, direction] = lens.ray(lens.project({at.x, at.y, t}).value_or(Vec{}));
    EXPECT_NEAR(landscape.hit(from, direction).value_or(Landscape::Hit{}).top, t, 0.015);
  }
  EXPECT_FALSE(landscape.hit(lens.ray({1.4, 0.9}).first, lens.ray({1.4, 0.9}).second));
}

TEST(Trail, TheCameraFitsTheWholeModel) {
  const Landscape landscape = landscapeOf(*manualRule("polya"), {.resolution = 40});
  const Mesh mesh = *columnsOf(landscape);
  Random random(5);
  for (int i = 0; i < 8; ++i) {
    const Outlook look{random.real(-180, 180), random.real(0, 90), random.real(0.1, 2), i % 2 * random.real(10, 60)};
    const Lens lens = Lens::fitting(landscape.outline(), look, 1);
    double most = 0;
    for (const Vertex& vertex : mesh.vertices) {
      const Vec seen = lens.project(vertex.point().stretched(look.height)).value_or(Vec{9, 9});
      most = std::max({most, std::abs(seen.x), std::abs(seen.y)});
    }
    EXPECT_NEAR(most, 0.9, 0.1) << i;
  }
  EXPECT_EQ(Axes::from(0, 0).back, (Vec3{0, -1, 0}));
  EXPECT_EQ(Axes::from(90, 0).back, (Vec3{1, 0, 0}));
}

TEST(Trail, RefusesBadOptionsAndStopsWhenCancelled) {
  const RulePtr rule = manualRule("polya");
  EXPECT_EQ(buildLandscape(*rule, {}, {.resolution = 2001}).error().cause.text(),
            "The resolution must be a whole number from 4 to 2000, not 2001.");
  EXPECT_FALSE(buildLandscape(*rule, {}, {.accuracy = std::nan("")}));
  EXPECT_EQ(buildLandscape(*rule, {}, {.zoom = 2}).error().cause.text(), "A close-up needs a centre.");
  int calls = 0;
  EXPECT_EQ(buildLandscape(*rule, {}, {.resolution = 1000}, [&](double) { return ++calls < 2; }).error().cause.text(),
            "Cancelled.");
  EXPECT_EQ(calls, 2);
}

TEST(Trail, ACurveThatPilesUpIsSampledWithinABudget) {
  const RulePtr rule = loadRule("square grid\n1: 100,0,1,1\n2: 0,50,1,1\n3: 1,-50,1,1\n", "").value();
  const auto overlapping = loadRule("square\n1: 1,1,1,1\n2: 0,-1,1,1\n3: 0,1,1,1\n4: 1,-1,1,1\n", "").value();
  for (const RulePtr& each : {rule, overlapping}) {
    const Landscape landscape = landscapeOf(*each, {.resolution = 30});
    EXPECT_LT(landscape.samples, 2 * 60 * 30 * 30);
    EXPECT_NE(remarkOn(landscape).text().find("too many samples"), std::string::npos);
    EXPECT_FALSE(buildLandscape(*each, {}, {.zoom = 2, .centre = centreAt("1/3")}));
  }
}

TEST(TrailScheme, ReadsPftrailsFormatAndInterpolates) {
  const Scheme scheme = readSchemes(readFile("cases/rules/colours.txt"), "colours.txt").value().at(0);
  EXPECT_EQ(scheme, findScheme(builtInSchemes(), "Transparent").value());
  EXPECT_EQ(scheme.walls, (Material{0.65, 0.65, 0.65, 0, 0.3}));
  EXPECT_EQ(scheme.step(0, 1), (Material{0.75, 0.66, 0, 0, 1}));
  EXPECT_EQ(scheme.step(255, 256), (Material{0, 1, 0, 0, 1}));
  EXPECT_NEAR(scheme.step(1, 3).red, (0.93 + 0.51) / 2, 1e-12);
  EXPECT_EQ(readSchemes(writeScheme(scheme), "").value().at(0), scheme);
  for (const char* name : {"yellow", "yellows", "greens", "multicolour"})
    EXPECT_TRUE(findScheme(builtInSchemes(), name));

  const std::string rest = ";lowland 0 0 0 0 1;highland 0 0 0 0 1;\r\nwalls 0 0 0 0 1;parapets 1 1 1 1 1.0.";
  EXPECT_EQ(readSchemes("TRAIL 1 0 0 0 1,0 1 0 0 1" + rest, "c").value().at(0).trail.size(), 2U);
  EXPECT_EQ(readSchemes("trail\n1 0 2 0 1" + rest, "c").error().cause.text(),
            "c:2: expected a number from 0 to 1, not \"2\".");
  EXPECT_EQ(readSchemes("", "c").error().cause.text(), "c:1: expected \"trail\", not the end of the file.");
  const std::string whole = writeScheme(scheme);
  for (std::size_t size = 0; size + 2 < whole.size(); ++size) {
    if (!whole.substr(0, size).ends_with('.')) EXPECT_FALSE(readSchemes(whole.substr(0, size), "c")) << size;
  }
}

TEST(TrailView, ReadsBlocksBetweenRules) {
  const std::string text =
      "view A b\ncentre f(2/7) // here\nazimuth -20\nelevation 62\nheight 0.4\nsun -100, 30\nplanes both\n"
      "IFS polya\nsquare grid\n1: 1,1,1,-1\n2: 1,-1,1,-1\nview c\ncentre 1, 0.5, 0.25\nview bad\nfov 500\n";
  EXPECT_TRUE(loadRule(text, "v", "polya"));
  const NamedView view = readView(text, "v", "B").value();
  EXPECT_EQ(view.outlook, (Outlook{-20, 62, 0.4, 0, 1, -80, 30, Planes::both}));
  EXPECT_EQ(view.centre, (Centre{{2.0 / 7, 2, 7}}));
  EXPECT_EQ(readView(writeView("x", view), "", "")->outlook, view.outlook);
  EXPECT_EQ(readView(text, "v", "c")->centre, (Centre{{0.25, 1, 4}, Vec{1, 0.5}}));
  EXPECT_EQ(readView(text, "v", "polya-f(1/3)")->centre, (Centre{{1.0 / 3, 1, 3}}));
  EXPECT_EQ(readView(text, "v", "bad").error().cause.text(), "v:15: expected a number from 0 to 120, not \"500\".");
  EXPECT_TRUE(readView(text, "v", "d").error().remedy.text().starts_with("Choose a, b, c, bad or "));
  EXPECT_FALSE(readView(text, "v", "f(3/2)"));
}

}  // namespace
}  // namespace fp::trail
