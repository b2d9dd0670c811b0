#include <numbers>

#include "base/words.h"
#include "geom/clip.h"
#include "geom/maths.h"
#include "geom/pen.h"
#include "geom/polygon.h"
#include "support.h"

namespace fp {
namespace {

TEST(Maths, AgreesWithTheStandardLibrary) {
  Random random(1);
  for (int i = 0; i < 2000; ++i) {
    const double x = random.real(-40, 40);
    ASSERT_NEAR(maths::exp(x) / std::exp(x), 1, 1e-14) << x;
    ASSERT_NEAR(maths::log(std::exp(x)), x, 2e-14) << x;
    const double degrees = random.real(-179.9, 179.9);
    const Vec unit{std::cos(degrees * std::numbers::pi / 180), std::sin(degrees * std::numbers::pi / 180)};
    ASSERT_LT(distance(maths::heading(degrees), unit), 1e-15) << degrees;
    ASSERT_NEAR(maths::degrees(unit * 3), degrees, 1e-12);
  }
  EXPECT_EQ(maths::heading(-270), (Vec{0, 1}));
}

TEST(Maths, HashHasItsPublishedValues) {
  EXPECT_NEAR(maths::hash(0, 0, 1), 0.491504, 1e-6);
  EXPECT_NEAR(maths::hash(3, 5, 1), 0.615128, 1e-6);
  EXPECT_NEAR(maths::hash(-1, 2, 7), 0.030265, 1e-6);
}

TEST(Polygon, SignedDistanceIsNegativeInsideOnly) {
  const Line square{{0, 0}, {4, 0}, {4, 4}, {0, 4}};
  EXPECT_DOUBLE_EQ(signedDistance({1, 2}, square), -1);
  EXPECT_DOUBLE_EQ(signedDistance({7, 8}, square), 5);
  const Line flat{{0, 0}, {4, 0}, {4, 0}, {0, 0}};
  EXPECT_DOUBLE_EQ(signedDistance({6, 0}, flat), 2);
}

TEST(Clip, LiftsThePenOutsideTheBox) {
  Recorder recorder;
  ClippingSink clipped(recorder, {{0, 0}, {10, 10}}, 0.01);
  clipped.path({}, Line{{5, 5}, {15, 5}, {15, 8}, {-5, 8}, {-5, 20}}, false);
  EXPECT_EQ(recorder.lines, (std::vector<Line>{{{5, 5}, {10, 5}}, {{10, 8}, {0, 8}}}));
}

TEST(Clip, CutsAPolygonToTheBox) {
  EXPECT_DOUBLE_EQ(area(clip(Line{{0, 0}, {4, 0}, {0, 4}}, Box{{-1, -1}, {2, 9}})), 6);
}

// Flattens the cubics that the pen makes.
class Flattener final : public PathSink {
 public:
  void begin(const PathStyle& /*style*/) override {}
  void points(std::span<const Vec> points) override { line.insert(line.end(), points.begin(), points.end()); }
  void cubics(std::span<const Cubic> cubics) override {
    for (const Cubic& cubic : cubics) flatten(line.back(), cubic, Box::everything(), 1e-4, line);
  }
  void end(bool /*closed*/) override {}
  Line line;
};

TEST(Pen, RoundsARightAngleWithAQuarterCircle) {
  Flattener flat;
  Pen pen(flat, {.rounded = true});
  pen.through(Line{{0, 0}, {2, 0}, {2, 0}, {2, 6}});
  pen.lift();
  EXPECT_NEAR(lengthOf(flat.line), 1 + std::numbers::pi / 2 + 5, 1e-3);
  EXPECT_EQ(flat.line.back(), (Vec{2, 6}));
}

TEST(Words, ReadAndWriteNumbersAsPeopleDo) {
  EXPECT_EQ(parseNumber(" 0,35 "), 0.35);
  for (const char* bad : {"", " ", "nan", "inf", "1e999", "0x10", "3 mm", "1.2.3"})
    EXPECT_FALSE(parseNumber(bad)) << bad;
  EXPECT_EQ(readableCount(823543).text(), "823,543");
  EXPECT_EQ(readableCount(40353607).text(), "40.4 million");
  EXPECT_EQ(readableCount(2.26e25).text(), "2.3e25");
  EXPECT_EQ(Colour::parse("#F0a"), Colour::rgb(0xff00aa));
  EXPECT_FALSE(Colour::parse("#12345g"));
}

}  // namespace
}  // namespace fp
