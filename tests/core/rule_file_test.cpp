#include <numbers>
#include <sstream>

#include "curve/library.h"
#include "curve/measure.h"
#include "curve/rule_compiler.h"
#include "curve/traversal.h"
#include "doc/picture.h"
#include "format/link.h"
#include "support.h"

namespace fp {
namespace {

RulePtr fromCases(const std::string& file, const std::string& name) {
  return loadRule(readFile("cases/rules/" + file), file, name).value();
}

TEST(RuleFile, GivesEveryReferencePoint) {
  std::istringstream rows(readFile("cases/rules/points.csv"));
  std::string row;
  std::getline(rows, row);
  int count = 0;
  for (; std::getline(rows, row); ++count) {
    std::ranges::replace(row, ',', ' ');
    std::string file;
    std::string name;
    std::string time;
    Vec expected;
    std::istringstream(row) >> file >> name >> time >> expected.x >> expected.y;
    const Vec point = pointAt(*fromCases(file, name), parseTime(time).value());
    EXPECT_TRUE(sameLine({point}, {expected}, name == "rauzy-triangle" ? 1e-6 : 1e-9)) << row;
  }
  EXPECT_EQ(count, 132);
}

TEST(RuleFile, TheManualsGosperCurveIsTheFlowsnake) {
  Line expected = readCsv("cases/flowsnake-2.csv");
  for (Vec& p : expected) p = Frame::chord({}, {2.5, std::numbers::sqrt3 / 2})(p);
  EXPECT_TRUE(sameLine(linesOf(*fromCases("manual.ifs", "gosper"), LevelTree(Level::whole(2))).at(0), expected, 1e-8));
}

// Stored drawings name these curves, so they must never change.
TEST(RuleFile, TheBuiltInRulesAreTheReferenceOnes) {
  const std::string references = readFile("cases/rules/manual.ifs") + readFile("cases/rules/classics.ifs");
  const LevelTree tree(Level::of(2.5));
  for (const LibraryEntry& entry : library())
    if (entry.source == nullptr)
      EXPECT_EQ(linesOf(*entry.rule(), tree), linesOf(*loadRule(references, "", entry.name).value(), tree))
          << entry.name;
}

TEST(RuleFile, AStoredDrawingWithItsOwnRuleOpens) {
  const CurveLayer layer = readDrawing(readFile("fixtures/v1/own-rule.json")).value().drawing.current();
  EXPECT_EQ(linesOf(*layer.rule, layer.tree),
            linesOf(*fromCases("manual.ifs", "u-with-L-jumps"), LevelTree(Level::of(2.25))));
}

TEST(RuleFile, JumpsBreakTheLineAndAnOpeningJumpIsNotDrawn) {
  const auto lines = linesOf(*fromCases("manual.ifs", "z-order"), LevelTree(Level::whole(1)));
  const std::vector<Line> expected{{{0, 0}, {1, 1}}, {{1, 0}, {2, 1}}, {{0, 1}, {1, 2}}, {{1, 1}, {2, 2}}};
  ASSERT_EQ(lines.size(), expected.size());
  for (std::size_t i = 0; i < lines.size(); ++i) EXPECT_TRUE(sameLine(lines[i], expected[i], 1e-12));
  const auto moore = linesOf(*fromCases("manual.ifs", "moore"), LevelTree(Level::whole(3)));
  ASSERT_EQ(moore.size(), 1U);
  EXPECT_TRUE(sameLine({moore[0].front(), moore[0].back()}, {{0, -2}, {0, -2}}, 1e-12));
}

TEST(RuleFile, KnowsEachCurvesDimensionAndRoughlyItsArea) {
  EXPECT_NEAR(ruleNamed("koch")->dimension(), std::log(4) / std::log(3), 1e-9);
  EXPECT_NEAR(loadRule("square\n1: 1 1 1 1\n2: 0 -1 1 1\n3: 0 1 1 1\n4: 1 -1 1 1", "").value()->dimension(), 2.9, 1e-4);
  for (const auto& [name, area] : {std::pair{"polya", 1.0},
                                   {"beta-omega", 36.0},
                                   {"e-curve", 25.0},
                                   {"terdragon", std::numbers::sqrt3 / 2},
                                   {"snowflake-sweep", 18 * std::numbers::sqrt3 / 5},
                                   {"rauzy-triangle", 0.39},
                                   {"fractal-pinwheel", 2.5}}) {
    const RulePtr rule = ruleNamed(name);
    const Cell root = rule->child(rule->top({}), 0);
    EXPECT_EQ(rule->dimension(), 2) << name;
    EXPECT_NEAR(root.symbol->area * root.size * root.size / area, 1, 0.12) << name;
  }
}

TEST(RuleFile, ReadsWhatPeopleTypeAndCopy) {
  const std::string expected =
      "IFS custom\nSquare grid\n2 segments\nsegment values:\n1: 1, 1, 1, -1\n2: 1, -1, 1, -1\n";
  for (const char* text :
       {"\xEF\xBB\xBFSQUARE GRID\r\n2 Segments\r\n\r\nSegment values:\r\n1:1,1,1,-1\r\n2:1,-1,1,-1",
        "square\r1: +1 1.0 1 \u22121\r2:\t1\u00a0\u20131 1e0 - 1  \r",
        "/* // */ square /* \xFF\n */\n1 generator\ngenerator A:\n1: 1, 1, A, 1, -1 // /*\n2: 1, /**/ -1, a, 1, -1\n",
        "view v\nazimuth 3\nSquare grid\n1: 1 1 1 -1\n2: 1 -1 1 -1\nview w\nfov 0\nIFS broken\nhexagonal"}) {
    EXPECT_EQ(loadRule(text, "f").value()->definition(), expected) << text;
  }
  for (const char* name : {"Beta-Omega(omega)", "beta-omega", "omega"})
    EXPECT_EQ(fromCases("manual.ifs", name)->name(), "beta-omega(omega)");
}

TEST(RuleFile, NamesTheLineAndTheCause) {
  const std::string good = "1: 1 1 1 1\n2: 1 -1 1 1\n";
  for (const auto& [text, message] : std::vector<std::pair<std::string, std::string>>{
           {"\nhexagonal grid\n" + good, "f:2: expected \"square grid\""},
           {good, "f:1: expected \"square grid\""},
           {"square\nwiggle\n", "f:2: expected a segment"},
           {"square\n1: 1 1 1\n", "f:2: expected a rank, 2 coordinates"},
           {"square\n1: 1e999 1 1 1\n", "f:2: expected a number"},
           {"square\n1: 1 1 1 1\n3: 1 -1 1 1\n", "f:3: expected segment 2"},
           {"square\n1: 1 1 0 1\n", "f:2: expected 1 or -1"},
           {"square\n1: 1 1 B 1 1\n2: 1 -1 1 1\n", "f:2: expected a generator that is defined"},
           {"square\ngenerator A\n1: 1 0 1 1\ngenerator B\n" + good, "f:3: expected a generator's letter"},
           {"square\ngenerator B\n", "f:2: expected generator A"},
           {"square\nfills 0\n", "f:2: expected an area"},
           {"square\n3 segments\n" + good, "f:2: expected 3 segments"},
           {"square\n2 generators\n" + good, "f:2: expected 2 generators"},
           {"square\n1: 1 0 1 1\n2: -1 0 1 1\n", "f:1: expected segments that end away"},
           {"square\n1: 1 0 X\n", "f:1: expected a segment that has a length"},
           {"square\n1: 0 1 1 1\n2: 2 0 1 1\n3: 0 -1 1 1\n", "f:3: the rule does not shrink"},
           {"square\n1: 1 0 1 1\n", "f:2: the rule does not shrink"},
           {"square\n" + good + "/* never\nends", "f:4: expected */"},
           {"// nothing", "f: The file is empty"}}) {
    const auto rule = loadRule(text, "f");
    ASSERT_FALSE(rule) << text;
    EXPECT_EQ(rule.error().text().substr(0, message.size()), message);
  }
  EXPECT_EQ(loadRule("IFS a b\nsquare\n" + good, "f", "c").error().text(),
            "f: There is no rule called \"c\". Choose a or b.");
  EXPECT_TRUE(loadRule("IFS a\nsquare\n" + good + "IFS a\nsquare\n" + good, "f", "a")
                  .error()
                  .cause.text()
                  .starts_with("f:5: expected a new name"));
}

TEST(RuleFile, ADrawingCarriesItsRule) {
  const Drawing drawing = randomPainting(1, fromCases("manual.ifs", "concatenate-hilbert-and-polya"));
  const Drawing opened = readLink(writeLink(drawing, {}, "")).value().drawing;
  EXPECT_EQ(opened, drawing);
  EXPECT_EQ(linesOf(*opened.current().rule, opened.current().tree),
            linesOf(*drawing.current().rule, drawing.current().tree));
}

TEST(RuleFile, AnyRuleThatLoadsCanBePaintedAndDrawnAtItsDeepest) {
  Random random(1);
  std::vector<std::string> texts{"square\n1: 100 0 1 1\n2: 0 50 1 1\n3: 1 -50 1 1", "square\n1: 1 0 1 1\n2: 1 0 1 1"};
  for (int i = 0; i < 30; ++i) {
    std::ostringstream text;
    text << (random.chance(0.5) ? "square\n" : "triangular\n");
    for (std::size_t rank = 1, count = 2 + random.below(6); rank <= count; ++rank) {
      text << rank << ": " << static_cast<int>(random.below(4)) - 1 << " " << static_cast<int>(random.below(3)) - 1;
      text << std::array{" 1 1\n", " 1 -1\n", " -1 1\n", " -1 -1\n", " X\n"}[random.below(5)];
    }
    texts.push_back(text.str());
  }
  int loaded = 0;
  for (const std::string& text : texts) {
    const auto rule = loadRule(text, "f");
    if (!rule) continue;
    ++loaded;
    const Drawing painted = randomPainting(1, *rule, 20);
    for (const Line& line : linesOf(**rule, painted.current().tree))
      for (const Vec p : line)
        ASSERT_TRUE((*rule)->extent().grown(0.01 * length((*rule)->extent().size())).contains(p)) << text;
    const Drawing deepest = Drawing::uniform(*rule, (*rule)->maxLevel());
    EXPECT_NE(picture(deepest, deepest.page.box(), 48, 48).rgba, Image(48, 48, deepest.page.paper).rgba) << text;
  }
  EXPECT_GT(loaded, 10);
}

}  // namespace
}  // namespace fp
