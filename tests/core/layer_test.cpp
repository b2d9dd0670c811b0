#include "curve/library.h"
#include "doc/draw.h"
#include "import/ornament_presets.h"
#include "support.h"

namespace fp {
namespace {

Colour firstColourOf(const Layer& layer) {
  Recorder recorder;
  draw(layer, {}, recorder);
  return recorder.styles.at(0).colour;
}

TEST(Layers, ADrawingGetsACurveOnlyWhenOneIsAskedFor) {
  Drawing drawing = presetDrawing(ornament::Preset::wreath, {100, 150}, "S").value();
  ASSERT_FALSE(drawing.hasCurve());
  EXPECT_THROW(drawing.current(), std::bad_variant_access);
  EXPECT_EQ(drawing.layers.size(), 1U);

  EXPECT_EQ(drawing.ensureCurve().rule->name(), "flowsnake");
  EXPECT_TRUE(Box({{}, {100, 150}}).contains(drawing.current().box()));
  drawing.selected = 0;
  drawing.ensureCurve();
  EXPECT_EQ(drawing.layers.size(), 2U);
  EXPECT_EQ(drawing.selected, 0U);
}

TEST(Layers, ALineThatIsNotYetRevealedHasNoJoinsAlongTheMargin) {
  Drawing drawing = Drawing::uniform(flowsnake(), Level::whole(3));
  drawing.current().bleed = Bleed{};
  place(drawing.current(), drawing.page);
  const Target screen{.box = drawing.page.box(), .pixels = true};
  const auto inked = [&] {
    Recorder recorder;
    draw(drawing.layer(), screen, recorder);
    double length = 0;
    for (const Line& line : recorder.lines) length += lengthOf(line);
    return length;
  };
  EXPECT_GT(inked(), 200);
  drawing.layer().reveal.share = 0;
  EXPECT_EQ(inked(), 0);
}

TEST(Layers, ARevealCanHoldThePalettesEnds) {
  Drawing drawing = Drawing::uniform(flowsnake(), Level::whole(2));
  drawing.current().style.colouring = Colouring::level;
  drawing.current().style.palette = Palette::rainbow;
  Layer held = drawing.layer();
  held.reveal.paletteEnds = {Level{}, Level::whole(2)};
  EXPECT_EQ(firstColourOf(drawing.layer()), coloursOf(Palette::rainbow).front());
  EXPECT_EQ(firstColourOf(held), coloursOf(Palette::rainbow).back());
  const Target page{.box = drawing.page.box()};
  EXPECT_EQ(changedBounds(held, drawing.layer(), page), std::vector{page.box});
  EXPECT_TRUE(changedBounds(held, held, page).empty());
}

}  // namespace
}  // namespace fp
