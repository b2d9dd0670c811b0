// Vines whose stems lie further apart than one grid could cover.
#include "format/drawing_file.h"
#include "ornament/plant.h"
#include "ornament/presets.h"
#include "support.h"

namespace fp::ornament {
namespace {

BaseStem straightVine(Vec from, Vec to) {
  BaseStem stem{.scroll = 380};
  const int spans = static_cast<int>(distance(from, to) / 60);
  for (int i = 0; i <= spans; ++i) stem.points.push_back(lerp(from, to, 1.0 * i / spans));
  return stem;
}

TEST(Vines, TwoThatAreFarApartGrowAsEachDoesAlone) {
  const Drawing drawing = readDrawing(readFile("cases/vanished-vines.json")).value().drawing;
  const Design& design = *drawing.layer().as<OrnamentLayer>()->design;
  const Plant both = grow(design);
  EXPECT_FALSE(both.trouble);
  for (const BaseStem& stem : design.stems) {
    Design alone = design;
    alone.stems = {stem};
    const auto expected = static_cast<double>(grow(alone).sprigs.size());
    const auto beside = [&](const Sprig& sprig) { return sprig.frame.origin.y * stem.points[0].y > 0; };
    EXPECT_NEAR(static_cast<double>(std::ranges::count_if(both.sprigs, beside)), expected, expected / 10);
  }
}

TEST(Vines, OneAcrossTheWholeWindowKeepsToItsBandAndHasNoBarePart) {
  Design design = brushDesign();
  design.stems = {straightVine({-6000, -6000}, {6000, 6000})};
  const Plant plant = grow(design);
  EXPECT_FALSE(plant.trouble);
  std::array<int, 40> flowers{};
  for (const Sprig& sprig : plant.sprigs) {
    const Vec at = sprig.frame.origin;
    ASSERT_LT(std::abs(at.x - at.y) / std::sqrt(2), design.band + 2);
    if (sprig.art->rosette && std::abs(at.x) < 6000) ++flowers.at(static_cast<std::size_t>((at.x + 6000) / 300));
  }
  EXPECT_GE(std::ranges::min(flowers), 3);
}

TEST(Vines, MoreThanCanBeGrownKeepTheirStemsAndSaySo) {
  Design design = brushDesign();
  design.band = range::kBand.most;
  for (int row = -3; row <= 3; ++row)
    design.stems.push_back(straightVine({-10'000, row * 3000.0}, {10'000, row * 3000.0}));
  const Plant plant = grow(design);
  EXPECT_EQ(plant.stems.size(), 7U);
  EXPECT_NE(plant.trouble.value_or(Error{}).cause.text().find("unfinished"), std::string::npos);
}

}  // namespace
}  // namespace fp::ornament
