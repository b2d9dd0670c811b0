// Work that is broken off as often as it can be, against the same work done in one go.
#include "base/slices.h"

#include <climits>
#include <numeric>

#include "artist.h"
#include "base/recent.h"
#include "doc/picture.h"
#include "editor/actions.h"
#include "editor/preparing.h"
#include "editor/tables/commands.h"
#include "editor/tables/protocol.h"
#include "features/trail/trail_state.h"
#include "format/drawing_file.h"

namespace fp {
namespace {

TEST(Slices, NoPartIsDoneTwice) {
  std::vector<int> times(40);
  int sum = 0;
  const auto work = [&] {
    sum = 0;
    for (std::size_t i = 0; i < 4; ++i) {
      const auto ten = [&] {
        int part = 0;
        for (std::size_t j = 0; j < 10; ++j) {
          const auto slowly = [&] {
            for (const auto start = std::chrono::steady_clock::now(); std::chrono::steady_clock::now() == start;)
              continue;
            return ++times[10 * i + j] * static_cast<int>(10 * i + j);
          };
          part += once(slowly, shareOfRest(j, 10));
        }
        return part;
      };
      sum += once(ten, shareOfRest(i, 4));
    }
  };
  Slices slices;
  int turns = 1;
  for (; !slices.run(Duration(), work); ++turns)
    EXPECT_NEAR(slices.share(), std::accumulate(times.begin(), times.end(), 0) / 40.0, 1e-9);
  EXPECT_GT(turns, 1);
  EXPECT_EQ(times, std::vector(40, 1));
  EXPECT_EQ(sum, 39 * 40 / 2);
}

TEST(Slices, WorkInOneFrameSharesASlice) {
  const auto useUp = [] {
    Slices().run(kSlice, [] {
      for (;;) Slices::mayBreak();
    });
  };
  {
    const SharedSlice frame;
    EXPECT_EQ(SharedSlice::grant(kSlice), kSlice);
    useUp();
    EXPECT_EQ(SharedSlice::grant(kSlice), kSlice / 4);
  }
  useUp();
  EXPECT_EQ(SharedSlice::grant(kSlice), kSlice);
}

TEST_F(Artist, ADeepStrokeIsSewnInAboutAsManySlicesOnUnevenCellsAndAsARibbon) {
  const auto slicesOn = [&](const std::string& curve, int most, const std::string& width = "pen") {
    EXPECT_TRUE(app.run("file.new", {{"look", std::string("page")}}) && app.set("layer.curve", curve) &&
                app.set("depth.max", 16.0) && app.set("brush.size", 150.0) && app.set("layer.width", width));
    drag({300, 300}, {700, 400});
    Forgetful::forgetAll();
    int count = 1;
    for (Slices slices; count < most && !slices.run(Duration(), [&] { prepare(drawing().layer()); });) ++count;
    return count;
  };
  const int most = 5 * slicesOn("flowsnake", INT_MAX);
  EXPECT_LT(slicesOn("snowflake-sweep", most), most);
  EXPECT_LT(slicesOn("flowsnake", most, "ribbon"), most);
}

class SlicedActions : public testing::Test {
 protected:
  using Act = std::function<Result<>(App&)>;

  static std::string photo() { return readFile("../assets/icon-192.png"); }

  // A retouched photo under an ornament.
  static std::string drawingWith(bool fourPens) {
    App app;
    double time = 0;
    EXPECT_TRUE(app.set("page.size", std::string("70x70")) && app.set("layer.pen", 1.5) && app.open(photo()));
    if (fourPens) EXPECT_TRUE(app.run("photo.separate"));
    finishWork(app, time);
    EXPECT_TRUE(app.run("select.shape", {{"points", std::vector<double>{400, 300, 600, 300, 500, 500}}}));
    EXPECT_TRUE(app.run("select.fill") && app.run("ornament.preset", {{"name", std::string("heart")}}));
    return writeDrawing(app.state().drawing());
  }

  static void drain(App& app) {
    while (app.state().jobs.named(kActionJob)) app.work();
  }

