// Layers, fields, selections, text, colour and photos, through the app's commands and pointer.
#include <algorithm>
#include <string>
#include <utility>
#include <vector>

#include "artist.h"
#include "doc/draw.h"
#include "doc/picture.h"
#include "editor/app.h"
#include "format/drawing_file.h"
#include "format/link.h"
#include "support.h"

namespace fp {
namespace {

using namespace std::string_literals;

class Tools : public testing::Test {
 protected:
  // Points are millimetres on the page, which is 200 square.
  [[nodiscard]] Vec at(Vec p) const { return app.state().camera.toScreen()(p); }
  void drag(const Line& points, unsigned buttons = 1, bool alt = false) {
    const auto send = [&](Phase phase, Vec p) {
      PointerEvent event{.phase = phase, .at = at(p), .time = time += 0.05, .buttons = buttons};
      event.alt = alt;
      app.gestures().handle(event);
      letTimePass(app, time);
    };
    send(Phase::down, points.front());
    for (const Vec p : points) send(Phase::move, p);
    send(Phase::up, points.back());
  }
  void set(const std::vector<std::pair<const char*, Value>>& values) {
    for (const auto& [key, value] : values) ASSERT_TRUE(app.set(key, value)) << key;
  }
  void run(const char* command) { ASSERT_TRUE(app.run(command)) << command; }
  void settle() { finishWork(app, time); }
  void openPhoto(const std::string& name) {
    ASSERT_TRUE(app.open(readFile("cases/photos/" + name), {.caller = Caller::script}, name));
    set({{"photo.pen", 1.5}});
    settle();
  }
  [[nodiscard]] double level(Vec p) const { return app.state().levelAt(at(p)).value_or(Level::whole(-1)).value(); }
  [[nodiscard]] const Drawing& drawing() const { return app.state().drawing(); }
  // The mean of a channel over a square, from 0 to 1.
  [[nodiscard]] double light(Vec centre, double half, int channel = 1) const {
    const Image image = picture(drawing(), Box::around({centre, half}), 100, 100);
    double sum = 0;
    for (std::size_t i = channel; i < image.rgba.size(); i += 4) sum += image.rgba[i];
    return sum / 255e4;
  }
  void expectStored() const {
    const std::string text = writeDrawing(drawing());
    EXPECT_EQ(writeDrawing(readDrawing(text).value().drawing), text);
    EXPECT_EQ(picture(readDrawing(text).value().drawing, drawing().page.box(), 60, 60).rgba,
              picture(drawing(), drawing().page.box(), 60, 60).rgba);
  }

