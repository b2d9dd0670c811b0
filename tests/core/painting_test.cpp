// What must hold for any painting, on every built-in curve.
#include "curve/library.h"
#include "curve/measure.h"
#include "curve/vertices.h"
#include "doc/draw.h"
#include "doc/history.h"
#include "doc/photo_layers.h"
#include "doc/picture.h"
#include "doc/retoning.h"
#include "format/drawing_file.h"
#include "format/link.h"
#include "import/photo_file.h"
#include "paint/tone.h"
#include "support.h"

namespace fp {
namespace {

constexpr std::uint32_t kSeeds = 12;

template <class Check>
void forPaintings(const Check& check) {
  for (const LibraryEntry& entry : library()) {
    const RulePtr& rule = entry.rule();
    for (std::uint32_t seed = 0; seed < kSeeds; ++seed) {
      SCOPED_TRACE(rule->name() + " " + std::to_string(seed));
      check(randomPainting(seed, rule), seed);
    }
  }
}

// The line by plain recursion, with none of the walk's blocks or tables.
void chordsOf(const Rule& rule, const Symbol& symbol, const Frame& frame, int depth, const LevelTree& tree,
              Line& line) {
  const double below = tree.least().value() - depth;
  const auto count = static_cast<double>(symbol.children.size());
  for (std::size_t i = 0; below > 0 && i < symbol.children.size(); ++i) {
    const Child& child = symbol.children[i];
    if (below >= 1) {
      chordsOf(rule, rule.symbol(child.symbol), frame * child.frame, depth + 1, tree.child(i), line);
    } else {
      line.push_back(frame(lerp({static_cast<double>(i + 1) / count, 0}, child.frame({1, 0}), below)));
    }
  }
  if (below == 0) line.push_back(frame({1, 0}));
}

TEST(Painting, IsOneLineThatKeepsItsEndsOrStaysClosed) {
  forPaintings([](const Drawing& drawing, std::uint32_t) {
    const CurveLayer& layer = drawing.current();
    const std::string& name = layer.rule->name();
    const std::vector<Line> lines = linesOf(*layer.rule, layer.tree);
    if (name == "z-order" || name == "gray-code" || name == "double-gray") return;
    if (name == "truchet") {
      ASSERT_EQ(lines.size(), layer.rule->paths().size());
      for (const Line& loop : lines) EXPECT_TRUE(sameLine({loop.front()}, {loop.back()}, 1e-12));
      return;
    }
    ASSERT_LE(lines.size(), 1U);
    if (lines.empty()) return;  // Erased down to a single point.
    for (const char* closed : {"sierpinski", "wirth", "antenna-tree", "moore", "twindragon", "sierpinski-knopp"})
      if (name == closed) EXPECT_TRUE(sameLine({lines[0].front()}, {lines[0].back()}, 1e-12));
    if (name != "flowsnake" && name != "peano-nine" && name != "dragon") return;
    Line expected{{0, 0}};
    chordsOf(*layer.rule, layer.rule->symbol(0), {}, 0, layer.tree.child(0), expected);
    EXPECT_TRUE(sameLine(lines[0], expected, 1e-12));
    EXPECT_TRUE(sameLine({lines[0].back()}, {{1, 0}}, 1e-12));
  });
}

TEST(Painting, MeasuresAsItDrawsStrokeAfterStroke) {
  forPaintings([](Drawing drawing, std::uint32_t seed) {
    CurveLayer& layer = drawing.current();
    Measurer measurer(*layer.rule);
    Random random(seed);
    for (int i = 0; i < 4; ++i) {
      double segments = 0;
      double length = 0;
      for (const Line& line : linesOf(*layer.rule, layer.tree)) segments += static_cast<double>(line.size() - 1);
      for (const Line& line : flatLinesOf(*layer.rule, layer.tree)) length += lengthOf(line);
      const Measure measure = measurer.measure(layer.tree);
      ASSERT_EQ(measure.segments, segments);
      if (segments > 0) ASSERT_EQ(measure.lines, linesOf(*layer.rule, layer.tree).size());
      // Chords fall a little short of a cubic, and Measure says what it leaves out for ports.
      const std::array tolerances{1e-9, 1e-3, 0.08};
      ASSERT_NEAR(measure.length, length, tolerances[static_cast<std::size_t>(layer.rule->join())] * length);
      layer.tree = randomStroke(random, drawing).tree();
    }
  });
}

TEST(Painting, ListsTheSameVerticesAsFloats) {
  std::vector<float> buffer;
  forPaintings([&](const Drawing& drawing, std::uint32_t) {
    const CurveLayer& layer = drawing.current();
    const auto floats = writeVertices(*layer.rule, layer.tree, {}, buffer);
    std::vector<Line> listed;
    for (std::size_t i = 0; i < floats.size(); i += 2) {
      if (i == 0 || std::isnan(floats[i])) listed.emplace_back();
      if (!std::isnan(floats[i])) listed.back().push_back({floats[i], floats[i + 1]});
    }
    const std::vector<Line> lines = linesOf(*layer.rule, layer.tree);
    ASSERT_EQ(listed.size(), lines.size());
    for (std::size_t i = 0; i < lines.size(); ++i) ASSERT_TRUE(sameLine(listed[i], lines[i], 1e-5));
  });
}

TEST(Painting, SurvivesAFileAndALink) {
  forPaintings([](const Drawing& drawing, std::uint32_t) {
    const std::string text = writeDrawing(drawing);
    EXPECT_EQ(readDrawing(text).value().drawing, drawing);
    EXPECT_EQ(writeDrawing(readLink(writeLink(drawing, {}, "https://example.org/")).value().drawing), text);
  });
}

TEST(Painting, UndoAndRedoRestoreTheSameBytes) {
  forPaintings([](Drawing drawing, std::uint32_t seed) {
    History history(drawing);
    std::vector<std::string> states{writeDrawing(drawing)};
    Random random(seed);
    for (int i = 0; i < 5; ++i) {
      drawing.current().tree = randomStroke(random, drawing).tree();
      ASSERT_TRUE(history.push(drawing));
      if (writeDrawing(drawing) != states.back()) states.push_back(writeDrawing(drawing));
    }
    for (std::size_t i = states.size(); i-- > 0; history.undo()) ASSERT_EQ(writeDrawing(history.now()), states[i]);
    for (const std::string& state : states) {
      ASSERT_EQ(writeDrawing(history.now()), state);
      history.redo();
    }
  });
}

constexpr int kSide = 96;
constexpr Box kCanvas{{}, {kSide, kSide}};

Target randomView(Random& random, double leastScale) {
  const double scale = leastScale * std::exp(random.real(0, 2));
  const Vec middle = random.point({{50, 50}, {150, 150}});
  return {.fromPage = Frame::shift(kCanvas.centre()) * turning(random.real(0, 360), random.chance(0.5)) *
                      Frame::scaling(scale) * Frame::shift(-middle),
          .box = kCanvas,
          .penScale = 3,
          .hairline = 1,
          .pixels = true};
}

void randomiseStyle(Random& random, LineStyle& style) {
  style.show = static_cast<Show>(random.below(3));
  style.corners = static_cast<Corners>(random.below(2));
  style.width = static_cast<WidthMode>(random.below(5));
  style.apart = random.chance(0.3);
  style.colouring = static_cast<Colouring>(random.below(4));
  style.fill = static_cast<Fill>(random.below(3));
  style.endMarks = random.chance(0.5);
}

Image painted(const CurveLayer& layer, const Target& target, const Box& part = kCanvas) {
  Canvas canvas(kCanvas, part);
  draw(layer, target, canvas);
  return canvas.finish();
}

// `a` holds a part of `b` that starts at `corner`.
template <class Where>
testing::AssertionResult samePixels(const Image& a, const Image& b, const Where& where, Vec corner = {}) {
  for (int y = 0; y < a.height; ++y) {
    for (int x = 0; x < a.width; ++x) {
      const std::uint8_t* other = b.at(x + static_cast<int>(corner.x), y + static_cast<int>(corner.y));
      for (int i = 0; i < 4; ++i)
        if (std::abs(a.at(x, y)[i] - other[i]) > 1 && where(Vec{x + 0.5, y + 0.5}))
          return testing::AssertionFailure() << x << ", " << y << ": " << +a.at(x, y)[i] << " and " << +other[i];
    }
  }
  return testing::AssertionSuccess();
}

TEST(Painting, TheScreensCulledWalkAgreesWithTheExports) {
  forPaintings([](Drawing drawing, std::uint32_t seed) {
    Random random(seed);
    drawing.current().style.corners = static_cast<Corners>(seed % 2);
    const Target screen = randomView(random, 3);
    Target whole = screen;
    whole.box = Box::everything();
    whole.pixels = false;
    EXPECT_TRUE(
        samePixels(painted(drawing.current(), screen), painted(drawing.current(), whole), [](Vec) { return true; }));
  });
}

TEST(Painting, APartialRepaintEqualsAFullOne) {
  forPaintings([](Drawing drawing, std::uint32_t seed) {
    Random random(seed + 100);
    randomiseStyle(random, drawing.current().style);
    const CurveLayer before = drawing.current();
    drawing.current().tree = randomStroke(random, drawing, 200).tree();
    const Target target = randomView(random, 0.4);
    const Image old = painted(before, target);
    const Image full = painted(drawing.current(), target);

    const std::vector<Box> changed = changedBounds(before, drawing.current(), target);
    EXPECT_TRUE(samePixels(old, full, [&](Vec p) {
      return std::ranges::none_of(changed, [&](const Box& box) { return box.contains(p); });
    }));

    Target part = target;
    const Vec middle = random.point(kCanvas);
    part.box = Box::around({{std::round(middle.x), std::round(middle.y)}, 16}).within(kCanvas);
    EXPECT_TRUE(samePixels(painted(drawing.current(), part, part.box), full, [](Vec) { return true; }, part.box.min));
  });
}

TEST(Drawing, ShowsEveryCurveAtEveryLevelNearThePixelsSize) {
  for (const LibraryEntry& entry : library()) {
    const double near = levelForSpacing(*entry.rule(), Drawing::uniform(entry.rule(), {}).current().top(), 10).value();
    for (double level = std::max(0.0, near - 2); level < near + 2; level += 0.3) {
      const Drawing drawing = Drawing::uniform(entry.rule(), Level::of(level));
      for (const int side : {19, 26})
        ASSERT_NE(picture(drawing, drawing.page.box(), side, side).rgba, Image(side, side, drawing.page.paper).rgba)
            << entry.name << level;
    }
  }
}

// At the level where their largest cells turn solid, such curves have far too many small ones on the margin to walk.
TEST(Drawing, FillsThePageWithADeepCurveWhoseCellsDifferInSize) {
  for (const LibraryEntry& entry : library()) {
    if (!entry.rule()->uneven() || entry.rule()->dimension() != 2) continue;
    Drawing drawing = Drawing::uniform(entry.rule(), entry.rule()->maxLevel());
    drawing.current().bleed = Bleed{};
    drawing.current().style.width = WidthMode::ribbon;
    place(drawing.current(), drawing.page);
    EXPECT_NE(picture(drawing, drawing.page.box(), 20, 20).rgba, Image(20, 20, drawing.page.paper).rgba) << entry.name;
  }
}

TEST(Drawing, TakesAPhotosTonesUnmeasuredWhereTheLineIsTooLongToMeasure) {
  Drawing drawing = Drawing::uniform(flowsnake(), {}, {{2000, 2000}});
  CurveLayer& layer = drawing.current();
  layer.style.pen = kMinPen;
  usePhoto(layer, readPhoto(readFile("../assets/icon-192.png")).value(), drawing.page, 10);
  const Retoning retoning(layer, layer.photo.value_or(PhotoSource{}), drawing.page);
  EXPECT_TRUE(retoning.done());
  EXPECT_GT(Measurer(*flowsnake()).measure(retoning.tree()).segments, 1e7);
}

// Ink cover is width times length over area, until the runs overlap.
TEST(Drawing, KeepsItsToneWhenTheLineIsFinerThanPixels) {
  for (const double level : {4.0, 4.5, 5.0, 5.5, 6.0, 6.75, 9.0, 20.0}) {
    Drawing drawing = Drawing::uniform(flowsnake(), Level::of(level));
    CurveLayer& layer = drawing.current();
    layer.placement = {{-150, 160}, 400};
    const double perArea = Measurer(*flowsnake()).measure(layer.tree).length / (400 * std::sqrt(3) / 2);
    layer.style.pen = 0.3 / perArea;
    const Image image = painted(layer, {.box = kCanvas, .pixels = true});
    double sum = 0;
    for (int i = 0; i < kSide * kSide; ++i) sum += image.rgba[4 * i + 3] / 255.0;
    EXPECT_NEAR(sum / (kSide * kSide), 0.3, 0.05) << level;
  }
}

}  // namespace
}  // namespace fp
