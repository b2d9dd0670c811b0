#include "io/export.h"

#include <sstream>

#include "curve/library.h"
#include "support.h"

namespace fp {
namespace {

struct Exported {
  std::string text;
  std::string notice;
};

Exported exported(const Drawing& drawing, const ExportOptions& options = {}) {
  Exported result;
  result.notice = exportDrawing(drawing, options, [&](std::string_view part) { result.text += part; }).value();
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

TEST(Svg, HoldsTheLineInMillimetresWithYDown) {
  Drawing drawing = Drawing::uniform(flowsnake(), Level::whole(2), {{210, 297}});
  drawing.current().placement = {{20, 200}, 150};
  Line expected = readCsv("cases/flowsnake-2.csv");
  for (Vec& p : expected) p = {20 + 150 * p.x, 200 - 150 * p.y};
  const Exported svg = exported(drawing);
  EXPECT_NE(svg.text.find(R"(width="210mm" height="297mm" viewBox="0 0 210 297")"), std::string::npos);
  ASSERT_EQ(pathsOf(svg.text).size(), 1U);
  EXPECT_TRUE(sameLine(pathsOf(svg.text)[0], expected, 1e-3));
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
  EXPECT_EQ(segments, 117'649U);
}

TEST(Export, LeavesOutWhatThePenCannotShowAndSaysSo) {
  Drawing drawing = Drawing::uniform(flowsnake(), Level::whole(30));
  drawing.current().style.pen = 5;
  // With a chord of 160 mm, runs are 7.5 mm apart at level 3 and 2.8 mm at level 4.
  const Exported svg = exported(drawing);
  EXPECT_EQ(pathsOf(svg.text).at(0).size(), 2402U);
  EXPECT_NE(svg.notice.find("beyond level 4"), std::string::npos);
}

TEST(Export, StaysWithinItsBudgetOnTheLargestPageWithTheFinestPen) {
  Drawing drawing = Drawing::uniform(flowsnake(), Level::whole(30), {{5000, 5000}});
  drawing.current().style.pen = kMinPen;
  const ExportPlan plan = planExport(drawing, {});
  EXPECT_EQ(plan.segments, std::pow(7, 8));
  EXPECT_NE(plan.notice.find("wider line"), std::string::npos);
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

TEST(Export, CanBeCancelled) {
  std::size_t bytes = 0;
  const auto result = exportDrawing(
      Drawing::uniform(flowsnake(), Level::whole(7)), {}, [&](std::string_view part) { bytes += part.size(); },
      [](double share) { return share < 0.02; });
  EXPECT_FALSE(result);
  EXPECT_LT(bytes, 1'000'000U);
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