  App app;
  double time = 0;
};

TEST_F(Tools, EveryChangeOfTheLayersIsOneUndoStep) {
  std::vector<std::string> states;
  const auto changes = [&](const Result<>& result) {
    ASSERT_TRUE(result);
    states.push_back(writeDrawing(drawing()));
    if (states.size() > 1) EXPECT_NE(states.back(), states[states.size() - 2]) << states.size();
  };
  changes({});
  for (const char* command : {"layer.add-curve", "layer.lower", "layer.duplicate", "layer.raise"})
    changes(app.run(command));
  changes(app.set("layer.name", "Sky"s));
  changes(app.set("layer.opacity", 0.5));
  changes(app.run("layer.move", {{"x", 10.0}, {"y", -5.0}}));
  changes(app.run("layer.toggle-visible"));
  expectStored();
  changes(app.run("layer.delete"));
  changes(app.run("layer.toggle-locked"));
  for (; !states.empty(); states.pop_back()) {
    EXPECT_EQ(writeDrawing(drawing()), states.back());
    static_cast<void>(app.run("edit.undo"));
  }
}

TEST_F(Tools, ALockedOrHiddenLayerTakesNoPaint) {
  for (const char* flag : {"layer.toggle-locked", "layer.toggle-visible"}) {
    run(flag);
    const Drawing before = drawing();
    drag({{80, 100}, {120, 100}});
    EXPECT_EQ(drawing(), before);
    EXPECT_EQ(app.takeRequests().size(), 1U);
    run(flag);
  }
  run("layer.toggle-locked");
  for (const char* command : {"layer.move", "text.write", "field.apply", "colour.fill"})
    EXPECT_FALSE(app.run(command, {{"x", 500.0}, {"y", 400.0}})) << command;
}

TEST_F(Tools, AFieldReplacesRaisesOrLowers) {
  set({{"layer.curve", "hilbert"s}, {"depth.min", 5.0}});
  run("edit.clear");
  run("tool.field");
  drag({{60, 100}, {140, 100}});
  set({{"field.from", 3.0}, {"field.to", 7.0}});
  for (const auto& [blend, left, right] : {std::tuple{"replace", 3, 7}, {"raise", 5, 7}, {"lower", 3, 5}}) {
    set({{"field.blend", std::string(blend)}});
    EXPECT_EQ(level({30, 100}), left) << blend;
    EXPECT_EQ(level({170, 100}), right) << blend;
    EXPECT_NEAR(level({100, 100}), 5, 0.3) << blend;
  }
  set({{"field.backdrop", true}});
  EXPECT_FALSE(app.set("field.formula", "x +* y"s));
  expectStored();
}

TEST_F(Tools, AFieldInASelectionLeavesTheFieldsAroundIt) {
  set({{"layer.curve", "hilbert"s}, {"select.shape", "rectangle"s}});
  run("tool.field");
  set({{"field.kind", "constant"s}, {"field.to", 5.0}});
  for (const auto& [left, depth] : {std::pair{20.0, 6.0}, {120.0, 7.0}}) {
    run("tool.select");
    drag({{left, 60}, {left + 60, 140}});
    run("tool.field");
    set({{"field.to", 8.0}, {"field.to", depth}});
  }
  EXPECT_EQ(level({100, 25}), 5);
  EXPECT_EQ(level({50, 100}), 6);
  EXPECT_EQ(level({150, 100}), 7);
}

TEST_F(Tools, ALoopTakesItsOwnLevel) {
  set({{"layer.curve", "truchet"s}, {"field.kind", "constant"s}, {"field.to", 0.0}});
  run("field.apply");
  run("tool.field");
  set({{"field.kind", "loops"s}, {"field.from", 0.0}, {"field.to", 0.0}});
  run("tool.brush");
  set({{"field.to", 3.0}});
  run("tool.field");
  drag({{100, 100}});
  const std::vector<Line> loops = linesOf(*drawing().current().rule, drawing().current().tree);
  // Four roots of eight cells each, where the others have four cells.
  EXPECT_EQ(std::ranges::count_if(loops, [](const Line& loop) { return loop.size() == 33; }), 1);
  EXPECT_EQ(std::ranges::count_if(loops, [](const Line& loop) { return loop.size() == 5; }), loops.size() - 1);
  set({{"layer.fill", "only"s}, {"layer.colouring", "loop"s}, {"tiling.operations", "011"s}});
  expectStored();
}

TEST_F(Tools, ASelectionIsFilledAndMasksTheBrush) {
  set({{"depth.max", 5.0}, {"select.shape", "ellipse"s}});
  run("tool.select");
  drag({{70, 70}, {130, 130}});
  run("tool.brush");
  drag({{40, 100}, {160, 100}});
  EXPECT_EQ(level({75, 100}), 5);
  EXPECT_LT(level({60, 100}), 5);
  EXPECT_LT(level({100, 80}), 5);
  run("select.fill");
  EXPECT_EQ(level({100, 75}), 5);
  EXPECT_LT(level({73, 73}), 5);
  run("select.invert");
  run("select.fill");
  EXPECT_EQ(level({73, 73}), 5);
}

TEST_F(Tools, AShapeTwoCellsWideIsFilledAllAlong) {
  set({{"depth.max", 5.0}, {"select.shape", "rectangle"s}});
  run("tool.select");
  drag({{50, 99}, {150, 101.5}});
  run("select.fill");
  for (int x = 52; x < 149; ++x) ASSERT_EQ(level({1.0 * x, 100.25}), 5) << x;
  EXPECT_LT(level({100, 106}), 5);
}

TEST_F(Tools, TextIsWrittenInDepthWithItsHoles) {
  set({{"depth.max", 6.0}, {"text.content", "O"s}, {"text.size", distance(at({0, 0}), at({0, 80}))}});
  ASSERT_TRUE(app.run("text.write", {{"x", at({100, 100}).x}, {"y", at({100, 100}).y}}));
  for (const Vec ring : {Vec{72, 100}, {128, 100}, {100, 66}, {100, 134}}) EXPECT_EQ(level(ring), 6);
  for (const Vec bare : {Vec{100, 100}, {50, 100}, {100, 150}}) EXPECT_LT(level(bare), 6);
}

TEST_F(Tools, SmallTextInAnOrnamentsFrameLandsWhereItIsPutAndShows) {
  set({{"page.size", "A5"s}, {"text.content", "I"s}, {"text.size", 40.0}});
  ASSERT_TRUE(app.run("ornament.preset", {{"name", "border"s}}));
  ASSERT_FALSE(drawing().nearest<CurveLayer>());
  const double bare = light({74, 120}, 1);
  ASSERT_TRUE(app.run("text.write", {{"x", at({74, 120}).x}, {"y", at({74, 120}).y}}));
  EXPECT_GT(light({74, 120}, 1), bare + 0.4);
}

TEST_F(Tools, ColourIsPaintedPickedAndErased) {
  set({{"depth.min", 4.0}, {"colour.ink", "#ff0000"s}, {"brush.size", 120.0}});
  run("edit.clear");
  const double bare = light({100, 100}, 10, 0);
  run("tool.colour");
  drag({{70, 100}, {130, 100}});
  EXPECT_GT(light({100, 100}, 10, 0), 0.97);
  EXPECT_NEAR(light({100, 150}, 10, 0), bare, 0.02);
  expectStored();
  set({{"colour.ink", "#00ff00"s}});
  drag({{100, 100}}, 1, true);
  EXPECT_EQ(getSetting(app.state(), "colour.ink").value(), Value("#ff0000"s));
  drag({{70, 100}, {130, 100}}, PointerEvent::kRight);
  EXPECT_NEAR(light({100, 100}, 10, 0), bare, 1e-3);
}

// In camera.png the sky at the top right has a grey of 0.78, and the coat one of 0.09.
constexpr Vec kSky{165, 28};
constexpr Vec kCoat{40, 105};

TEST_F(Tools, APhotoIsOneLineToTheMarginsWithItsTones) {
  set({{"page.paper", "#ffffff"s}, {"layer.colour", "#000000"s}});
  openPhoto("camera.png");
  Recorder line;
  draw(drawing().current(), {}, line);
  ASSERT_EQ(line.lines.size(), 1U);
  const Box bounds = boundsOf(line.lines);
  EXPECT_TRUE(sameLine({bounds.min, bounds.max}, {{10, 10}, {190, 190}}, 1e-9));
  EXPECT_NEAR(light(kSky, 14), 0.78, 0.04);
  EXPECT_NEAR(light(kCoat, 10), 0.09, 0.06);
  expectStored();

  set({{"layer.pen", 0.9}});
  EXPECT_GT(light(kSky, 14), 0.84);
  run("photo.retone");
  settle();
  EXPECT_NEAR(light(kSky, 14), 0.78, 0.04);
  set({{"photo.invert", true}});
  settle();
  EXPECT_EQ(drawing().page.paper, Colour{});
  EXPECT_NEAR(light(kSky, 14), 0.78, 0.06);
}

TEST_F(Tools, ABarePageTurnsToSuitThePhoto) {
  set({{"page.size", "A5"s}, {"layer.pen", 2.0}});
  openPhoto("horse.png");
  EXPECT_EQ(drawing().page.size, (Vec{210, 148}));
}

TEST_F(Tools, ThePhotoBrushRevealsOnlyWhereItPaints) {
  openPhoto("camera.png");
  const double coat = level(kCoat);
  const double sky = level(kSky);
  run("edit.clear");
  set({{"photo.mode", "reveal"s}});
  drag({kCoat});
  EXPECT_EQ(level(kCoat), coat);
  EXPECT_LT(level(kSky), sky - 1);
}

TEST_F(Tools, ASeparationMixesThePhotosColours) {
  openPhoto("astronaut.png");
  run("photo.separate");
  settle();
  ASSERT_EQ(drawing().layers.size(), 4U);
  // The suit is orange.
  const Vec suit{55, 135};
  EXPECT_GT(light(suit, 10, 0), light(suit, 10, 1) + 0.2);
  EXPECT_GT(light(suit, 10, 1), light(suit, 10, 2) + 0.05);
  expectStored();
  // The photo is stored once.
  EXPECT_LT(writeDrawing(drawing()).size(), 2 * readFile("cases/photos/astronaut.png").size());
}

TEST_F(Tools, ABadPhotoIsNamedAndChangesNothing) {
  const std::string png = readFile("cases/photos/horse.png");
  std::string huge = png;
  huge.replace(16, 8, "\0\0\xEA\x60\0\0\xEA\x60"s);
  for (const auto& [bytes, words] : {std::pair{png.substr(0, png.size() / 2), "damaged"},
                                     {"\0\0\0\x18"s + "ftypheic", "HEIC"},
                                     {huge, "60000 x 60000"}}) {
    const auto opened = app.open(bytes, {}, "holiday.img");
    ASSERT_FALSE(opened);
    EXPECT_NE(opened.error().text().find(words), std::string::npos) << opened.error().text();
    EXPECT_NE(opened.error().text().find("holiday.img"), std::string::npos);
    EXPECT_EQ(drawing(), Drawing::blank());
  }
}

}  // namespace
}  // namespace fp
