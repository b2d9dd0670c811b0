// The animations, the timeline and films.
#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "artist.h"
#include "curve/library.h"
#include "curve/locate.h"
#include "curve/measure.h"
#include "doc/picture.h"
#include "editor/app.h"
#include "features/motion/film.h"
#include "features/motion/timeline.h"
#include "format/drawing_file.h"
#include "format/link.h"
#include "motion/animation.h"
#include "motion/levels.h"
#include "support.h"

namespace fp {
namespace {

using motion::Animation;
using MotionKind = motion::Kind;

Animation animate(MotionKind kind, const Drawing& drawing) { return Animation::of(kind, {{drawing}}).value(); }

std::vector<Line> inkOf(const Drawing& drawing) {
  Recorder recorder;
  for (const Layer& layer : drawing.layers) draw(layer, {}, recorder);
  return recorder.lines;
}

double inkLength(const Drawing& drawing) {
  double length = 0;
  for (const Line& line : inkOf(drawing)) length += lengthOf(line);
  return length;
}

// The level of the cell with this address, or of the leaf above it.
Level levelAlong(const LevelTree& tree, std::uint32_t seed) {
  Random random(seed);
  const LevelTree* at = &tree;
  while (!at->isLeaf()) at = &at->child(random.below(at->childCount()));
  return at->least();
}

TEST(Motion, TreesMeetAndJoinPlaceByPlace) {
  for (std::uint32_t seed = 0; seed < 10; ++seed) {
    const LevelTree a = randomPainting(seed, flowsnake()).current().tree;
    const LevelTree b = randomPainting(seed + 100, flowsnake()).current().tree;
    const LevelTree low = motion::lesser(a, b);
    const LevelTree high = motion::greater(a, b);
    const LevelTree early = motion::between(a, b, 0.3, kNoLimit);
    const LevelTree late = motion::between(a, b, 0.7, kNoLimit);
    for (std::uint32_t place = 0; place < 300; ++place) {
      const auto at = [&](const LevelTree& tree) { return levelAlong(tree, place).value(); };
      ASSERT_EQ(at(low), std::min(at(a), at(b)));
      ASSERT_EQ(at(high), std::max(at(a), at(b)));
      const std::array way{at(a), at(early), at(late), at(b)};
      ASSERT_TRUE(std::ranges::is_sorted(way) || std::ranges::is_sorted(way, std::greater()));
    }
    Drawing halfway = Drawing::blank();
    halfway.current().tree = early;
    EXPECT_EQ(readDrawing(writeDrawing(halfway)).value().drawing, halfway);
  }
}

TEST(Motion, TheReplayGoesFromOneSegmentThroughEveryLevel) {
  const Animation replay = animate(MotionKind::replay, Drawing::uniform(flowsnake(), Level::whole(4)));
  for (int level = 0; level <= 4; ++level) {
    const std::vector<Line> lines = inkOf(replay.at(level / 4.0).drawing);
    ASSERT_EQ(lines.size(), 1U);
    EXPECT_EQ(lines[0].size(), std::pow(7, level) + 1);
  }
  EXPECT_EQ(replay.at(2.5 / 4).drawing.current().tree.least(), Level::of(2.5));
}

TEST(Motion, DetailTooFineToSeeTakesNoTimeUnlessTheViewShowsIt) {
  const Drawing deep = Drawing::uniform(flowsnake(), Level::whole(20));
  const double seconds = animate(MotionKind::replay, deep).seconds();
  EXPECT_EQ(seconds, animate(MotionKind::replay, Drawing::uniform(flowsnake(), Level::whole(9))).seconds());
  EXPECT_GT(Animation::of(MotionKind::replay, {{deep}, View{{100, 100}, {0.01, 0.01}}})->seconds(), 2 * seconds);
}

TEST(Motion, EveryCurveUnfoldsSteadilyAndEndsAsItsDrawing) {
  for (const LibraryEntry& entry : library()) {
    SCOPED_TRACE(entry.name);
    const Drawing drawing = randomPainting(3, entry.rule(), 20);
    const Animation replay = animate(MotionKind::replay, drawing);
    LevelTree before;
    for (int step = 0; step <= 20; ++step) {
      const LevelTree tree = replay.at(step / 20.0).drawing.current().tree;
      ASSERT_EQ(motion::greater(before, tree), tree);
      before = tree;
    }
    EXPECT_EQ(replay.at(0).drawing.current().tree, LevelTree());
    for (const MotionKind kind : {MotionKind::replay, MotionKind::pen, MotionKind::zoom})
      EXPECT_EQ(animate(kind, drawing).at(1).drawing, drawing);
  }
}

TEST(Motion, ThePenDrawsTheStartOfTheLineAtAnEvenSpeed) {
  for (const char* name : {"flowsnake", "hilbert", "peano-nine", "dragon", "sierpinski"}) {
    SCOPED_TRACE(name);
    Drawing drawing = randomPainting(5, ruleNamed(name), 30);
    drawing.current().tree = motion::greater(drawing.current().tree, LevelTree(drawing.current().rule->ground()));
    drawing.current().style.pen = kMinPen;
    drawing.current().tree = motion::lesser(
        drawing.current().tree, LevelTree(drawing.current().rule->ground() + drawing.current().rule->ground()));
    const Line whole = inkOf(drawing).at(0);
    const Animation pen = animate(MotionKind::pen, drawing);
    EXPECT_TRUE(inkOf(pen.at(0).drawing).empty());
    for (const double share : {0.13, 0.5, 0.87}) {
      const Line part = inkOf(pen.at(share).drawing).at(0);
      EXPECT_NEAR(lengthOf(part) / lengthOf(whole), share, 0.02);
      const auto passed = static_cast<std::ptrdiff_t>(part.size()) - 1;
      EXPECT_TRUE(sameLine({part.begin(), part.begin() + passed}, {whole.begin(), whole.begin() + passed}, 1e-9));
    }
  }
}

TEST(Motion, ThePenMovesWithinASegmentAndAlongAnArc) {
  const Drawing chord = Drawing::uniform(flowsnake(), {});
  const Line whole = inkOf(chord).at(0);
  EXPECT_TRUE(sameLine(inkOf(animate(MotionKind::pen, chord).at(0.25).drawing).at(0),
                       {whole[0], lerp(whole[0], whole[1], 0.25)}, 1e-6));
  Drawing tiles = Drawing::uniform(tilingRule({.start = TilingStart::tree, .shape = TilingShape::rectangle}).value(),
                                   Level::whole(1));
  double before = 0;
  for (int step = 1; step < 40; ++step) {
    tiles.layer().reveal.share = 0.4 + step * 1e-4;
    const double length = inkLength(tiles);
    EXPECT_GT(length, before);
    before = length;
  }
}

TEST(Motion, TilesHingeOpenEvenWhereTheDrawingHidesThem) {
  for (const int depth : {0, 3}) {
    const Drawing drawing = Drawing::uniform(ruleNamed("truchet"), Level::whole(depth));
    const Animation hinge = animate(MotionKind::hinge, drawing);
    const CurveLayer early = hinge.at(0.1).drawing.current();
    EXPECT_EQ(early.style.show, Show::both);
    EXPECT_GT(early.tree.least().fraction(), 0);
    EXPECT_EQ(hinge.at(0).drawing.current().tree, LevelTree());
    EXPECT_EQ(hinge.at(0.99).drawing.current().tree, drawing.current().tree);
    EXPECT_EQ(hinge.at(1).drawing, drawing);
  }
  EXPECT_FALSE(Animation::of(MotionKind::hinge, {{Drawing::blank()}}));
}

class Timeline : public testing::Test {
 protected:
  void dab(Vec at) {
    for (const Phase phase : {Phase::down, Phase::up}) app.gestures().handle({phase, Device::mouse, 0, at, 0, 1});
  }
  void play(const char* kind) { ASSERT_TRUE(app.run("motion.play", {{"kind", std::string(kind)}})); }
  void seek(double position) {
    ASSERT_TRUE(app.set("motion.position", position));
    app.advance(now);
  }
  // Lets this long pass, in tenths of a second.
  void wait(double seconds) {
    app.advance(now);
    for (int i = 0; i < std::lround(seconds * 10); ++i) app.advance(now += 0.1);
  }
  [[nodiscard]] double shownLevel(Vec onPage) const {
    const CurveLayer& layer = state.shown().current();
    return levelAt(*layer.rule, layer.top(), layer.tree, onPage, 0.01).value_or(Level{}).value();
  }

