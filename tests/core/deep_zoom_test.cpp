// Painting at any zoom, against lattice arithmetic that does not use the rules' frames.
#include "curve/library.h"
#include "doc/hidden.h"
#include "editor/app.h"
#include "editor/feature.h"
#include "export/plan.h"
#include "format/link.h"
#include "format/open.h"
#include "motion/animation.h"
#include "support.h"

namespace fp {
namespace {

// Points as complex numbers.
ExactVec complexProduct(const ExactVec& a, const ExactVec& b) { return {a.x * b.x - a.y * b.y, a.x * b.y + a.y * b.x}; }
ExactVec conjugateOf(const ExactVec& a) { return {a.x, Exact() - a.y}; }
ExactVec complexQuotient(const ExactVec& a, const ExactVec& b) {
  return complexProduct(a, conjugateOf(b)) * (Exact(1) / (b.x * b.x + b.y * b.y));
}

// The published generators, as whole steps on their grids.
const std::map<std::string, std::string> kGenerators{
    {"flowsnake",
     "triangular\n1: 1 0 1 1\n2: 0 1 -1 -1\n3: -1 0 -1 -1\n4: -1 1 1 1\n5: 1 0 1 1\n6: 1 0 1 1\n7: 1 -1 -1 -1"},
    {"peano-nine",
     "square\n1: 1 0 1 1\n2: 0 1 1 1\n3: 1 0 1 1\n4: 0 -1 1 1\n5: -1 0 1 1\n6: 0 -1 1 1\n7: 1 0 1 1\n8: 0 1 1 1\n9: 1 "
     "0 1 1"},
    {"dragon", "square\n1: 0 1 1 1\n2: 1 0 -1 -1"}};

// A cell by its chord, in the rule's coordinates, from the whole numbers of a rule file.
class LatticeCell {
 public:
  explicit LatticeCell(const Rule& rule) : text_(readRule(kGenerators.at(rule.name()), {}).value()) {
    const ExactVec up = text_.grid == Grid::square ? ExactVec(0, 1) : ExactVec(0.5, Exact(3).sqrt() / 2);
    for (const RuleSegment& segment : text_.generators.at(0).segments)
      corners_.push_back(corners_.back() + ExactVec(segment.step.x, 0) + up * segment.step.y);
    const ExactVec chord = corners_.back();
    for (ExactVec& corner : corners_) corner = complexQuotient(corner, chord);
    const Frame& root = rule.paths().front().roots.front().frame;
    std::tie(from, to) = std::pair(root({0, 0}), root({1, 0}));
  }

  [[nodiscard]] std::size_t children() const { return corners_.size() - 1; }
  void enter(std::size_t index) {
    const auto corner = [&](std::size_t k) {
      const ExactVec& own = corners_[reversed_ ? children() - k : k];
      return (reversed_ ? to : from) +
             complexProduct(reversed_ ? from - to : to - from, mirrored_ ? conjugateOf(own) : own);
    };
    const RuleSegment& segment = text_.generators[0].segments[reversed_ ? children() - 1 - index : index];
    std::tie(from, to) = std::pair(corner(index), corner(index + 1));
    reversed_ = reversed_ != (segment.direction < 0);
    mirrored_ = mirrored_ != (segment.direction != segment.orientation);
    path.push_back(index);
  }

  ExactVec from;
  ExactVec to;
  std::vector<std::size_t> path{0};

 private:
  RuleText text_;
  std::vector<ExactVec> corners_{{}};
  bool reversed_ = false;
  bool mirrored_ = false;
};

class DeepZoom : public testing::Test {
 protected:
  const State& state() { return app.state(); }
  Vec middle() { return state().panels().viewport.centre(); }
  // The layer is not turned.
  ExactVec onPage(const ExactVec& p) {
    const Placement& placement = state().curve().placement;
    return placement.origin + conjugateOf(p) * placement.scale;
  }
  void look(const ExactVec& centre, double mmToThePixel) {
    app.edit().camera.show({centre, state().panels().viewport.size() * mmToThePixel}, state().drawing().page,
                           state().panels().viewport);
  }
  void zoomBy(double factor) { ASSERT_TRUE(app.run("view.zoom", {{"factor", factor}})); }
  void drag(Vec from, Vec to) {
    for (const auto& [phase, at] : {std::pair{Phase::down, from}, {Phase::move, to}, {Phase::up, to}})
      app.gestures().handle({.phase = phase, .at = at, .buttons = phase == Phase::up ? 0U : 1U});
  }
  void dab(Vec at) { drag(at, at); }
  void colour(Vec at, const char* ink) {
    ASSERT_TRUE(app.set("tool", std::string("colour")));
    ASSERT_TRUE(app.set("colour.ink", std::string(ink)));
    dab(at);
    ASSERT_TRUE(app.set("tool", std::string("brush")));
  }
  void fly(const char* command, const Args& args = {}, Caller caller = Caller::script) {
    ASSERT_TRUE(app.run(command, args, caller));
    for (int frame = 0; frame < 200 && app.busy(); ++frame) app.advance(time += 0.25);
    EXPECT_FALSE(app.busy());
  }

