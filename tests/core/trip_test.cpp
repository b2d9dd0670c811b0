// There and back: changes of a curve's form and of the page.
#include <nlohmann/json.hpp>

#include "artist.h"
#include "curve/library.h"
#include "curve/locate.h"
#include "curve/measure.h"
#include "curve/rule_compiler.h"
#include "doc/history.h"
#include "doc/ornament_sources.h"
#include "doc/photo_layers.h"
#include "editor/app.h"
#include "format/link.h"
#include "import/ornament_presets.h"
#include "import/photo_file.h"
#include "ornament/plant.h"
#include "support.h"

namespace fp {
namespace {

using namespace std::string_literals;

Drawing reopened(const Drawing& drawing) {
  Drawing read = readDrawing(writeDrawing(drawing)).value().drawing;
  read.selected = drawing.selected;
  return read;
}

int versionOf(const Drawing& drawing) { return nlohmann::json::parse(writeDrawing(drawing))["version"]; }

// Whether a point of the page has the layer's darkest tone, and is in sight.
bool paintedAt(const Drawing& drawing, Vec p) {
  const CurveLayer& layer = drawing.current();
  return drawing.page.box().contains(p) && (!layer.bleed || layer.bleed->box.contains(p)) &&
         levelAt(*layer.rule, layer.top(), layer.tree, p, 0.05).value_or(Level()) > layer.tree.most() - Level::of(0.9);
}

// How many separate marks a level line crosses.
int marksAlong(const Drawing& drawing, double y) {
  int marks = 0;
  double last = -kInfinity;
  for (int step = 0; step < 4 * drawing.page.size.x; ++step) {
    if (!paintedAt(drawing, {step / 4.0, y})) continue;
    if (step / 4.0 - last > 4) ++marks;
    last = step / 4.0;
  }
  return marks;
}

OrnamentLayer presetOn(ornament::Preset preset, Vec page) {
  return std::get<OrnamentLayer>(presetDrawing(preset, page, "").value().layer().content);
}

PhotoPtr flatPhoto() {
  static const PhotoPtr kPhoto = readPhoto(readFile("fixtures/v1/layers.png")).value();
  return kPhoto;
}

class Trip : public testing::Test {
 protected:
  [[nodiscard]] const Drawing& drawing() const { return app.state().drawing(); }
  void set(const char* key, const Value& value) { ASSERT_TRUE(app.set(key, value)) << key; }
  // In millimetres on the page.
  void stroke(Vec from, Vec to) {
    for (const auto& [phase, p] : {std::pair(Phase::down, from), {Phase::move, to}, {Phase::up, to}}) {
      app.gestures().handle(
          {.phase = phase, .at = app.state().camera.toScreen()(p), .time = time += 0.05, .buttons = 1});
      letTimePass(app, time);
    }
  }
  // Five upright strokes, from margin to margin.
  void writeWord() {
    set("brush.size", 20.0);
    set("depth.max", app.state().depth().max.value() + 1);
    for (const double x : {18, 59, 100, 141, 182}) stroke({x, 80}, {x, 120});
  }
  void reload() { ASSERT_TRUE(app.open(writeDrawing(drawing()), {}, "saved.json")); }
  [[nodiscard]] double segments() const {
    return Measurer(*drawing().current().rule).measure(drawing().current().tree).segments;
  }
  // The messages since it was last asked.
  std::string said() {
    std::string all;
    for (const Request& request : app.takeRequests()) all += toText(argument(request.args, "text"), {}).value_or("");
    return all;
  }

