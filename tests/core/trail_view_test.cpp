// The 3D view without its window.
#include <string>
#include <string_view>
#include <utility>

#include "editor/app.h"
#include "editor/tables/protocol.h"
#include "features/trail/trail_state.h"
#include "support.h"
#include "trail/options.h"

namespace fp {
namespace {

class TrailStudio : public testing::Test {
 protected:
  void SetUp() override {
    ASSERT_TRUE(app.set("trail.resolution", 40.0));
    ASSERT_TRUE(app.run("trail.toggle"));
    app.advance(0);
  }
  [[nodiscard]] const TrailState& view() const { return app.state().of<TrailState>(); }
  [[nodiscard]] TrailWindow window() const { return {view(), app.state().panels().viewport}; }
  [[nodiscard]] Vec pixelOf(trail::Vec3 point) const { return window().pixelOf(point).value_or(Vec{}); }
  void send(Phase phase, Vec at, unsigned buttons = 1, int finger = 0) {
    gestures.handle({.phase = phase,
                     .device = finger > 0 ? Device::touch : Device::mouse,
                     .id = finger,
                     .at = at,
                     .buttons = buttons});
  }
  void drag(Vec from, Vec to, unsigned buttons = 1) {
    for (const auto& [phase, at] : {std::pair{Phase::down, from}, {Phase::move, to}, {Phase::up, to}})
      send(phase, at, buttons);
  }
  // What the page and its worker do for the fine model.
  std::string work() {
    std::string drawing;
    std::string model;
    const auto args = callApp(app, {"jobInput", {{"id", job()}}, {}, [&](std::string_view part) { drawing += part; }});
    EXPECT_TRUE(callWorker({"trailModel", args.value(), drawing, [&](std::string_view part) { model += part; }}));
    return model;
  }
  [[nodiscard]] int job() const { return app.state().jobs.named(kTrailJob)->id; }
  // In parts that end in the middle of numbers.
  void deliver(int id, std::string_view model) {
    for (std::size_t at = 0, size = 1; at < model.size(); at += std::exchange(size, 2 * size + 1))
      ASSERT_TRUE(callApp(app, {"showJob", {{"id", id}}, model.substr(at, size)}));
    ASSERT_TRUE(callApp(app, {"endJob", {{"id", id}}}));
  }

