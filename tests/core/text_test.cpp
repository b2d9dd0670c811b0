#include "artist.h"
#include "doc/ornament_sources.h"
#include "doc/picture.h"
#include "export/export.h"
#include "features/ornament/ornament_edits.h"

#include "features/text/text_jobs.h"
#include "format/link.h"
#include "format/open.h"

namespace fp {
namespace {

using namespace std::string_literals;

class Text : public Artist {
 protected:
  [[nodiscard]] Vec at(Vec onPage) const { return state().camera.toScreen()(onPage); }
  [[nodiscard]] const TextLayer& text() const { return *drawing().layer().as<TextLayer>(); }
  [[nodiscard]] Box ink() const {
    Box box;
    for (const Box& line : text().inkBoxes()) box.add(line.mapped(text().frame()));
    return box;
  }
  void change(std::string_view key, const Value& value) {
    ASSERT_TRUE(set(key, value)) << key;
    finishWork(app, time);
  }
  void write(const std::string& words, Vec onPage = {100, 100}) {
    ASSERT_TRUE(run("tool.text"));
    drag(at(onPage), at(onPage));
    change("text.words", words);
  }
  void preset(const char* name) { ASSERT_TRUE(run("ornament.preset", {{"name", std::string(name)}})); }
  // How far a part of the page is from the paper's tone, from 0 to 1.
  static double inkIn(const Drawing& shown, const Box& box) {
    const int rows = static_cast<int>(std::ceil(120 * box.size().y / box.size().x));
    const Image image = picture(shown, box, 120, rows);
    double sum = 0;
    for (std::size_t i = 1; i < image.rgba.size(); i += 4) sum += std::abs(image.rgba[i] - shown.page.paper.green);
    return sum / (120.0 * rows * 255);
  }
  [[nodiscard]] Drawing only(std::size_t layer) const {
    return {.page = drawing().page, .layers = {drawing().layers[layer]}};
  }
  // A heavy I, 80 mm to the em, in the middle of the page.
  void writeStem() {
    write("I");
    change("text.font", "heavy"s);
    change("text.points", 80 / kMmPerPoint);
  }
  static constexpr Box kInStem{{96, 80}, {104, 120}};
  static constexpr Box kBesideStem{{115, 80}, {135, 120}};
};

TEST_F(Text, AClickBeginsATextAndTypingMakesItOneUndoStep) {
  ASSERT_TRUE(run("tool.text"));
  drag(at({60, 40}), at({60, 40}));
  EXPECT_EQ(drawing().layers.size(), 1U);
  for (const char* words : {"H", "Hi"})
    ASSERT_TRUE(app.set("text.words", std::string(words), {UndoGroup::Of::page, 1}, Caller::artist));
  finishWork(app, time);
  EXPECT_TRUE(text().showsItsWords());
  EXPECT_LT(distance(ink().centre(), {60, 40}), 1);
  ASSERT_TRUE(run("edit.undo"));
  EXPECT_EQ(drawing(), Drawing::blank());
  ASSERT_TRUE(run("edit.redo"));
  EXPECT_EQ(drawing().layers.back().letters()->wording.text, "Hi");
}

TEST_F(Text, SizeIsInPointsAndSpacingInEms) {
  write("H\nHH");
  change("text.font", "sans"s);
  change("text.points", 72.0);
  change("text.line-spacing", 2.0);
  // Inter's capitals are 1490 of its 2048 units high.
  EXPECT_NEAR(ink().size().y, 25.4 * (2 + 1490.0 / 2048), 0.01);
  const Box before = ink();
  change("text.align", "right"s);
  EXPECT_LT(distance(ink().centre(), before.centre()), 1e-9);
  EXPECT_NEAR(text().inkBoxes()[0].max.x, text().inkBoxes()[1].max.x, 1e-9);
  change("text.letter-spacing", 0.5);
  EXPECT_NEAR(ink().size().x, before.size().x + 12.7, 0.01);
}

TEST_F(Text, AClickChoosesAndADragSnapsToTheCentre) {
  write("One", {60, 40});
  write("Two", {60, 140});
  drag(at({60, 40}), at({60, 40}));
  EXPECT_EQ(get("text.words"), Value("One"s));
  drag(at({60, 140}), at({100.8, 150}));
  EXPECT_EQ(text().text, "Two");
  EXPECT_NEAR(text().at.x, 100, 1e-9);
  EXPECT_NEAR(text().at.y, 150, 1e-9);
  change("layer.locked", true);
  said();
  drag(at({100, 150}), at({50, 150}));
  EXPECT_TRUE(mentions(said(), "locked"));
  EXPECT_FALSE(set("text.words", "Three"s));
}

TEST_F(Text, AMissingLetterIsNamedAndTheWordsAreKept) {
  write("Tea 花");
  EXPECT_TRUE(mentions(said(), "\"花\" (U+82B1)"));
  EXPECT_EQ(get("text.words"), Value("Tea 花"s));
  EXPECT_TRUE(mentions(exportDrawing(drawing(), {}, [](std::string_view) {}, ignoreProgress).value().text(), "花"));
  EXPECT_FALSE(set("text.words", std::string(1001, 'a')));
}

TEST_F(Text, WithoutItsFontItShowsAndLosesNothing) {
  const std::string font = readTypeface("fonts/script.ttf");
  write("Mine");
  EXPECT_FALSE(app.open(font.substr(0, 3000), {}, "Own.ttf"));
  ASSERT_TRUE(app.open(font, {}, "Own.ttf"));
  finishWork(app, time);
  const Letters first = *text().letters;
  EXPECT_EQ(first.wording.font, "Own.ttf");

  App other;
  const auto letters = [&] {
    finishWork(other, time);
    return *other.state().drawing().layer().letters();
  };
  ASSERT_TRUE(other.open(writeLink(drawing(), {}, "https://example.org/"), {.toView = false}));
  EXPECT_EQ(letters(), first);
  ASSERT_TRUE(other.set("text.words", "Yours"s));
  EXPECT_TRUE(
      mentions(troubleWith(other.state(), *other.state().drawing().layer().as<TextLayer>()).value_or(Error()).text(),
               "Own.ttf"));
  EXPECT_EQ(letters(), first);
  ASSERT_TRUE(other.open(writeDrawing(other.state().drawing()), {.toView = false}));
  EXPECT_EQ(letters(), first);
  ASSERT_TRUE(other.open(font, {}, "Own.ttf"));
  EXPECT_EQ(letters().wording.text, "Yours");
}

TEST_F(Text, AnInvitationStartsUntouchedAndItsBorderMakesWayForALongName) {
  ASSERT_TRUE(run("file.new", {{"look", "invitation"s}}));
  finishWork(app, time);
  EXPECT_FALSE(state().history.canUndo());
  const auto border = [&] { return picture(only(0), drawing().page.box(), 150, 210).rgba; };
  const auto first = border();
  change("drawing.title", "Ours"s);
  EXPECT_TRUE(border() == first);
  change("text.words", "Alexandra Montgomery"s);
  const Box end{{ink().min.x, ink().centre().y - 2}, {ink().min.x + 4, ink().centre().y + 2}};
  EXPECT_LT(end.min.x, 25);
  EXPECT_LT(inkIn(only(0), end), 0.005);
}

TEST_F(Text, GoesWithThePageAndComesBack) {
  ASSERT_TRUE(run("file.new", {{"look", "invitation"s}}));
  finishWork(app, time);
  change("drawing.title", "Ours"s);
  const Drawing before = drawing();
  const Box small = ink();
  change("page.size", "A3"s);
  EXPECT_NEAR(ink().size().x / small.size().x, 2, 0.01);
  EXPECT_NEAR(ink().centre().y / 420, small.centre().y / 210, 0.001);
  ASSERT_TRUE(app.open(writeDrawing(drawing()), {.toView = false}));
  change("page.size", "A5"s);
  EXPECT_EQ(drawing(), before);
}

TEST_F(Text, IsSharpAtADeepZoom) {
  writeStem();
  const Vec edge{ink().max.x, 100};
  for (const double size : {1e-3, 1e-6}) {
    const Drawing alone = only(1);
    const Image image = squarePicture(alone, View{.centre = edge, .size = {size, size}}, 20);
    EXPECT_EQ(image.at(8, 10)[1], text().colour.green) << size;
    EXPECT_EQ(image.at(11, 10)[1], alone.page.paper.green) << size;
  }
}

TEST_F(Text, InDepthItIsDarkOnALightGround) {
  writeStem();
  ASSERT_TRUE(run("text.in-depth"));
  EXPECT_FALSE(drawing().layers[1].visible);
  EXPECT_GT(inkIn(drawing(), kInStem), 0.65);
  EXPECT_LT(inkIn(drawing(), kBesideStem), 0.15);
}

TEST_F(Text, TheLineKeepsInsideIt) {
  writeStem();
  ASSERT_TRUE(run("text.in-line"));
  EXPECT_NEAR(inkIn(drawing(), kInStem), 0.45, 0.2);
  EXPECT_EQ(inkIn(drawing(), kBesideStem), 0);
  EXPECT_EQ(app.summary(true).lines, 1);
}

TEST_F(Text, FlowersFillIt) {
  writeStem();
  ASSERT_TRUE(run("text.in-flowers"));
  ASSERT_NE(drawing().layer().as<OrnamentLayer>(), nullptr);
  EXPECT_GT(inkIn(drawing(), kInStem), 0.3);
  EXPECT_EQ(inkIn(drawing(), kBesideStem), 0);
}

TEST_F(Text, FlowersThatAreTooSmallToSeeAreSaidToBe) {
  for (const double points : {200.0, 24.0}) {
    ASSERT_TRUE(app.run("file.new"));
    write("Hi");
    change("text.points", points);
    ASSERT_TRUE(run("text.in-flowers"));
    EXPECT_EQ(mentions(said(), "tiny"), points < 100);
  }
}

TEST_F(Text, ANewOneInArabicTakesTheFontThatHasIt) {
  write("مرحبا");
  EXPECT_EQ(text().font, "arabic");
  EXPECT_TRUE(text().letters->missing.empty());
}

TEST_F(Text, OnAPhoneTheFirstTapAtADeepZoomAsksForTheWords) {
  app.setScreen({.size = {390, 844}, .touch = true});
  ASSERT_TRUE(run("tool.text") && run("view.zoom", {{"factor", 200.0}}));
  const Drawing before = drawing();
  drag({195, 250}, {195, 250});
  EXPECT_TRUE(state().ui.sheet && drawing() == before);
  drag({195, 250}, {195, 250});
  EXPECT_FALSE(drawing() == before);
}

TEST_F(Text, OrnamentKeepsClearOfItWhereverItGoes) {
  for (const char* name : {"heart", "sprig", "scrollwork"}) {
    SCOPED_TRACE(name);
    ASSERT_TRUE(app.run("file.new"));
    preset(name);
    write("Welcome home");
    const Drawing grown = only(0);
    EXPECT_GT(inkIn(grown, ink()), 0.02);
    change("text.keep-clear", true);
    EXPECT_EQ(inkIn(only(0), ink()), 0);
    const Box first = ink();
    drag(at({100, 100}), at({100, 70}));
    change("text.words", "Welcome home\nagain"s);
    for (const Box& line : text().inkBoxes()) EXPECT_EQ(inkIn(only(0), line.mapped(text().frame())), 0);
    EXPECT_GT(inkIn(only(0), first), 0.02);
    EXPECT_EQ(readDrawing(writeDrawing(drawing())).value().drawing, drawing());
    change("text.keep-clear", false);
    EXPECT_EQ(only(0), grown);
  }
}

TEST_F(Text, EveryOrderMakesTheSameInvitation) {
  std::string steps = "bnw";
  do {
    SCOPED_TRACE(steps);
    ASSERT_TRUE(run("file.new", {{"look", "page"s}}));
    change("page.size", "A5"s);
    for (const char step : steps) step == 'w' ? write("Welcome", {74, 160}) : preset(step == 'b' ? "border" : "letter");
    const std::vector<Layer>& layers = drawing().layers;
    ASSERT_EQ(layers.size(), 3U);
    ASSERT_TRUE(layers[0].as<OrnamentLayer>() && layers[1].as<OrnamentLayer>() && layers[2].as<TextLayer>());
    EXPECT_EQ(presetOf(*layers[0].as<OrnamentLayer>()), ornament::Preset::border);
    EXPECT_GT(ornamentSize(*layers[0].as<OrnamentLayer>()), 195);
    EXPECT_EQ(presetOf(*layers[1].as<OrnamentLayer>()), ornament::Preset::letter);
    EXPECT_LT(ornamentSize(*layers[1].as<OrnamentLayer>()), 90);
  } while (std::ranges::next_permutation(steps).found);
}

TEST_F(Text, ABorderAddedAsAMotifFitsThePage) {
  change("page.size", "A5"s);
  preset("letter");
  ASSERT_TRUE(run("ornament.add"));
  preset("border");
  EXPECT_GT(ornamentSize(currentOrnament(state())), 195);
}

TEST_F(Text, FarInAClickWritesIntoTheCurve) {
  ASSERT_TRUE(run("view.zoom", {{"factor", 1e4}}));
  change("text.content", "I"s);
  ASSERT_TRUE(run("tool.text"));
  drag(kCentre, kCentre);
  EXPECT_EQ(drawing().layers.size(), 1U);
  EXPECT_GT(level(kCentre), level(kCentre + Vec{200, 0}) + 1);
}

TEST(TextFile, OpensAsItWasSavedAndRefusesDamage) {
  const std::string saved = readFile("fixtures/v2/text.json");
  const Drawing drawing = openDrawing(saved).value().drawing;
  EXPECT_EQ(writeDrawing(drawing), saved);
  EXPECT_TRUE(drawing.layer().as<TextLayer>()->showsItsWords());
  for (const auto& [from, to] : {std::pair{"\"verbs\": \"M", "\"verbs\": \"L"},
                                 {"\"verbs\": \"M", "\"verbs\": \"MC"},
                                 {"\"sorts\": [", "\"sorts\": [999, 0, 0, 0,"},
                                 {"\"sorts\": [", "\"sorts\": [0,"}}) {
    std::string damaged = saved;
    damaged.replace(damaged.find(from), std::string_view(from).size(), to);
    EXPECT_FALSE(readDrawing(damaged)) << to;
  }
}

}  // namespace
}  // namespace fp
