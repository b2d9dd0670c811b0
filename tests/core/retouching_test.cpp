// What is painted over a photo, through the photo's controls.
#include <nlohmann/json.hpp>

#include <cmath>
#include <cstdint>
#include <functional>
#include <map>
#include <memory>
#include <string>
#include <utility>
#include <vector>

#include "artist.h"
#include "curve/marks.h"
#include "doc/picture.h"
#include "doc/retouching.h"
#include "editor/app.h"
#include "editor/tables/protocol.h"
#include "format/drawing_file.h"
#include "geom/area_boolean.h"
#include "paint/marks.h"
#include "support.h"

namespace fp {
namespace {

using namespace std::string_literals;

TEST(Marks, LaidOverTheTonesTheyGiveThePaintingExactly) {
  for (const char* name : {"flowsnake", "hilbert", "dragon", "truchet"}) {
    for (std::uint32_t seed = 0; seed < 8; ++seed) {
      SCOPED_TRACE(name + " "s + std::to_string(seed));
      Random random(seed + 100);
      Drawing drawing = randomPainting(seed, ruleNamed(name), 30);
      CurveLayer& layer = drawing.current();
      const LevelTree tones = layer.tree;
      LevelTree marks(kUnmarked);
      for (int step = 0; step < 8; ++step) {
        const Mask patch = maskOf(areaOf(Box::around({random.point(drawing.page.box()), 30})));
        const LevelTree next = step % 4 == 3 ? masked(*layer.rule, layer.top(), layer.tree, tones, patch, 1)
                                             : randomStroke(random, drawing, 30).tree();
        marks = marksOver(marks, marksOf(layer.tree, next, seed % 2 == 0 ? &tones : nullptr));
        layer.tree = next;
        ASSERT_TRUE(withMarks(tones, marks) == next) << step;
      }
    }
  }
}

class Retouching : public testing::Test {
 protected:
  // Places in camera.png, as it first lies on the page, which is 200 mm square.
  static constexpr Vec kPainted{160, 40};  // In the sky,
  static constexpr Vec kSky{160, 62};
  static constexpr Vec kErased{45, 110};  // and on the coat.
  static constexpr double kPaint = 7;

  void run(const char* id, const Args& args = {}) {
    ASSERT_TRUE(app->run(id, args, Caller::artist)) << id;
    settle();
  }
  void set(const char* key, const Value& value) {
    ASSERT_TRUE(app->set(key, value, {}, Caller::artist)) << key;
    settle();
  }
  void settle() { finishWork(*app, time); }
  void open(const std::string& name, Caller caller = Caller::artist) {
    ASSERT_TRUE(app->open(readFile("cases/photos/" + name), {.caller = caller}, name));
    ASSERT_TRUE(app->set("layer.flow", false, {UndoGroup::Of::latest}));
    settle();
  }
  void other(const std::string& name) {
    const std::string bytes = readFile("cases/photos/" + name);
    ASSERT_TRUE(callApp(*app, {.method = "replacePhoto", .args = nlohmann::json::object(), .input = bytes}));
    settle();
  }
  void reload(const std::string& text) {
    app = std::make_unique<App>();
    ASSERT_TRUE(app->open(text));
  }
  // Points are on the page.
  void drag(const char* tool, Vec from, Vec to) {
    ASSERT_TRUE(app->set("tool", std::string(tool)));
    for (const auto& [phase, p] : {std::pair{Phase::down, from}, {Phase::move, to}, {Phase::up, to}}) {
      app->gestures().handle(
          {.phase = phase, .at = app->state().camera.toScreen()(p), .time = time += 0.05, .buttons = 1});
      app->gestures().advance(time);
    }
  }
  void crop(const Box& box) {
    set("photo.mode", "crop"s);
    drag("photo", box.min, box.max);
    set("photo.mode", "move"s);
  }
  void start(const std::string& name = "camera.png", Caller caller = Caller::artist) {
    set("page.paper", "#ffffff"s);
    set("layer.colour", "#000000"s);
    set("layer.pen", 2.0);
    set("brush.size", 50.0);
    open(name, caller);
  }
  void retouch() {
    set("depth.max", kPaint);
    drag("brush", kPainted - Vec{8, 0}, kPainted + Vec{8, 0});
    set("brush.size", 110.0);
    drag("eraser", kErased - Vec{0, 12}, kErased + Vec{0, 12});
    settle();
  }