  // All that the artist can tell of what came of it.
  static std::string outcome(App& app, const std::string& drawing, const Act& act, int& broken) {
    EXPECT_TRUE(app.open(drawing) && app.set("layer.index", 0.0));
    app.takeRequests();
    app.report(act(app));
    broken += app.state().jobs.named(kActionJob) ? 1 : 0;
    drain(app);
    std::string all = writeDrawing(app.state().drawing()) + callApp(app, {"settings"}).value().dump();
    for (const Request& request : app.takeRequests()) all += request.kind;
    EXPECT_TRUE(app.run("edit.undo"));
    return all + writeDrawing(app.state().drawing());
  }

  // Returns whether it was broken off.
  static bool endsAlike(const std::string& drawing, const std::string& name, const Act& act) {
    App whole;
    App sliced{Duration()};
    int broken = 0;
    EXPECT_TRUE(outcome(whole, drawing, act, broken) == outcome(sliced, drawing, act, broken)) << name;
    return broken > 0;
  }

  static Value another(const Setting& setting, const Value& now) {
    if (const auto* on = std::get_if<bool>(&now)) return !*on;
    if (const auto* number = std::get_if<double>(&now)) return *number * 1.1 + 0.1;
    return setting.choices.empty() ? now : std::string(setting.choices.back().name);
  }

  Result<> set(std::string_view key, const Value& value) { return app.set(key, value, {}, Caller::artist); }
  void SetUp() override { ASSERT_TRUE(app.open(drawingWith(false)) && app.set("layer.index", 0.0)); }

