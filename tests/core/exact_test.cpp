#include "geom/exact.h"

#include "geom/area.h"
#include "geom/far_paths.h"
#include "support.h"

namespace fp {
namespace {

TEST(Exact, TheRootOfTwoHasItsPublishedDigits) {
  // OEIS A002193.
  EXPECT_EQ(Exact(2).sqrt().text(98),
            "1.41421356237309504880168872420969807856967187537694807317667973799073247846210703885038753432764157");
}

TEST(Exact, DoublesAndTextComeBackAsTheyWere) {
  Random random(1);
  for (int round = 0; round < 300; ++round) {
    const double number = std::ldexp(random.real(-1, 1) / 3, static_cast<int>(random.real(-380, 60)));
    EXPECT_EQ(Exact(number).rounded(), number);
    const Exact third = Exact(number) / 3;
    EXPECT_EQ(third.rounded(), number / 3);
    EXPECT_TRUE(Exact::parse(third.text()) == third);
  }
  EXPECT_EQ(Exact(-0.125).text(), "-0.125");
  EXPECT_EQ(Exact(-0.004).text(2), "0");
  EXPECT_EQ(Exact(99.996).text(2), "100");
  for (const char* text : {"", "-", ".", "1e3", "1.2.3", "0x1", " 1", "1,5"}) EXPECT_FALSE(Exact::parse(text)) << text;
}

TEST(FarPaths, ALineKeepsItsPlaceNearAnEndThatIsNear) {
  Recorder recorder;
  FarPathSink far(recorder);
  far.path({.width = 1}, std::array{Vec{3e90, 4e90}, Vec{10, 20}}, false);
  const Line& line = recorder.lines.at(0);
  const auto part = clip(Segment{line.at(line.size() - 2), line.back()}, Box{{}, {40, 100}});
  EXPECT_LT(distance(part.value_or(Segment{}).from, {40, 60}), 1e-3);
}

TEST(FarPaths, AFillKeepsWhatItHolds) {
  Random random(2);
  for (int round = 0; round < 300; ++round) {
    Area area(1);
    for (int corner = 0; corner < 6; ++corner)
      area[0].push_back(maths::heading(random.real(0, 360)) * std::pow(10.0, random.real(1, 100)));
    Recorder recorder;
    FarPathSink far(recorder);
    fill(area, {}, {Ink::fill}, far);
    // The winding number, by angles.
    double turns = 0;
    for (std::size_t i = 0; i < 6; ++i) {
      const auto [a, b] = std::pair(area[0][i], area[0][(i + 1) % 6]);
      turns += std::atan2(cross(a, b), dot(a, b));
    }
    EXPECT_EQ(contains(recorder.lines, {}), std::abs(turns) > 3) << round;
    EXPECT_LT(length(boundsOf(recorder.lines).size()), 1e13);
  }
}

}  // namespace
}  // namespace fp
