// A floral name's text, and ornaments that cannot be changed or drawn.
#include <string>
#include <string_view>

#include "doc/ornament_sources.h"
#include "editor/app.h"
#include "features/ornament/ornament_edits.h"
#include "format/drawing_file.h"
#include "format/link.h"
#include "ornament/plant.h"
#include "support.h"

namespace fp {
namespace {

using namespace std::string_literals;

class OrnamentEditing : public testing::Test {
 protected:
  void SetUp() override { run("tool.ornament"); }

  void run(const char* id, const Args& args = {}) { ASSERT_TRUE(app.run(id, args, Caller::artist)) << id; }
  void set(const char* key, const Value& value) { ASSERT_TRUE(app.set(key, value, {}, Caller::artist)) << key; }
  void choose(const char* preset) { run("ornament.preset", {{"name", std::string(preset)}}); }
  [[nodiscard]] Value get(const char* key) const { return getSetting(app.state(), key).value(); }
  [[nodiscard]] const Drawing& drawing() const { return app.state().drawing(); }
  [[nodiscard]] const OrnamentLayer& layer() const { return currentOrnament(app.state()); }
  [[nodiscard]] Vec shown(Vec p) const { return (app.state().camera.toScreen() * layer().frame())(p); }
  void drag(Vec from, Vec to) {
    app.gestures().handle({.phase = Phase::down, .at = from, .buttons = 1});
    for (int step = 1; step <= 20; ++step)
      app.gestures().handle({.phase = Phase::move, .at = lerp(from, to, step / 20.0), .buttons = 1});
    app.gestures().handle({.phase = Phase::up, .at = to});
  }
  // All that the artist has been told since the last call.
  std::string told() {
    std::string words;
    for (const Request& request : app.takeRequests())
      if (request.kind == "message" || request.kind == "error")
        words += std::get<std::string>(argument(request.args, "text"));
    return words;
  }

