#include <string>

#include "corners.h"
#include "curve/library.h"
#include "curve/preimage.h"
#include "curve/traversal.h"
#include "curve/turtle.h"
#include "editor/app.h"
#include "export/logo.h"
#include "features/construction/construction.h"
#include "features/construction/construction_facts.h"
#include "support.h"

namespace fp {
namespace {

Line turtleLine(const Rule& rule, int depth) {
  const TurtleWalk walk = turtleWalk(rule, grammarOf(rule).value(), depth);
  Line line{walk.start.pose.at};
  for (const TurtleMove& move : walk.moves) line.push_back(move.after.at);
  return turningPoints(line);
}

TEST(Turtle, DrawsTheLineOfEveryCurveWithoutJumps) {
  for (const LibraryEntry& entry : library()) {
    const Rule& rule = *entry.rule();
    const bool jumps = entry.name == "z-order" || entry.name == "gray-code" || entry.name == "double-gray";
    ASSERT_EQ(grammarOf(rule).has_value(), !jumps) << entry.name;
    if (jumps || rule.smooth()) continue;
    for (int depth = 1; depth <= 4; ++depth) {
      // The paper's odd Peano levels are oblong where the rule's are squeezed into the square.
      if ((entry.name == "peano" && depth % 2 == 1) || (depth > 2 && rule.growth() > 9)) continue;
      const Line expected = turningPoints(linesOf(rule, LevelTree(Level::whole(depth))).front());
      EXPECT_TRUE(sameLine(turtleLine(rule, depth), expected, 1e-9)) << entry.name << " " << depth;
    }
  }
}

TEST(Turtle, ClosesEachLoopOfATiling) {
  const RulePtr rule = tilingRule({.start = TilingStart::random, .across = 3, .down = 3}).value();
  const TurtleWalk walk = turtleWalk(*rule, grammarOf(*rule).value(), 3);
  Vec start = walk.start.pose.at;
  Vec at = start;
  std::size_t loops = 1;
  for (const TurtleMove& move : walk.moves) {
    if (move.kind == Word::Kind::leap) {
      EXPECT_LT(distance(at, start), 1e-9);
      start = move.after.at;
      ++loops;
    }
    at = move.after.at;
  }
  EXPECT_GT(loops, 3U);
  EXPECT_LT(distance(at, start), 1e-9);
}

TEST(LogoProgram, IsRefusedForJumpsFractionsAndEndlessRuns) {
  EXPECT_NE(writeLogo(*ruleNamed("z-order"), Level::whole(2)).error().cause.text().find("jumps"), std::string::npos);
  EXPECT_FALSE(writeLogo(*flowsnake(), Level::of(2.5)));
  EXPECT_FALSE(writeLogo(*flowsnake(), Level::whole(20)));
  EXPECT_TRUE(writeLogo(*ruleNamed("hilbert"), Level{}));
}

TEST(Preimage, PointingAtFOfTGivesATimeOfThatPoint) {
  Random random(8);
  for (const LibraryEntry& entry : library()) {
    const Rule& rule = *entry.rule();
    const double pixel = length(rule.extent().size()) / 1000;
    for (int i = 0; i < 5; ++i) {
      const Vec point = pointAt(rule, {random.real(0, 1)});
      const auto t = timeAt(rule, rule.top({}), point, pixel, 10 * pixel);
      ASSERT_TRUE(t) << entry.name;
      EXPECT_LT(distance(pointAt(rule, {t.value_or(0)}), point), 1.5 * pixel) << entry.name;
    }
    EXPECT_FALSE(timeAt(rule, rule.top({}), rule.extent().max + Vec{20, 20} * pixel, pixel, 10 * pixel));
  }
}

TEST(Preimage, AQuarterOfHilbertsTimeIsAQuarterOfItsSquare) {
  const RulePtr rule = ruleNamed("hilbert");
  Box box;
  int cells = 0;
  coverInterval(*rule, rule->top({}), 0.25, 0.5, Box::everything(), 0.012, [&](const Disc& disc, double) {
    box.add(disc.centre);
    ++cells;
  });
  EXPECT_EQ(cells, 32 * 32);
  EXPECT_TRUE(sameLine({box.min, box.max}, {{0.5, 0}, {1, 0.5}}, 0.012));
}

class Classroom : public testing::Test {
 protected:
  void press(Vec at, unsigned buttons = 1) {
    for (const Phase phase : {Phase::down, Phase::up})
      app.gestures().handle({.phase = phase, .at = at, .buttons = buttons});
  }
  [[nodiscard]] std::string figure(std::size_t index) const {
    return constructionFacts(app.state())["figures"][index][1];
  }