  App app;
  double time = 0;
};

TEST_F(Trip, ThroughOtherCurvesKeepsThePainting) {
  writeWord();
  const std::string painted = writeDrawing(drawing());
  for (const char* curve : {"dragon", "koch", "antenna-tree"}) {
    set("layer.curve", std::string(curve));
    EXPECT_EQ(versionOf(drawing()), 2);
    reload();
  }
  const auto piling =
      loadRule("Square grid\n1: 1,0,1,1\n2: 0,1,1,1\n3: -1,0,1,1\n4: 0,-1,1,1\n5: 1,0,1,1\n6: 1,0,1,1\n", "");
  ASSERT_GT(piling.value()->dimension(), 2);
  ASSERT_TRUE(app.edit().changeCurve(*piling));
  reload();
  set("layer.curve", "flowsnake"s);
  EXPECT_EQ(writeDrawing(drawing()), painted);
  EXPECT_EQ(versionOf(drawing()), 1);
}

TEST_F(Trip, AnotherCurveIsTheSameWhateverCameBetween) {
  writeWord();
  set("layer.curve", "hilbert"s);
  const Drawing direct = drawing();
  EXPECT_EQ(marksAlong(direct, 100), 5);
  set("layer.curve", "koch"s);
  set("layer.curve", "hilbert"s);
  EXPECT_EQ(drawing(), direct);
}

TEST_F(Trip, ABlankLayerAndALinkCarryNoSource) {
  set("layer.curve", "dragon"s);
  set("layer.bleed", true);
  set("page.size", "A4"s);
  EXPECT_EQ(versionOf(drawing()), 1);
  writeWord();
  set("layer.curve", "hilbert"s);
  const Drawing linked = readLink(writeLink(drawing(), {}, "")).value().drawing;
  EXPECT_EQ(linked, drawing());
  EXPECT_EQ(versionOf(linked), 1);
}

TEST_F(Trip, PaintingOnACurveThatHidesPartSaysSo) {
  writeWord();
  said();
  ASSERT_TRUE(app.edit().changeCurve(ruleNamed("hilbert")));
  set("depth.max", 9.0);
  stroke({100, 30}, {110, 30});
  EXPECT_EQ(said(), "");
  EXPECT_EQ(versionOf(drawing()), 1);

  app.edit().caller = Caller::artist;
  ASSERT_TRUE(app.edit().changeCurve(ruleNamed("knuth")));
  EXPECT_NE(said().find("Knuth hides"), std::string::npos);
  set("depth.max", drawing().current().tree.most().value() + 1);
  stroke({100, 100}, {110, 110});
  EXPECT_NE(said().find("discards"), std::string::npos);
  stroke({90, 100}, {90, 110});
  EXPECT_EQ(said(), "");
}

TEST(WayBack, TheShareThatACurveLosesIsThatOutsideItsRegion) {
  Drawing all = Drawing::uniform(ruleNamed("hilbert"), Level::whole(6));
  CurveLayer& layer = all.current();
  // Nearly all of the square is dark.
  Stroke erasing({layer.rule, layer.top().frame, {.size = 10}, Action::erase, {Level::whole(5), Level::whole(6)}, 1},
                 layer.tree, {{100, 100}});
  layer.tree = erasing.tree();
  const auto lost = [&](const char* curve) { return shareLost(paintingOf(layer), {ruleNamed(curve)}, all.page); };
  EXPECT_EQ(lost("hilbert"), 0);
  EXPECT_EQ(lost("z-order"), 0);
  // A right triangle on a side of the square has a quarter of its area.
  EXPECT_NEAR(lost("polya"), 0.75, 0.05);
  EXPECT_GT(lost("koch"), 0.9);
}

TEST_F(Trip, OfTheMarginLeavesAWordAsItWas) {
  set("layer.bleed", true);
  writeWord();
  const std::string written = writeDrawing(drawing());
  const double count = segments();
  for (const double margin : {11, 15, 20, 15, 3, 0}) {
    set("layer.margin", margin);
    if (margin > 10) EXPECT_EQ(segments(), count) << margin;
    if (margin < 15) EXPECT_EQ(marksAlong(drawing(), 100), 5) << margin;
    reload();
  }
  set("layer.margin", 10.0);
  EXPECT_EQ(writeDrawing(drawing()), written);
}

TEST_F(Trip, OfTheTilesAcrossLeavesAWordOrAFieldAsItWas) {
  set("layer.curve", "truchet"s);
  for (const bool field : {false, true}) {
    field ? void(app.run("field.apply")) : writeWord();
    const std::string before = writeDrawing(drawing());
    set("tiling.across", 12.0);
    const Drawing wider = drawing();
    reload();
    set("tiling.across", 5.0);
    set("tiling.across", 12.0);
    EXPECT_EQ(drawing(), wider);
    set("tiling.across", 8.0);
    EXPECT_EQ(writeDrawing(drawing()), before);
  }
}

TEST_F(Trip, BringsBackSettingsThatWereOfNoUseOnTheWay) {
  set("layer.curve", "truchet"s);
  set("tiling.across", 5.0);
  set("layer.colouring", "loop"s);
  set("layer.margin", 25.0);
  const std::string before = writeDrawing(drawing());
  set("layer.curve", "dragon"s);
  EXPECT_EQ(drawing().current().style.colouring, Colouring::plain);
  set("layer.bleed", false);
  reload();
  set("layer.curve", "truchet"s);
  set("layer.bleed", true);
  EXPECT_EQ(writeDrawing(drawing()), before);
}

TEST_F(Trip, AMovedLayerTakesItsSourceAlong) {
  writeWord();
  Drawing moved = drawing();
  moveBy(moved.current(), {12.3, -45.6});
  set("layer.curve", "koch"s);
  ASSERT_TRUE(app.run("layer.move", {{"x", 12.3}, {"y", -45.6}}));
  set("layer.curve", "flowsnake"s);
  EXPECT_EQ(drawing(), moved);
}

TEST_F(Trip, ToAnotherPageCutsNoLetterOff) {
  for (const char* setting : {"layer.bleed", "layer.curve"}) {
    ASSERT_TRUE(app.run("file.new"));
    set(setting, setting == "layer.bleed"s ? Value(true) : Value("truchet"s));
    writeWord();
    ASSERT_EQ(marksAlong(drawing(), 100), 5);
    const std::string square = writeDrawing(drawing());
    set("page.size", "A4"s);
    EXPECT_EQ(marksAlong(drawing(), 148.5), 5) << setting;
    EXPECT_TRUE(drawing().current().placement.covers(*drawing().current().rule, {{10, 10}, {200, 287}}));
    set("page.landscape", true);
    EXPECT_EQ(marksAlong(drawing(), 105), 5) << setting;
    reload();
    set("page.size", "Square"s);
    EXPECT_EQ(writeDrawing(drawing()), square);
  }
}

TEST_F(Trip, APhotosMarginComesBackWithItsRetouching) {
  ASSERT_TRUE(app.open(flatPhoto()->file(), {}, "photo.png"));
  set("photo.pen", 2.0);
  set("tool", "brush"s);
  stroke({60, 100}, {140, 100});
  const Drawing retouched = drawing();
  for (const double margin : {30, 20, 10}) {
    set("layer.margin", margin);
    finishWork(app, time);
    EXPECT_NEAR(drawing().current().photo.value_or(PhotoSource()).image.box.min.x, margin, 1e-9);
    reload();
  }
  EXPECT_EQ(drawing(), retouched);
}

TEST(PageChange, AnUnmovedCurveIsFittedAndKeepsItsTree) {
  Drawing drawing = randomPainting(1, flowsnake());
  const LevelTree tree = drawing.current().tree;
  drawing.resizePage({210, 297});
  drawing.resizePage({297, 210});
  EXPECT_EQ(drawing.current().placement,
            readDrawing(readFile("fixtures/v1/painting.json")).value().drawing.current().placement);
  EXPECT_TRUE(drawing.current().tree.sameAs(tree));
  EXPECT_EQ(versionOf(drawing), 1);
}

TEST(PageChange, KeepsLayersInPlaceAmongThemselvesAndOnThePage) {
  Drawing drawing = Drawing::uniform(flowsnake(), Level::whole(2), {{210, 297}});
  Layer moved = Drawing::uniform(ruleNamed("dragon"), Level::whole(5), drawing.page).layer();
  moveBy(*moved.as<CurveLayer>(), {3, -60});
  moved.locked = true;
  OrnamentLayer sprig = presetOn(ornament::Preset::sprig, {60, 60});
  moveBy(sprig, {100, 220});
  drawing.layers.insert(drawing.layers.end(), {moved, {sprig}, {ImageLayer{{flatPhoto(), {{20, 30}, {70, 80}}}}}});
  // Two points of each layer, in the coordinates of the first.
  const auto marks = [&] {
    const Frame dragon = drawing.layers[1].as<CurveLayer>()->placement.frame();
    const Frame plant = drawing.layers[2].as<OrnamentLayer>()->frame();
    const Box image = drawing.layers[3].photo()->box;
    Line points{dragon({0, 0}), dragon({1, 0}), plant({0, 0}), plant({100, 300}), image.min, image.max};
    for (Vec& p : points) {
      EXPECT_TRUE(drawing.page.box().contains(p));
      p = drawing.layers[0].as<CurveLayer>()->placement.frame().inverse()(p);
    }
    return points;
  };
  const Line first = marks();
  for (const Vec size : {Vec{297, 210}, {200, 200}, {841, 1189}, {600, 100}}) {
    drawing.resizePage(size);
    EXPECT_TRUE(sameLine(marks(), first, 1e-3));
  }
}

TEST(PageChange, PaintingOnTheWayDoesNotShrinkTheOtherLayers) {
  Drawing drawing = Drawing::uniform(flowsnake(), Level::whole(2), {{210, 297}});
  drawing.layers.push_back({ImageLayer{{flatPhoto(), drawing.page.box()}}});
  drawing.resizePage({297, 210});
  drawing.current().tree = randomPainting(1, flowsnake()).current().tree;
  drawing.resizePage({210, 297});
  EXPECT_EQ(drawing.layers[1].photo()->box, drawing.page.box());
}

TEST(PageChange, ABorderRemembersAStemThatASquareLacks) {
  Drawing drawing = presetDrawing(ornament::Preset::border, {210, 297}, "").value();
  auto& border = std::get<OrnamentLayer>(drawing.layer().content);
  ornament::Design design = *border.design;
  design.stems.at(1).width *= 2;
  border.design = std::make_shared<const ornament::Design>(design);
  Drawing away = drawing;
  away.resizePage({200, 200});
  away = reopened(away);
  away.resizePage({210, 297});
  EXPECT_EQ(away, drawing);
}

TEST(WayBack, CountsAmongTheNodesAndMemory) {
  Drawing drawing = randomPainting(1, flowsnake());
  Footprint painted;
  drawing.current().tree.addBeyond({}, painted);
  drawing.changeCurve(ruleNamed("koch"));
  Footprint shown;
  drawing.current().tree.addBeyond({}, shown);
  History history({drawing});
  ASSERT_TRUE(history.push({Drawing::blank()}));
  EXPECT_GT(history.bytes(), painted.bytes + shown.bytes);
}

// It is version 1's painting, moved 5 mm on a square page, given a margin, and taken to another page and curve.
TEST(WayBack, OfAStoredFileLeadsToItsPainting) {
  const std::string text = readFile("fixtures/v2/painting.json");
  Drawing drawing = readDrawing(text).value().drawing;
  EXPECT_EQ(writeDrawing(drawing), text);
  EXPECT_EQ(drawing.current().shelved.margin, 25);
  drawing.changeCurve(flowsnake());
  drawing.resizePage({200, 200});
  Drawing first = readDrawing(readFile("fixtures/v1/painting.json")).value().drawing;
  first.resizePage({200, 200});
  moveBy(first.current(), {5, 0});
  EXPECT_EQ(drawing, first);
}

TEST(WayBack, ABadOneIsRefusedByName) {
  Drawing drawing = randomPainting(1, flowsnake());
  drawing.changeCurve(ruleNamed("dragon"));
  const nlohmann::json good = nlohmann::json::parse(writeDrawing(drawing));
  for (const auto& [key, value, word] : std::vector<std::tuple<std::string, nlohmann::json, std::string>>{
           {"painted/tree", nullptr, "painted.tree"},
           {"painted/curve", "worm", "worm"},
           {"painted/placement/scale", 0, "painted.placement.scale"},
           {"painted/photoBox", {{"left", 0}, {"top", 0}, {"right", 1}, {"bottom", 1}}, "photoBox"},
           {"home", {{"width", 1}}, "home.width"},
           {"shelved", {{"margin", -1}}, "shelved.margin"}}) {
    nlohmann::json bad = good;
    bad[nlohmann::json::json_pointer("/layers/0/" + key)] = value;
    const auto read = readDrawing(bad.dump());
    ASSERT_FALSE(read) << key;
    EXPECT_NE(read.error().cause.text().find(word), std::string::npos) << read.error().cause.text();
  }
}

Vec anyPageSize(Random& random) {
  const Vec size = random.chance(0.8) ? kPaperSizes[random.below(kPaperSizes.size())].portrait
                                      : Vec{random.real(30, 900), random.real(30, 900)};
  return random.chance(0.5) ? size : Vec{size.y, size.x};
}

Form anyForm(Random& random) {
  const std::array curves{"flowsnake", "hilbert", "dragon", "koch", "truchet", "levy"};
  RulePtr rule = ruleNamed(curves[random.below(curves.size())]);
  if (rule->tiling())
    rule = tilingRule(
               {.shape = static_cast<TilingShape>(random.below(3)), .across = 2 + static_cast<int>(random.below(7))})
               .value();
  if (random.chance(0.5)) return {rule};
  return {rule, 5.0 * static_cast<double>(random.below(5)), random.chance(0.2) ? 30.0 : 0.0};
}

Layer anyCurveLayer(Random& random, const Page& page) {
  const Form form = anyForm(random);
  Drawing drawing = Drawing::uniform(form.rule, form.rule->ground(), page);
  CurveLayer& curve = drawing.current();
  if (form.margin) curve.bleed = Bleed{*form.margin};
  curve.placement.angle = form.angle;
  place(curve, page);
  if (random.chance(0.2)) usePhoto(curve, flatPhoto(), page, 10);
  if (random.chance(0.8)) curve.tree = randomStroke(random, drawing, 15).tree();
  if (random.chance(0.3)) curve.tints = {page.box(), Tree<Tint>(Tint::of(Colour::rgb(0xff0000)))};
  if (random.chance(0.3)) curve.style.colouring = Colouring::loop;
  return drawing.layer();
}

Layer anyLayer(Random& random, const Page& page) {
  const std::size_t kind = random.below(3);
  Layer layer = kind == 0   ? anyCurveLayer(random, page)
                : kind == 1 ? Layer{presetOn(ornament::Preset::sprig, page.size)}
                            : Layer{ImageLayer{PlacedPhoto::fitting(flatPhoto(), page.box())}};
  if (random.chance(0.5))
    std::visit([&](auto& content) { moveBy(content, random.point({{-40, -40}, {40, 40}})); }, layer.content);
  return layer;
}

// Changes the page or the form: to that of `home`, or without one to any. Now and then there is a reload.
void travel(Random& random, Drawing& drawing, bool page, const Drawing* home) {
  if (page) {
    drawing.resizePage(home != nullptr ? home->page.size : anyPageSize(random));
  } else {
    drawing.changeForm(home != nullptr ? formOf(home->current()) : anyForm(random));
  }
  if (random.chance(0.5)) drawing = reopened(drawing);
}

// Each trip starts where the last one's edit left off, so later ones start from derived and moved layers.
TEST(WayBack, AnyTripOfFormsAndPagesComesBackToTheSameDrawing) {
  // The later seeds have a blank curve among other layers, one with colour, and a moved photo without its bleed.
  for (const std::uint32_t seed : {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 91, 325, 229, 92, 108}) {
    Random random(seed);
    Drawing drawing;
    drawing.page.size = anyPageSize(random);
    drawing.layers.push_back(anyCurveLayer(random, drawing.page));
    for (std::size_t more = random.below(3); more > 0; --more) drawing.layers.push_back(anyLayer(random, drawing.page));
    for (int trip = 0; trip < 3; ++trip) {
      SCOPED_TRACE(testing::Message() << "seed " << seed << ", trip " << trip);
      const Drawing start = drawing;
      const auto step = [&](bool page, bool back) { travel(random, drawing, page, back ? &start : nullptr); };
      for (int i = 0; i < 3; ++i) step(random.chance(0.5), false);
      Drawing away = drawing;
      const bool pageFirst = random.chance(0.5);
      step(pageFirst, true);
      step(!pageFirst, true);
      ASSERT_EQ(writeDrawing(drawing, {}, Layout::link), writeDrawing(start, {}, Layout::link));
      ASSERT_TRUE(drawing == start);
      drawing = std::move(away);
      if (random.chance(0.4)) moveBy(drawing.current(), random.point({{-20, -20}, {20, 20}}));
      if (random.chance(0.3)) drawing.current().tree = randomStroke(random, drawing, 15).tree();
    }
  }
}

}  // namespace
}  // namespace fp