  [[nodiscard]] const Drawing& drawing() const { return app->state().drawing(); }
  [[nodiscard]] const CurveLayer& layer() const { return drawing().current(); }
  // Where a point of a square photo, as it first lay, is now.
  [[nodiscard]] Vec now(Vec p) const {
    return layer().photo.value_or(PhotoSource{}).image.whole().frame()((p - Vec{10, 10}) / 180);
  }
  // From 0 to 1, over a square of this half side.
  [[nodiscard]] double light(Vec centre, double half) const {
    const Image image = picture(drawing(), Box::around({centre, half}), 60, 60);
    double sum = 0;
    for (std::size_t i = 1; i < image.rgba.size(); i += 4) sum += image.rgba[i];
    return sum / 255 / 3600;
  }
  [[nodiscard]] double apart(Vec p) const {
    return spacing(layer().top(), app->state().levelAt(app->state().camera.toScreen()(p)).value_or(Level::whole(-1)));
  }
  [[nodiscard]] Colour tint(Vec p) const { return layer().tints.at(p, 0).tint.orElse({}); }
  // How far the line's red is from the photo's, on average over the picture.
  [[nodiscard]] double colourError() const {
    const PlacedPhoto image = layer().photo.value_or(PhotoSource{}).image;
    const Image& pixels = image.photo->pixels();
    Random random(1);
    double sum = 0;
    for (int i = 0; i < 400; ++i) {
      const Vec p = random.point(layer().box());
      const Vec unit = image.frame().inverse()(p);
      const Pixel pixel = pixels.sample({unit.x * pixels.width, unit.y * pixels.height});
      sum += pixel[3] < 255 ? 0 : std::abs(pixel[0] - static_cast<float>(tint(p).red));
    }
    return sum / 400;
  }
  std::string told() {
    std::string words;
    for (const Request& request : app->takeRequests())
      if (const Value text = argument(request.args, "text"); request.kind == "message" || request.kind == "error")
        words += std::get<std::string>(text);
    return words;
  }

