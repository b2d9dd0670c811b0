// Ornament layers in the app and in files.
#include <algorithm>
#include <array>
#include <functional>
#include <map>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "doc/ornament_sources.h"
#include "editor/app.h"
#include "features/ornament/ornament_edits.h"
#include "format/drawing_file.h"
#include "format/layers/json_writer.h"
#include "format/link.h"
#include "import/ornament_presets.h"
#include "ornament/plant.h"
#include "support.h"

namespace fp {
namespace {

template <class AnyLayer>
std::vector<Line> ornamentLines(const AnyLayer& layer) {
  Recorder recorder;
  draw(layer, {}, recorder);
  return recorder.lines;
}

class Florist : public testing::Test {
 protected:
  void SetUp() override { ASSERT_TRUE(app.run("tool.ornament")); }

  void choose(const char* preset) { ASSERT_TRUE(app.run("ornament.preset", {{"name", std::string(preset)}})); }
  // Points are on the screen; a pressure makes it a pen's stroke.
  void stroke(const Line& points, unsigned buttons = 1, const std::function<double(Vec)>& pressure = {}) {
    const auto send = [&](Phase phase, Vec at) {
      app.gestures().handle(
          {phase, pressure ? Device::pen : Device::mouse, 0, at, 0, buttons, pressure ? pressure(at) : 0});
    };
    send(Phase::down, points.front());
    for (const Vec p : points) send(Phase::move, p);
    send(Phase::up, points.back());
  }
  [[nodiscard]] const Drawing& drawing() const { return app.state().drawing(); }
  [[nodiscard]] const OrnamentLayer& layer() const { return currentOrnament(app.state()); }
  [[nodiscard]] const ornament::Design& design() const { return *layer().design; }
  [[nodiscard]] Vec shown(Vec p) const { return (app.state().camera.toScreen() * layer().frame())(p); }