  App app;
  const State& state = app.state();
  double now = 100;
};

TEST_F(Timeline, PlaysPausesScrubsLoopsAndKeepsItsSpeed) {
  play("replay");
  const double seconds = state.of<MotionState>().animation->seconds();
  wait(1);
  EXPECT_NEAR(state.of<MotionState>().position * seconds, 1, 1e-9);
  ASSERT_TRUE(app.set("motion.speed", 0.5));
  wait(1);
  EXPECT_NEAR(state.of<MotionState>().position * seconds, 1.5, 1e-9);
  EXPECT_TRUE(app.keyDown({" ", "Space"}));
  wait(1);
  EXPECT_NEAR(state.of<MotionState>().position * seconds, 1.5, 1e-9);
  EXPECT_FALSE(app.running());
  seek(0.5);
  EXPECT_EQ(state.shown().current().tree, LevelTree(Level::whole(1)));
  ASSERT_TRUE(app.set("motion.playing", true));
  wait(2 * seconds);
  EXPECT_FALSE(state.of<MotionState>().playing);
  EXPECT_EQ(state.shown(), state.drawing());

  ASSERT_TRUE(app.set("motion.loop", true));
  ASSERT_TRUE(app.set("motion.playing", true));
  wait(2 * seconds + 2);
  EXPECT_TRUE(state.of<MotionState>().playing);
  EXPECT_NEAR(state.of<MotionState>().position * 2 * seconds, 1, 0.2);
}

TEST_F(Timeline, PlayingChangesNeitherTheDrawingNorItsLinkNorItsHistory) {
  ASSERT_TRUE(app.set("layer.curve", std::string("truchet")));
  dab({500, 400});
  ASSERT_TRUE(app.run("ornament.preset", {{"name", std::string("sprig")}}));
  const auto kept = [&] {
    return std::tuple(writeLink(state.drawing(), state.chosenView(), ""), state.revision, state.history.past().size());
  };
  const auto before = kept();
  for (const std::string_view kind : kNames<MotionKind>) {
    SCOPED_TRACE(kind);
    play(std::string(kind).c_str());
    wait(1);
    EXPECT_TRUE(state.shown() != state.drawing() || state.shownBy().zoom() > 1);
    dab({600, 300});
    EXPECT_EQ(kept(), before);
  }
  app.keyDown({"Escape", "Escape"});
  EXPECT_EQ(&state.shown(), &state.drawing());
  EXPECT_EQ(&state.shownBy(), &state.camera);
}

TEST_F(Timeline, TheTimeLapseHasThisDrawingsStrokesInOrderAndNoneThatWereUndone) {
  dab({400, 300});
  ASSERT_TRUE(app.run("file.new"));
  EXPECT_FALSE(app.run("motion.play", {{"kind", std::string("time-lapse")}}));
  EXPECT_FALSE(state.in(timelineWorkspace()));
  const Vec first = state.onPage({420, 400});
  const Vec second = state.onPage({620, 400});
  dab({420, 400});
  ASSERT_TRUE(app.set("drawing.title", std::string("No stroke")));
  dab({620, 400});
  dab({520, 550});
  ASSERT_TRUE(app.run("edit.undo"));
  const double painted = state.depth().max.value();
  play("time-lapse");
  seek(0);
  EXPECT_EQ(state.shown().layers, Drawing::blank().layers);
  seek(0.25);
  EXPECT_EQ(shownLevel(first), (2 + painted) / 2);
  seek(0.5);
  EXPECT_EQ(std::pair(shownLevel(first), shownLevel(second)), std::pair(painted, 2.0));
  seek(1);
  EXPECT_EQ(state.shown(), state.drawing());
  ASSERT_TRUE(app.run("file.new"));
  wait(0);
  EXPECT_FALSE(state.in(timelineWorkspace()));
}

// From 0 to 1.
double darknessOf(const Drawing& drawing) {
  const Image image = picture(drawing, drawing.page.box(), 400, 400);
  const Image bare = picture({.page = drawing.page}, drawing.page.box(), 400, 400);
  double sum = 0;
  for (std::size_t i = 0; i < image.rgba.size(); i += 4) sum += bare.rgba[i] - image.rgba[i];
  return sum / 255 / 400 / 400;
}

TEST_F(Artist, ThePenDrawsALineInAnOutlineEvenlyAndInItsFinalTone) {
  for (const double level : {7.0, 8.0}) {
    ASSERT_TRUE(app.run("file.new", {{"look", std::string("page")}}) && app.set("layer.pen", level < 8 ? 0.3 : 0.05));
    ASSERT_TRUE(app.set("field.kind", std::string("constant")) && app.set("field.to", level) && app.run("field.apply"));
    ASSERT_TRUE(app.run("outline.figure", {{"name", std::string("star")}}));
    const motion::Animation pen = motion::Animation::of(motion::Kind::pen, {{drawing()}}).value();
    for (const double position : {0.2, 0.5, 0.8, 0.999})
      EXPECT_NEAR(darknessOf(pen.at(position).drawing) / darknessOf(drawing()), position, 0.07) << level;
  }
}

TEST_F(Artist, ATourShowsAllThatWasSeenOfAPlace) {
  app.setScreen({.size = {390, 844}});
  ASSERT_TRUE(app.run("view.zoom", {{"factor", 30.0}}) && run("place.add"));
  const View last = motion::Animation::of(motion::Kind::zoom, {{drawing()}}).value().at(1).view.value_or(View());
  EXPECT_NEAR(last.size.y / state().view().size.y, 1, 1e-3);
  EXPECT_GT(last.size.x, state().view().size.x);
}

TEST_F(Artist, AnimateZoomsWhereNothingElseCanBeShown) {
  ASSERT_TRUE(app.set("layer.visible", false) && run("motion.toggle"));
  EXPECT_EQ(get("motion.kind"), Value(std::string("zoom")));
}

TEST_F(Artist, AnimateGrowsAnOrnamentThatHasNoCurveBesideIt) {
  ASSERT_TRUE(app.run("ornament.preset", {{"name", std::string("heart")}}));
  if (drawing().hasCurve()) ASSERT_TRUE(app.set("layer.index", 0.0) && app.run("layer.delete"));
  ASSERT_TRUE(run("motion.toggle"));
  EXPECT_EQ(get("motion.kind"), Value(std::string("growth")));
}

TEST_F(Timeline, OrnamentGrowsFromNothing) {
  EXPECT_FALSE(app.run("motion.play", {{"kind", std::string("growth")}}));
  ASSERT_TRUE(app.run("ornament.preset", {{"name", std::string("sprig")}}));
  play("growth");
  std::vector<std::size_t> shapes;
  for (const double position : {0.0, 0.5, 1.0}) {
    seek(position);
    shapes.push_back(inkOf(state.shown()).size());
  }
  EXPECT_LT(shapes[0], shapes[1]);
  EXPECT_LT(shapes[1], shapes[2]);
  EXPECT_EQ(state.shown(), state.drawing());
}

TEST_F(Timeline, TheZoomEndsOnTheClickedPointAndFindsHiddenDetailByItself) {
  const Vec hidden = state.onPage({600, 330});
  ASSERT_TRUE(app.run("view.zoom", {{"factor", 1e6}, {"x", 600.0}, {"y", 330.0}}));
  dab({600, 330});
  ASSERT_TRUE(app.run("view.fit"));
  play("zoom");
  seek(0);
  EXPECT_NEAR(distance(state.shownBy().toScreen()(hidden), state.camera.toScreen()(hidden)), 0, 1e-6);
  seek(1);
  EXPECT_GT(state.shownBy().zoom(), 1e6);
  EXPECT_LT(distance(state.shownBy().toScreen()(hidden), state.panels().viewport.centre()), 100);

  seek(0);
  const Vec chosen = state.onPage({500, 250});
  dab({500, 250});
  ASSERT_TRUE(app.set("motion.zoom", 50.0));
  seek(1);
  EXPECT_NEAR(state.shownBy().zoom(), 50, 1e-9);
  EXPECT_NEAR(distance(state.shownBy().toScreen()(chosen), state.panels().viewport.centre()), 0, 1e-6);
}

TEST(Film, EachFrameEqualsAFreshPictureOfItsMoment) {
  for (const char* name : {"flowsnake", "hilbert", "truchet"}) {
    for (const MotionKind kind : {MotionKind::replay, MotionKind::pen, MotionKind::timeLapse}) {
      SCOPED_TRACE(std::string(name) + " " + std::string(nameOf(kind)));
      Drawing drawing = randomPainting(7, ruleNamed(name), 30);
      drawing.current().style.corners = Corners::rounded;
      drawing.current().style.pen = 1;
      Drawing first = drawing;
      first.current().tree = randomPainting(8, ruleNamed(name), 30).current().tree;
      const Animation animation = Animation::of(kind, {{first, drawing}}).value();
      Film film(animation, {}, {200, 200, 10, 9, 0});
      for (int frame = 0; frame < 9; ++frame) {
        while (!film.work(frame)) {
        }
        const Image fresh = picture(animation.at(frame / 8.0).drawing, drawing.page.box(), 200, 200);
        ASSERT_TRUE(film.image().rgba == fresh.rgba) << frame;
      }
    }
  }
}

TEST(Film, HasEvenSidesAndAGifsRateIsWholeHundredths) {
  const FilmShape video = filmShape({.size = 1080}, {210, 297}, 2);
  EXPECT_EQ(std::tuple(video.width, video.height, video.frames, video.resting), std::tuple(764, 1080, 61, 30));
  EXPECT_EQ(filmShape({.format = FilmFormat::gif, .fps = 30}, {1, 1}, 2).fps, 25);
  EXPECT_EQ(filmShape({.format = FilmFormat::gif, .fps = 60}, {1, 1}, 2).fps, 50);
}

}  // namespace
}  // namespace fp