  std::unique_ptr<App> app = std::make_unique<App>();
  double time = 0;
};

TEST_F(Retouching, ItKeepsItsToneAndItsPlaceOnThePhotoThroughEveryControl) {
  start();
  retouch();
  const std::string saved = writeDrawing(drawing());
  const double painted = apart(kPainted);
  const double erased = apart(kErased);
  ASSERT_GT(apart(kSky), 5 * painted);
  ASSERT_GT(erased, 3 * apart(kErased + Vec{30, 0}));
  const std::map<std::string, std::function<void()>> controls{
      {"4 px", [&] { drag("photo", {100, 100}, {101.15, 100}); }},
      {"brightness", [&] { set("photo.brightness", -0.4); }},
      {"edges", [&] { set("photo.edges", 0.5); }},
      {"invert", [&] { set("photo.invert", true); }},
      {"pen", [&] { set("photo.pen", 1.5); }},
      {"zoom", [&] { set("photo.zoom", 0.8); }},
      {"crop", [&] { crop({{20, 20}, {180, 150}}); }},
      {"redo", [&] { run("photo.retone"); }},
      {"cmyk", [&] { run("photo.separate"); }},
      {"page", [&] { set("page.size", "A4"s); }},
      {"margin", [&] { set("layer.margin", 25.0); }},
      {"curve", [&] { set("layer.curve", "hilbert"s); }},
      {"other", [&] { other("astronaut.png"); }}};
  for (const auto& [name, control] : controls) {
    SCOPED_TRACE(name);
    reload(saved);
    control();
    settle();
    EXPECT_NEAR(apart(now(kPainted)) / painted, 1, 0.07);
    EXPECT_GT(apart(now(kErased)), erased / 3);
    EXPECT_GT(apart(now(kSky)), 2 * painted);
    EXPECT_EQ(told(), "");
    EXPECT_TRUE(readDrawing(writeDrawing(drawing())).value().drawing == drawing());
    run("edit.undo");
    EXPECT_TRUE(writeDrawing(drawing()) == saved);
  }
}

TEST_F(Retouching, AControlChangedAndChangedBackGivesTheSameDrawingAcrossAReload) {
  start("astronaut.png");
  set("colour.source", "image"s);
  drag("colour", kSky, kPainted);
  retouch();
  set("colour.source", "ink"s);
  drag("colour", kSky, kSky + Vec{5, 0});
  const Drawing before = drawing();
  for (const auto& [key, value] : Args{{"photo.brightness", 0.5},
                                       {"photo.invert", true},
                                       {"photo.zoom", 2.35},
                                       {"photo.pen", 3.0},
                                       {"layer.pen", 3.0},
                                       {"layer.margin", 30.0},
                                       {"layer.curve", "dragon"s},
                                       {"page.size", "A5"s}}) {
    SCOPED_TRACE(key);
    const Value old = getSetting(app->state(), key).value();
    set(key.c_str(), value);
    EXPECT_FALSE(layer().tree == before.current().tree);
    reload(writeDrawing(drawing()));
    set(key.c_str(), old);
    EXPECT_TRUE(layer().tree == before.current().tree);
    EXPECT_TRUE(drawing() == before);
  }
}

TEST_F(Retouching, FitAfterCropBringsBackTheRestWithWhatWasPaintedOnIt) {
  start();
  retouch();
  const Drawing whole = drawing();
  crop({{70, 30}, {130, 90}});
  crop({{20, 20}, {150, 180}});
  reload(writeDrawing(drawing()));
  run("photo.fit");
  EXPECT_TRUE(drawing() == whole);

  crop({{70, 30}, {130, 90}});
  set("depth.max", kPaint);
  drag("brush", {175, 175}, {176, 175});
  const double painted = apart({175, 175});
  run("photo.fit");
  EXPECT_NEAR(apart({125, 85}) / painted, 1, 0.07);
  EXPECT_EQ(app->state().levelAt(app->state().camera.toScreen()(kPainted)), Level::of(kPaint));
}

TEST_F(Retouching, FitBringsBackTheRestOfAnImageLayer) {
  const std::string bytes = readFile("cases/photos/camera.png");
  ASSERT_TRUE(callApp(*app, {.method = "addImage", .args = nlohmann::json::object(), .input = bytes}));
  set("layer.index", 0.0);
  const Drawing whole = drawing();
  crop({{70, 30}, {130, 90}});
  EXPECT_LT(drawing().layer().photo()->photo->pixels().width, 200);
  run("photo.fit");
  EXPECT_TRUE(drawing() == whole);
}

TEST_F(Retouching, OnlyWorkByHandNeedsVersionTwo) {
  const auto version = [&] { return nlohmann::json::parse(writeDrawing(drawing()))["version"].get<int>(); };
  start("camera.png", Caller::script);
  set("colour.source", "image"s);
  run("colour.fill");
  crop({{20, 20}, {180, 150}});
  set("photo.contrast", 0.3);
  const Drawing plain = drawing();
  EXPECT_EQ(version(), 1);
  retouch();
  EXPECT_EQ(version(), 2);
  run("photo.remove-retouching");
  EXPECT_TRUE(drawing() == plain);
  retouch();
  ASSERT_TRUE(app->run("photo.retone"));
  settle();
  EXPECT_TRUE(drawing() == plain);
}

TEST_F(Retouching, PaintingWhileTheTonesAreCorrectedGivesWayToNeither) {
  start();
  set("depth.max", kPaint);
  ASSERT_TRUE(app->set("photo.gamma", 1.5, {}, Caller::artist));
  drag("brush", kPainted, kSky);
  ASSERT_TRUE(app->busy());
  settle();
  const LevelTree tree = layer().tree;
  EXPECT_LT(light(kPainted, 4), 0.1);
  set("photo.gamma", 1.0);
  set("photo.gamma", 1.5);
  EXPECT_TRUE(layer().tree == tree);
}

TEST_F(Retouching, WhatIsRevealedFollowsTheSlidersAndTheRestStaysClear) {
  start();
  run("edit.clear");
  set("photo.gamma", 1.1);
  EXPECT_NE(told().find("Reveal"), std::string::npos);
  set("photo.mode", "reveal"s);
  set("brush.size", 160.0);
  drag("photo", kPainted, kSky);
  const double sky = light(kSky, 12);
  set("photo.brightness", -0.8);
  EXPECT_LT(light(kSky, 12), sky - 0.2);
  set("photo.zoom", 0.9);
  EXPECT_LT(light(now(kSky), 12), sky - 0.2);
  EXPECT_GT(light(now(kErased), 25), 0.85);
}

TEST_F(Retouching, APictureHiddenByZoomingSurvivesAMove) {
  start();
  ASSERT_TRUE(app->run("view.look", {{"x", kPainted.x}, {"y", kPainted.y}, {"zoom", 1e5}}));
  set("depth.max", 17.0);
  drag("brush", kPainted, kPainted + Vec{1e-4, 0});
  run("photo.move", {{"x", 1.0}, {"y", 0.0}});
  ASSERT_TRUE(app->run("view.look", {{"x", kPainted.x + 1}, {"y", kPainted.y}}));
  const auto level = [&](Vec by) {
    return app->state().levelAt(app->state().camera.toScreen()(kPainted + by))->value();
  };
  EXPECT_NEAR(level({1, 0}), 17, 0.1);
  EXPECT_LT(level({1, 5e-4}), 16);
}

TEST_F(Retouching, MoreCoatsThanAFileHoldsAreMerged) {
  set("page.size", "60x60"s);
  set("layer.pen", 4.0);
  set("brush.size", 30.0);
  open("camera.png");
  set("depth.max", 6.0);
  drag("brush", {45, 15}, {45, 16});
  for (std::size_t i = 0; i < kMaxCoats + 2; ++i) {
    run("photo.move", {{"x", 0.0}, {"y", 0.02}});
    drag("brush", {14.0 + static_cast<double>(i), 40}, {14.0 + static_cast<double>(i), 41});
  }
  EXPECT_EQ(layer().photo.value_or(PhotoSource{}).coats.size(), kMaxCoats);
  reload(writeDrawing(drawing()));
  set("photo.brightness", 0.5);
  EXPECT_LT(apart({45, 16}), 0.4);
}

TEST_F(Retouching, ASecondPhotoLeavesATitledOrRetouchedOneAlone) {
  start();
  open("astronaut.png");
  EXPECT_EQ(drawing().layers.size(), 1U);
  for (const bool titled : {true, false}) {
    const int document = app->state().history.now().document;
    titled ? set("drawing.title", "Portrait"s) : retouch();
    const Drawing first = drawing();
    open("camera.png");
    EXPECT_EQ(drawing().title, "");
    EXPECT_NEAR(light(kPainted, 12), 0.78, 0.08);
    ASSERT_NE(app->state().history.wayBack(), nullptr);
    EXPECT_EQ(app->state().history.wayBack()->document, document);
    EXPECT_TRUE(app->state().history.wayBack()->history.now() == first);
  }
  set("drawing.title", "Frames"s);
  open("astronaut.png", Caller::script);
  EXPECT_EQ(drawing().title, "Frames");
  EXPECT_EQ(drawing().layers.size(), 1U);
}

TEST_F(Retouching, ThePhotosColoursFollowItAndPaintedOnesStayOnIt) {
  start("astronaut.png");
  set("colour.source", "image"s);
  crop({{40, 20}, {170, 120}});
  run("colour.fill");
  run("photo.fit");
  EXPECT_LT(colourError(), 8);
  set("colour.source", "ink"s);
  set("colour.ink", "#00ff00"s);
  set("brush.size", 12.0);
  drag("colour", {100, 60}, {101, 60});
  const std::vector<std::function<void()>> controls{
      [&] { crop({{40, 20}, {170, 120}}); }, [&] { run("photo.cover"); }, [&] { drag("photo", {100, 100}, {80, 110}); },
      [&] { set("page.size", "A4"s); },      [&] { run("photo.fit"); },   [&] { other("camera.png"); }};
  for (const auto& control : controls) {
    SCOPED_TRACE(&control - controls.data());
    control();
    reload(writeDrawing(drawing()));
    EXPECT_LT(colourError(), 8);
    EXPECT_EQ(tint(now({100, 60})), Colour::rgb(0x00ff00));
  }
  run("photo.separate");
  EXPECT_NE(told().find("painted colours"), std::string::npos);
}

TEST_F(Retouching, TonesFollowTheArtistsChangesInOneStepButNotAScripts) {
  start();
  const Drawing before = drawing();
  for (const auto& [key, value] : Args{{"page.size", "A3"s}, {"layer.pen", 1.0}, {"layer.width", "swell"s}}) {
    SCOPED_TRACE(key);
    set(key.c_str(), value);
    EXPECT_NEAR(light(now(kErased), 12), 0.09, 0.08);
    EXPECT_FALSE(layer().tree == before.current().tree);
    run("edit.undo");
    EXPECT_TRUE(drawing() == before);
    ASSERT_TRUE(app->set(key, value));
    settle();
    EXPECT_TRUE(layer().tree == before.current().tree);
    run("edit.undo");
  }
  set("layer.locked", true);
  set("page.size", "A3"s);
  set("page.height", 500.0);
  EXPECT_NEAR(light(now(kErased), 12), 0.09, 0.08);
  EXPECT_EQ(told(), "");
}

TEST_F(Retouching, TheFourInksChangeTogetherOrNotAtAll) {
  start("astronaut.png");
  run("photo.separate");
  const auto expectInRegister = [&] {
    ASSERT_EQ(drawing().layers.size(), 4U);
    for (const Layer& plate : drawing().layers) EXPECT_TRUE(*plate.photo() == layer().photo->image);
  };
  other("camera.png");
  expectInRegister();
  EXPECT_NEAR(light(kSky, 14), 0.78, 0.12);
  open("astronaut.png");
  expectInRegister();
  set("layer.margin", 30.0);
  expectInRegister();
  crop({{50, 50}, {150, 120}});
  expectInRegister();
  EXPECT_FALSE(app->set("photo.invert", true, {}, Caller::artist));

  for (const char* toggle : {"layer.toggle-visible", "layer.toggle-locked"}) {
    run(toggle, {{"index", 2.0}});
    const Drawing before = drawing();
    for (const Result<>& refused :
         {app->set("photo.gamma", 2.0, {}, Caller::artist), app->set("photo.zoom", 2.0), app->set("layer.margin", 5.0),
          app->run("photo.fit"), app->run("photo.open", {{"replace", true}})}) {
      ASSERT_FALSE(refused);
      EXPECT_NE(refused.error().text().find("Cyan"), std::string::npos);
    }
    drag("photo", {100, 100}, {120, 100});
    EXPECT_NE(told().find("Cyan"), std::string::npos);
    EXPECT_TRUE(drawing() == before);
    run(toggle, {{"index", 2.0}});
  }
}

// It has the photo's colours, a stroke at level 7 through (150, 40), and a green one through (150, 70).
TEST_F(Retouching, InAVersionOneFileItIsToldApart) {
  const std::string file = readFile("fixtures/v1/retouched-photo.json");
  reload(file);
  const LevelTree tree = layer().tree;
  set("photo.brightness", 0.4);
  set("photo.brightness", 0.0);
  EXPECT_TRUE(layer().tree == tree);
  const double painted = apart({150, 40});
  reload(file);
  other("camera.png");
  EXPECT_EQ(apart({150, 40}), painted);
  EXPECT_EQ(tint({150, 70}), Colour::rgb(0x00ff00));
  EXPECT_EQ(tint({55, 135}).red, tint({55, 135}).blue);
  EXPECT_NEAR(light({150, 130}, 12), 0.8, 0.15);
  EXPECT_EQ(told(), "");
}

TEST_F(Retouching, WhereItCannotBeToldApartTheArtistIsTold) {
  for (const double pen : {1.45, 0.8}) {
    reload(readFile("fixtures/v1/retouched-photo.json"));
    ASSERT_TRUE(app->set("layer.pen", pen));
    set("photo.brightness", 0.1);
    EXPECT_NE(told().find("does not record"), std::string::npos);
    set("photo.brightness", 0.2);
    EXPECT_EQ(told(), "");
  }
}

}  // namespace
}  // namespace fp
