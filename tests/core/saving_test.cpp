#include <nlohmann/json.hpp>

#include <algorithm>
#include <map>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "curve/library.h"
#include "doc/hidden.h"
#include "editor/app.h"
#include "editor/tables/protocol.h"
#include "features/saving/saving.h"
#include "features/saving/saving_changes.h"
#include "format/drawing_parts.h"
#include "format/link.h"
#include "format/open.h"
#include "support.h"

namespace fp {
namespace {

std::set<std::string> keysOf(const Parts& parts) { return {parts.keys.begin(), parts.keys.end()}; }

// Two paintings and an image layer.
Drawing layeredDrawing() {
  Drawing drawing = randomPainting(5, flowsnake(), 2000);
  drawing.add(randomPainting(6, ruleNamed("hilbert"), 2000).layer());
  const Drawing photos = openDrawing(readFile("fixtures/v1/layers.json")).value().drawing;
  for (const Layer& layer : photos.layers)
    if (layer.photo() != nullptr) drawing.add({ImageLayer{*layer.photo()}, "Sketch"});
  drawing.selected = 0;
  return drawing;
}

TEST(Parts, JoinedTheyAreTheFileAfterAnyChangeOfTheLayers) {
  Drawing drawing = openDrawing(readFile("fixtures/v1/layers.json")).value().drawing;
  for (const Layer& layer : layeredDrawing().layers) drawing.add(layer);
  const Drawing cropped = openDrawing(readFile("fixtures/v2/retouched-photo.json")).value().drawing;
  drawing.add(cropped.layers.front());
  Random random(1);
  PartWriter writer;
  std::map<std::string, std::string> store;
  for (int step = 0; step < 40; ++step) {
    std::vector<Layer>& layers = drawing.layers;
    std::swap(layers[random.below(layers.size())], layers[random.below(layers.size())]);
    if (random.chance(0.3)) layers[random.below(layers.size())].name = "\"蛇\" " + std::to_string(step);
    if (random.chance(0.1) && layers.size() > 1) layers.pop_back();
    if (random.chance(0.2)) store.erase(store.begin(), std::next(store.begin(), std::ssize(store) / 2));
    std::set<std::string> known;
    for (const auto& part : store) known.insert(part.first);
    const Parts parts = writer.write(drawing, known);
    for (const auto& part : parts.texts) ASSERT_TRUE(store.insert(part).second);
    std::string text;
    for (const std::string& key : parts.keys) text += store.at(key);
    ASSERT_EQ(text, writeDrawing(drawing, {}, Layout::compact)) << step;
  }
}

TEST(Parts, LayersThatLookAlikeKeepTheirOwnWaysBack) {
  Drawing drawing = randomPainting(5, flowsnake());
  drawing.changeCurve(ruleNamed("dragon"));
  PartWriter writer;
  const Parts first = writer.write(drawing, {});
  drawing.current().derivation.reset();
  EXPECT_NE(writer.write(drawing, keysOf(first)).keys, first.keys);
}

TEST(Parts, AChangeEncodesOnlyItsOwnLayer) {
  Drawing drawing = layeredDrawing();
  PartWriter writer;
  const Parts first = writer.write(drawing, {});
  const int encoded = writer.encoded();
  EXPECT_TRUE(writer.write(drawing, keysOf(first)).texts.empty());
  EXPECT_EQ(writer.encoded(), encoded);

  drawing.current().tree = LevelTree(Level::whole(3));
  const Parts second = writer.write(drawing, keysOf(first));
  EXPECT_EQ(writer.encoded(), encoded + 1);
  ASSERT_EQ(second.texts.size(), 1U);
  EXPECT_LT(second.texts.begin()->second.size(), 600U);
}

// Plays the page's part.
class Saving : public testing::Test {
 protected:
  void SetUp() override { versions(); }

  // The versions that the core has asked to keep since the last call.
  std::vector<Drawing> versions() {
    std::vector<Drawing> kept;
    for (std::string why; why != "open";) {
      std::vector<std::string> texts;
      const auto output = [&](std::string_view text) { texts.emplace_back(text); };
      const nlohmann::json reply = callApp(app, {"snapshot", nlohmann::json::object(), {}, output}).value();
      const auto fresh = reply["fresh"].get<std::vector<std::string>>();
      std::string text;
      for (const auto& key : reply["keys"].get<std::vector<std::string>>())
        text += texts.at(static_cast<std::size_t>(std::ranges::find(fresh, key) - fresh.begin()));
      why = reply["why"].get<std::string>();
      if (why == "version") kept.push_back(readDrawing(text).value().drawing);
    }
    return kept;
  }

