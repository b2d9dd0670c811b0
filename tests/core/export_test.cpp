#include <sstream>

#include "artist.h"
#include "base/words.h"
#include "curve/library.h"
#include "editor/app.h"
#include "editor/controls/paper_panels.h"
#include "export/export.h"
#include "export/machine_file.h"
#include "features/export/export_state.h"
#include "format/codes/base64.h"
#include "format/open.h"
#include "import/photo_file.h"
#include "support.h"

namespace fp {
namespace {

struct Exported {
  std::string text;
  std::string notice;
};

Exported exported(const Drawing& drawing, const ExportOptions& options = {}) {
  Exported result;
  result.notice = exportDrawing(drawing, options, [&](std::string_view part) { result.text += part; }).value().text();
  return result;
}

std::vector<Line> pathsOf(const std::string& svg) {
  std::vector<Line> paths;
  for (std::size_t at = 0; (at = svg.find(" d=\"", at)) != std::string::npos;) {
    at += 4;
    std::istringstream data(svg.substr(at, svg.find('"', at) - at));
    paths.emplace_back();
    Vec p;
    for (char command = 0; data >> command >> p.x >> p.y;) paths.back().push_back(p);
  }
  return paths;
}

Line cornersOf(const Line& line) {
  Line corners{line.front()};
  for (std::size_t i = 1; i + 1 < line.size(); ++i)
    if (std::abs(cross(line[i] - line[i - 1], line[i + 1] - line[i])) > 1e-3) corners.push_back(line[i]);
  corners.push_back(line.back());
  return corners;
}

// The Flowsnake's segments once straight runs are single ones, from Gosper's own rewriting rules.
std::size_t straightRuns(int depth) {
  std::string word = "A";
  for (int i = 0; i < depth; ++i) {
    std::string next;
    for (const char c : word) next += c == 'A' ? "A-B--B+A++AA+B-" : c == 'B' ? "+A-BB--B-A++A+B" : std::string(1, c);
    word = next;
  }
  std::size_t runs = 0;
  int turn = 7;
  for (const char c : word) {
    if (c == '+' || c == '-') {
      turn += c == '+' ? 1 : -1;
    } else if (std::exchange(turn, 0) != 0) {
      ++runs;
    }
  }
  return runs;
}

TEST(Svg, HoldsTheLineInMillimetresWithYDown) {
  Drawing drawing = Drawing::uniform(flowsnake(), Level::whole(2), {{210, 297}});
  drawing.current().placement = {{20, 200}, 150};
  Line expected = readCsv("cases/flowsnake-2.csv");
  for (Vec& p : expected) p = {20 + 150 * p.x, 200 - 150 * p.y};
  const Exported svg = exported(drawing);
  EXPECT_NE(svg.text.find(R"(width="210mm" height="297mm" viewBox="0 0 210 297")"), std::string::npos);
  ASSERT_EQ(pathsOf(svg.text).size(), 1U);
  EXPECT_TRUE(sameLine(pathsOf(svg.text)[0], cornersOf(expected), 1e-3));
  EXPECT_EQ(svg.notice, "");
}

TEST(Svg, SplitsALongLineIntoPiecesThatJoinUp) {
  const std::vector<Line> paths = pathsOf(exported(Drawing::uniform(flowsnake(), Level::whole(6))).text);
  std::size_t segments = 0;
  for (std::size_t i = 0; i < paths.size(); ++i) {
    EXPECT_LE(paths[i].size(), 30'000U);
    if (i > 0) EXPECT_EQ(paths[i].front(), paths[i - 1].back());
    segments += paths[i].size() - 1;
  }
  EXPECT_EQ(segments, straightRuns(6));
}

TEST(Export, LeavesOutWhatThePenCannotShowAndSaysSo) {
  Drawing drawing = Drawing::uniform(flowsnake(), Level::whole(30));
  drawing.current().style.pen = 5;
  // With a chord of 160 mm, runs are 7.5 mm apart at level 3 and 2.8 mm at level 4.
  const Exported svg = exported(drawing);
  EXPECT_EQ(pathsOf(svg.text).at(0).size(), straightRuns(4) + 1);
  EXPECT_NE(svg.notice.find("beyond level 4"), std::string::npos);
}

TEST(Export, StaysWithinItsBudgetOnTheLargestPageWithTheFinestPen) {
  Drawing drawing = Drawing::uniform(flowsnake(), Level::whole(30), {{5000, 5000}});
  drawing.current().style.pen = kMinPen;
  const ExportPlan plan = planExport(drawing, {});
  EXPECT_EQ(plan.segments, std::pow(7, 8));
  EXPECT_NE(plan.notice.text().find("wider line"), std::string::npos);
}

TEST(Export, AViewIsCutToItsEdgesAndShowsDetailThatThePageCannot) {
  const Drawing drawing = Drawing::uniform(flowsnake(), Level::whole(25));
  const Exported svg = exported(drawing, {.view = View{{100, 100}, {4e-7, 2e-7}}});
  EXPECT_NE(svg.text.find(R"(width="400mm" height="200mm")"), std::string::npos);
  EXPECT_EQ(svg.notice, "");
  double length = 0;
  for (const Line& path : pathsOf(svg.text)) {
    length += lengthOf(path);
    for (const Vec p : path) ASSERT_TRUE((Box{{}, {400, 200}}.contains(p)));
  }
  const double chord = drawing.current().placement.scale * 1e9 / std::pow(7, 12.5);
  EXPECT_NEAR(length / (400 * 200 / (chord * std::sqrt(3) / 2)), 1, 0.01);
}

TEST(Export, CanBeCancelledInEveryFormat) {
  for (const Format* format : formats()) {
    if (format->holds == Format::Holds::drawing) continue;
    const std::string_view name = format->name;
    std::size_t bytes = 0;
    double reached = 0;
    const auto result = exportDrawing(
        Drawing::uniform(flowsnake(), Level::whole(7)), {.format = format, .dpi = 1000},
        [&](std::string_view part) { bytes += part.size(); },
        [&](double share) {
          EXPECT_GE(share, std::exchange(reached, share));
          return share < (name == "png" ? 0.01 : 0.06);
        });
    EXPECT_FALSE(result) << name;
    EXPECT_LT(bytes, 1'000'000U) << name;
  }
}

TEST(Export, TheInkLimitCoarsensTheLineAndKeepsItWhole) {
  // With the share of its box that each covers.
  for (const auto& [curve, share] : {std::pair{"flowsnake", 0.7}, {"hilbert", 1.0}, {"peano-nine", 0.5}}) {
    SCOPED_TRACE(curve);
    Drawing drawing = Drawing::uniform(ruleNamed(curve), Level::whole(15));
    drawing.current().style.pen = 1.5;
    const auto measured = [&](double coats) {
      return estimateExport(drawing, {.format = &kGcodeFormat, .inkLimit = coats}).value();
    };
    for (const double coats : {0.6, 1.0}) {
      const ExportEstimate estimate = measured(coats);
      const Vec size = estimate.measures.ink.size();
      const double ink = estimate.measures.length * 1.5 / (size.x * size.y * share);
      EXPECT_GT(ink, 0.6 * coats);
      EXPECT_LT(ink, 1.15 * coats);
      EXPECT_EQ(estimate.measures.lifts, 0);
      EXPECT_NE(estimate.notice.text().find("ink limit"), std::string::npos);
    }
  }
}

TEST(Export, ALongLineUnderItsOwnCopyIsPlottedOnce) {
  Drawing drawing = Drawing::uniform(flowsnake(), Level::whole(5));
  drawing.layers.resize(3, drawing.layers[0]);
  const PlotMeasures measures = estimateExport(drawing, {.format = &kHpglFormat}).value().measures;
  EXPECT_NEAR(measures.length, drawing.current().placement.scale * std::pow(7, 2.5), 1e-3);
  EXPECT_EQ(measures.lifts, 0);
}

TEST(Export, CellsThatShareSidesHaveEachSidePlottedOnce) {
  Drawing drawing = Drawing::uniform(ruleNamed("peano-nine"), Level::whole(4));
  drawing.current().style.show = Show::cells;
  const PlotMeasures measures = estimateExport(drawing, {.format = &kHpglFormat}).value().measures;
  // A square of 81 by 81 cells, standing on its corner or its side.
  const double side = drawing.current().placement.scale / std::sqrt(2);
  EXPECT_NEAR(measures.length, 2 * 82 * side, 1);
}

TEST(Export, HiddenLayersAreLeftOutAndOthersKeepTheirNamesAsText) {
  Drawing drawing = Drawing::uniform(flowsnake(), Level::whole(1));
  drawing.layers.resize(3, drawing.layers[0]);
  drawing.layers[0].name = "<b>\"+h50";
  drawing.layers[1] = {.content = drawing.layers[1].content, .name = "Secret", .visible = false};
  drawing.layers[2].opacity = 0.5;
  const std::string svg = exported(drawing).text;
  EXPECT_NE(svg.find(R"(label="1 &#60;b&#62;&#34; h50")"), std::string::npos);
  EXPECT_NE(svg.find(R"(opacity="0.5")"), std::string::npos);
  EXPECT_EQ(svg.find("Secret"), std::string::npos);
  EXPECT_EQ(pathsOf(svg).size(), 2U);
}

TEST(Embedding, AnExportOpensAsItsDrawingAndADamagedOneSaysSo) {
  Drawing drawing = randomPainting(3, flowsnake());
  drawing.title = "<flowpaint:drawing>AAAA</flowpaint:drawing>";
  for (const Format* format : {&kSvgFormat, &kPngFormat}) {
    const std::string bare = exported(drawing, {.format = format, .dpi = 10}).text;
    EXPECT_FALSE(holdsDrawing(bare));
    EXPECT_FALSE(openDrawing(bare));
    const std::string file = exported(drawing, {.format = format, .dpi = 10, .embed = true}).text;
    EXPECT_TRUE(holdsDrawing(file));
    EXPECT_EQ(openDrawing(file).value().drawing, drawing);
    const std::size_t start = file.find(format == &kPngFormat ? "flOW" : "<flowpaint:drawing>");
    std::string altered = file;
    altered[start + 40] = altered[start + 40] == 'A' ? 'B' : 'A';
    for (const std::string& damaged : {altered, file.substr(0, start + 60)})
      EXPECT_NE(openDrawing(damaged).error().cause.text().find("damaged"), std::string::npos);
  }
}

TEST(Svg, AnImageTooLargeForOneAttributeGoesInStripsThatHoldItsPixels) {
  Image pixels(2000, 700, Colour{});
  for (int y = 0; y < pixels.height; ++y) pixels.at(5, y)[0] = static_cast<std::uint8_t>(y % 251);
  const auto photo = std::make_shared<const Photo>(pixels, std::string(8'000'000, 'x'));
  Drawing drawing = Drawing::blank();
  drawing.layers = {{.content = ImageLayer{.image = {.photo = photo}, .tracing = false}}};
  std::string svg = exported(drawing).text;
  std::vector<Image> strips;
  for (std::size_t at = 0; (at = svg.find("base64,", at)) != std::string::npos;) {
    at += 7;
    std::string digits = svg.substr(at, svg.find_first_of("=\"", at) - at);
    ASSERT_LT(digits.size(), 10'000'000U);
    std::ranges::replace(digits, '+', '-');
    std::ranges::replace(digits, '/', '_');
    strips.push_back(readPhoto(fromBase64(digits).value_or("")).value()->pixels());
  }
  ASSERT_EQ(strips.size(), 2U);
  EXPECT_GE(strips[0].height + strips[1].height, 700);
  EXPECT_EQ(strips[0].at(5, 300)[0], 300 % 251);
  EXPECT_EQ(strips[1].at(5, strips[1].height - 1)[0], 699 % 251);
}

TEST(Export, ThePreviewOverprintsOnLightPaperAndCoversOnDark) {
  Drawing drawing = Drawing::uniform(ruleNamed("hilbert"), Level::whole(5));
  drawing.current().style = {.colour = Colour::rgb(0x00ffff), .pen = 10};
  drawing.layers.resize(2, drawing.layers[0]);
  drawing.layers[1].as<CurveLayer>()->style.colour = Colour::rgb(0xffff00);
  const auto middle = [&](std::uint32_t paper) {
    drawing.page.paper = Colour::rgb(paper);
    const Image image = estimateExport(drawing, {.format = &kHpglFormat, .inkLimit = 20}, 100).value().picture;
    return Colour{image.at(50, 50)[0], image.at(50, 50)[1], image.at(50, 50)[2]};
  };
  EXPECT_EQ(middle(0xffffff).hex(), "#00ff00");
  EXPECT_EQ(middle(0x000000).hex(), "#ffff00");
}

class Plotting : public Artist {
 protected:
  void serve(std::string_view name) {
    app.advance(time += 0.02);
    if (const std::shared_ptr<Job> job = state().jobs.named(name)) serveJob(app, *job);
  }
  [[nodiscard]] double startAt() const { return 1000 * std::get<double>(get("export.start-at")); }
};

TEST_F(Plotting, TheStartIsPickedOnThePreviewByPointerOrKeys) {
  Drawing drawing = Drawing::uniform(flowsnake(), Level::whole(2), {{200, 200}});
  drawing.current().placement = {{30, 150}, 140};
  ASSERT_TRUE(app.open(writeDrawing(drawing)));
  ASSERT_TRUE(set("export.format", std::string("gcode")));
  ASSERT_TRUE(run("file.export"));
  serve(kEstimateJob);
  EXPECT_EQ(app.describe().find("export.picture"), nullptr);
  app.use(*app.describe().find("export.part-way"));

  // The page fills this box but for 10 pixels all round, and each of the 49 segments is 20 mm long.
  const Box pad{{-10, -10}, {210, 210}};
  const Line line = readCsv("cases/flowsnake-2.csv");
  const auto placed = [](Vec p) { return Vec{30 + 140 * p.x, 150 - 140 * p.y}; };
  const Vec at = placed(lerp(line[17], line[18], 0.25));
  app.use(*app.describe().find("export.picture"), {.drag = Use::Drag{pad, at, at, at, true}});
  EXPECT_NEAR(startAt(), 20 * 17.25, 1.1);
  const auto mark = [&] { return app.describe().find("export.start-point")->place(pad).centre(); };
  EXPECT_LT(distance(mark(), at), 1.1);
  for (const Vec step : {Vec{1, 0}, {0, 1}, {-1, 0}, {0, -1}}) {
    const Vec before = mark();
    app.use(*app.describe().find("export.start-point"), {.step = step});
    EXPECT_GT(dot(mark() - before, step), 1);
    EXPECT_LT(distance(mark(), before), 21);
  }
  serve(kEstimateJob);
  EXPECT_NEAR(state().of<ExportState>().preview->length, 980 - startAt(), 0.1);
  ASSERT_TRUE(app.run("file.new"));
  EXPECT_EQ(startAt(), 0);
}

TEST_F(Plotting, TheStatusLineGivesTheLengthOfTheExport) {
  const auto check = [&](const Drawing& drawing) {
    ASSERT_TRUE(app.open(writeDrawing(drawing)));
    serve(kLineLengthJob);
    double length = 0;
    for (const Line& path : pathsOf(exported(drawing).text)) length += lengthOf(path);
    const ExportedLength& shown = state().of<ExportedLength>();
    EXPECT_TRUE(shown.exact);
    EXPECT_NEAR(shown.millimetres.value_or(app.summary().lengthMm) / length, 1, 1e-3);
    const Panes panes = app.describe();
    EXPECT_TRUE(panes.ofKind(Pane::Kind::status)
                    ->body.children.back()
                    .label.text()
                    .ends_with("· " + readableLength(length).text()));
  };
  app.setScreen({.size = {1280, 800}});
  for (const char* curve : {"flowsnake", "hilbert", "dragon", "antenna-tree", "z-order", "double-gray"}) {
    SCOPED_TRACE(curve);
    check(Drawing::uniform(ruleNamed(curve), Level::whole(3)));
  }
  Drawing drawing = Drawing::uniform(flowsnake(), Level::whole(3));
  drawing.current().placement.scale *= 2;
  check(drawing);
  drawing = Drawing::uniform(flowsnake(), Level::whole(9));
  drawing.current().style.pen = 5;
  check(drawing);
  drawing.layers.resize(2, drawing.layers[0]);
  check(drawing);

  // The page cuts this carpet to 8 by 8 tiles of 25 mm, each with two quarter circles.
  ASSERT_TRUE(app.open(writeDrawing(Drawing::uniform(ruleNamed("truchet"), Level()))));
  serve(kLineLengthJob);
  EXPECT_NEAR(state().of<ExportedLength>().millimetres.value_or(0), 64 * 12.5 * 3.14159, 3);
}

TEST(Machines, AreSavedWithThePreferencesAndOpenFromTheirFiles) {
  App app;
  ASSERT_TRUE(app.set("export.machine", std::string("grbl-servo")));
  ASSERT_TRUE(app.set("export.bed", std::string("300x218")));
  EXPECT_EQ(getSetting(app.state(), "export.machine").value(), Value(std::string()));
  EXPECT_FALSE(app.set("export.pen-up", std::string("M5!")));
  EXPECT_FALSE(app.run("export.save-machine", {{"name", std::string("Grbl")}}));
  ASSERT_TRUE(app.run("export.save-machine", {{"name", std::string("Attic")}}));

  const Machine expected{.penUp = "M5", .penDown = "M3 S1000", .penDelay = 0.2, .bed = {300, 218}};
  App later;
  later.loadPreferences(app.preferences());
  App elsewhere;
  ASSERT_TRUE(elsewhere.open(writeMachineFile(app.state().of<ExportState>().savedMachines.at(0))));
  for (const App* each : {&later, &elsewhere}) {
    EXPECT_EQ(each->state().of<ExportState>().options.machine, expected);
    EXPECT_EQ(getSetting(each->state(), "export.machine").value(), Value(std::string("Attic")));
  }
  EXPECT_FALSE(elsewhere.open(R"({"flowpaint-machine": 1, "name": "Attic", "feed": -1})"));
  EXPECT_EQ(elsewhere.state().of<ExportState>().options.machine, expected);
}

TEST(Csv, NumbersHaveNoExponentAndNoNegativeZero) {
  std::string text;
  const ByteSink sink = [&](std::string_view part) { text += part; };
  TextWriter out(sink);
  for (const double value : {0.0, -0.0004, 1e-3, -12.5, 100.0, 0.9996, 4999.1234}) out.fixed(value, 3) << " ";
  out.fixed(-5e9, 12).flush();
  EXPECT_EQ(text, "0 0 0.001 -12.5 100 1 4999.123 -5000000000");
}

}  // namespace
}  // namespace fp
