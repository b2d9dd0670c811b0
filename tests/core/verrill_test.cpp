// Truchet tilings, the continuous Hilbert curve and level fields, against values worked out from Verrill's paper.
#include <numbers>

#include "artist.h"
#include "curve/library.h"
#include "curve/locate.h"
#include "curve/marks.h"
#include "curve/measure.h"
#include "geom/maths.h"
#include "paint/field.h"
#include "support.h"

namespace fp {
namespace {

RulePtr tiled(TilingStart start, const std::string& operations = "0") {
  return tilingRule({.start = start, .operations = operations, .shape = TilingShape::rectangle}).value();
}

// Positive for a loop that runs anticlockwise.
double areaInside(const Line& loop) {
  double twice = 0;
  for (std::size_t i = 1; i < loop.size(); ++i) twice += loop[i - 1].x * loop[i].y - loop[i].x * loop[i - 1].y;
  return twice / 2;
}

void foldsOf(const Rule& rule, const Cell& cell, int depth, Line& ends) {
  if (depth == 0) return ends.push_back(cell.frame({1, 0}));
  for (std::size_t i = 0; i < cell.childCount(); ++i) foldsOf(rule, rule.child(cell, i), depth - 1, ends);
}

TEST(Truchet, FoldsAsItsOperationsSay) {
  for (const auto& [operations, expected] : {std::pair{"0", "RRLRRLLRRRLLRLL"},
                                             {"1", "LLRLLRRLLLRRLRR"},
                                             {"01", "LRRLLLRRLRRRLLR"},
                                             {"0011", "LLRRLRRRLLRLLRR"}}) {
    const RulePtr rule = tiled(TilingStart::alternating, operations);
    Line ends{{0, 0}};
    foldsOf(*rule, {&rule->symbol(0), {}, 1}, 4, ends);
    std::string turns;
    for (std::size_t i = 2; i < ends.size(); ++i)
      turns += areaInside({ends[i - 2], ends[i - 1], ends[i], ends[i - 2]}) > 0 ? 'L' : 'R';
    EXPECT_EQ(turns, expected) << operations;
  }
}

TEST(Truchet, HalfOpenTilesHaveTheirMarksOnTheTurnedSides) {
  const RulePtr rule = tiled(TilingStart::alternating);
  const Marks marks = marksOf(rule->symbol(0), *rule, 0.5);
  EXPECT_TRUE(sameLine({marks.front().at, marks.front().along, marks.back().at, marks.back().along},
                       {{0.375, 0.125}, {0.75, 0.25}, {0.625, 0.125}, {0.75, -0.25}}, 1e-15));
}

TEST(Truchet, EachStartHasItsNumberOfLoopsAtEveryLevel) {
  for (const auto& [start, loops, holes] : {std::tuple{TilingStart::alternating, 41, 0},
                                            {TilingStart::uniform, 9, 0},
                                            {TilingStart::random, 11, 3},
                                            {TilingStart::tree, 1, 0}}) {
    for (const double level : {0.0, 0.4, 2.7}) {
      const std::vector<Line> lines = linesOf(*tiled(start, "01"), LevelTree(Level::of(level)));
      EXPECT_EQ(lines.size(), loops);
      EXPECT_EQ(std::ranges::count_if(lines, [](const Line& loop) { return areaInside(loop) < 0; }), holes);
    }
  }
}

TEST(Truchet, ALoopHasTheLengthAndAreaOfTheHingedArcs) {
  const RulePtr rule = tiled(TilingStart::alternating);
  for (const auto& [level, length, area] : {std::tuple{0.0, 3.1416, 0.7855},
                                            {0.25, 3.2785, 0.8325},
                                            {0.5, 3.5011, 0.8660},
                                            {0.75, 3.8654, 0.8861},
                                            {1, 4.4429, 0.8928},
                                            {2.5, 7.0022, 0.9665},
                                            {4, 12.5664, 0.9866}}) {
    const LevelTree tree(Level::of(level));
    EXPECT_NEAR(Measurer(*rule).measure(tree).length / 41, length, 2e-4 * length) << level;
    EXPECT_NEAR(areaInside(flatLinesOf(*rule, tree, 32).front()), area, 5e-4) << level;
  }
}

TEST(Truchet, RefusesOperationsThatAreNotBits) {
  for (const std::string& operations : {std::string(), std::string("012"), std::string(49, '0')})
    EXPECT_FALSE(tilingRule({.operations = operations})) << operations;
}

TEST(SmoothHilbert, HasThePapersLengthsAndMarks) {
  const RulePtr rule = ruleNamed("hilbert-smooth");
  EXPECT_TRUE(sameLine(linesOf(*rule, LevelTree(Level::of(0.5))).at(0),
                       {{0, 0.375}, {0.25, 0.5}, {0.5, 0.625}, {0.75, 0.5}, {1, 0.375}}, 1e-12));
  for (const auto& [level, length] :
       {std::pair{0.0, 1.0}, {0.5, 1.1478}, {1, 1.5710}, {1.5, 2.2151}, {2, 3.3565}, {3, 6.6057}, {5, 26.5034}}) {
    const LevelTree tree(Level::of(level));
    EXPECT_NEAR(lengthOf(flatLinesOf(*rule, tree, 32).at(0)), length, 3e-4 * length) << level;
    EXPECT_NEAR(Measurer(*rule).measure(tree).length, length, 3e-4 * length) << level;
  }
}

bool crossesItself(const Line& line) {
  const auto side = [](Vec a, Vec b, Vec p) { return areaInside({a, b, p, a}); };
  for (std::size_t i = 1; i < line.size(); ++i) {
    for (std::size_t j = i + 2; j < line.size(); ++j) {
      if (std::abs(line[i].x - line[j].x) > 0.2 || std::abs(line[i].y - line[j].y) > 0.2) continue;
      if (side(line[i - 1], line[i], line[j - 1]) * side(line[i - 1], line[i], line[j]) < -1e-24 &&
          side(line[j - 1], line[j], line[i - 1]) * side(line[j - 1], line[j], line[i]) < -1e-24)
        return true;
    }
  }
  return false;
}

double cellsIn(const LevelTree& tree, int depth) {
  if (tree.isLeaf()) return std::pow(4, tree.least().depth() - depth);
  double cells = 0;
  for (std::size_t i = 0; i < tree.childCount(); ++i) cells += cellsIn(tree.child(i), depth + 1);
  return cells;
}

TEST(Field, ACurveThatReachesFarBeyondThePageGetsItsDetailOnThePage) {
  const RulePtr rule = ruleNamed("hilbert");
  const Field field{.kind = FieldKind::formula, .formula = "14 + sin(40*x)"};
  // The unit square is a twenty-fifth of it.
  const Cell top = rule->top(fitInto(rule->box(), {{-2, -2}, {3, 3}}));
  const LevelTree tree = treeOf(field, *rule, top, 0.01).value();
  Footprint size;
  tree.addBeyond({}, size);
  EXPECT_LT(size.nodes, 512 * 512 / 3 / 5);
  for (double x = 0.013; x < 1; x += 0.1)
    EXPECT_NEAR(levelAt(*rule, top, tree, {x, 0.98}, 1e-4).value_or(Level()).value(), 14 + std::sin(40 * x), 0.21);
}

TEST_F(Artist, AFieldsHandlesGoWhenThePageChangesShapeUnderIt) {
  ASSERT_TRUE(app.run("file.new", {{"look", std::string("page")}}) && set("page.size", std::string("200x200")));
  ASSERT_TRUE(set("tool", std::string("field")));
  drag(kCentre, kCentre + Vec{100, 0});
  EXPECT_EQ(state().tool().handles(state()).size(), 2);
  ASSERT_TRUE(set("page.size", std::string("A4")));
  EXPECT_TRUE(state().tool().handles(state()).empty());
}

TEST(Field, ThePapersFormulasGiveTheirLevelsAndALineThatNeverCrosses) {
  const RulePtr rule = ruleNamed("hilbert-smooth");
  for (const auto& [preset, level, cells] : {std::tuple{0, 3.5, 175}, {1, 3.1, 127}, {2, 3.0, 100}}) {
    const Field field{.kind = FieldKind::formula, .formula = std::string(kFormulaPresets[preset].formula)};
    EXPECT_NEAR(levelsOf(field).value()({0.3, 0.55}), level, 1e-12);
    const LevelTree tree = treeOf(field, *rule, rule->top({}), 1e-3).value();
    EXPECT_EQ(cellsIn(tree.child(0), 0), cells);
    EXPECT_FALSE(crossesItself(flatLinesOf(*rule, tree, 2).at(0)));
  }
}

TEST(Field, NoiseAndItsHashHaveTheirReferenceValues) {
  EXPECT_NEAR(maths::hash(0, 0, 1), 0.491504, 1e-6);
  EXPECT_NEAR(maths::hash(3, 5, 1), 0.615128, 1e-6);
  EXPECT_NEAR(maths::hash(-1, 2, 7), 0.030265, 1e-6);
  EXPECT_NEAR(noise({0.5, 0.5}, 1), -0.667133, 1e-6);
  EXPECT_NEAR(noise({1.25, 2.75}, 1), -0.529888, 1e-6);
}

TEST(Field, GradientsRunBetweenTheirEndsAndStopThere) {
  Field field{.from = 1, .to = 5, .start = {0.2, 0.5}, .end = {0.6, 0.5}};
  const LevelFunction linear = levelsOf(field).value();
  field.kind = FieldKind::radial;
  const LevelFunction radial = levelsOf(field).value();
  for (const auto& [at, along, round] :
       {std::tuple{Vec{0.3, 0.5}, 2, 2}, {{0.2, 0.8}, 1, 4}, {{0, 0.5}, 1, 3}, {{1, 0}, 5, 5}}) {
    EXPECT_NEAR(linear(at), along, 1e-12);
    EXPECT_NEAR(radial(at), round, 1e-12);
  }
}

TEST(Field, ABadFormulaIsRefusedAndAWildOneIsTamed) {
  for (const char* formula : {"", "2 +", "z", "sin(", "x = 3; y"})
    EXPECT_FALSE(levelsOf({.kind = FieldKind::formula, .formula = formula})) << formula;
  for (const char* formula : {"1 / (x - x)", "sqrt(-1)", "-1e300", "10^400"}) {
    const auto levels = levelsOf({.kind = FieldKind::formula, .formula = formula});
    const double level = levels.value()({0.5, 0.5});
    EXPECT_TRUE(level >= 0 && level <= 120) << formula;
  }
}

}  // namespace
}  // namespace fp
