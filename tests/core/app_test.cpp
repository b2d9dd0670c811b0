#include <cmath>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "doc/picture.h"
#include "editor/app.h"
#include "editor/input/keys.h"
#include "editor/tables/commands.h"
#include "editor/view/stale_tiles.h"
#include "format/drawing_file.h"
#include "support.h"

namespace fp {
namespace {

class Studio : public testing::Test {
 protected:
  void drag(Vec from, Vec to, unsigned buttons = 1) {
    for (const auto& [phase, at] : {std::pair{Phase::down, from}, {Phase::move, to}, {Phase::up, to}})
      app.gestures().handle({.phase = phase, .at = at, .time = time += 0.05, .buttons = buttons});
  }
  void zoom(double factor) {
    ASSERT_TRUE(app.run("view.zoom", {{"factor", factor}, {"x", kMiddle.x}, {"y", kMiddle.y}}));
  }
  [[nodiscard]] double level(Vec p) const { return app.state().levelAt(p).value_or(Level::whole(-1)).value(); }
  [[nodiscard]] std::string saved() const { return writeDrawing(app.state().drawing()); }

  static constexpr Vec kMiddle{520, 400};
  App app;
  double time = 0;
};

// The tone is measured on the pixels that a stroke leaves.
TEST_F(Studio, DepthFollowsTheZoomAndNeverMakesABlot) {
  ASSERT_TRUE(app.set("brush.size", 160.0));
  ASSERT_TRUE(app.set("layer.colour", std::string("#000000")));
  ASSERT_TRUE(app.set("page.paper", std::string("#ffffff")));
  for (const char* curve : {"flowsnake", "peano-nine"}) {
    ASSERT_TRUE(app.set("layer.curve", std::string(curve)));
    ASSERT_TRUE(app.run("view.fit"));
    for (; app.state().camera.zoom() < 1e10; zoom(4.3)) {
      drag(kMiddle, kMiddle + Vec{1, 0});
      Target patch = app.state().target(1);
      patch.fromPage = Frame::shift(Vec{40, 40} - kMiddle) * patch.fromPage;
      patch.box = {{}, {80, 80}};
      const Image image = picture(app.state().drawing(), patch, 80, 80);
      double light = 0;
      for (std::size_t i = 1; i < image.rgba.size(); i += 4) light += image.rgba[i] / (255.0 * 80 * 80);
      ASSERT_GT(1 - light, 0.13) << curve << " at " << app.state().camera.zoom();
      ASSERT_LT(1 - light, 0.52) << curve << " at " << app.state().camera.zoom();
      ASSERT_LT(app.state().depth().min, app.state().depth().max);
      ASSERT_TRUE(app.run("edit.undo"));
    }
  }
}

TEST_F(Studio, ADepthThatIsSetStaysUntilTheZoomChanges) {
  ASSERT_TRUE(app.set("depth.max", 6.25));
  zoom(7);
  EXPECT_EQ(app.state().depth(), (DepthRange{Level::whole(4), Level::of(8.25)}));
  ASSERT_TRUE(app.set("depth.follow-zoom", false));
  zoom(100);
  EXPECT_EQ(app.state().depth(), (DepthRange{Level::whole(4), Level::of(8.25)}));
}

TEST_F(Studio, PaintingIsExactAtAZoomOfABillion) {
  zoom(1e9);
  ASSERT_TRUE(app.set("depth.max", 32.0));
  drag(kMiddle - Vec{100, 0}, kMiddle + Vec{100, 0});
  for (int round = 0; round < 50; ++round) {
    zoom(1e-3);
    zoom(1e3);
  }
  for (double x = -100; x <= 100; x += 5) {
    for (const double side : {-1, 1}) {
      ASSERT_EQ(level(kMiddle + Vec{x, 19.5 * side}), 32);
      ASSERT_LT(level(kMiddle + Vec{x, 22.5 * side}), 32);
    }
  }
}

TEST_F(Studio, TheSlowBrushStartsAtCellsThatCanBeSeen) {
  zoom(std::pow(7, 5));
  ASSERT_TRUE(app.set("brush.slow", true));
  ASSERT_TRUE(app.set("brush.rate", 1.0));
  app.gestures().handle({.phase = Phase::down, .at = kMiddle, .buttons = 1});
  app.gestures().handle({.phase = Phase::up, .at = kMiddle, .time = 1.505});
  // Ten levels closer, the ground's cells look like those of level 12; it starts one level coarser.
  EXPECT_NEAR(level(kMiddle), 11 + 1.5, 2.0 / 64);
}

TEST_F(Studio, EveryChangeOfTheDrawingIsOneUndoStep) {
  const Args changes{{"layer.curve", "peano-nine"}, {"layer.show", "both"},       {"layer.colour", "#ff0000"},
                     {"layer.cell-colour", "#0f0"}, {"layer.corners", "rounded"}, {"layer.width", "taper"},
                     {"layer.pen", "0,7"},          {"layer.end-marks", true},    {"page.size", "a3"},
                     {"page.width", 333.0},         {"page.paper", "#000000"},    {"drawing.title", "Owl"}};
  drag({400, 300}, {600, 500});
  for (const auto& [key, value] : changes) {
    const std::string before = saved();
    ASSERT_TRUE(app.set(key, value)) << key;
    EXPECT_NE(saved(), before) << key;
    ASSERT_TRUE(app.run("edit.undo"));
    EXPECT_EQ(saved(), before) << key;
  }
  const std::string painted = saved();
  ASSERT_TRUE(app.run("file.new"));
  ASSERT_TRUE(app.run("edit.undo"));
  EXPECT_EQ(saved(), painted);
}

TEST_F(Studio, ChangingTheCurveKeepsThePicture) {
  ASSERT_TRUE(app.set("brush.size", 80.0));
  drag({420, 400}, {620, 400});
  const double ink = inkAt(app.state(), Level::whole(5));
  ASSERT_TRUE(app.set("layer.curve", "peano-nine"));
  for (double x = 420; x <= 620; x += 20) EXPECT_NEAR(inkAt(app.state(), Level::of(level({x, 400}))), ink, 0.02);
  EXPECT_LT(level({520, 600}), 3);
}

TEST_F(Studio, EverySettingTakesItsOwnValueAndRefusesNonsense) {
  drag({400, 300}, {600, 500});
  const std::string before = saved();
  for (const Setting& setting : settings()) {
    const Value value = setting.get(app.state());
    EXPECT_TRUE(app.set(setting.key, value)) << setting.key;
    for (const Value& bad : {Value(), Value(-1e300), Value(std::nan("")), Value(std::vector{7.0})})
      EXPECT_FALSE(app.set(setting.key, bad)) << setting.key;
    EXPECT_EQ(setting.get(app.state()), value) << setting.key;
  }
  EXPECT_EQ(saved(), before);
  EXPECT_EQ(app.set("brush.shape", "star").error().text(),
            "The brush's shape must be circle, horizontal, vertical or profile, not \"star\".");
}

TEST_F(Studio, TheStrokesOfTableOneArePresets) {
  const std::vector<std::tuple<const char*, BrushShape, double, int>> table{
      {"Thread", BrushShape::circle, 1, 6},
      {"Cord", BrushShape::circle, 4, 6},
      {"Lace", BrushShape::circle, 4, 5},
      {"Nib", BrushShape::horizontal, 8, 6},
      {"Broad nib", BrushShape::horizontal, 15, 7}};
  for (const auto& [name, shape, size, depth] : table) {
    ASSERT_TRUE(app.run("brush.preset", {{"name", name}}));
    EXPECT_EQ(app.state().brush, (Brush{.shape = shape, .size = size}));
    EXPECT_EQ(app.state().depth().max, Level::whole(depth));
  }
}

TEST_F(Studio, SavedPresetsAndPenSettingsComeBack) {
  ASSERT_TRUE(app.set("brush.profile", std::vector{0.0, 1.0, 0.25}));
  ASSERT_TRUE(app.set("depth.max", 4.5));
  ASSERT_TRUE(app.set("input.stabiliser", 12.0));
  ASSERT_TRUE(app.run("brush.save-preset", {{"name", "Mine"}}));
  for (const std::string& stored : {app.preferences(), readFile("fixtures/v1/preferences.json")}) {
    App next;
    next.loadPreferences(stored);
    ASSERT_TRUE(next.run("brush.preset", {{"name", "Mine"}}));
    EXPECT_EQ(next.state().brush, app.state().brush);
    EXPECT_EQ(next.state().depth().max, Level::of(4.5));
    EXPECT_EQ(next.state().input.stabiliser, 12);
  }
}

TEST_F(Studio, TheStabiliserIronsOutJitterAndStillArrives) {
  ASSERT_TRUE(app.set("input.stabiliser", 40.0));
  ASSERT_TRUE(app.set("brush.size", 4.0));
  ASSERT_TRUE(app.set("depth.max", 9.0));
  app.gestures().handle({.phase = Phase::down, .at = {400, 400}, .buttons = 1});
  for (int i = 1; i <= 60; ++i)
    app.gestures().handle({.at = {400.0 + 4 * i, 400.0 + (i % 2 == 0 ? 12 : -12)}, .buttons = 1});
  app.gestures().handle({.phase = Phase::up, .at = {650, 400}});
  EXPECT_EQ(level({520, 400}), 9);
  EXPECT_LT(level({520, 412}), 9);
  EXPECT_EQ(level({650, 400}), 9);
}

TEST(Keys, FollowTheLetterOrElseThePlaceAndLeaveTheBrowsersAlone) {
  const std::vector<std::pair<Key, std::string_view>> cases{
      {{"z", "KeyW", true}, "edit.undo"},  // AZERTY
      {{"я", "KeyZ", true}, "edit.undo"},
      {{"Z", "KeyZ", true, true}, "edit.redo"},
      {{"у", "KeyE"}, "tool.eraser"},
      {{"[", "Digit8", true, false, true}, "brush.smaller"},  // AltGr on a German keyboard
      {{"ü", "BracketLeft"}, "brush.smaller"},
      {{"?", "Minus", false, true}, "help.shortcuts"},
      {{"w", "KeyZ", true}, ""},
      {{"r", "KeyR", true}, ""},
      {{"+", "Equal", true}, ""},
      {{"0", "Digit0", true}, ""},
      {{"l", "KeyL", true}, ""},
      {{"f", "KeyF", false, false, true}, ""},
      {{"F5", "F5"}, ""},
      {{"Tab", "Tab"}, ""}};
  for (const auto& [key, id] : cases) {
    const Command* command = commandFor(key, false);
    EXPECT_EQ(command != nullptr ? command->id : "", id) << key.key;
  }
}

TEST_F(Studio, ChangesALargeSelectionAsAWholeAtAnyZoom) {
  const Vec inside = app.state().onPage({520, 400});
  ASSERT_TRUE(app.set("tool", std::string("select")));
  for (const auto& [phase, at] : {std::pair{Phase::down, Vec{400, 300}},
                                  {Phase::move, {650, 300}},
                                  {Phase::move, {520, 550}},
                                  {Phase::up, {520, 550}}})
    app.gestures().handle({phase, Device::mouse, 0, at, 0, 1});
  ASSERT_FALSE(app.state().selection.empty());
  ASSERT_TRUE(app.run("view.zoom", {{"factor", 1e9}, {"x", 520.0}, {"y", 400.0}}));
  ASSERT_TRUE(app.set("colour.ink", std::string("#c1272d")));
  ASSERT_TRUE(app.run("colour.fill"));
  EXPECT_EQ(app.state().drawing().current().tints.at(inside, 0).tint, Tint::of(Colour::rgb(0xc1272d)));
  ASSERT_TRUE(app.run("select.fill"));
  EXPECT_EQ(app.state().levelAt({520, 400}), app.state().depth().max);
  ASSERT_TRUE(app.run("edit.clear"));
  EXPECT_EQ(app.state().levelAt({520, 400}), Level::whole(2));
}

TEST(StaleTiles, GiveBackEveryMarkedPixelOnce) {
  Random random(1);
  StaleTiles tiles(333, 201);
  double area = 0;
  while (const auto box = tiles.take({100, 100})) area += box->size().x * box->size().y;
  EXPECT_EQ(area, 333 * 201);
  for (int round = 0; round < 50; ++round) {
    const Vec p = random.point({{}, {333, 201}});
    tiles.mark(Box::around({p, random.real(0, 100)}));
    int hits = 0;
    while (const auto box = tiles.take({})) hits += box->contains(p) ? 1 : 0;
    ASSERT_EQ(hits, 1);
  }
}

}  // namespace
}  // namespace fp
