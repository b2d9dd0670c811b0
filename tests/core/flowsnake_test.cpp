// The two curves of Wyvill's paper against their L-systems and published values.
#include <complex>
#include <map>
#include <numbers>

#include "curve/library.h"
#include "curve/locate.h"
#include "curve/measure.h"
#include "support.h"

namespace fp {
namespace {

// A turtle's vertices, mapped to run from (0, 0) to (1, 0).
Line turtle(const std::map<char, std::string>& productions, double degrees, int level) {
  std::string word = "F";
  for (int i = 0; i < level; ++i) {
    std::string next;
    for (const char c : word) next += productions.contains(c) ? productions.at(c) : std::string(1, c);
    word = next;
  }
  std::vector<std::complex<double>> points{0};
  int turns = 0;
  for (const char c : word) {
    if (c == '+' || c == '-') {
      turns += c == '+' ? 1 : -1;
    } else {
      points.push_back(points.back() + std::polar(1.0, turns * degrees * std::numbers::pi / 180));
    }
  }
  Line line;
  for (const auto p : points) line.push_back({(p / points.back()).real(), (p / points.back()).imag()});
  return line;
}

Line uniform(const RulePtr& rule, double level) { return linesOf(*rule, LevelTree(Level::of(level))).at(0); }

TEST(Flowsnake, EqualsItsLSystem) {
  for (int level = 0; level <= 5; ++level) {
    const Line expected = turtle({{'F', "F+B++B-F--FF-B+"}, {'B', "-F+BB++B+F--F-B"}}, 60, level);
    EXPECT_TRUE(sameLine(uniform(flowsnake(), level), expected, 1e-11)) << level;
  }
  EXPECT_TRUE(sameLine(uniform(flowsnake(), 2), readCsv("cases/flowsnake-2.csv"), 1e-9));
}

TEST(PeanoNine, EqualsItsLSystem) {
  for (int level = 0; level <= 4; ++level)
    EXPECT_TRUE(
        sameLine(uniform(ruleNamed("peano-nine"), level), turtle({{'F', "F+F-F-F-F+F+F+F-F"}}, 90, level), 1e-11));
  EXPECT_TRUE(sameLine(uniform(ruleNamed("peano-nine"), 2), readCsv("cases/peano-nine-2.csv"), 1e-9));
}

TEST(Flowsnake, HasTheReferenceValues) {
  struct Row {
    std::size_t segments;
    double length;
    Vec second;
    Box box;
  };
  const std::vector<Row> rows{
      {7, 2.645751311, {0.357142857, -0.123717915}, {{0, -0.123718}, {1, 0.618590}}},
      {49, 7, {0.112244898, -0.088369939}, {{0, -0.212088}, {1.020408, 0.813003}}},
      {343, 18.520259177, {0.029154519, -0.045447397}, {{-0.042274, -0.257535}, {1.045190, 0.863501}}},
      {2401, 49, {0.004789671, -0.019838150}, {{-0.066639, -0.288916}, {1.059975, 0.871797}}},
      {16807, 129.641814242, {-0.000743738, -0.007677622}, {{-0.072172, -0.299788}, {1.068483, 0.876279}}}};
  int level = 0;
  for (const Row& row : rows) {
    const Line line = uniform(flowsnake(), ++level);
    Box box;
    for (const Vec p : line) box.add(p);
    EXPECT_EQ(line.size() - 1, row.segments);
    EXPECT_NEAR(lengthOf(line), row.length, 1e-9);
    EXPECT_TRUE(sameLine({line[1]}, {row.second}, 1e-9));
    EXPECT_TRUE(sameLine({box.min, box.max}, {row.box.min, row.box.max}, 1e-6));
  }
}

TEST(Morph, HasTheReferenceLengths) {
  for (const auto& [level, length] :
       {std::pair{1.5, 4.093083}, {2.25, 7.739811}, {3.75, 38.613407}, {0.1, 1.014682}, {0.7, 1.974802}}) {
    EXPECT_NEAR(lengthOf(uniform(flowsnake(), level)), length, 1e-6) << level;
    EXPECT_NEAR(Measurer(*flowsnake()).measure(LevelTree(Level::of(level))).length, length, 1e-6) << level;
  }
  EXPECT_NEAR(lengthOf(uniform(ruleNamed("peano-nine"), 0.3)), 1.240078, 1e-6);
  // Its middle segment has no length here, and is kept.
  EXPECT_EQ(uniform(ruleNamed("peano-nine"), 0.25).size(), 10U);
}

TEST(Flowsnake, CountsBeyondEveryInteger) {
  const Measure measure = Measurer(*flowsnake()).measure(LevelTree(Level::whole(30)));
  EXPECT_NEAR(measure.segments / std::pow(7, 30), 1, 1e-12);
  EXPECT_NEAR(measure.length / std::pow(7, 15), 1, 1e-12);
}

TEST(Flowsnake, BoundsHoldTheIslandTightly) {
  const Disc bound = flowsnake()->symbol(0).bound;
  EXPECT_GE(bound.radius, 0.5958);
  EXPECT_LE(bound.radius, 0.5975);
  const Box island{{-0.07492, -0.30372}, {1.07492, 0.88107}};
  EXPECT_TRUE(flowsnake()->extent().contains(island));
  EXPECT_TRUE(island.grown(0.005).contains(flowsnake()->extent()));
}

// Whether a point is on the island, by rounding on the hexagonal lattice.
bool onIsland(Vec p, int depth) {
  using Complex = std::complex<double>;
  const Complex omega = std::polar(1.0, std::numbers::pi / 3);
  const auto nearest = [&](Complex z) {
    const double b = std::floor(z.imag() / omega.imag());
    const double a = std::floor(z.real() - z.imag() / omega.imag() / 2);
    Complex best = a + b * omega;
    for (const Complex other : {best + 1.0, best + omega, best + 1.0 + omega})
      if (std::abs(other - z) < std::abs(best - z)) best = other;
    return best;
  };
  Complex z = nearest((Complex(p.x, p.y) - (1.0 + omega) / 3.0) * std::pow(2.0 + omega, depth));
  for (int i = 0; i < depth; ++i) z = nearest(z / (2.0 + omega));
  return std::abs(z) < 0.5;
}

TEST(Flowsnake, LocatesExactlyThePointsOfTheIsland) {
  Random random(3);
  for (int i = 0; i < 3000; ++i) {
    const Vec p = random.point({{-0.1, -0.35}, {1.1, 0.9}});
    const auto level = levelAt(*flowsnake(), flowsnake()->top({}), LevelTree(Level::whole(3)), p, 1e-6);
    ASSERT_EQ(level.has_value(), onIsland(p, 15)) << testing::PrintToString(p);
  }
}

TEST(Flowsnake, ACellIsNoCoarserThanItsOwnDepth) {
  const Rule& rule = *flowsnake();
  const Cell cell = rule.child(rule.child(rule.top({}), 0), 0);
  EXPECT_EQ(spacing(cell, Level::of(0.2)), spacing(cell, Level::whole(1)));
}

}  // namespace
}  // namespace fp
