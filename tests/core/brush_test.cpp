#include "curve/library.h"
#include "curve/locate.h"
#include "curve/measure.h"
#include "geom/maths.h"
#include "support.h"

namespace fp {
namespace {

// A Flowsnake with a chord of 560 pixels, whose middle is at (0, 0).
class Brushes : public testing::Test {
 protected:
  Stroke press(Vec at, Action action = Action::paint, std::optional<double> pressure = {}) {
    return {{flowsnake(), frame, brush, action, depth, 1}, tree, {at, 0, pressure}};
  }
  void drag(Vec from, Vec to, Action action = Action::paint) {
    Stroke stroke = press(from, action);
    stroke.moveTo({to, 0.01});
    stroke.finish(0.02);
    tree = stroke.tree();
  }
  void hold(Vec at, double seconds, Action action = Action::paint, std::optional<double> pressure = {}) {
    Stroke stroke = press(at, action, pressure);
    stroke.finish(seconds);
    tree = stroke.tree();
  }
  [[nodiscard]] double level(Vec p) const {
    return levelAt(*flowsnake(), flowsnake()->top(frame), tree, p, 0.2).value_or(Level::whole(-1)).value();
  }

  Frame frame{{-280, 162}, {560, 0}, {0, -560}};
  Brush brush;
  DepthRange depth{Level::whole(2), Level::whole(6)};
  LevelTree tree{Level::whole(2)};
};

TEST_F(Brushes, NoPointOfTheIslandIsDead) {
  brush.size = 1;
  Random random(1);
  for (const double max : {2.5, 3.0, 4.0, 6.0, 12.0}) {
    depth.max = Level::of(max);
    for (int i = 0; i < 400; ++i) {
      const Vec p = random.point({{-330, -340}, {330, 340}});
      tree = LevelTree(Level::whole(2));
      if (level(p) < 0) continue;
      hold(p, 0);
      ASSERT_EQ(level(p), max) << testing::PrintToString(p);
    }
  }
}

TEST_F(Brushes, AFineBrushChangesOnlyWhatIsNearItEvenAtTheIslandsEdge) {
  brush.size = 1;
  Random random(2);
  for (int i = 0; i < 3000; ++i) {
    tree = LevelTree(Level::whole(2));
    hold(maths::heading(random.real(0, 360)) * random.real(240, 340), 0);
    // At most four cells of each depth can meet a point, and each split adds six segments.
    ASSERT_LE(Measurer(*flowsnake()).measure(tree).segments, 49 + 6 * 4 * 4);
  }
}

TEST_F(Brushes, TwoSamplesSweepTheWholePath) {
  for (const BrushShape shape :
       {BrushShape::circle, BrushShape::horizontal, BrushShape::vertical, BrushShape::profile}) {
    brush.shape = shape;
    tree = LevelTree(Level::whole(2));
    drag({-200, -100}, {200, 100});
    for (double t = -1; t <= 1; t += 0.01) ASSERT_EQ(level(Vec{200, 100} * t), 6) << nameOf(shape) << " " << t;
    EXPECT_LT(level({0, 60}), 5);
  }
}

TEST_F(Brushes, ALineLiesAtItsAngle) {
  brush = {.shape = BrushShape::horizontal, .size = 200, .angle = 30};
  hold({}, 0);
  EXPECT_EQ(level({78, -45}), 6);
  EXPECT_EQ(level({-78, 45}), 6);
  EXPECT_LT(level({78, 45}), 5);
  EXPECT_LT(level({104, -60}), 6);
}

TEST_F(Brushes, PaintingNeverLowersAndAnIdleDabSharesTheTree) {
  drag({-50, 0}, {50, 0});
  const LevelTree before = tree;
  depth.max = Level::of(4.5);
  brush.size = 20;
  drag({-50, 0}, {50, 0});
  EXPECT_TRUE(tree.sameAs(before));
}

TEST_F(Brushes, TheSameBrushErasesAStrokeWithoutARim) {
  for (const double max : {4.5, 6.0, 20.0}) {
    depth.max = Level::of(max);
    drag({-150, 20}, {120, -60});
    ASSERT_EQ(tree.most(), depth.max);
    drag({-150, 20}, {120, -60}, Action::erase);
    EXPECT_EQ(tree, LevelTree(Level::whole(2))) << max;
  }
}

TEST_F(Brushes, ErasingStopsAtAFractionalMinimumAndLeavesTheRest) {
  tree = LevelTree(Level::whole(6));
  depth.min = Level::of(4.25);
  brush.size = 100;
  hold({}, 0, Action::erase);
  EXPECT_EQ(level({}), 4.25);
  EXPECT_EQ(level({60, 0}), 6);
}

TEST_F(Brushes, TheProfileFollowsANormalDistribution) {
  tree = LevelTree(Level::whole(6));
  depth = {Level::whole(6), Level::whole(10)};
  for (const ProfileForm form : {ProfileForm::round, ProfileForm::linear}) {
    brush = {.shape = BrushShape::profile, .size = 300, .form = form};
    tree = LevelTree(Level::whole(6));
    drag({-50, 0}, {50, 0});
    for (const double y : {0, 40, -75, 110}) {
      const double bell = (std::exp(-2 * y * y / 22500) - std::exp(-2)) / (1 - std::exp(-2));
      EXPECT_NEAR(level({0, y}), 6 + 4 * bell, 0.25) << y;
    }
    EXPECT_EQ(level({120, 0}) > 6, form == ProfileForm::round);
  }
}

TEST_F(Brushes, ADrawnProfileCanLeaveTwoRails) {
  brush = {.shape = BrushShape::profile, .size = 240, .form = ProfileForm::linear, .profile = {}};
  std::fill(brush.profile.knots.begin() + 18, brush.profile.knots.end(), 1);
  drag({-50, 0}, {50, 0});
  EXPECT_EQ(level({0, 105}), 6);
  EXPECT_EQ(level({0, -105}), 6);
  EXPECT_LT(level({}), 4);
}

TEST_F(Brushes, ScatterLeavesStripesAlongALine) {
  brush = {.shape = BrushShape::vertical, .size = 100, .density = 0.4};
  depth.max = Level::whole(9);
  drag({-200, 0}, {200, 0});
  int painted = 0;
  int agree = 0;
  for (int x = -200; x < 200; ++x) {
    painted += level({1.0 * x, 0}) == 9 ? 1 : 0;
    agree += (level({1.0 * x, 0}) == 9) == (level({1.0 * x, 30}) == 9) ? 1 : 0;
  }
  EXPECT_GT(painted, 60);
  EXPECT_LT(painted, 260);
  EXPECT_GT(agree, 340);
}

TEST_F(Brushes, TheSlowBrushWorksBySecondsNotByEvents) {
  brush.slow = true;
  brush.rate = 1;
  for (const int events : {0, 7, 500}) {
    tree = LevelTree(Level::whole(2));
    Stroke stroke = press({});
    for (int i = 1; i <= events; ++i) stroke.moveTo({{0.1 * (i % 2), 0}, 1.505 * i / events});
    stroke.finish(1.505);
    tree = stroke.tree();
    EXPECT_NEAR(level({}), 3.5, 2.0 / 64) << events;
  }
}

TEST_F(Brushes, TheSlowBrushFollowsPressureAndGoesBothWays) {
  brush.slow = true;
  brush.rate = 1;
  hold({-100, 0}, 1.001, Action::paint, 0.2);
  hold({100, 0}, 1.001, Action::paint, 0.9);
  EXPECT_NEAR(level({-100, 0}), 2.4, 1.0 / 64);
  EXPECT_NEAR(level({100, 0}), 3.8, 1.0 / 64);
  hold({100, 0}, 1.301, Action::erase);
  EXPECT_NEAR(level({100, 0}), 2.5, 2.0 / 64);
  hold({100, 0}, 60);
  EXPECT_EQ(level({100, 0}), 6);
}

TEST_F(Brushes, EachPressCanStopAtTheNextWholeLevel) {
  brush.slow = brush.stopAtWholeLevel = true;
  tree = LevelTree(Level::of(2.5));
  for (const auto& [action, expected] :
       {std::pair{Action::paint, 3}, {Action::paint, 4}, {Action::paint, 5}, {Action::erase, 4}}) {
    Stroke stroke = press({}, action);
    for (int tick = 0; tick < 200; ++tick) stroke.advance(tick / 60.0);
    tree = stroke.tree();
    EXPECT_EQ(level({}), expected);
  }
}

TEST_F(Brushes, PressureCanDriveDepthOrSize) {
  brush.size = 200;
  brush.pressure = PressureUse::depth;
  hold({}, 0, Action::paint, 0.625);
  EXPECT_EQ(level({}), 4.5);
  brush.pressure = PressureUse::size;
  hold({}, 0, Action::paint, 0.25);
  EXPECT_EQ(level({22, 0}), 6);
  EXPECT_EQ(level({60, 0}), 4.5);
}

TEST_F(Brushes, AStraightStrokeForgetsTheDetour) {
  Stroke stroke = press({-150, 0});
  stroke.moveTo({.at = {0, 150}, .straight = true});
  stroke.moveTo({.at = {150, 0}, .straight = true});
  drag({-150, 0}, {150, 0});
  EXPECT_EQ(stroke.tree(), tree);
}

TEST_F(Brushes, SmoothingTurnsAStepIntoASlope) {
  tree = LevelTree(Level::whole(4));
  depth.max = Level::whole(8);
  brush = {.shape = BrushShape::vertical, .size = 400};
  drag({0, 0}, {200, 0});
  brush = {.size = 120};
  Stroke stroke = press({}, Action::smooth);
  for (int tick = 0; tick < 30; ++tick) stroke.advance(tick / 60.0);
  tree = stroke.tree();
  EXPECT_NEAR(level({0, 0}), 6, 0.7);
  for (int x = -40; x < 40; x += 10) EXPECT_NEAR(level({x + 10.0, 0}) - level({1.0 * x, 0}), 0.4, 0.45) << x;
  EXPECT_EQ(level({100, 0}), 8);
  EXPECT_EQ(level({-100, 0}), 4);
}

}  // namespace
}  // namespace fp
