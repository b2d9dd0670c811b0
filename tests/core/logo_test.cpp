// Batagelj's eight curves against his turtle's vertices.
#include <complex>

#include "corners.h"
#include "curve/measure.h"
#include "support.h"

namespace fp {
namespace {

// `line`, turned, scaled and shifted to lie as close as it can to `target`.
Line fitted(const Line& line, const Line& target) {
  using Complex = std::complex<double>;
  const auto centred = [](const Line& points) {
    Complex mean;
    for (const Vec p : points) mean += Complex(p.x, p.y) / static_cast<double>(points.size());
    std::vector<Complex> offsets;
    for (const Vec p : points) offsets.push_back(Complex(p.x, p.y) - mean);
    return std::pair(mean, offsets);
  };
  const auto from = centred(line).second;
  const auto [middle, to] = centred(target);
  Complex product;
  double norm = 0;
  for (std::size_t i = 0; i < std::min(from.size(), to.size()); ++i) {
    product += to[i] * std::conj(from[i]);
    norm += std::norm(from[i]);
  }
  Line result;
  for (const Complex z : from)
    result.push_back({(middle + z * product / norm).real(), (middle + z * product / norm).imag()});
  return result;
}

struct LogoCase {
  std::string name;
  std::array<int, 2> depths;
  std::array<double, 3> lengths;  // At levels 2, 2.5 and 3.
};

TEST(Logo, EachCurveEqualsItsProcedureAndHasTheReferenceLengths) {
  for (const LogoCase& each : std::vector<LogoCase>{{"hilbert", {2, 3}, {3.75, 5.8125, 7.875}},
                                                    {"peano", {2, 4}, {2.666667, 3.444444, 4.222222}},
                                                    {"grate", {2, 3}, {10, 11.6875, 13.375}},
                                                    {"sierpinski", {2, 3}, {4.850939, 5.669024, 6.860264}},
                                                    {"wirth", {1, 2}, {10.65, 14.615004, 21.325}},
                                                    {"dragon", {4, 7}, {2, 2.236068, 2.828427}},
                                                    {"knuth", {3, 6}, {1.237437, 1.450039, 1.875}},
                                                    {"antenna-tree", {3, 4}, {3.414214, 4.828427, 6.242641}}}) {
    SCOPED_TRACE(each.name);
    const RulePtr rule = ruleNamed(each.name);
    for (const int depth : each.depths) {
      const Line turtle = readCsv("cases/logo/" + each.name + "-" + std::to_string(depth) + ".csv");
      EXPECT_TRUE(
          sameLine(fitted(turningPoints(linesOf(*rule, LevelTree(Level::whole(depth))).at(0)), turtle), turtle, 1e-5))
          << depth;
    }
    for (std::size_t i = 0; i < each.lengths.size(); ++i) {
      const LevelTree tree(Level::of(2 + 0.5 * static_cast<double>(i)));
      EXPECT_NEAR(lengthOf(linesOf(*rule, tree).at(0)), each.lengths[i], 1e-6) << i;
      EXPECT_NEAR(Measurer(*rule).measure(tree).length, each.lengths[i], 1e-6) << i;
    }
  }
}

TEST(Logo, FourOfThemNeverCrossThemselves) {
  for (const char* name : {"hilbert", "grate", "sierpinski", "wirth"}) {
    for (std::uint32_t seed = 0; seed < 5; ++seed) {
      const Drawing drawing = randomPainting(seed, ruleNamed(name), 16);
      for (const Line& line : linesOf(*drawing.current().rule, drawing.current().tree)) {
        const auto parts = [&](std::size_t a, std::size_t b) {
          const Vec along = line[a + 1] - line[a];
          return cross(along, line[b] - line[a]) * cross(along, line[b + 1] - line[a]) < -1e-20;
        };
        for (std::size_t i = 0; i + 1 < line.size(); ++i)
          for (std::size_t j = i + 2; j + 1 < line.size(); ++j)
            ASSERT_FALSE(parts(i, j) && parts(j, i)) << name << " " << seed;
      }
    }
  }
}

TEST(Logo, HilbertsRunsAreOneCellApart) {
  const RulePtr rule = ruleNamed("hilbert");
  for (int depth = 0; depth < 20; ++depth)
    EXPECT_NEAR(spacing(rule->top({}), Level::whole(depth)) * std::pow(2, depth), 1, 0.001);
}

}  // namespace
}  // namespace fp