  // How far it is from a point to the nearest vertex of the line, or of its parts in one colour.
  double gapAt(Vec point, const char* ink = nullptr) {
    Recorder recorder;
    draw(state().curve(), state().target(1), recorder);
    double gap = kInfinity;
    for (std::size_t i = 0; i < recorder.lines.size(); ++i)
      for (const Vec vertex : recorder.lines[i])
        if (ink == nullptr || recorder.styles[i].colour.hex() == ink) gap = std::min(gap, distance(vertex, point));
    return gap;
  }
  double level(Vec at) { return state().levelAt(at).value_or(Level{}).value(); }
  // Whether the line is dense there. A stroke's runs are a few pixels apart.
  bool painted(Vec at) { return spacing(state().top(), state().levelAt(at).value_or(Level{})) < 9; }
  // A red dab in the middle, at a point that no lattice has.
  void paintScene(double zoom) {
    look({Exact(311) / 3, Exact(660) / 7}, 1 / (3.5 * zoom));
    dab(middle());
    colour(middle(), "#ff0000");
  }
  void expectScene() {
    EXPECT_TRUE(painted(middle()));
    EXPECT_FALSE(painted(middle() + Vec{150, 0}));
    EXPECT_LT(gapAt(middle(), "#ff0000"), 9);
  }