  App app;
};

TEST_F(OrnamentEditing, OtherLettersKeepAllElseOfAName) {
  choose("letter");
  set("ornament.text", "Ava"s);
  const Args chosen{{"ornament.palette", "delft"s}, {"ornament.seed", 7.0}, {"ornament.gap", 6.0},
                    {"ornament.stem.width", 13.0},  {"layer.name", "Her"s}, {"layer.opacity", 0.5}};
  for (const auto& [key, value] : chosen) set(key.c_str(), value);
  const Drawing ava = drawing();
  set("ornament.text", "Noor"s);
  EXPECT_NE(layer().design->region, ava.layer().as<OrnamentLayer>()->design->region);
  for (const auto& [key, value] : chosen) EXPECT_EQ(get(key.c_str()), value) << key;
  set("ornament.text", "Ava"s);
  EXPECT_EQ(drawing(), ava);

  set("ornament.size", 90.0);
  set("ornament.scale", 40.0);
  run("layer.move", {{"x", 20.0}, {"y", -50.0}});
  set("ornament.text", "Noor"s);
  EXPECT_NEAR(ornamentSize(layer()), 90, 1);
  EXPECT_LT(distance(ornamentMiddle(layer()), {120, 50}), 1);
  set("ornament.text", "Ava"s);
  EXPECT_NEAR(std::get<double>(get("ornament.scale")), 40, 0.1);
  EXPECT_EQ(told(), "");
}

TEST_F(OrnamentEditing, TheTextFollowsUndoAndTheChosenLayerAndIsSaved) {
  choose("border");
  const Layer border = drawing().layer();
  EXPECT_NE(writeDrawing(drawing()).find("\"version\": 1"), std::string::npos);
  set("ornament.text", "Ava"s);
  run("layer.duplicate");
  set("ornament.text", "Noor"s);
  ASSERT_EQ(drawing().layers.size(), 3U);
  EXPECT_EQ(drawing().layers[0], border);
  run("edit.undo");
  EXPECT_EQ(get("ornament.text"), Value("Ava"s));
  run("edit.redo");

  EXPECT_NE(writeDrawing(drawing()).find("\"version\": 2"), std::string::npos);
  for (const std::string& stored : {writeDrawing(drawing()), writeLink(drawing(), {}, "https://example.org/")}) {
    App later;
    ASSERT_TRUE(later.open(stored));
    EXPECT_EQ(getSetting(later.state(), "ornament.text").value(), Value("Noor"s));
    ASSERT_TRUE(later.set("layer.index", 1.0));
    EXPECT_EQ(getSetting(later.state(), "ornament.text").value(), Value("Ava"s));
  }
}

TEST_F(OrnamentEditing, AScriptsTextStillChoosesTheLetterPreset) {
  choose("border");
  ASSERT_TRUE(app.set("ornament.text", "Ava"s));
  EXPECT_EQ(drawing().layers.size(), 1U);
  EXPECT_EQ(get("ornament.palette"), Value("royal"s));
  const Drawing ava = drawing();
  ASSERT_TRUE(app.run("ornament.preset", {{"name", "heart"s}}));
  ASSERT_TRUE(app.run("ornament.preset", {{"name", "letter"s}}));
  EXPECT_EQ(drawing(), ava);
}

TEST_F(OrnamentEditing, TheArtistIsToldWhenMovedPointsGoWithTheOldLetters) {
  choose("letter");
  set("page.size", "A4"s);
  set("ornament.text", "L"s);
  EXPECT_EQ(told(), "");
  const Vec point = shown(layer().design->region[0][0].at);
  drag(point, point + Vec{15, 15});
  set("ornament.text", "T"s);
  EXPECT_NE(told().find("points that you changed"), std::string::npos);
}

TEST_F(OrnamentEditing, EachPresetIsKnownOnAnyPage) {
  for (const char* page : {"Square", "A3", "600x100"}) {
    set("page.size", std::string(page));
    for (const std::string_view name : kNames<ornament::Preset>) {
      choose(std::string(name).c_str());
      run("ornament.vary");
      EXPECT_EQ(presetOf(layer()), named<ornament::Preset>(name)) << page << " " << name;
    }
  }
}

TEST_F(OrnamentEditing, StampingLeavesAHiddenCurveAloneAndAddsOne) {
  run("select.all");
  run("tone.pour");
  set("layer.visible", false);
  const Layer hidden = drawing().layer();
  choose("sprig");
  run("ornament.stamp");
  EXPECT_EQ(drawing().layers.front(), hidden);
  ASSERT_EQ(drawing().layers.size(), 3U);
  EXPECT_TRUE(drawing().layer().visible && !drawing().current().tree.isLeaf());
}

TEST_F(OrnamentEditing, AStampedOrnamentIsLeftAloneUntilItIsShown) {
  choose("sprig");
  const Vec point = shown({0, -110});
  run("ornament.stamp");
  const Drawing stamped = drawing();
  drag(point, point + Vec{30, 0});
  EXPECT_EQ(drawing(), stamped);
  EXPECT_NE(told().find("hidden"), std::string::npos);

  set("layer.index", 0.0);
  choose("heart");
  EXPECT_EQ(drawing().layers[0], stamped.layers[0]);
  run("edit.undo");

  run("ornament.edit");
  drag(point, point + Vec{30, 0});
  EXPECT_TRUE(drawing().layers[0].visible);
  EXPECT_NE(drawing().layers[0].content, stamped.layers[0].content);
}

TEST_F(OrnamentEditing, AtAnyZoomAVineGrowsOrTheArtistIsToldWhyNot) {
  for (double zoom = 1; zoom <= 1e10; zoom *= 10) {
    SCOPED_TRACE(zoom);
    run("file.new", {{"look", std::string("island")}});
    run("tool.ornament");
    set("ornament.mode", "brush"s);
    set("view.zoom", zoom);
    told();
    drag({200, 400}, {700, 350});
    if (zoom > 1e8) {
      EXPECT_NE(told().find("Zoom out"), std::string::npos);
      continue;
    }
    ASSERT_TRUE(hasOrnament(app.state()));
    Recorder lines;
    draw(layer(), app.state().target(1), lines);
    EXPECT_GT(lines.lines.size(), 20U);
    EXPECT_TRUE(boundsOf(lines.lines).grown(20).contains(Box{{200, 350}, {700, 400}}));
  }
}

}  // namespace
}  // namespace fp