  App app;
};

TEST_F(Florist, APresetIsOneUndoStepAndFitsInALink) {
  for (const std::string_view name : kNames<ornament::Preset>) {
    SCOPED_TRACE(name);
    choose(std::string(name).c_str());
    ASSERT_TRUE(app.set("ornament.colour.leaf", std::string("#123456")));
    ASSERT_EQ(drawing().layers.size(), 1U);
    const std::string link = writeLink(drawing(), {}, "https://example.org/flowpaint/");
    EXPECT_LT(link.size(), kChatLinkLength);
    EXPECT_EQ(readLink(link).value().drawing, drawing());
    ASSERT_TRUE(app.run("edit.undo"));
    ASSERT_TRUE(app.run("edit.undo"));
    EXPECT_EQ(drawing(), Drawing::blank());
  }
  ASSERT_TRUE(app.set("ornament.text", std::string("Roses")));
  EXPECT_LT(writeLink(drawing(), {}, "https://example.org/flowpaint/").size(), kChatLinkLength);
  EXPECT_FALSE(app.set("ornament.text", std::string("花")));
  EXPECT_FALSE(app.run("ornament.preset", {{"name", std::string("weed")}}));
}

TEST_F(Florist, EveryNumberChangesThePictureAndIsSaved) {
  choose("sprig");
  ASSERT_TRUE(app.set("ornament.stem.wave", 0.2));
  const std::vector<Line> before = ornamentLines(layer());
  for (const auto& [key, value] : std::map<std::string, Value>{{"seed", 9.0},
                                                               {"scale", 80.0},
                                                               {"size", 120.0},
                                                               {"gap", 9.0},
                                                               {"taper", std::string("point")},
                                                               {"noise", 0.5},
                                                               {"band", 150.0},
                                                               {"stem.width", 22.0},
                                                               {"stem.scroll", 300.0},
                                                               {"stem.curl", std::string("left")},
                                                               {"stem.wavelength", 100.0},
                                                               {"stem.twin", true},
                                                               {"stem.closed", true},
                                                               {"turns", 3.0},
                                                               {"mirror", true},
                                                               {"wallpaper", true},
                                                               {"ground", true},
                                                               {"levels", 2.0},
                                                               {"level.pass", std::string("fill")},
                                                               {"level.kinds", std::string("curl, twig")},
                                                               {"level.art", std::string("tulip")},
                                                               {"level.size", 300.0},
                                                               {"level.branches", 2.0},
                                                               {"level.reach", 0.7},
                                                               {"level.curvature", 1.4}}) {
    SCOPED_TRACE(key);
    ASSERT_TRUE(app.set("ornament." + key, value));
    EXPECT_TRUE(ornamentLines(layer()) != before);
    EXPECT_EQ(readDrawing(writeDrawing(drawing())).value().drawing, drawing());
    ASSERT_TRUE(app.run("edit.undo"));
  }
  EXPECT_FALSE(app.set("ornament.level.art", std::string("leaf nettle")));
}

TEST_F(Florist, PointsAreDraggedAddedAndDeleted) {
  choose("sprig");
  const Drawing before = drawing();
  stroke({shown({0, -110}), shown({20, -100}), shown({60, -100})});
  EXPECT_EQ(design().stems[0].points[2], (Vec{60, -100}));
  ASSERT_TRUE(app.run("edit.undo"));
  EXPECT_EQ(drawing(), before);

  stroke({shown({6, -205}), shown({40, -205})});
  ASSERT_EQ(design().stems[0].points.size(), 5U);
  EXPECT_EQ(design().stems[0].points[2], (Vec{40, -205}));
  stroke({shown({40, -205})}, PointerEvent::kRight);
  EXPECT_EQ(drawing(), before);
}

TEST_F(Florist, TheDeleteKeyTakesTheChosenPoint) {
  choose("sprig");
  stroke({shown({5, -300})});
  EXPECT_TRUE(app.keyDown({"Delete", "Delete"}));
  EXPECT_EQ(design().stems[0].points, (Line{{-45, -460}, {0, -110}, {-45, 80}}));
}

TEST_F(Florist, AnAddedMotifFitsInsideABorderWhicheverPresetItBecomes) {
  choose("border");
  ASSERT_TRUE(app.run("ornament.add"));
  for (const char* preset : {"heart", "vine", "wreath", "sprig"}) {
    choose(preset);
    ASSERT_EQ(drawing().layers.size(), 2U);
    Box box;
    for (const Line& line : ornamentLines(layer()))
      for (const Vec p : line) box.add(p);
    EXPECT_TRUE(Box::around({{100, 100}, 58}).contains(box)) << preset;
    EXPECT_GT(std::max(box.size().x, box.size().y), 100) << preset;
  }
}

TEST_F(Florist, ARegionStaysSymmetricWhileItIsEdited) {
  choose("heart");
  const auto has = [&](Vec p) { return std::ranges::count(design().region[0], p, &ornament::OutlinePoint::at) == 1; };
  stroke({shown({458, 130}), shown({480, 100})});
  EXPECT_TRUE(has({480, 100}) && has({-480, 100}));
  stroke({shown({0, 225}), shown({30, 260})});
  EXPECT_TRUE(has({0, 260}));
  stroke({shown({-480, 100})}, PointerEvent::kRight);
  EXPECT_FALSE(has({480, 100}));
}

TEST_F(Florist, AVineFollowsTheStrokeAndThePressure) {
  Line wave;
  for (double x = 200; x <= 840; x += 8) wave.push_back({x, 400 + 90 * std::sin(x / 110)});
  stroke(wave, 1, [](Vec at) { return at.x < 520 ? 0.9 : 0.1; });
  ASSERT_EQ(design().stems.size(), 1U);
  const auto plant = layer().plant();
  const ornament::Spine& spine = plant->stems[0].spine;
  for (std::size_t i = 0; i + 8 < wave.size(); ++i) {
    const ornament::Knot nearest =
        std::ranges::min(spine, {}, [&](const ornament::Knot& knot) { return distance(shown(knot.at), wave[i]); });
    EXPECT_LT(distance(shown(nearest.at), wave[i]), 5);
    EXPECT_TRUE(wave[i].x > 440 || nearest.width > 14);
    EXPECT_TRUE(wave[i].x < 600 || nearest.width < 5);
  }
  EXPECT_GT(plant->sprigs.size(), 40U);

  stroke({{300, 600}, {500, 650}});
  EXPECT_EQ(design().stems.size(), 2U);
  EXPECT_EQ(drawing().layers.size(), 1U);
  const Drawing two = drawing();
  stroke({{300, 200}});
  EXPECT_EQ(drawing(), two);
}

TEST_F(Florist, GrowthPlaysOnTheTimelineWithoutChangingTheDrawing) {
  choose("vine");
  const Drawing finished = drawing();
  ASSERT_TRUE(app.run("ornament.grow"));
  app.advance(10);
  app.advance(10.1);
  EXPECT_TRUE(app.running());
  EXPECT_LT(ornamentLines(app.state().shown().layer()).size(), ornamentLines(drawing().layer()).size() / 2);
  EXPECT_EQ(drawing(), finished);
  ASSERT_TRUE(app.run("ornament.vary"));
  EXPECT_EQ(drawing().layer().reveal.share, 1);
}

TEST_F(Florist, StampingDeepensTheCurveUnderTheOrnament) {
  choose("wreath");
  const auto plant = layer().plant();
  ASSERT_TRUE(app.run("ornament.stamp"));
  EXPECT_FALSE(drawing().layers[0].visible);
  // The pen of 0.25 mm covers about a tenth of the paper in the bare middle, and a quarter or more under each piece.
  const auto inkAt = [&](Vec p) {
    return 0.25 / spacing(drawing().current().top(), app.state().levelAt(shown(p)).value());
  };
  EXPECT_EQ(drawing().current().style.pen, 0.25);
  EXPECT_LT(inkAt({0, 0}), 0.13);
  int pieces = 0;
  for (const ornament::Sprig& sprig : plant->sprigs) {
    if (sprig.frame.scale() < (sprig.art->rosette ? 20 : 50)) continue;
    EXPECT_GT(inkAt(sprig.frame(sprig.art->rosette ? Vec{} : Vec{0.08, 0.48})), 0.25) << sprig.art->name;
    ++pieces;
  }
  EXPECT_GT(pieces, 8);
}

TEST_F(Florist, OwnClipArtIsUsedSavedAndRemoved) {
  choose("sprig");
  const ornament::Design before = design();
  ASSERT_TRUE(app.open(R"(<svg><path fill="#0a0b0c" d="M5 20C0 10 3 5 5 0C9 7 11 9 5 20"/></svg>)", {}, "leaf.svg"));
  EXPECT_EQ(design().ownArt.at(0).name, "leaf-2");
  Recorder recorder;
  draw(layer(), {}, recorder);
  EXPECT_GT(std::ranges::count(recorder.styles, Colour::rgb(0x0a0b0c), &PathStyle::colour), 15);
  EXPECT_EQ(readDrawing(writeDrawing(drawing())).value().drawing, drawing());
  EXPECT_FALSE(app.open("<svg><text>A</text></svg>", {}, "a.svg"));
  ASSERT_TRUE(app.run("ornament.delete-art"));
  EXPECT_EQ(design(), before);
}

TEST(OrnamentLayer, FillsTheSilhouetteOfACutOutOrOfADarkShape) {
  for (const bool cutOut : {true, false}) {
    Image pixels = cutOut ? Image(120, 60) : Image(120, 60, Colour::rgb(0xe0e0d0));
    for (int at = 0; at < 120 * 60; ++at) {
      const int y = at / 120;
      if (std::hypot(at % 120 - 29.5, y - 29.5) < 25)
        std::ranges::copy(std::array{20, 20, 20, 255}, pixels.at(at % 120, y));
    }
    const OrnamentLayer layer =
        fillingLayer(silhouetteOf({std::make_shared<Photo>(pixels, ""), {{0, 0}, {240, 120}}})).value();
    double farthest = 0;
    for (const Line& line : ornamentLines(layer))
      for (const Vec p : line) farthest = std::max(farthest, distance(p, {60, 60}));
    EXPECT_NEAR(farthest, 50, 1.5);
    EXPECT_GT(layer.plant()->occupied, 0.4);
  }
  EXPECT_FALSE(fillingLayer({{{0, 0}, {5, 0}, {9, 0}}}));
}

TEST(OrnamentLayer, ABorderFollowsThePagesEdges) {
  Drawing drawing = presetDrawing(ornament::Preset::border, {200, 200}, "").value();
  for (const Vec size : {Vec{210, 297}, {600, 150}, {200, 200}}) {
    drawing.resizePage(size);
    Box box;
    for (const Line& line : ornamentLines(*drawing.layer().as<OrnamentLayer>()))
      for (const Vec p : line) box.add(p);
    EXPECT_TRUE(drawing.page.box().contains(box));
    EXPECT_TRUE(box.contains(drawing.page.box().grown(-10)));
  }
  EXPECT_EQ(drawing, presetDrawing(ornament::Preset::border, {200, 200}, "").value());
}

TEST(OrnamentLayer, ABadFileIsRefusedByTheNameOfItsFault) {
  const Json good = Json::parse(writeDrawing(presetDrawing(ornament::Preset::heart, {200, 200}, "").value()));
  for (const auto& [path, value, word] :
       std::vector<std::tuple<std::string, Json, std::string>>{{"growth", 2, "newer"},
                                                               {"seed", 1.5, "seed"},
                                                               {"levels/0/branches", 1e9, "branches"},
                                                               {"levels/0/art/0", "nettle", "art"},
                                                               {"stems/0/points", {1, 2, 3}, "points"},
                                                               {"stems/0/pressures", Json::array({1}), "pressures"},
                                                               {"region/0/corners/0", 99, "corners"},
                                                               {"palette", "mud", "palette"},
                                                               {"symmetry/tile", {1, 1}, "tile"},
                                                               {"blooms/0/art", "nettle", "art"}}) {
    Json bad = good;
    bad[Json::json_pointer("/layers/0/" + path)] = value;
    const auto read = readDrawing(bad.dump());
    ASSERT_FALSE(read) << path;
    EXPECT_NE(read.error().cause.text().find(word), std::string::npos) << read.error().cause.text();
  }
}

// The lists were written by the release that brought each version. This test also runs as wasm, so the two agree.
TEST(OrnamentLayer, EachGrowthVersionStillGrowsTheSamePlants) {
  for (int version = 1; version <= ornament::kGrowthVersion; ++version) {
    const std::string name = "fixtures/ornament/growth-" + std::to_string(version);
    const Drawing drawing = readDrawing(readFile(name + ".json")).value().drawing;
    Line found;  // For each layer: its numbers of shapes and points, then the sum of the points.
    for (const Layer& layer : drawing.layers) {
      Vec counts;
      Vec sum;
      for (const Line& line : ornamentLines(*layer.as<OrnamentLayer>())) {
        counts = counts + Vec{1, static_cast<double>(line.size())};
        for (const Vec p : line) sum = sum + Vec{p.x * p.x, p.y * p.y} / 1e4;
      }
      found.insert(found.end(), {counts, sum});
    }
    EXPECT_TRUE(sameLine(found, readCsv(name + ".csv"), 1e-6));
  }
}

}  // namespace
}  // namespace fp