  App app;
  double time = 0;
};

TEST_F(DeepZoom, AStrokeIsWhereItWasPaintedAfterSavingReopeningAndMovingTheAnchor) {
  Random random(18);
  for (const char* curve : {"flowsnake", "peano-nine", "dragon"}) {
    for (const double zoom : {1e9, 1e14, std::pow(10.0, random.real(15, 99)), 3e99}) {
      SCOPED_TRACE(testing::Message() << curve << " at " << zoom);
      ASSERT_TRUE(app.run("file.new"));
      ASSERT_TRUE(app.set("layer.curve", std::string(curve)));
      LatticeCell cell(*state().curve().rule);
      const auto chord = [&] { return length((onPage(cell.to) - onPage(cell.from)).rounded()); };
      while (chord() > 20 / zoom) cell.enter(random.below(cell.children()));
      const double pixel = chord() / 30;
      const auto depth = static_cast<int>(cell.path.size()) - 1;
      look(onPage(cell.from), pixel);
      ASSERT_TRUE(app.set("brush.size", 150.0));
      ASSERT_TRUE(app.set("depth.max", 1.0 * depth));
      dab(middle());

      ASSERT_TRUE(app.open(writeLink(state().drawing(), state().view(), "")));
      EXPECT_LT(gapAt(middle()), 0.01);
      const LevelTree* node = &state().curve().tree;
      for (const std::size_t index : cell.path) node = &node->child(index);
      EXPECT_EQ(node->least(), Level::whole(depth));
      // Away until it has another anchor, and back.
      const Anchor anchor = state().camera.lens().anchor;
      for (const double by : {3e10, -2.6e10, -0.4e10}) app.edit().camera.pan({by, -by});
      EXPECT_FALSE(state().camera.lens().anchor == anchor);
      EXPECT_LT(gapAt(middle()), 0.01);
      EXPECT_LT(gapAt(middle() + (onPage(cell.to) - onPage(cell.from)).rounded() / pixel), 0.01);
    }
  }
}

// The square's middle is a corner of four of the top cells.
TEST_F(DeepZoom, HilbertsVerticesKeepToTheirGridAcrossTheTopCells) {
  ASSERT_TRUE(app.set("layer.curve", std::string("hilbert")));
  constexpr int kDepth = 335;
  const Box square = state().curve().rule->extent();
  const double side = std::ldexp(std::round(square.size().x) * state().curve().placement.scale, -kDepth);
  look(onPage(Vec{std::round(2 * square.centre().x), std::round(2 * square.centre().y)} / 2), side / 16);
  ASSERT_GT(state().camera.zoom(), 1e99);
  ASSERT_TRUE(app.set("brush.size", 300.0));
  ASSERT_TRUE(app.set("depth.max", 1.0 * kDepth));
  dab(middle());
  for (int step = 0; step < 4; ++step) {
    const Vec corner = middle() + Vec{13.0 * step, -7.0 * step};
    for (const Vec centre : {Vec{8, 8}, Vec{-8, 8}, Vec{8, -40}, Vec{-56, -8}}) EXPECT_LT(gapAt(corner + centre), 1e-3);
    app.edit().camera.pan({13, -7});
  }
}

TEST_F(DeepZoom, EachCurveThatGoesDeepCanBePaintedThere) {
  std::vector<std::string_view> limited;
  for (const LibraryEntry& entry : library()) {
    SCOPED_TRACE(entry.name);
    const Rule& rule = *entry.rule();
    if (rule.deepest() == rule.maxLevel()) {
      limited.push_back(entry.name);
      continue;
    }
    ASSERT_TRUE(app.open(writeDrawing(Drawing::uniform(entry.rule(), rule.ground()))));
    Random random(3);
    std::vector<std::size_t> path;
    for (Cell cell = state().curve().top(); cell.size > 1e-101 && cell.level() < rule.deepest();) {
      path.push_back(path.empty() ? cell.childCount() / 2 : random.below(cell.childCount()));
      cell = rule.child(cell, path.back());
    }
    look(state().curve().placement.exactFrame()(rule.middleOf(path)), 1e-100);
    ASSERT_GT(state().camera.zoom(), 2e99);
    dab(middle());
    EXPECT_LT(gapAt(middle()), 12);
    EXPECT_EQ(openDrawing(writeDrawing(state().drawing())).value().drawing, state().drawing());
  }
  // The manual names them.
  const std::string manual = readFile("../docs/zooming.md");
  for (const std::string_view name : limited)
    EXPECT_NE(manual.find("`" + std::string(name) + "`"), std::string::npos) << name;
}

TEST_F(DeepZoom, ALineThatWasNeverSubdividedStaysUnderTheZoom) {
  LatticeCell cell(*flowsnake());
  cell.enter(3);
  cell.enter(4);
  look(onPage(cell.from + (cell.to - cell.from) * (Exact(1) / 3)), 1e-90);
  app.edit().camera.pan({40, 25});
  EXPECT_LT(gapAt(middle() + Vec{40, 25}), 1e-3);
}

TEST_F(DeepZoom, ZoomingOutAndInAgainGivesTheSameView) {
  paintScene(1e100 / 2);
  const View before = state().view();
  for (const double factor : {1 / 1.3, 1.3})
    for (int notch = 0; notch < 860; ++notch) app.edit().camera.zoomBy(factor, {301, 222});
  EXPECT_LT(length((state().view().centre - before.centre).rounded()), 1e-9 * before.size.x);
  expectScene();
}

TEST_F(DeepZoom, OnlyWhatNeedsItIsWrittenAsVersion2) {
  paintScene(1e9);
  EXPECT_NE(writeDrawing(state().drawing(), state().view()).find("\"version\": 1"), std::string::npos);
  const Drawing shallow = state().drawing();
  paintScene(1e20);
  EXPECT_NE(writeDrawing(state().drawing()).find("\"version\": 2"), std::string::npos);
  EXPECT_NE(writeDrawing(shallow, state().view()).find("\"version\": 2"), std::string::npos);
}

TEST_F(DeepZoom, SelectionsFieldsTextAndTheEyedroppersWork) {
  paintScene(1e80);
  const Vec at = middle() + Vec{200, 0};
  ASSERT_TRUE(app.set("select.shape", std::string("rectangle")));
  ASSERT_TRUE(app.run("select.shape", {{"points", std::vector{at.x - 50, at.y - 50, at.x + 50, at.y + 50}}}));
  zoomBy(0.5);
  ASSERT_TRUE(app.run("select.fill"));
  ASSERT_TRUE(app.set("colour.ink", std::string("#00ff00")));
  ASSERT_TRUE(app.run("colour.fill"));
  EXPECT_TRUE(painted(middle() + Vec{100, 20}));
  EXPECT_FALSE(painted(middle() + Vec{100, 90}));
  EXPECT_LT(gapAt(middle() + Vec{100, 20}, "#00ff00"), 9);
  zoomBy(2);
  ASSERT_TRUE(app.set("field.formula", std::string("5 + 2*x")));
  ASSERT_TRUE(app.run("field.apply"));
  EXPECT_NEAR(level(at + Vec{25, 0}) - level(at - Vec{25, 0}), 1, 0.3);
  EXPECT_GT(level(at), 185);
  ASSERT_TRUE(app.run("select.none"));

  ASSERT_TRUE(app.set("text.content", std::string("I")));
  ASSERT_TRUE(app.run("text.write", {{"x", middle().x - 200}, {"y", middle().y}}));
  EXPECT_TRUE(painted(middle() + Vec{-200, 50}));
  ASSERT_TRUE(app.set("tool", std::string("colour")));
  ASSERT_TRUE(app.set("colour.picking", true));
  dab(middle());
  EXPECT_EQ(findSetting("colour.ink").value()->get(state()), Value(std::string("#ff0000")));
}

TEST_F(DeepZoom, AnExportOfTheViewHasItsScene) {
  paintScene(1e90);
  const ExportOptions options{.view = state().view()};
  const ExportPlan plan = planExport(state().drawing(), options);
  Recorder recorder;
  draw(state().curve(), plan.targets.at(0), recorder);
  double red = 0;
  for (std::size_t i = 0; i < recorder.lines.size(); ++i) {
    if (recorder.styles[i].colour.hex() != "#ff0000") continue;
    red += lengthOf(recorder.lines[i]);
    for (const Vec p : recorder.lines[i]) EXPECT_LT(distance(p, plan.size / 2), 8);
  }
  EXPECT_GT(red, 40);
}

TEST_F(DeepZoom, AChangeOfCurveKeepsTheScenes) {
  for (const double zoom : {1e11, 1e30}) {
    paintScene(zoom);
    ASSERT_TRUE(app.run("place.add"));
  }
  const Drawing before = state().drawing();
  ASSERT_TRUE(app.set("layer.curve", std::string("hilbert")));
  for (const double index : {0, 1}) {
    fly("place.go", {{"index", index}});
    expectScene();
  }
  ASSERT_TRUE(app.set("layer.curve", std::string("flowsnake")));
  EXPECT_EQ(state().drawing(), before);
}

TEST_F(DeepZoom, LayersColoursAndPlacesStayInRegisterOnAnotherPageAndComeBack) {
  paintScene(1e70);
  ASSERT_TRUE(app.run("layer.add-curve"));
  ASSERT_TRUE(app.set("layer.curve", std::string("hilbert")));
  paintScene(1e70);
  ASSERT_TRUE(app.run("place.add", {{"name", std::string("Scene")}}));
  const Drawing before = state().drawing();
  for (const char* size : {"A4", "A2"}) {
    ASSERT_TRUE(app.set("page.size", std::string(size)));
    ASSERT_TRUE(app.open(writeDrawing(state().drawing())));
    fly("place.go", {{"name", std::string("Scene")}});
    for (const double layer : {0, 1}) {
      ASSERT_TRUE(app.set("layer.index", layer));
      expectScene();
    }
  }
  ASSERT_TRUE(app.set("page.width", before.page.size.x));
  ASSERT_TRUE(app.set("page.height", before.page.size.y));
  EXPECT_EQ(writeDrawing(state().drawing()), writeDrawing(before));
}

TEST_F(DeepZoom, AMovedLayerTakesItsColoursAndPlacesAlong) {
  paintScene(1e60);
  ASSERT_TRUE(app.run("place.add"));
  ASSERT_TRUE(app.set("tool", std::string("move")));
  drag(middle(), middle() + Vec{-150, 0});
  EXPECT_LT(gapAt(middle() + Vec{-150, 0}, "#ff0000"), 9);
  ASSERT_TRUE(app.run("layer.move", {{"x", 3.3}, {"y", -7.1}}));
  fly("place.go");
  expectScene();
}

TEST_F(DeepZoom, APlaceFollowsOnlyTheLayerThatHoldsItsScene) {
  paintScene(1e60);
  ASSERT_TRUE(app.run("place.add"));
  ASSERT_TRUE(app.run("layer.add-curve"));
  for (const double layer : {1, 0}) {
    ASSERT_TRUE(app.set("layer.index", layer));
    ASSERT_TRUE(app.run("layer.move", {{"x", 3.3}, {"y", -7.1}}));
  }
  fly("place.go");
  expectScene();
}

TEST_F(DeepZoom, ARibbonIsNeverWiderThanItCanBeDrawn) {
  ASSERT_TRUE(app.set("layer.curve", std::string("hilbert")));
  paintScene(1e60);
  ASSERT_TRUE(app.set("layer.width", std::string("ribbon")));
  Recorder recorder;
  draw(state().curve(), state().target(1), recorder);
  // The GPU squares it, as a float.
  EXPECT_LT(std::ranges::max(recorder.styles, {}, &PathStyle::width).width, 1e19);
}

TEST_F(DeepZoom, AReplayOfTheViewSkipsTheLevelsAboveIt) {
  paintScene(1e60);
  EXPECT_LT(motion::Animation::of(motion::Kind::replay, {{state().drawing()}, state().view()}).value().seconds(), 20);
}

TEST_F(DeepZoom, HiddenPicturesAreFoundAndUndoShowsWhereItWas) {
  for (const double zoom : {1e3, 1e6, 1e40}) paintScene(zoom);
  const std::vector<View> found = hiddenPictures(state().drawing(), 12);
  ASSERT_EQ(found.size(), 3U);
  EXPECT_LT(length((found.back().centre - state().view().centre).rounded()), found.back().size.x / 4);
  // It holds the dab, and shows it about as large as it was painted.
  EXPECT_GT(found.back().size.x * state().camera.lens().scale(), 100);
  EXPECT_LT(found.back().size.x, 1.5 * state().view().size.x);

  const View scene = state().view();
  dab(middle() + Vec{100, 0});
  fly("edit.undo", {}, Caller::artist);
  EXPECT_EQ(state().view(), scene);
  fly("place.out");
  EXPECT_TRUE(state().camera.fitted());
  fly("edit.redo", {}, Caller::artist);
  EXPECT_GT(state().camera.zoom(), 1e39);
  const ExactVec dabbed = scene.centre + Vec{100 * scene.size.x / state().panels().viewport.size().x, 0};
  EXPECT_LT(length((dabbed - state().view().centre).rounded()), state().view().size.y / 4);
}

TEST_F(DeepZoom, UndoShowsTheFirstStrokeOfASceneButStaysForOneOnThePage) {
  dab(middle());
  fly("edit.undo", {}, Caller::artist);
  EXPECT_TRUE(state().camera.fitted());

  look({Exact(311) / 3, Exact(660) / 7}, 1e-30);
  const View scene = state().view();
  dab(middle());
  fly("place.out");
  fly("edit.undo", {}, Caller::artist);
  EXPECT_LT(state().view().size.x, 3 * scene.size.x);
  EXPECT_LT(length((scene.centre - state().view().centre).rounded()), state().view().size.y / 4);
}

TEST_F(DeepZoom, PlacesAreNamedOrderedAndVisitedInTurn) {
  for (const char* name : {"Sea", "Boat", "Cabin"}) {
    zoomBy(1e8);
    ASSERT_TRUE(app.run("place.add", {{"name", std::string(name)}}));
  }
  EXPECT_FALSE(app.run("place.add", {{"name", std::string("Sea")}}));
  EXPECT_FALSE(app.run("place.go", {{"name", std::string("Moon")}}));
  ASSERT_TRUE(app.set("place.name", std::string("Bunk")));
  ASSERT_TRUE(app.run("place.raise"));
  ASSERT_TRUE(app.open(writeLink(state().drawing(), {}, "")));
  EXPECT_EQ(state().drawing().places.at(1).name, "Bunk");
  for (const double zoom : {1e8, 1e24, 1e16, 1.0}) {
    fly("place.next");
    EXPECT_NEAR(state().camera.zoom() / zoom, 1, 1e-3);
  }
}

TEST_F(DeepZoom, TheTourPausesAtEachPlaceAndNeverJumps) {
  paintScene(1e25);
  ASSERT_TRUE(app.run("place.add", {{"name", std::string("Here")}}));
  app.edit().camera.pan({4e6, 0});
  ASSERT_TRUE(app.run("place.add", {{"name", std::string("There")}}));
  const auto tour = motion::Animation::of(motion::Kind::zoom, {{state().drawing()}}).value();
  for (std::size_t i = 0; i < 2; ++i) {
    EXPECT_EQ(tour.captions.at(i).text, state().drawing().places[i].name);
    EXPECT_TRUE(tour.at(tour.captions[i].to - 1e-3).view.value_or(View{}).centre ==
                state().drawing().places[i].view.centre);
  }
  const int frames = static_cast<int>(30 * tour.seconds());
  View last = tour.at(0).view.value_or(View{});
  for (int frame = 1; frame <= frames; ++frame) {
    const View view = tour.at(1.0 * frame / frames).view.value_or(View{});
    EXPECT_NEAR(view.size.x / last.size.x, 1, 0.2);
    EXPECT_LT(length((view.centre - last.centre).rounded()), 0.1 * view.size.x);
    last = view;
  }
}

}  // namespace
}  // namespace fp