  App app;
};

TEST_F(Classroom, TheConstructionLeavesTheDrawingAndItsViewAlone) {
  press({520, 400});
  ASSERT_TRUE(app.run("view.zoom-in"));
  const Drawing before = app.state().drawing();
  const Frame view = app.state().camera.toScreen();
  ASSERT_TRUE(app.run("construction.toggle"));
  ASSERT_TRUE(app.set("construction.level", 2.5));
  press({600, 300});
  app.keyDown({.key = "z", .code = "KeyZ", .mod = true});
  EXPECT_EQ(app.state().shown().current().tree, LevelTree(Level::of(2.5)));
  ASSERT_TRUE(app.run("construction.toggle"));
  EXPECT_TRUE(app.state().shown() == before);
  EXPECT_EQ(app.state().camera.toScreen(), view);
}

TEST_F(Classroom, TheFiguresFollowAGlide) {
  ASSERT_TRUE(app.run("construction.toggle"));
  ASSERT_TRUE(app.run("construction.next"));
  app.advance(0);
  app.advance(0.2);
  EXPECT_GT(app.state().of<Construction>().level, 1);
  EXPECT_LT(app.state().of<Construction>().level, 2);
  for (int frame = 2; app.running(); ++frame) app.advance(0.2 * frame);
  EXPECT_EQ(figure(0) + " " + figure(1) + " " + figure(2), "49 7 2");
  ASSERT_TRUE(app.set("layer.curve", std::string("koch")));
  ASSERT_TRUE(app.set("construction.level", 3.0));
  // 4^3 segments, (4/3)^3 long, of dimension log 4 / log 3.
  EXPECT_EQ(figure(0) + " " + figure(1) + " " + figure(2), "64 2.37 1.262");
}

TEST_F(Classroom, TheFlowsnakesTypesAreThoseOfThePaper) {
  const Cell top = flowsnake()->top({});
  std::string types;
  for (std::size_t i = 0; i < 7; ++i)
    types += runsBackward(*flowsnake(), top, flowsnake()->child(flowsnake()->child(top, 0), i)) ? '1' : '0';
  EXPECT_EQ(types, "0110001");
}

TEST_F(Classroom, OneLoopStandsForATiling) {
  ASSERT_TRUE(app.set("layer.curve", std::string("truchet")));
  ASSERT_TRUE(app.run("construction.toggle"));
  ASSERT_TRUE(app.set("construction.level", 3.0));
  // Four quarter circles, doubled three times.
  EXPECT_EQ(figure(0), "32");
}

TEST_F(Classroom, AClickSetsT) {
  ASSERT_TRUE(app.set("layer.curve", std::string("hilbert")));
  ASSERT_TRUE(app.run("construction.toggle"));
  ASSERT_TRUE(app.set("construction.topic", std::string("time")));
  press(stageTop(app.state()).frame({0.8, 0.7}));
  EXPECT_GT(app.state().of<Construction>().t, 0.5);
  EXPECT_LT(app.state().of<Construction>().t, 0.75);
}

TEST_F(Classroom, AStarterOffersOnlyItsTools) {
  EXPECT_FALSE(app.set("ui.tools", std::string("brush,hammer")));
  ASSERT_TRUE(app.set("tool", std::string("text")));
  ASSERT_TRUE(app.set("ui.tools", std::string("brush")));
  press({520, 400});
  const Drawing painted = app.state().drawing();
  EXPECT_FALSE(painted == Drawing::blank());
  press({520, 400}, PointerEvent::kRight);
  for (const char* command : {"tool.eraser", "tool.text", "layer.add-curve", "field.apply"})
    ASSERT_TRUE(app.run(command));
  EXPECT_EQ(app.state().tool().name, "brush");
  EXPECT_TRUE(app.state().drawing() == painted);
  ASSERT_TRUE(app.run("view.all-tools"));
  ASSERT_TRUE(app.run("tool.text"));
  EXPECT_EQ(app.state().tool().name, "text");
}

}  // namespace
}  // namespace fp