  App app;
  Gestures& gestures = app.gestures();
};

TEST_F(TrailStudio, ACoarseModelComesAtOnceAndTheFineOneReplacesIt) {
  ASSERT_TRUE(app.set("trail.resolution", 120.0));
  app.advance(0);
  ASSERT_TRUE(refiningTrail(app.state()));
  EXPECT_LT(view().model()->landscape.options.resolution, 120);
  const std::string model = work();
  const int stale = job();
  ASSERT_TRUE(app.run("trail.refine"));
  deliver(stale, model);
  EXPECT_FALSE(view().fine);
  deliver(job(), model.substr(0, model.size() / 2));
  EXPECT_FALSE(view().fine || refiningTrail(app.state()) || view().problem.empty());
  ASSERT_TRUE(app.run("trail.refine"));
  deliver(job(), model);
  const auto direct = trail::buildLandscape(*view().recipe.rule, {}, {.resolution = 120});
  EXPECT_EQ(view().model()->landscape.firstSlab, direct->firstSlab);
  EXPECT_EQ(view().model()->mesh.faces, columnsOf(*direct, ignoreProgress, false)->faces);
}

TEST_F(TrailStudio, OnlyWhatShapesTheLandscapeRebuildsIt) {
  const auto rebuilds = [&](std::string_view key, const Value& value) {
    const TrailModelPtr before = view().coarse;
    EXPECT_TRUE(app.set(key, value));
    app.advance(0);
    return view().coarse != before;
  };
  EXPECT_FALSE(rebuilds("trail.height", 1.0));
  EXPECT_FALSE(rebuilds("trail.gradient", 3.0));
  EXPECT_FALSE(rebuilds("trail.centre", std::string("1/3")));
  EXPECT_TRUE(rebuilds("trail.zoom", 2.0));
  EXPECT_TRUE(rebuilds("trail.centre", std::string("0.4")));
  EXPECT_TRUE(rebuilds("layer.curve", std::string("polya")));
  EXPECT_TRUE(rebuilds("trail.open", false));
  EXPECT_FALSE(view().model());
  EXPECT_FALSE(app.set("trail.resolution", 1001.0));
  EXPECT_FALSE(app.set("trail.gradient", 2.5));
  EXPECT_TRUE(
      app.set("trail.colours", std::string("mauve")).error().remedy.text().starts_with("Choose multicolour, yellow"));
}

TEST_F(TrailStudio, DragsAndPinchesKeepTheLandscapeUnderThePointer) {
  const trail::Vec3 point = view().model()->landscape.along(0.7);
  const Vec start = pixelOf(point);
  drag({500, 400}, {530, 380}, PointerEvent::kRight);
  EXPECT_LT(distance(pixelOf(point), start + Vec{30, -20}), 1e-6);
  const Vec moved = pixelOf(point);
  gestures.wheel({moved, {0, -300}, false, false});
  EXPECT_GT(view().outlook.magnify, 1.5);
  EXPECT_LT(distance(pixelOf(point), moved), 1e-6);

  const double magnify = view().outlook.magnify;
  send(Phase::down, moved, 1, 1);
  send(Phase::down, moved + Vec{100, 0}, 1, 2);
  send(Phase::move, moved + Vec{200, 0}, 1, 2);
  send(Phase::up, moved, 0, 1);
  send(Phase::up, moved + Vec{200, 0}, 0, 2);
  EXPECT_NEAR(view().outlook.magnify, 2 * magnify, 1e-9);
  EXPECT_LT(distance(pixelOf(point), moved), 1e-6);

  drag({500, 400}, {600, 4000});
  EXPECT_EQ(view().outlook.azimuth, -60);
  EXPECT_EQ(view().outlook.elevation, 90);
  EXPECT_FALSE(view().options.centre || view().dragging);
}

TEST_F(TrailStudio, AClickPutsTheCentreUnderThePointer) {
  ASSERT_TRUE(app.set("trail.elevation", 90.0));
  drag({60, 50}, {60, 50});
  EXPECT_FALSE(view().options.centre);
  const Vec at = pixelOf(view().model()->landscape.along(0.93));
  for (const char* subject : {"curve", "cells"}) {
    ASSERT_TRUE(app.set("trail.subject", std::string(subject)));
    drag(at, at + Vec{1, 1});
    EXPECT_NEAR(view().options.centre.value_or(trail::Centre{}).time.value, 0.93, 0.01);
    EXPECT_LT(distance(pixelOf(view().centre().value_or(trail::Vec3{})), at), 40);
  }
}

TEST_F(TrailStudio, TheWalkerStopsAtTheEndAndLetsTheAppRest) {
  ASSERT_TRUE(app.set("trail.walking", true));
  int frames = 0;
  do {
    app.advance(0.25 * ++frames);
  } while (app.running() && frames < 1000);
  EXPECT_NEAR(frames, 361, 1);
  EXPECT_EQ(view().walk, 1);
  EXPECT_FALSE(view().walking);
}

TEST_F(TrailStudio, OpensSchemesAndViews) {
  ASSERT_TRUE(app.open(readFile("cases/rules/colours.txt")));
  EXPECT_EQ(view().scheme.walls.opacity, 0.3);
  EXPECT_EQ(app.open("scheme x\ntrail 1 1", {}, "c.txt").error().cause.text().substr(0, 8), "c.txt:2:");
  EXPECT_EQ(view().scheme.name, "transparent");
  ASSERT_TRUE(app.open("view a\nazimuth 70\ncentre f(1/3)\nview b\nfov 20"));
  EXPECT_EQ(view().outlook.azimuth, 70);
  EXPECT_EQ(getSetting(app.state(), "trail.centre").value(), Value(std::string("1/3")));
  ASSERT_TRUE(app.run("trail.use-view", {{"name", std::string("b")}}));
  EXPECT_EQ(view().outlook.fov, 20);
  ASSERT_TRUE(app.open("IFS mine\nsquare grid\n1: 1,1,1,-1\n2: 1,-1,1,-1\nview mine\nelevation 10"));
  EXPECT_EQ(app.state().drawing().current().rule->name(), "mine");
  EXPECT_EQ(view().outlook.elevation, 10);
}

}  // namespace
}  // namespace fp
