// A line that is drawn with less detail than it has keeps its tone.
#include <numeric>

#include "doc/draw.h"
#include "doc/picture.h"
#include "raster/ink_meter.h"
#include "support.h"

namespace fp {
namespace {

// Hilbert's curve in which each cell of `depth` has, at random, the level `light` or `dark`.
LevelTree speckled(Random& random, int depth, Level light, Level dark) {
  if (depth == 0) return LevelTree(random.chance(0.5) ? light : dark);
  std::array<LevelTree, 4> children;
  for (LevelTree& child : children) child = speckled(random, depth - 1, light, dark);
  return LevelTree::join(children);
}

Drawing speckledDrawing(int depth, Level light, Level dark, double pen) {
  Random random(1);
  Drawing drawing = Drawing::uniform(ruleNamed("hilbert"), {}, {{200, 200}, Colour::rgb(0xffffff)});
  drawing.current().tree = LevelTree::join(std::array{speckled(random, depth, light, dark)});
  drawing.current().style = {.colour = {}, .pen = pen};
  return drawing;
}

// The share of the page's middle that lies under the strokes of a vector export.
double inkedShare(const Drawing& drawing, Level cap) {
  const Box middle{{150, 150}, {450, 450}};
  InkMeter meter(middle);
  draw(drawing.current(),
       {.fromPage = Frame::scaling(3), .box = middle, .penScale = 3, .cap = cap, .widenAtCap = cap != kNoLimit}, meter);
  const Plane cover = meter.cover();
  return std::accumulate(cover.values.begin(), cover.values.end(), 0.0) / static_cast<double>(cover.values.size());
}

TEST(MeanTone, AFarViewIsAsDarkAsTheLineItself) {
  for (const auto& [light, dark] : {std::pair{9, 10}, {10, 11}, {9, 12}}) {
    const Drawing drawing = speckledDrawing(8, Level::whole(light), Level::whole(dark), 0.08);
    const Image image = picture(drawing, Box{{50, 50}, {150, 150}}, 16, 16);
    double ink = 0;
    for (std::size_t i = 0; i < image.rgba.size(); i += 4) ink += (1 - image.rgba[i] / 255.0) / (16 * 16);
    // Where two tones overlap the darker shows, and these are noise.
    EXPECT_NEAR(ink, inkedShare(drawing, kNoLimit), 0.09) << light << " and " << dark;
  }
}

TEST(MeanTone, AWiderLineIsAsDarkAsWhatItStandsFor) {
  const Drawing drawing = speckledDrawing(7, Level::whole(8), Level::whole(10), 0.15);
  // At level 7 each segment would have a width of its own, and the round ends of the wide ones add ink.
  for (const int cap : {5, 6})
    EXPECT_NEAR(inkedShare(drawing, Level::whole(cap)), inkedShare(drawing, kNoLimit), 0.04) << cap;
}

}  // namespace
}  // namespace fp