  App app{Duration()};
};

// How many slices it takes, when each is as short as can be.
template <class Work>
int slicesFor(const Work& work) {
  Slices slices;
  int count = 1;
  while (!slices.run(Duration(), work)) ++count;
  return count;
}

TEST(Slices, APlantAndASewnLineAreTheSameHoweverOftenTheyAreBrokenOff) {
  std::vector<Drawing> drawings;
  for (const char* name : {"heart", "wreath", "wallpaper", "sprig"}) {
    App app;
    ASSERT_TRUE(app.run("ornament.preset", {{"name", std::string(name)}}));
    drawings.push_back(app.state().drawing());
  }
  App app;
  ASSERT_TRUE(app.set("layer.pen", 1.0) && app.open(readFile("cases/photos/horse.png")));
  ASSERT_TRUE(app.run("outline.figure", {{"name", std::string("ring")}}));
  drawings.push_back(app.state().drawing());
  for (const Drawing& drawing : drawings) {
    Forgetful::forgetAll();
    const Image whole = picture(drawing, drawing.page.box(), 300, 300);
    Forgetful::forgetAll();
    EXPECT_FALSE(isPrepared(drawing.layer()));
    EXPECT_GT(slicesFor([&] { prepare(drawing.layer()); }), 2);
    EXPECT_TRUE(isPrepared(drawing.layer()));
    Image sliced;
    EXPECT_GT(slicesFor([&] { sliced = picture(drawing, drawing.page.box(), 300, 300); }), 2);
    EXPECT_TRUE(whole.rgba == sliced.rgba);
  }
}

TEST_F(SlicedActions, APlantGrowsAsAJobThatTakesNoOtherChangeBack) {
  double time = 0;
  ASSERT_TRUE(app.run("ornament.vary"));
  app.advance(time);
  const std::shared_ptr<Job> job = app.state().jobs.named(kPreparingJob);
  ASSERT_TRUE(job && app.busy() && set("drawing.title", std::string("Mine")));
  const Drawing before = app.state().drawing();
  cancelJob(app.edit(), job->id);
  app.keyDown({"Escape"});
  finishWork(app, time);
  EXPECT_TRUE(app.state().drawing() == before);
  EXPECT_TRUE(isPrepared(before.layers.back()));
}

TEST_F(SlicedActions, EndAsIfDoneInOneGo) {
  std::map<std::string, Act> acts{
      {"curve", [](App& a) { return a.run("layer.use-curve", {{"name", std::string("hilbert")}}, Caller::artist); }},
      {"page",
       [](App& a) {
         EXPECT_TRUE(a.set("layer.index", 1.0) && a.run("layer.delete"));
         return a.set("page.size", std::string("100x100"), {}, Caller::artist);
       }},
      {"photo",
       [](App& a) {
         EXPECT_TRUE(a.run("file.new") && a.set("layer.pen", 3.0));
         return a.open(readFile("cases/photos/horse.png"), {.caller = Caller::artist, .patient = true});
       }},
      {"field",
       [](App& a) {
         EXPECT_TRUE(a.set("tool", std::string("field")));
         for (const auto& [phase, x] : {std::pair{Phase::down, 400.0}, {Phase::move, 600}, {Phase::up, 600}})
           a.gestures().handle({.phase = phase, .at = {x, x}, .buttons = 1});
         return Result<>();
       }},
      {"drawing",
       [](App& a) { return a.open(writeDrawing(a.state().drawing()), {.caller = Caller::artist, .patient = true}); }}};
  for (const Command& command : commands())
    acts[command.id] = [&](App& a) { return a.run(command.id, {}, Caller::artist); };
  for (const Setting& setting : settings()) {
    if (setting.key.starts_with("layer.") || setting.key.starts_with("photo.") || setting.key.starts_with("page."))
      acts[setting.key] = [&](App& a) {
        return a.set(setting.key, another(setting, setting.get(a.state())), {}, Caller::artist);
      };
  }
  const std::string one = drawingWith(false);
  const std::string four = drawingWith(true);
  std::set<std::string> broken;
  for (const auto& [name, act] : acts) {
    if (!endsAlike(one, name, act)) continue;
    broken.insert(name);
    endsAlike(four, name, act);
  }
  for (const char* name : {"curve", "photo", "drawing", "ornament.stamp", "tone.pour", "tone.darker",
                           "ornament.fill-image", "outline.whites", "photo.brightness", "page", "field"})
    EXPECT_TRUE(broken.contains(name)) << name;
}

TEST_F(SlicedActions, AStoredDrawingsFirstSnapshotIsOfItAsItCame) {
  const auto snapshot = [&] {
    return callApp(app, {"snapshot", nlohmann::json::object(), {}, [](std::string_view) {}}).value();
  };
  const std::string text = writeDrawing(app.state().drawing());
  const nlohmann::json stored = snapshot();
  ASSERT_TRUE(callApp(app, {"openStored", {{"record", "mine"}, {"by", "artist"}}, text}));
  ASSERT_TRUE(app.state().jobs.named(kActionJob) && set("drawing.title", std::string("Changed")));
  drain(app);
  EXPECT_EQ(snapshot()["why"], "left");
  const nlohmann::json opened = snapshot();
  EXPECT_EQ(opened["record"], "mine");
  EXPECT_EQ(opened["keys"], stored["keys"]);
  EXPECT_EQ(snapshot()["title"], "Changed");
}

TEST_F(SlicedActions, WhatLeavesThePageWaitsForThePhotosTonesAndHoldsUpWhatFollows) {
  for (const auto& [command, request] :
       {std::pair{"file.save", "save"}, {"file.share", "share"}, {"file.print", "print"}, {"film.export", "film"}}) {
    ASSERT_TRUE(app.open(drawingWith(false)) && app.set("page.size", std::string("300x300")) &&
                app.set("photo.brightness", 0.1));
    ASSERT_TRUE(app.state().jobs.named("tones"));
    app.takeRequests();
    const int document = app.state().history.now().document;
    ASSERT_TRUE(app.run(command, {}, Caller::artist));
    const auto asked = [&, kind = request] { return std::ranges::count(app.takeRequests(), kind, &Request::kind) > 0; };
    while (!asked()) {
      ASSERT_TRUE(app.run("file.new", {{"look", std::string("island")}}, Caller::artist) && app.work());
    }
    EXPECT_FALSE(app.state().jobs.named("tones"));
    EXPECT_EQ(app.state().history.now().document, document);
  }
}

TEST_F(SlicedActions, AFieldThatWaitsGivesWayToTheNextDrag) {
  const auto after = [](std::initializer_list<double> ends) {
    App own{Duration()};
    EXPECT_TRUE(own.set("tool", std::string("field")));
    for (const double end : ends) {
      for (const auto& [phase, x] : {std::pair{Phase::down, 500.0}, {Phase::move, end}, {Phase::up, end}})
        own.gestures().handle({.phase = phase, .at = {x, 400}, .buttons = 1});
      EXPECT_TRUE(own.state().jobs.named(kActionJob));
    }
    // The first finger of a pinch starts a drag that is none.
    for (const int finger : {1, 2})
      own.gestures().handle(
          {.phase = Phase::down, .device = Device::touch, .id = finger, .at = {400.0 + finger, 400}, .buttons = 1});
    drain(own);
    return own.state().drawing();
  };
  EXPECT_TRUE(after({700, 300}) == after({300}));
  EXPECT_FALSE(after({700}) == after({300}));
}

TEST_F(SlicedActions, AskingAgainForAPrintThatWaitsGivesOne) {
  ASSERT_TRUE(set("photo.brightness", 0.1));
  for (int press = 0; press < 3; ++press) ASSERT_TRUE(app.run("file.print", {}, Caller::artist));
  drain(app);
  EXPECT_EQ(std::ranges::count(app.takeRequests(), "print", &Request::kind), 1);
}

TEST_F(SlicedActions, ACancelledSaveIsNamed) {
  ASSERT_TRUE(app.set("page.size", std::string("300x300")) && app.set("photo.brightness", 0.1));
  ASSERT_TRUE(app.run("file.save", {}, Caller::artist));
  cancelJob(app.edit(), app.state().jobs.named(kActionJob)->id);
  EXPECT_EQ(app.takeRequests().back().args.at("text"), Value(std::string("\"Save\" was cancelled.")));
}

TEST_F(SlicedActions, TheLandscapeOpensInSeveralFrames) {
  ASSERT_TRUE(app.run("trail.toggle", {}, Caller::artist));
  const TrailState& view = app.state().of<TrailState>();
  EXPECT_TRUE(!view.model() && app.busy());
  for (int frame = 0; frame < 5; ++frame) app.advance(0);
  ASSERT_TRUE(view.model());
  EXPECT_GT(view.model()->mesh.triangles(), 1000U);
}

TEST_F(SlicedActions, KeepTheirOrderAndShowTheValueToCome) {
  ASSERT_TRUE(set("photo.brightness", 0.1) && set("photo.contrast", 0.2) && set("photo.contrast", 0.3));
  EXPECT_EQ(getSetting(app.state(), "photo.brightness"), Value(0.0));
  EXPECT_EQ(app.shown("photo.contrast"), Value(0.3));
  drain(app);
  EXPECT_EQ(getSetting(app.state(), "photo.contrast"), Value(0.3));
  ASSERT_TRUE(app.run("edit.undo"));
  EXPECT_EQ(getSetting(app.state(), "photo.contrast"), Value(0.0));
  EXPECT_EQ(getSetting(app.state(), "photo.brightness"), Value(0.1));
}

TEST_F(SlicedActions, UndoAndEscapeCancelThemAndAStrokeIsRefused) {
  const Drawing before = app.state().drawing();
  for (const bool byUndo : {true, false}) {
    ASSERT_TRUE(set("photo.brightness", 0.1));
    for (const Phase phase : {Phase::down, Phase::up})
      app.gestures().handle({.phase = phase, .at = {500, 300}, .buttons = 1});
    EXPECT_TRUE(mentions(std::get<std::string>(app.takeRequests().back().args.at("text")), "still being worked out"));
    app.keyDown(byUndo ? Key{"z", "KeyZ", true} : Key{"Escape"});
    EXPECT_TRUE(mentions(std::get<std::string>(app.takeRequests().back().args.at("text")), "Cancelled"));
    EXPECT_FALSE(app.busy());
    EXPECT_TRUE(app.state().drawing() == before);
  }
}

TEST_F(SlicedActions, CancellingOneLeavesTheOthersAndAFailureIsSaidLast) {
  ASSERT_TRUE(set("photo.brightness", 0.1) && set("photo.brightness", 0.2));
  ASSERT_TRUE(app.open("{", {.caller = Caller::artist, .patient = true}) && set("drawing.title", std::string("Mine")));
  app.keyDown({"Escape"});
  while (app.state().drawing().title.empty() && app.work()) continue;
  EXPECT_EQ(app.state().drawing().title, "Mine");
  EXPECT_EQ(getSetting(app.state(), "photo.brightness"), Value(0.0));
  EXPECT_EQ(app.takeRequests().back().kind, "error");
}

TEST_F(SlicedActions, AScriptFindsThemDone) {
  ASSERT_TRUE(set("photo.brightness", 0.1) && app.set("photo.contrast", 0.2));
  EXPECT_EQ(getSetting(app.state(), "photo.brightness"), Value(0.1));
}

}  // namespace
}  // namespace fp