  void dab(Vec at) {
    app.gestures().handle({.phase = Phase::down, .at = at, .buttons = 1});
    app.gestures().handle({.phase = Phase::up, .at = at});
  }
  [[nodiscard]] Vec middle() const { return app.state().panels().viewport.centre(); }
  Drawing paintDabs() {
    for (const double x : {-150, -50, 50, 150}) dab(middle() + Vec{x, 0});
    return app.state().drawing();
  }

  App app;
};

TEST_F(Saving, StrokesLeaveNoVersionAndClearingLeavesThePainting) {
  const Drawing painting = paintDabs();
  EXPECT_TRUE(versions().empty());
  Drawing cleared = painting;
  cleared.current().tree = Drawing::blank().current().tree;
  ASSERT_TRUE(app.edit().commit(cleared));
  EXPECT_EQ(versions(), std::vector{painting});
}

TEST_F(Saving, AGestureLeavesOneVersionFromBeforeItBegan) {
  const Drawing painting = paintDabs();
  for (const double pen : {0.5, 0.6, 0.7}) ASSERT_TRUE(app.set("layer.pen", pen, {UndoGroup::Of::panel, 7}));
  EXPECT_EQ(versions(), std::vector{painting});
}

TEST_F(Saving, UndoingStepByStepLeavesThePaintingOnce) {
  const Drawing painting = paintDabs();
  std::vector<Drawing> kept;
  while (app.state().drawing() != Drawing::blank()) {
    ASSERT_TRUE(app.run("edit.undo"));
    for (const Drawing& version : versions()) kept.push_back(version);
  }
  EXPECT_EQ(kept, std::vector{painting});
}

TEST_F(Saving, AFeatureCanAskForAVersion) {
  const Drawing painting = paintDabs();
  keepVersion(app.edit(), "Some of it must go."_t);
  dab(middle() + Vec{0, 100});
  EXPECT_EQ(versions(), std::vector{painting});
}

TEST(ChangesMost, TakingALayerAwayDoesButRearrangingDoesNot) {
  const Drawing before = layeredDrawing();
  Drawing after = before;
  std::ranges::reverse(after.layers);
  after.layers[0].name = "Other";
  after.add(Drawing::blank().layer());
  EXPECT_FALSE(changesMost(before, after));
  after.layers.pop_back();
  EXPECT_TRUE(changesMost(before, after));
}

TEST(Link, SaysWhatItLeavesOut) {
  EXPECT_EQ(leftOutOfLink(randomPainting(1, flowsnake())).text(), "");
  Drawing drawing = layeredDrawing();
  drawing.layers.resize(3);
  EXPECT_NE(leftOutOfLink(drawing).text().find("Sketch"), std::string::npos);
}

TEST_F(Saving, ACoarserLinkKeepsAPictureHiddenByZooming) {
  ASSERT_TRUE(app.set("brush.shape", std::string("profile")));
  ASSERT_TRUE(app.set("brush.size", 150.0));
  ASSERT_TRUE(app.set("depth.max", 8.0));
  paintDabs();
  EXPECT_FALSE(hidesPictures(app.state().drawing()));
  const Vec place = middle() + Vec{0, 150};
  ASSERT_TRUE(app.run("view.zoom", {{"factor", 1e4}, {"x", place.x}, {"y", place.y}}));
  ASSERT_TRUE(app.set("brush.shape", std::string("circle")));
  dab(place);
  const auto inside = app.state().levelAt(place);
  const auto outside = app.state().levelAt(place + Vec{200, 0});
  ASSERT_NE(inside, outside);

  const Drawing drawing = app.state().drawing();
  const View found = hiddenPictures(drawing, 1).at(0);
  const Box hidden = Box::around({found.centre.rounded(), found.size.x / 2});
  EXPECT_TRUE(hidden.contains(app.state().onPage(place)));
  EXPECT_FALSE(hidden.contains(app.state().onPage(place + Vec{200, 0})));
  ASSERT_GT(writeLink(drawing, {}, "").size(), kChatLinkLength);
  ASSERT_TRUE(app.edit().commit(coarsenedForLink(drawing, {}, "", kChatLinkLength).value_or(Drawing::blank())));
  EXPECT_LE(writeLink(app.state().drawing(), {}, "").size(), kChatLinkLength);
  EXPECT_NEAR(app.state().levelAt(place).value_or(Level{}).value(), inside.value_or(Level{}).value(), 0.5);
  EXPECT_NEAR(app.state().levelAt(place + Vec{200, 0}).value_or(Level{}).value(), outside.value_or(Level{}).value(),
              0.5);
}

}  // namespace
}  // namespace fp
