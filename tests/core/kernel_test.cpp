// Where features meet: each drawing's history, the gate, workspaces, and what the artist is told.
#include <nlohmann/json.hpp>

#include <array>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "artist.h"
#include "curve/library.h"
#include "curve/measure.h"
#include "editor/app.h"
#include "editor/tables/protocol.h"
#include "features/construction/construction.h"
#include "features/rules/rule_draft.h"
#include "features/rules/rule_editor.h"
#include "features/trail/trail_state.h"
#include "format/drawing_file.h"
#include "ornament/presets.h"
#include "support.h"

namespace fp {
namespace {

using namespace std::string_literals;

TEST_F(Artist, UndoStopsAtTheStartOfTheDrawingAndThereIsAWayBack) {
  paint();
  paint(60);
  press("z", true);
  ASSERT_TRUE(run("view.zoom-in"));
  const Drawing first = drawing();
  ASSERT_TRUE(run("file.new", {{"look", std::string("island")}}));
  paint(-60);
  for (int i = 0; i < 6; ++i) press("z", true);
  EXPECT_EQ(drawing(), Drawing::blank());
  EXPECT_TRUE(mentions(said(), "nothing more to undo"));

  ASSERT_TRUE(run("file.back"));
  EXPECT_EQ(drawing(), first);
  EXPECT_DOUBLE_EQ(state().camera.zoom(), 2);
  press("y", true);
  EXPECT_NE(drawing(), first);
}

TEST_F(Artist, UndoDoesNotLeaveACopyOfALink) {
  paint();
  const Drawing shared = randomPainting(3, ruleNamed("hilbert"));
  ASSERT_TRUE(app.edit().open(shared, {}, true));
  ASSERT_TRUE(run("file.edit-copy"));
  for (int i = 0; i < 3; ++i) press("z", true);
  EXPECT_EQ(drawing(), shared);
}

TEST_F(Artist, AScriptsUndoAndRedoGoThroughNewLikeAnyStep) {
  paint();
  const Drawing first = drawing();
  paint(60);
  for (const char* id : {"edit.undo", "file.new"}) ASSERT_TRUE(app.run(id));
  paint(-60);
  const Drawing second = drawing();
  for (const Drawing& expected : {Drawing::blank(), first, Drawing::blank()}) {
    ASSERT_TRUE(app.run("edit.undo"));
    EXPECT_EQ(drawing(), expected);
  }
  for (const Drawing& expected : {first, Drawing::blank(), second, second}) {
    ASSERT_TRUE(app.run("edit.redo"));
    EXPECT_EQ(drawing(), expected);
  }
}

TEST_F(Artist, ALessonLeavesNoDrawingsBehind) {
  paint();
  ASSERT_TRUE(run("view.zoom-in"));
  const Drawing own = drawing();
  const int home = state().history.now().document;
  for (int step = 0; step < 3; ++step) {
    ASSERT_TRUE(app.run("file.new"));
    call("lendDrawing");
    paint(30);
  }
  for (int i = 0; i < 3; ++i) ASSERT_TRUE(app.run("edit.undo"));
  EXPECT_NE(state().history.now().document, home);
  EXPECT_EQ(call("reopen", {{"document", home}}), true);
  ASSERT_TRUE(app.run("edit.redo"));
  EXPECT_EQ(drawing(), own);
  EXPECT_DOUBLE_EQ(state().camera.zoom(), 2);
  EXPECT_EQ(state().history.wayBack(), nullptr);
}

TEST_F(Artist, UndoChoosesAnotherLayerOnlyIfItChangesThatOne) {
  ASSERT_TRUE(run("layer.add-curve"));
  paint();
  ASSERT_TRUE(set("page.paper", "#eeeeee"s));
  ASSERT_TRUE(set("page.size", "A3"s));
  ASSERT_TRUE(set("layer.index", 0.0));
  for (const std::size_t expected : {0, 0, 1}) {
    press("z", true);
    EXPECT_EQ(drawing().selected, expected);
  }
}

TEST_F(Artist, AFieldDoesNotBringBackWhatItCoveredOnAnotherCurveOrDrawing) {
  for (const bool anotherDrawing : {false, true}) {
    ASSERT_TRUE(app.run("file.new"));
    paint();
    ASSERT_TRUE(set("field.kind", "constant"s) && set("field.blend", "replace"s) && set("field.to", 3.0));
    ASSERT_TRUE(run("field.apply"));
    Drawing even = Drawing::uniform(findRule(anotherDrawing ? "flowsnake" : "hilbert").value(), Level::whole(3));
    ASSERT_TRUE(anotherDrawing ? app.open(writeDrawing(even)) : app.edit().commit(even));
    ASSERT_TRUE(set("field.blend", "raise"s) && set("field.to", 4.0) && run("field.apply"));
    EXPECT_EQ(drawing().current().tree, LevelTree(Level::whole(4)));
  }
}

TEST_F(Artist, AHiddenOrLockedLayerIsGuardedAlsoUnderItsTwin) {
  for (const char* flag : {"layer.toggle-visible", "layer.toggle-locked"}) {
    ASSERT_TRUE(app.run("file.new") && run("layer.duplicate") && run(flag) && set("layer.index", 0.0) && run(flag));
    EXPECT_FALSE(set("layer.corners", "rounded"s)) << flag;
    EXPECT_TRUE(run("layer.raise")) << flag;
  }
}

TEST_F(Artist, NothingChangesAHiddenOrLockedLayer) {
  paint();
  ASSERT_TRUE(run("colour.fill"));
  ASSERT_TRUE(set("colour.ink", "#123456"s));
  ASSERT_TRUE(run("layer.duplicate"));
  selectMiddle();
  for (const auto& [flag, word] : {std::pair{"layer.toggle-visible", "hidden"}, {"layer.toggle-locked", "locked"}}) {
    ASSERT_TRUE(run(flag));
    const Drawing before = drawing();
    for (const char* id : {"select.erase", "select.fill", "colour.fill", "colour.clear", "field.apply", "layer.move",
                           "edit.clear", "layer.use-curve", "select.move", "select.cut", "tone.invert"}) {
      const Result<> result = run(id, {{"x", 5.0}, {"name", "dragon"s}});
      ASSERT_FALSE(result) << id;
      EXPECT_TRUE(mentions(result.error().cause.text(), word)) << id;
    }
    for (const char* tool : {"tool.brush", "tool.move", "tool.tone", "tool.colour", "tool.field"}) {
      ASSERT_TRUE(run(tool));
      paint(40);
      EXPECT_TRUE(mentions(said(), word)) << tool;
    }
    EXPECT_EQ(drawing(), before);
    EXPECT_TRUE(run("layer.lower") && run("layer.raise") && set("layer.name", "Sky"s));
    ASSERT_TRUE(run(flag));
  }
  ASSERT_TRUE(run("layer.toggle-locked"));
  EXPECT_FALSE(run("layer.delete"));
  ASSERT_TRUE(run("layer.toggle-locked") && run("layer.toggle-visible"));
  EXPECT_TRUE(run("layer.delete"));
}

TEST_F(Artist, AViewHasACurveOfItsOwnAndFollowsTheLayers) {
  for (const char* view : {"construction.toggle", "trail.toggle"}) {
    ASSERT_TRUE(app.run("file.new") && app.set("trail.resolution", 30.0));
    paint();
    const Drawing painted = drawing();
    const auto shown = [&] {
      letTimePass(app, time += 0.1);
      return (state().in(trailWorkspace()) ? state().of<TrailState>().recipe.rule : state().of<Construction>().rule)
          ->name();
    };
    ASSERT_TRUE(run(view) && run("layer.use-curve", {{"name", "dragon"s}}));
    EXPECT_EQ(shown(), "dragon");
    ASSERT_TRUE(run("rule.edit") && run("rule.use"));
    EXPECT_EQ(shown(), "my-curve");
    EXPECT_EQ(drawing(), painted);
    ASSERT_TRUE(app.set("layer.curve", "flowsnake"s));
    EXPECT_EQ(shown(), "flowsnake");
    ASSERT_TRUE(app.set("layer.curve", "hilbert"s));
    EXPECT_EQ(shown(), "hilbert");
    EXPECT_EQ(drawing().current().rule->name(), "hilbert");
    ASSERT_TRUE(run(view));
    EXPECT_TRUE(state().in(paperWorkspace()));
  }
}

TEST_F(Artist, InALessonTheChooserSetsTheLayersCurve) {
  call("lendDrawing");
  ASSERT_TRUE(run("construction.toggle") && run("layer.use-curve", {{"name", "dragon"s}}));
  EXPECT_EQ(get("layer.curve"), Value("dragon"s));
  EXPECT_TRUE(state().in(constructionWorkspace()));
}

TEST_F(Artist, ExactlyOneViewIsOpenAtOnce) {
  paint();
  ASSERT_TRUE(run("view.zoom-in"));
  const std::array keys{"construction.open", "trail.open", "motion.open"};
  for (const char* opened : keys) {
    ASSERT_TRUE(app.set(opened, true));
    for (const char* key : keys) EXPECT_EQ(get(key), Value(key == opened)) << opened << ' ' << key;
  }
  press("b");
  EXPECT_TRUE(state().in(paperWorkspace()));
  EXPECT_DOUBLE_EQ(state().camera.zoom(), 2);
}

TEST_F(Artist, KeysInTheRuleEditorActOnTheDraft) {
  paint();
  selectMiddle();
  const Drawing painted = drawing();
  const auto segments = [&] {
    const std::optional<RuleDraft>& draft = state().of<RuleEditing>().draft;
    return draft ? draft->segments().size() : 0;
  };
  ASSERT_TRUE(app.run("rule.edit"));
  press("Delete");
  EXPECT_EQ(segments(), 6U);
  for (int i = 0; i < 3; ++i) press("z", true);
  EXPECT_EQ(segments(), 7U);
  press("y", true);
  EXPECT_EQ(segments(), 6U);
  press("Escape");
  EXPECT_EQ(get("ui.dialog"), Value("none"s));
  EXPECT_EQ(drawing(), painted);
}

TEST_F(Artist, NoKeyReachesTheDrawingFromAnotherViewOrBehindADialog) {
  paint();
  selectMiddle();
  const Drawing painted = drawing();
  for (const char* id : {"trail.toggle", "motion.toggle", "construction.toggle", "help.about"}) {
    ASSERT_TRUE(app.run(id));
    press("Delete");
    press("z", true);
    EXPECT_EQ(drawing(), painted) << id;
  }
}

TEST_F(Artist, PresentingIsOnlyLookingExceptInALesson) {
  paint();
  const Drawing painted = drawing();
  call("presenting", {{"on", true}});
  paint(60);
  press("z", true);
  EXPECT_FALSE(app.open(readFile("fixtures/v1/layers.png"), {.caller = Caller::artist}));
  EXPECT_EQ(drawing(), painted);
  call("lendDrawing");
  paint(-60);
  EXPECT_NE(drawing(), painted);
}

TEST_F(Artist, ATypedLevelMovesOnlyWithTheZoom) {
  ASSERT_TRUE(set("depth.max", 4.0) && set("depth.min", 1.0));
  const std::vector<std::pair<const char*, Value>> changes{{"layer.width", "ribbon"s}, {"layer.width", "pen"s},
                                                           {"layer.pen", 0.1},         {"page.size", "A2"s},
                                                           {"layer.curve", "dragon"s}, {"layer.curve", "flowsnake"s}};
  for (const auto& [key, value] : changes) {
    ASSERT_TRUE(set(key, value));
    EXPECT_EQ(state().depth(), (DepthRange{Level::whole(1), Level::whole(4)})) << key;
  }
  // The Flowsnake's cells shrink by the square root of 7 at each level.
  ASSERT_TRUE(run("view.zoom", {{"factor", 49.0}}) && set("layer.pen", 1.3));
  EXPECT_EQ(state().depth(), (DepthRange{Level::whole(5), Level::whole(8)}));
  ASSERT_TRUE(run("view.fit"));
  EXPECT_EQ(state().depth(), (DepthRange{Level::whole(1), Level::whole(4)}));
}

TEST_F(Artist, ARibbonsUsualStrokeIsNoFinerThanAPens) {
  paint();
  const LevelTree withPen = drawing().current().tree;
  ASSERT_TRUE(run("edit.undo") && set("layer.width", "ribbon"s));
  paint();
  EXPECT_EQ(drawing().current().tree, withPen);
}

TEST_F(Artist, TheBrushAndLevelsComeBackAlsoFromALesson) {
  ASSERT_TRUE(set("brush.size", 77.0) && set("brush.slow", true) && set("depth.max", 6.5));
  call("lendTools");
  const std::string kit = call("kit").dump();
  App next;
  for (const std::string& text :
       {"{\"min\": 3"s, "[]"s, R"({"settings": {"brush.size": -1}, "max": {"level": 1e99}})"s, kit})
    ASSERT_TRUE(callApp(next, {"loadKit", {}, text, [](std::string_view) {}}));
  EXPECT_EQ(next.state().brush.size, 77);
  EXPECT_TRUE(next.state().brush.slow);
  EXPECT_EQ(next.state().depth().max, Level::of(6.5));
}

TEST_F(Artist, AStoredKitStillLoads) {
  call("loadKit", {}, readFile("fixtures/v2/kit.json"));
  EXPECT_EQ(state().brush.size, 77);
  ASSERT_TRUE(set("layer.pen", 0.1));
  EXPECT_EQ(state().depth(), (DepthRange{Level::whole(2), Level::of(4.5)}));
}

TEST_F(Artist, AFieldFillsASelectionAtAThousandTimes) {
  ASSERT_TRUE(run("view.zoom", {{"factor", 1000.0}}));
  selectMiddle();
  ASSERT_TRUE(run("field.apply"));
  EXPECT_NEAR(level(kCentre + Vec{140, 0}), state().depth().max.value(), 1.01);
  EXPECT_GT(level(kCentre + Vec{140, 0}), level(kCentre) + 0.5);
  EXPECT_GT(level(kCentre), level(kCentre - Vec{120, 0}) + 0.5);
  EXPECT_LT(level(kCentre + Vec{300, 200}), level(kCentre));
  EXPECT_LT(Measurer(*drawing().current().rule).measure(drawing().current().tree).segments, 1e5);
}

TEST_F(Artist, ChoosingAFieldChangesNothingUntilItIsApplied) {
  paint();
  const Drawing painted = drawing();
  ASSERT_TRUE(run("tool.field") && set("field.kind", "constant"s) && set("field.blend", "raise"s) &&
              set("field.to", 3.0));
  EXPECT_EQ(drawing(), painted);
  ASSERT_TRUE(run("field.apply") && set("field.to", 4.0));
  EXPECT_EQ(level(kCentre + Vec{0, 150}), 4);
  // A lesson's slider works at once.
  ASSERT_TRUE(app.run("file.new") && app.set("field.to", 3.0));
  EXPECT_EQ(level(kCentre), 3);
}

TEST_F(Artist, APaintingThatTheCurveHidesIsNoBareLayer) {
  const auto preset = [&] { return run("ornament.preset", {{"name", "heart"s}}); };
  const auto photo = [&] { return app.open(readFile("fixtures/v1/layers.png"), {.caller = Caller::artist}); };
  for (const std::function<Result<>()>& add : std::vector<std::function<Result<>()>>{preset, photo}) {
    ASSERT_TRUE(run("file.new", {{"look", std::string("island")}}));
    paint(-250);
    const LevelTree painted = drawing().current().tree;
    ASSERT_TRUE(set("layer.curve", "koch"s) && add() && set("layer.index", 0.0) && set("layer.curve", "flowsnake"s));
    EXPECT_EQ(drawing().current().tree, painted);
    ASSERT_TRUE(run("tool.brush"));
  }
}

TEST_F(Artist, APresetKeepsACurveAndAPaperOfTheirOwn) {
  ASSERT_TRUE(run("rule.edit") && run("rule.flip-side") && run("rule.use") && set("page.paper", "#ffddee"s));
  ASSERT_TRUE(run("ornament.preset", {{"name", "heart"s}}));
  EXPECT_EQ(get("layer.curve"), Value("my-curve"s));
  ASSERT_TRUE(run("file.new", {{"look", std::string("island")}}) && set("page.paper", "#ffddee"s) &&
              run("ornament.preset", {{"name", "heart"s}}));
  EXPECT_EQ(get("page.paper"), Value("#ffddee"s));
}

TEST_F(Artist, APresetSaysWhenItReplacesOneThatWasReshaped) {
  for (const std::string_view name : kNames<ornament::Preset>)
    ASSERT_TRUE(run("ornament.preset", {{"name", std::string(name)}}));
  ASSERT_TRUE(run("ornament.preset", {{"name", "heart"s}}));
  EXPECT_EQ(said(), "");
  Drawing shaped = drawing();
  auto& layer = std::get<OrnamentLayer>(shaped.layer().content);
  ornament::Design design = *layer.design;
  design.region.push_back(design.region.front());
  layer.design = std::make_shared<const ornament::Design>(design);
  ASSERT_TRUE(app.edit().commit(shaped) && run("ornament.preset", {{"name", "wreath"s}}));
  EXPECT_TRUE(mentions(said(), "version before"));
}

TEST_F(Artist, AFieldDoesNotReplaceAllThatIsOutOfSight) {
  paint();
  ASSERT_TRUE(run("view.zoom", {{"factor", 12000.0}}));
  EXPECT_FALSE(run("field.apply"));
  EXPECT_TRUE(app.run("field.apply"));
}

TEST_F(Artist, ALevelDoesNotGoOnToADrawingWithAnotherCurve) {
  const DepthRange usual = state().depth();
  ASSERT_TRUE(set("layer.curve", "dragon"s) && set("depth.max", 14.0) &&
              run("file.new", {{"look", std::string("island")}}));
  EXPECT_EQ(state().depth(), usual);
}

TEST_F(Artist, WhatHasNoEffectSaysWhy) {
  paint();
  EXPECT_EQ(said(), "");
  paint();
  EXPECT_TRUE(mentions(said(), "already that dark"));
  drag({60, 60}, {70, 60});
  EXPECT_TRUE(mentions(said(), "does not reach"));
  press("Delete");
  EXPECT_TRUE(mentions(said(), "Nothing is selected"));
  selectMiddle();
  paint(200);
  EXPECT_TRUE(mentions(said(), "only within the selection"));
  ASSERT_TRUE(app.run("edit.redo"));
  EXPECT_EQ(said(), "");
}

}  // namespace
}  // namespace fp
