// The curves and the growth. Reference values were worked out apart from this code, in Python.
#include "geom/polygon.h"
#include "import/lettering.h"
#include "ornament/bed.h"
#include "ornament/paint.h"
#include "ornament/presets.h"
#include "ornament/ribbon.h"
#include "support.h"

namespace fp::ornament {
namespace {

testing::AssertionResult closeTo(Vec actual, Vec expected, double tolerance) {
  return sameLine({actual}, {expected}, tolerance);
}

Design presetDesign(Preset preset, std::uint32_t seed = 1, Vec page = {200, 200}) {
  Design design = presetPattern(preset, page, lettering("S").value()).design;
  design.seed = seed;
  return design;
}

std::optional<double> crossingShare(Vec a, Vec b, Vec c, Vec d) {
  const double slant = cross(b - a, d - c);
  if (slant == 0) return std::nullopt;
  const double t = cross(c - a, d - c) / slant;
  const double u = cross(c - a, b - a) / slant;
  return t >= 0 && t < 1 && u >= 0 && u < 1 ? std::optional(t) : std::nullopt;
}

// The lengths along `a` at which it crosses a copy of `b`.
std::vector<double> crossingsAlong(const Spine& a, const Spine& b, const Frame& copy) {
  Line other;
  Box box;
  for (const Knot& knot : b) box.add(other.emplace_back(copy(knot.at)));
  box = box.grown(60);
  std::vector<double> found;
  for (std::size_t i = 1; i < a.size(); ++i) {
    for (std::size_t k = 1; k < other.size() && box.contains(a[i].at); ++k)
      if (const auto t = crossingShare(a[i - 1].at, a[i].at, other[k - 1], other[k]))
        found.push_back(a[i - 1].along + (a[i].along - a[i - 1].along) * *t);
  }
  return found;
}

// Roots meet under the stem that bears them, where nobody sees it.
bool coveredByParent(const Plant& plant, const Stem& stem, double along) {
  const Spine& parent = plant.stems[stem.parent.value_or(0)].spine;
  const Vec p = knotAt(stem.spine, along).at;
  for (std::size_t i = 1; i < parent.size(); ++i)
    if (distanceToSegment(p, parent[i - 1].at, parent[i].at) < parent[i].width / 2 + 1) return true;
  return false;
}

void expectNoCrossings(const Plant& plant) {
  std::vector<Box> boxes(plant.stems.size());
  for (std::size_t i = 0; i < boxes.size(); ++i)
    for (const Knot& knot : plant.stems[i].spine) boxes[i].add(knot.at);
  for (const Frame& turn : plant.symmetry.copies()) {
    for (std::size_t a = 0; a < boxes.size(); ++a) {
      const Stem& stem = plant.stems[a];
      for (std::size_t b = 0; b <= a && stem.parent; ++b) {
        plant.symmetry.forShifts(boxes[b].mapped(turn), boxes[a], [&](Vec shift) {
          const Frame copy = Frame::shift(shift) * turn;
          if (a == b && copy == Frame{}) return;
          for (const double along : crossingsAlong(stem.spine, plant.stems[b].spine, copy))
            EXPECT_TRUE(along < 0.8 * stem.length() && (b == stem.parent || coveredByParent(plant, stem, along)))
                << a << " crosses " << b << " at " << along;
        });
      }
    }
  }
}

void expectBranchesWithinParents(const Plant& plant) {
  for (const Stem& stem : plant.stems) {
    if (!stem.parent) continue;
    const Stem& parent = plant.stems[*stem.parent];
    const Knot fork = knotAt(parent.spine, stem.fork);
    EXPECT_LE(stem.length(), parent.length());
    EXPECT_LE(stem.spine.front().width, fork.width + 1e-9);
    EXPECT_TRUE(closeTo(stem.spine.front().at, fork.at, 1e-9));
    EXPECT_DOUBLE_EQ(stem.born, parent.born + stem.fork);
  }
}

std::vector<Line> outlinesOf(const Plant& plant, double time = kInfinity) {
  Recorder recorder;
  paint(plant, {}, {}, Box::everything(), recorder, time);
  return recorder.lines;
}

void expectInsideRegion(const Plant& plant) {
  if (plant.symmetry.repeats()) return;
  const Area region = flattened(plant.region, 0.5);
  Plant one = plant;
  one.symmetry = {};
  for (const Line& line : outlinesOf(one))
    for (std::size_t i = 0; i < line.size(); i += 2)
      ASSERT_TRUE(contains(region, line[i])) << line[i].x << ' ' << line[i].y;
}

TEST(MagneticCurve, EachKindEndsWhereItsIntegralDoes) {
  const std::array<Vec, 5> ends{
      {{0.106116, 0.262397}, {0.282021, 0.313590}, {0.150257, 0.277004}, {0.810808, 0.478523}, {0.753911, 0.531814}}};
  for (std::size_t kind = 0; kind < ends.size(); ++kind) {
    const Charge& charge = habitOf(static_cast<Kind>(kind)).charge;
    EXPECT_TRUE(closeTo(magneticCurve(charge, 256).back().at, ends[kind], 1e-6));
    EXPECT_TRUE(closeTo(magneticCurve(charge, 10 + 3 * static_cast<int>(charge.turn)).back().at, ends[kind], 1e-4));
  }
}

TEST(MagneticCurve, IsTheArticlesForItsCharge) {
  const Spine spine = magneticCurve({0.8, 17.328621, 0}, 256);
  EXPECT_TRUE(closeTo(turned(knotAt(spine, 0.5).at, {0, 500}), {-170.720127, 107.398129}, 1e-4));
  EXPECT_TRUE(closeTo(turned(spine.back().at, {0, 500}), {-138.541079, 32.598357}, 1e-4));
}

TEST(MagneticCurve, ATriangularChargeRunsOnUntilItCrossesItself) {
  for (const double swing : {0.7, 1.2, 1.9, 2.3}) {
    const Spine wave = runningWave(swing);
    EXPECT_TRUE(closeTo(wave.back().at, {1, 0}, 1e-9));
    EXPECT_NEAR(std::atan2(wave[wave.size() / 2].heading.y, wave[wave.size() / 2].heading.x), -swing, 1e-9);
    EXPECT_EQ(crossingsAlong(wave, wave, Frame::shift({1, 0})).size() > 1, swing > 2) << swing;
  }
}

TEST(BaseStem, IsACatmullRomSplineWithMirroredEnds) {
  const auto spans = spansOf({.points = {{0, 0}, {100, 0}, {100, 100}, {200, 100}}}, {});
  ASSERT_EQ(spans.size(), 3U);
  ASSERT_EQ(spans[0].size(), 17U);
  EXPECT_TRUE(closeTo(spans[0][8], {56.25, -6.25}, 1e-12));
  EXPECT_TRUE(closeTo(spans[1][4], {104.6875, 20.3125}, 1e-12));
}

TEST(Ornament, EveryPresetKeepsTheInvariants) {
  const std::array occupied{0.30, 0.43, 0.52, 0.50, 0.53, 0.50, 0.53, 0.30};
  for (std::size_t preset = 0; preset < occupied.size(); ++preset) {
    for (std::uint32_t seed = 1; seed <= 10; ++seed) {
      SCOPED_TRACE(testing::Message() << kNames<Preset>[preset] << ' ' << seed);
      Design design = presetDesign(static_cast<Preset>(preset), seed, seed % 5 == 0 ? Vec{210, 297} : Vec{200, 200});
      if (seed % 4 == 0) design.noise = 0.6;
      const Plant plant = grow(design);
      ASSERT_FALSE(plant.trouble);
      EXPECT_NEAR(plant.occupied, occupied[preset], 0.08);
      expectBranchesWithinParents(plant);
      expectNoCrossings(plant);
      expectInsideRegion(plant);
    }
  }
}

TEST(Ornament, TheArticlesLevelsAlternateAndTaperToNothing) {
  Design design{.stems = {{.points = {{0, 0}, {0, 600}, {0, 1200}}, .width = 15}},
                .levels = {{.kinds = {Kind::curl}, .art = {"leaf"}, .size = 200, .branches = 6}},
                .taper = Taper::point};
  const Plant plant = grow(design);
  ASSERT_EQ(plant.stems.size(), 7U);
  for (std::size_t i = 1; i < 7; ++i) {
    const Spine& spine = plant.stems[i].spine;
    const double side = spine.back().at.x;
    EXPECT_TRUE(i == 1 || side * plant.stems[i - 1].spine.back().at.x < 0);
    EXPECT_NEAR(spine.front().width, 15 * (1 - plant.stems[i].fork / 1200), 1e-6);
    EXPECT_NEAR(spine.back().width, 0, 1e-12);
    const auto leaf =
        std::ranges::find(plant.sprigs, spine.front().at, [](const Sprig& sprig) { return sprig.frame.origin; });
    ASSERT_NE(leaf, plant.sprigs.end());
    EXPECT_LT(leaf->frame({0.27, 1}).x * side, 0);
  }
  design.taper = Taper::none;
  for (const Stem& stem : grow(design).stems) EXPECT_EQ(stem.spine.back().width, 15);
}

TEST(Ornament, AStalkIsAsLongAsThereIsRoomFor) {
  const auto longestStalk = [](double band) {
    double longest = 0;
    const Plant plant = grow({.stems = {{.points = {{0, 0}, {0, 900}}}},
                              .band = band,
                              .levels = {{.pass = Pass::dress, .art = {"bud"}, .size = 50, .spacing = 150}}});
    for (const Stem& stem : plant.stems) longest = std::max(longest, stem.parent ? stem.length() : 0);
    return longest;
  };
  EXPECT_GT(longestStalk(75), 10);
  EXPECT_GT(longestStalk(300), 1.3 * longestStalk(75));
}

TEST(Ornament, SymmetricCopiesAreExact) {
  for (const auto& [preset, copy] : {std::pair{Preset::heart, Frame{{}, {-1, 0}, {0, 1}}},
                                     {Preset::wreath, Frame::chord({}, {0.5, std::sqrt(0.75)})},
                                     {Preset::wallpaper, Frame::shift({500, 0})},
                                     {Preset::wallpaper, Frame::shift({0, -500})}}) {
    const Plant plant = grow(presetDesign(preset));
    std::vector<Vec> corners;
    for (const Line& line : outlinesOf(plant)) corners.insert(corners.end(), line.begin(), line.end());
    std::ranges::sort(corners, {}, &Vec::x);
    int checked = 0;
    for (std::size_t i = 0; i < corners.size(); i += 7) {
      const Vec image = copy(corners[i]);
      if (!Box::around({{}, 500}).contains(image)) continue;
      const auto first = std::ranges::lower_bound(corners, image.x - 1e-9, {}, &Vec::x);
      const auto last = std::ranges::upper_bound(corners, image.x + 1e-9, {}, &Vec::x);
      ASSERT_TRUE(std::any_of(first, last, [&](Vec p) { return distance(p, image) < 1e-9; })) << nameOf(preset);
      ++checked;
    }
    EXPECT_GT(checked, 500);
  }
}

TEST(Ornament, PlaitedStrandsGoOverAndUnderInTurn) {
  Design design{.stems = {{.points = {{0, 0}, {900, 0}}, .width = 8, .wave = 0.9, .wavelength = 300, .twin = true}},
                .taper = Taper::none};
  const Plant plant = grow(design);
  const std::array strands{flattened(ribbonOf(plant.stems[0]), 0.05), flattened(ribbonOf(plant.stems[1]), 0.05)};
  const bool firstOver = contains(strands[0], {150, 0});
  for (int crossing = 1; crossing <= 5; ++crossing) {
    const Vec at{150.0 * crossing, 0};
    const std::size_t over = (crossing % 2 == 1) == firstOver ? 0 : 1;
    EXPECT_TRUE(contains(strands[over], at));
    double nearest = kInfinity;
    for (const Line& piece : strands[1 - over])
      for (std::size_t i = 1; i < piece.size(); ++i)
        nearest = std::min(nearest, distanceToSegment(at, piece[i - 1], piece[i]));
    EXPECT_NEAR(nearest, 4 + 2.5, 0.3);
  }
  design.plait = false;
  EXPECT_EQ(ribbonOf(grow(design).stems[0]).size(), 1U);
}

TEST(Ornament, AStemIsAFewCubicsThatKeepItsWidth) {
  for (const Stem& stem : grow(presetDesign(Preset::sprig)).stems) {
    const Shape ribbon = ribbonOf(stem);
    ASSERT_EQ(ribbon.size(), 1U);
    EXPECT_LT(ribbon.front().cubics.size(), stem.parent ? 44U : 80U);
    const Area area = flattened(ribbon, 0.02);
    for (double share = 0.05; share < 0.7; share += 0.1) {
      const Knot knot = knotAt(stem.spine, share * stem.length());
      EXPECT_TRUE(contains(area, knot.at + perpendicular(knot.heading) * (knot.width / 2 - 0.2)));
      EXPECT_FALSE(contains(area, knot.at - perpendicular(knot.heading) * (knot.width / 2 + 0.2)));
    }
  }
}

TEST(Ornament, GrowsFromNothingToTheFinishedPlant) {
  const Plant plant = grow(presetDesign(Preset::vine));
  EXPECT_TRUE(outlinesOf(plant, 0).empty());
  std::size_t shapes = 0;
  for (const double time : {100.0, 300.0, 600.0, 900.0}) {
    const std::vector<Line> lines = outlinesOf(plant, time);
    EXPECT_GT(lines.size(), std::exchange(shapes, lines.size()));
    for (const Line& line : lines) EXPECT_LT(distance(line.front(), plant.stems[0].spine[0].at), time + 80);
  }
  EXPECT_EQ(outlinesOf(plant, plant.duration + 1e-9), outlinesOf(plant));
}

// The share of the clip art beyond `far` that stays where it was when a point moves, over several seeds.
double shareKept(Design design, const std::function<Vec&(Design&)>& handleOf, double far, double slack = 0.01) {
  double kept = 0;
  double all = 0;
  for (design.seed = 1; design.seed <= 6; ++design.seed) {
    Design moved = design;
    Vec& handle = handleOf(moved);
    handle = handle + Vec{15, 30};
    const Plant after = grow(moved);
    for (const Sprig& sprig : grow(design).sprigs) {
      if (distance(sprig.frame.origin, handle) < far) continue;
      ++all;
      kept += std::ranges::any_of(after.sprigs, [&](const Sprig& other) {
        return other.art == sprig.art && distance(other.frame({0, 1}), sprig.frame({0, 1})) < slack;
      });
    }
  }
  EXPECT_GT(all, 100);
  return kept / all;
}

TEST(Ornament, MovingAHandleLeavesTheFarSideAlone) {
  const auto second = [](Design& design) -> Vec& { return design.stems[0].points[1]; };
  const auto last = [](Design& design) -> Vec& { return design.stems[0].points.back(); };
  const auto corner = [](Design& design) -> Vec& { return design.region[0][0].at; };
  const Design vine = presetDesign(Preset::vine, 1, {500, 100});
  EXPECT_GT(shareKept(vine, second, 1000), 0.97);
  EXPECT_GT(shareKept(vine, last, 1000), 0.97);
  // The last point bends two of the sprig's three spans, so even its lowest branches move a little.
  EXPECT_GT(shareKept(presetDesign(Preset::sprig), last, 380, 10), 0.8);
  EXPECT_GT(shareKept(presetDesign(Preset::sprig), corner, 500), 0.9);
  EXPECT_GT(shareKept(presetDesign(Preset::letter), second, 600), 0.9);
  EXPECT_GT(shareKept(presetDesign(Preset::letter), corner, 600), 0.9);
}

TEST(Ornament, FittedOutlinesFollowALetter) {
  for (const char* letter : {"B", "g", "&", "K"}) {
    const Area glyph = mapped(lettering(letter).value(), Frame::scaling(900));
    const std::vector<Outline> outlines = fitOutlines(glyph, 150);
    const Area fitted = flattened(shapeOf(outlines), 0.1);
    for (const Line& outline : glyph) {
      for (const Vec p : outline) {
        double miss = kInfinity;
        for (const Line& line : fitted)
          for (std::size_t i = 1; i < line.size(); ++i)
            miss = std::min(miss, distanceToSegment(p, line[i - 1], line[i]));
        ASSERT_LT(miss, 2.5) << letter;
      }
    }
  }
}

TEST(Ornament, OddRegionsAndStemsGiveAPlantOrAReason) {
  const auto corners = [](std::initializer_list<Vec> points) {
    Outline outline;
    for (const Vec p : points) outline.push_back({p, true});
    return std::vector<Outline>(1, outline);
  };
  Design design{.region = corners({{-400, -300}, {400, 300}, {400, -300}, {-400, 300}}),
                .levels = {usualLevel(Pass::sow)}};
  const Plant bow = grow(design);
  EXPECT_TRUE(std::ranges::any_of(bow.sprigs, [](const Sprig& sprig) { return sprig.frame.origin.x < -100; }));
  EXPECT_TRUE(std::ranges::any_of(bow.sprigs, [](const Sprig& sprig) { return sprig.frame.origin.x > 100; }));
  expectInsideRegion(bow);

  const auto cause = [&] { return grow(design).trouble.value_or(Error{}).cause.text(); };
  design.region = corners({{0, 0}, {100, 100}, {300, 300}});
  EXPECT_EQ(cause(), "The ornament's region has no area.");
  design.region = corners({{-20'000, 0}, {20'000, 0}, {0, 20'000}});
  EXPECT_EQ(cause(), "The ornament covers too much ground for its scale.");
  design.region.clear();
  design.stems = {{.points = {{5, 5}, {5, 5}, {5, 5}}, .scroll = 300}};
  EXPECT_EQ(cause(), "The ornament has nothing to grow from.");

  design = presetDesign(Preset::sprig);
  const Plant plain = grow(design);
  std::vector<Vec>& points = design.stems[0].points;
  points.insert(points.begin() + 1, 3, points[1]);
  EXPECT_EQ(grow(design).stems, plain.stems);
}

TEST(Ornament, MillionsOfBranchesAreAskedForInVain) {
  Design design = presetDesign(Preset::sprig);
  design.levels.assign(kMaxLevels, {.kinds = {Kind::curl}, .size = 60, .branches = 40});
  EXPECT_LT(grow(design).stems.size(), 5000U);
  design.region.clear();
  design.gap = 1;
  design.stems[0].points = {{-1200, -1200}, {1200, -1200}, {-1200, 1200}, {1200, 1200}};
  design.symmetry = {16, true};
  design.levels.assign(kMaxLevels, {.pass = Pass::dress, .art = {"drop"}, .size = 4, .spacing = 8});
  design.levels[1] = {.pass = Pass::scatter, .art = {"dot"}, .size = 6, .least = 4};
  EXPECT_NE(grow(design).trouble.value_or(Error{}).cause.text().find("unfinished"), std::string::npos);
}

TEST(Ornament, AnyDesignInRangePaintsFiniteShapes) {
  for (std::uint32_t seed = 0; seed < 40; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const auto any = [&](Range range) {
      return random.chance(0.25) ? (random.chance(0.5) ? range.least : range.most)
                                 : random.real(range.least, range.most);
    };
    const Box box = Box::around({{}, random.chance(0.2) ? 2.0 : 200.0});
    Design design{.seed = seed,
                  .band = random.chance(0.5) ? 0 : any({1, 100}),
                  .gap = any(range::kGap),
                  .taper = static_cast<Taper>(seed % 3),
                  .noise = any(range::kNoise)};
    design.symmetry = {1 + static_cast<int>(random.below(4)), random.chance(0.4),
                       random.chance(0.25) ? Vec{200, 260} : Vec{}, random.chance(0.5)};
    design.region.emplace_back();
    for (int i = 0; i < 5; ++i) design.region[0].push_back({random.point(box), random.chance(0.5)});
    for (int i = 0; i < 2; ++i) {
      design.stems.push_back({{},
                              {},
                              any(range::kWidth),
                              any(range::kScroll),
                              Hand::left,
                              random.chance(0.3),
                              any(range::kWave),
                              any(range::kWavelength),
                              random.chance(0.5)});
      for (std::size_t k = random.below(5); k < 5; ++k) design.stems.back().points.push_back(random.point(box));
    }
    for (int i = 0; i < 3; ++i)
      design.levels.push_back({static_cast<Pass>(random.below(5)),
                               {static_cast<Kind>(random.below(5))},
                               {builtInArt()[random.below(builtInArt().size())]->name},
                               any({10, 300}),
                               any({8, 60}),
                               any(range::kSpacing),
                               static_cast<int>(random.below(4)),
                               any(range::kReach),
                               any(range::kCurvature)});
    const Plant plant = grow(design);
    expectBranchesWithinParents(plant);
    for (const Line& line : outlinesOf(plant, random.chance(0.5) ? kInfinity : plant.duration / 2))
      ASSERT_TRUE(std::ranges::all_of(line, [](Vec p) { return length(p) < 1e5; }));
  }
}

}  // namespace
}  // namespace fp::ornament
