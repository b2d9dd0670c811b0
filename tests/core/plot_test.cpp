#include "plot/plot.h"

#include <set>

#include "export/options.h"
#include "geom/clip.h"
#include "geom/maths.h"
#include "geom/polygon.h"
#include "plot/fill_cutter.h"
#include "plot/gcode_text.h"
#include "plot/meter.h"
#include "plot/milestones.h"
#include "plot/pen_writer.h"
#include "plot/test_sheets.h"
#include "support.h"

namespace fp {
namespace {

constexpr Colour kPlotRed = Colour::rgb(0xcc0000);
constexpr Colour kPlotBlue = Colour::rgb(0x0000cc);

// What each pen draws between going down and coming up.
class PenLog final : public PenWriter {
 public:
  struct Run {
    PageGroup group;
    std::vector<Line> lines;

    [[nodiscard]] double length() const {
      double sum = 0;
      for (const Line& line : lines) sum += lengthOf(line);
      return sum;
    }
  };
  std::vector<Run> runs;

 private:
  void takePen(const PageGroup& group) override { runs.push_back({group}); }
  void lowerAt(Vec p) override { runs.back().lines.push_back({p}); }
  void park() override {}
  void drawTo(Vec p) override { runs.back().lines.back().push_back(p); }
  void lift() override {}
};

Scene sceneOf(const std::function<void(PathSink&)>& draw) {
  return {.size = {100, 100},
          .paper = Colour::rgb(0xffffff),
          .layers = {{.pen = 0.3, .draw = [draw](PathSink& sink, const bool*) { draw(sink); }}}};
}

std::vector<PenLog::Run> plotted(const Scene& scene, ExportOptions options = {}) {
  options.format = &kGcodeFormat;
  PenLog log;
  writePlot(scene, options.plotting(), log, ignoreProgress);
  log.finish();
  return log.runs;
}

void strokeThrough(PathSink& sink, const Line& line, Colour colour = {}, double width = 0.3) {
  sink.path({Ink::line, colour, width}, line, false);
}

int windingAbout(Vec p, const std::vector<Line>& contours) {
  double degrees = 0;
  for (const Line& contour : contours) {
    for (std::size_t i = 0; i < contour.size(); ++i) {
      const Vec a = contour[i] - p;
      const Vec b = contour[(i + 1) % contour.size()] - p;
      degrees += maths::degrees({dot(a, b), cross(a, b)});
    }
  }
  return static_cast<int>(std::lround(degrees / 360));
}

double distanceToLines(Vec p, const std::vector<Line>& lines) {
  double least = kInfinity;
  for (const Line& line : lines)
    for (std::size_t i = 1; i < line.size(); ++i) least = std::min(least, distanceToSegment(p, line[i - 1], line[i]));
  return least;
}

Line randomLine(Random& random, const Box& box, std::size_t points) {
  Line line(points);
  for (Vec& p : line) p = random.point(box);
  return line;
}

TEST(Plot, KeepsThePenDownAndTheLineStraightWhereOnlyTheWidthChanges) {
  const auto runs = plotted(sceneOf([](PathSink& sink) {
    for (int i = 0; i < 50; ++i) strokeThrough(sink, {{10.0 + i, 20}, {11.0 + i, 20}}, {}, 0.1 + 0.01 * i);
    strokeThrough(sink, {{60, 20}, {60, 30}});
  }));
  ASSERT_EQ(runs.size(), 1U);
  EXPECT_EQ(runs[0].lines, (std::vector<Line>{{{10, 20}, {60, 20}, {60, 30}}}));
}

// Rows of dashes 1 mm long, in eight colours by turns. Returns how often the layer was walked.
int walksOverDashes(int rows, int repeats) {
  int walks = 0;
  const Scene scene = sceneOf([&](PathSink& sink) {
    ++walks;
    for (int i = 0; i < 40 * rows * repeats; ++i) {
      const Vec from{10.0 + 2 * (i % 40), 5 + 0.1 * (i / 40 % rows)};
      const auto channel = [&](int bit) { return static_cast<std::uint8_t>(i / bit % 2 * 200); };
      strokeThrough(sink, {from, from + Vec{1, 0}}, {channel(1), channel(2), channel(4)});
    }
  });
  const auto runs = plotted(scene, {.inkLimit = 20});
  EXPECT_EQ(runs.size(), 8U);
  for (const PenLog::Run& run : runs) EXPECT_NEAR(run.length(), 5 * rows, 1e-6);
  return walks;
}

TEST(Plot, WalksALayerOnceForAsManyPensAsFitInMemory) {
  // One walk surveys it.
  EXPECT_EQ(walksOverDashes(800, 1), 2);
  EXPECT_EQ(walksOverDashes(800, 40), 3);
}

TEST(Plot, JoinsPiecesThatTouchWhateverTheirOrderAndDirection) {
  for (std::uint32_t seed = 0; seed < 20; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const Line whole = randomLine(random, {{}, {100, 100}}, 40);
    std::vector<Line> pieces;
    for (std::size_t i = 1; i < whole.size(); ++i) {
      const Line piece = random.chance(0.5) ? Line{whole[i - 1], whole[i]} : Line{whole[i], whole[i - 1]};
      pieces.insert(pieces.begin() + static_cast<std::ptrdiff_t>(random.below(i)), piece);
    }
    const auto runs = plotted(sceneOf([&](PathSink& sink) {
      for (const Line& piece : pieces) strokeThrough(sink, piece);
    }));
    ASSERT_EQ(runs.at(0).lines.size(), 1U);
    EXPECT_NEAR(runs[0].length(), lengthOf(whole), 1e-9);
  }
}

TEST(Plot, DrawsEachStretchOfALatticeOnceHoweverItIsTurned) {
  for (std::uint32_t seed = 0; seed < 20; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const Frame frame = Frame::chord({50, 50}, Vec{50, 50} + maths::heading(seed * 15.0) * 1.7);
    std::set<std::array<int, 3>> edges;  // The oracle: each unit edge as its lower end and its axis.
    std::array<int, 2> at{};
    Line walk{frame({})};
    for (int move = 0; move < 150; ++move) {
      const std::size_t axis = random.below(2);
      const int goal = static_cast<int>(random.below(21)) - 10;
      std::array<int, 2> low = at;
      for (low[axis] = std::min(at[axis], goal); low[axis] < std::max(at[axis], goal); ++low[axis])
        edges.insert({low[0], low[1], static_cast<int>(axis)});
      at[axis] = goal;
      walk.push_back(frame({1.0 * at[0], 1.0 * at[1]}));
    }
    const Scene scene = sceneOf([&](PathSink& sink) { strokeThrough(sink, walk); });
    EXPECT_NEAR(plotted(scene).at(0).length(), 1.7 * static_cast<double>(edges.size()), 0.1);
    const auto retraced = plotted(scene, {.inkLimit = 20, .retrace = true});
    EXPECT_EQ(retraced.at(0).lines.size(), 1U);
    EXPECT_NEAR(retraced[0].length(), lengthOf(walk), 1e-6);
  }
}

TEST(Plot, KeepsJoinsAlongTheMarginSoThatTheLineStaysWhole) {
  Scene scene =
      sceneOf([](PathSink& sink) { strokeThrough(sink, {{50, 50}, {20, 10}, {60, 10}, {30, 10}, {50, 80}}); });
  EXPECT_NEAR(plotted(scene).at(0).length(), 50 + 40 + length({20, 70}), 1e-2);
  scene.layers[0].margins = Box{{10, 10}, {90, 90}};
  EXPECT_EQ(plotted(scene).at(0).lines.size(), 1U);
}

TEST(Plot, CutsLinesAndFillsToThePageAndDrawsNothingAlongItsEdge) {
  const auto runs = plotted(sceneOf([](PathSink& sink) {
    strokeThrough(sink, {{-50, 10}, {150, 10}});
    sink.path({Ink::fill}, Box{{80, 40}, {500, 60}}.corners(), true);
  }));
  EXPECT_NEAR(runs.at(0).length(), 100 + 3 * 20, 1e-6);
}

TEST(Plot, GivesEachPenOneLayerAndMergesOnlyNearColours) {
  const auto runs = plotted(sceneOf([](PathSink& sink) {
    for (int i = 0; i < 30; ++i) {
      const std::array colours{kPlotRed, kPlotBlue, Colour::rgb(0xce0102)};
      strokeThrough(sink, {{10, 10.0 + i}, {20, 10.0 + i}}, colours[i % 3]);
    }
  }));
  ASSERT_EQ(runs.size(), 2U);
  EXPECT_EQ(runs[0].group.number, 1);
  EXPECT_EQ(runs[0].length(), 200);
  EXPECT_EQ(runs[1].group.number, 2);
  EXPECT_EQ(runs[1].group.colour, kPlotBlue);
  EXPECT_EQ(runs[1].length(), 100);
}

TEST(Plot, SharesAGradientEvenlyAmongThePens) {
  const Scene scene = sceneOf([](PathSink& sink) {
    for (int i = 0; i < 400; ++i)
      strokeThrough(sink, {{i * 0.25, 50}, {(i + 1) * 0.25, 50}}, mix(kPlotRed, kPlotBlue, i / 399.0));
  });
  const auto runs = plotted(scene, {.pens = 4});
  ASSERT_EQ(runs.size(), 4U);
  for (std::size_t i = 0; i < 4; ++i) {
    EXPECT_EQ(runs[i].lines.size(), 1U);
    EXPECT_NEAR(runs[i].length(), 25, 3);
    EXPECT_NEAR(runs[i].group.colour.value_or(Colour{}).blue, 204 * (i + 0.5) / 4, 8);
  }
}

TEST(Plot, OneColourInTwoWidthsTakesTwoPens) {
  Scene scene = sceneOf([](PathSink& sink) { strokeThrough(sink, {{10, 10}, {20, 10}}); });
  scene.layers.push_back(scene.layers[0]);
  EXPECT_EQ(plotted(scene).size(), 1U);
  EXPECT_EQ(plotted(scene).at(0).length(), 10);
  scene.layers[1].pen = 0.8;
  EXPECT_EQ(plotted(scene).at(1).group.pen, 0.8);
}

TEST(Plot, DrawsJustTheLinesAndOutlinesThatNoLaterFillCovers) {
  for (std::uint32_t seed = 0; seed < 15; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const Line line = randomLine(random, {{}, {100, 100}}, 12);
    std::vector<std::vector<Line>> fills(4);
    for (auto& contours : fills)
      contours = {randomLine(random, {{}, {100, 100}}, 5), randomLine(random, {{}, {100, 100}}, 3)};
    const auto runs = plotted(sceneOf([&](PathSink& sink) {
      strokeThrough(sink, line);
      for (const auto& contours : fills) {
        sink.begin({Ink::fill});
        sink.points(contours[0]);
        sink.contour();
        sink.points(contours[1]);
        sink.end(true);
      }
    }));
    const auto check = [&](Vec p, std::size_t firstAbove, bool onEdge) {
      const auto covers = [&](const auto& contours) { return windingAbout(p, contours) != 0; };
      const bool shown =
          onEdge && std::none_of(fills.begin() + static_cast<std::ptrdiff_t>(firstAbove), fills.end(), covers);
      const double gap = distanceToLines(p, runs.at(0).lines);
      EXPECT_TRUE(shown ? gap < 0.02 : gap > 2e-4) << p.x << " " << p.y << " is " << gap << " from the plot";
    };
    for (std::size_t i = 1; i < line.size(); ++i) check(lerp(line[i - 1], line[i], random.real(0, 1)), 0, true);
    for (std::size_t fill = 0; fill < fills.size(); ++fill) {
      for (const Line& contour : fills[fill]) {
        for (std::size_t i = 1; i < contour.size(); ++i) {
          const Vec p = lerp(contour[i - 1], contour[i], random.real(0, 1));
          const Vec aside = perpendicular(contour[i] - contour[i - 1]) * 1e-7;
          check(p, fill + 1,
                (windingAbout(p + aside, fills[fill]) == 0) != (windingAbout(p - aside, fills[fill]) == 0));
        }
      }
    }
  }
}

TEST(Plot, ABackdropHidesAndIsNotDrawnAndAnOutlinedFillIsDrawnOnce) {
  const auto runs = plotted(sceneOf([](PathSink& sink) {
    strokeThrough(sink, {{0, 50}, {100, 50}}, kPlotRed);
    sink.path({Ink::backdrop, kPlotBlue}, Box{{10, 10}, {40, 90}}.corners(), true);
    sink.path({Ink::fill, kPlotBlue}, Box{{60, 40}, {70, 60}}.corners(), true);
    sink.path({Ink::line, {}, 0.3}, Box{{60, 40}, {70, 60}}.corners(), true);
  }));
  ASSERT_EQ(runs.size(), 2U);
  EXPECT_NEAR(runs[0].length(), 60, 1e-6);
  EXPECT_EQ(runs[1].group.number, 2);
  EXPECT_EQ(runs[1].group.colour, Colour{});
  EXPECT_NEAR(runs[1].length(), 60, 1e-6);
}

TEST(Plot, LeavesOutInkBeyondTheLimitOverAllPens) {
  // Each pen lays one coat on a square of 900 mm².
  const Scene scene = sceneOf([](PathSink& sink) {
    for (const std::uint32_t colour : {0x000000, 0xff0000, 0x00ff00, 0x0000ff, 0xffff00})
      for (int i = 0; i < 100; ++i)
        strokeThrough(sink, {{12, 12.15 + 0.3 * i}, {42, 12.15 + 0.3 * i}}, Colour::rgb(colour));
  });
  const auto coats = [&](double limit) {
    double length = 0;
    for (const PenLog::Run& run : plotted(scene, {.inkLimit = limit})) length += run.length();
    return length * 0.3 / 900;
  };
  EXPECT_NEAR(coats(5), 5, 1e-9);
  EXPECT_GE(coats(2), 2);
  EXPECT_LT(coats(2), 2.9);
}

TEST(Plot, SplitsByLengthIntoPartsThatJoinUp) {
  Line zigzag;
  for (int i = 0; i <= 30; ++i) zigzag.push_back({i % 2 == 0 ? 5.0 : 95.0, 5.0 + 3 * i});
  const auto runs = plotted(sceneOf([&](PathSink& sink) { strokeThrough(sink, zigzag); }), {.split = 1});
  ASSERT_EQ(runs.size(), 3U);
  EXPECT_NEAR(runs[0].length(), 1000, 1e-6);
  EXPECT_NEAR(runs[1].length(), 1000, 1e-6);
  EXPECT_NEAR(runs[2].length(), lengthOf(zigzag) - 2000, 1e-6);
  EXPECT_EQ(runs[2].group.number, 3);
  EXPECT_EQ(runs[1].lines.at(0).front(), runs[0].lines.at(0).back());
}

TEST(Plot, TimeFollowsTheLawsOfMotion) {
  const Machine machine{.feed = 6000, .acceleration = 100, .origin = Origin::topLeft};
  const auto drawingTime = [&](const Line& line) {
    PlotMeter meter(machine, {1000, 1000});
    meter.path({}, line, false);
    meter.group({});
    return meter.measures().seconds;
  };
  const double penOnly = drawingTime({{0, 0}});
  // At 100 mm/s², it takes 1 s and 50 mm to reach 100 mm/s, and as much to stop. Turning back needs a stop.
  EXPECT_NEAR(drawingTime({{0, 0}, {500, 0}, {0, 0}}) - penOnly, 2 * (2 + 4), 1e-6);
  EXPECT_NEAR(drawingTime({{0, 0}, {25, 0}, {0, 0}}) - penOnly, 2 * 1, 1e-6);
  EXPECT_NEAR(drawingTime({{0, 0}, {100, 0}, {300, 0}, {500, 0}, {0, 0}}) - penOnly, 12, 1e-6);
  EXPECT_EQ(readableDuration(40.2).text(), "40 s");
  EXPECT_EQ(readableDuration(3599).text(), "1 h");
  EXPECT_EQ(readableDuration(12'000).text(), "3 h 20 min");
}

TEST(Plot, MilestonesStayTrueOnALongLineAndKeepToTheInkInHand) {
  Milestones milestones{.inks = {0, 100'000}};
  for (const double shift : {0.0, 0.5})
    for (int row = 0; row < 1000; ++row) milestones.add({0, row + shift}, {100, row + shift});
  EXPECT_LT(distance(milestones.pointAt(123'456), {56, 234.5}), 1);
  EXPECT_NEAR(milestones.nearest({30, 7.4}, 0), 730, 1);
  EXPECT_NEAR(milestones.nearest({30, 7.1}, 150'000), 100'730, 1);
}

TEST(Plot, ThePensHeightIsTheZOfItsLastAbsoluteMove) {
  EXPECT_EQ(withZ("g0z2|G01 (Z7) Z -0.5F90 ;Z8|G4 P1", 1.25), "g0z2|G01 (Z7) Z 1.25F90 ;Z8|G4 P1");
  for (const char* code : {"M3 S90", "G92 Z0", "G91|G0 Z5|G90", "M206 Z3", "G0 Z", "(G0 Z1"})
    EXPECT_FALSE(zMoveOf(code)) << code;
}

TEST(Plot, NoOriginOrTurnMirrorsThePage) {
  for (const Origin origin : {Origin::bottomLeft, Origin::topLeft, Origin::centre}) {
    for (const bool landscape : {false, true}) {
      const Machine machine{.origin = origin, .bed = {297, 210}, .landscape = landscape};
      const Frame frame = machine.fromPage({210, 297});
      EXPECT_EQ(cross(frame.u, frame.v), -1);
      const std::string warning = bedWarning(machine, {210, 297}, {{}, {210, 297}}).text();
      EXPECT_EQ(warning.empty(), landscape);
      EXPECT_EQ(warning.ends_with("It fits in landscape."), !landscape);
    }
  }
  EXPECT_EQ(Machine{}.fromPage({210, 297})({10, 20}), (Vec{10, 277}));
}

TEST(Plot, TheCalibrationSheetKeepsItsSpacingsOnAnyPage) {
  for (const double side : {40.0, 200.0}) {
    Scene drawing = sceneOf([](PathSink&) {});
    drawing.size = {side, side};
    drawing.layers[0].pen = 0.4;
    Recorder sheet;
    calibrationSheet(drawing).layers.at(0).draw(sheet, nullptr);
    std::vector<long> spacings;
    for (const Line& line : sheet.lines) {
      for (const Vec p : line) ASSERT_TRUE(drawing.box().contains(p));
      if (line.size() > 4 && line[0].y == line[1].y && line[1].x == line[2].x && line[3].x == line[0].x)
        spacings.push_back(std::lround((line[2].y - line[1].y) * 100));
    }
    EXPECT_EQ(spacings, (std::vector<long>{20, 25, 30, 35, 40, 45, 50, 55, 60, 65, 70, 75}));
  }
}

// Keeps the outlines of fills, as chords.
class OutlineLog final : public PathSink {
 public:
  void begin(const PathStyle& /*style*/) override { contour(); }
  void points(std::span<const Vec> points) override {
    contours.back().insert(contours.back().end(), points.begin(), points.end());
  }
  void cubics(std::span<const Cubic> cubics) override {
    for (const Cubic& cubic : cubics) flatten(contours.back().back(), cubic, Box::everything(), 0.01, contours.back());
    curves += cubics.size();
  }
  void contour() override { contours.emplace_back(); }
  void end(bool /*closed*/) override {}

  std::vector<Line> contours;
  std::size_t curves = 0;
};

TEST(FillClipping, KeepsEveryWindingNumberInsideTheBoxAndNothingOutside) {
  const Box box{{}, {100, 100}};
  std::size_t curves = 0;
  for (std::uint32_t seed = 0; seed < 100; ++seed) {
    SCOPED_TRACE(seed);
    OutlineLog whole;
    OutlineLog cut;
    ClippingSink clipping(cut, box, 0.005);
    for (PathSink* sink : {static_cast<PathSink*>(&whole), static_cast<PathSink*>(&clipping)}) {
      Random random(seed);
      const Box room = box.grown(seed % 2 == 0 ? 30 : 600);
      sink->begin({Ink::fill});
      sink->points(randomLine(random, room, 4));
      sink->contour();
      sink->point(random.point(room));
      sink->cubics(std::array{Cubic{random.point(room), random.point(room), random.point(room)}});
      sink->end(true);
    }
    curves += cut.curves;
    for (const Line& contour : cut.contours)
      for (const Vec p : contour) ASSERT_TRUE(box.grown(1e-9).contains(p));
    Random random(seed + 1000);
    for (int i = 0; i < 10; ++i) {
      const Vec p = random.point(box);
      if (distanceToLines(p, whole.contours) > 0.05)
        ASSERT_EQ(windingAbout(p, cut.contours), windingAbout(p, whole.contours));
    }
  }
  EXPECT_GT(curves, 100U);
}

TEST(FillCutter, GivesPiecesThatCoverJustWhatTheFillDidAndOnlyOnce) {
  Random random(1);
  Line star;
  for (int i = 0; i < 360; ++i) star.push_back(Vec{50, 50} + maths::heading(i) * random.real(40, 45));
  OutlineLog pieces;
  FillCutter(pieces, 60).path({Ink::fill}, star, true);
  for (const Line& piece : pieces.contours) EXPECT_LE(piece.size(), 60U);
  for (int i = 0; i < 300; ++i) {
    const Vec p = random.point({{}, {100, 100}});
    ASSERT_EQ(windingAbout(p, pieces.contours), windingAbout(p, {star}));
  }
}

}  // namespace
}  // namespace fp
