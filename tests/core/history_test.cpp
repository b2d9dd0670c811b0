#include "doc/history.h"

#include "curve/library.h"
#include "doc/histories.h"
#include "support.h"

namespace fp {
namespace {

Drawing titled(const std::string& title) {
  Drawing drawing = Drawing::blank();
  drawing.title = title;
  return drawing;
}

TEST(History, AGestureIsOneStepAndNoneIfItEndsWhereItBegan) {
  History history(titled("a"));
  for (const char* title : {"b", "c"}) ASSERT_TRUE(history.push(titled(title), {UndoGroup::Of::panel, 1}));
  for (const char* title : {"d", "c"}) ASSERT_TRUE(history.push(titled(title), {UndoGroup::Of::panel, 2}));
  history.undo();
  EXPECT_EQ(history.now().title, "a");
  EXPECT_FALSE(history.canUndo());
  history.redo();
  EXPECT_EQ(history.now().title, "c");
  EXPECT_FALSE(history.canRedo());
}

TEST(History, ANewStepDropsWhatWasUndone) {
  History history(titled("a"));
  for (const char* title : {"b", "c"}) ASSERT_TRUE(history.push(titled(title)));
  history.undo();
  history.undo();
  ASSERT_TRUE(history.push(titled("x")));
  EXPECT_FALSE(history.canRedo());
  history.undo();
  EXPECT_EQ(history.now().title, "a");
}

TEST(History, KeepsToItsBudgetAndAlwaysKeepsTheLastStep) {
  constexpr std::size_t kBudget = 20'000;
  History history(Drawing::blank(), kBudget);
  for (std::uint32_t seed = 0; seed < 40; ++seed) {
    ASSERT_TRUE(history.push(randomPainting(seed, flowsnake())));
    ASSERT_LE(history.bytes(), kBudget);
  }
  std::uint32_t seed = 39;
  for (; history.canUndo(); --seed) history.undo();
  EXPECT_GT(seed, 0U);
  EXPECT_LT(seed, 39U);
  EXPECT_EQ(history.now(), randomPainting(seed, flowsnake()));
}

TEST(Histories, KeepToOneBudgetAndAlwaysKeepTheWayBack) {
  constexpr std::size_t kBudget = 40'000;
  Histories all(Drawing::blank(), kBudget);
  Drawing last;
  for (std::uint32_t seed = 0; seed < 60; ++seed) {
    if (seed % 5 == 0) {
      last = all.now().drawing;
      all.open(Drawing::blank(), Histories::Standing::own);
    }
    ASSERT_TRUE(all.push(randomPainting(seed, flowsnake(), 20)));
    ASSERT_LE(all.bytes(), kBudget);
    if (seed >= 5) ASSERT_EQ(all.wayBack()->history.now(), last);
  }
  EXPECT_FALSE(all.holds(1));
}

TEST(History, RefusesPhotosThatNoFileCouldHold) {
  const auto withPhotos = [](int count) {
    Drawing drawing = Drawing::blank();
    for (int i = 0; i < count; ++i) {
      const auto photo =
          std::make_shared<const Photo>(Image(1, 1, Colour()), std::string(25 << 20, static_cast<char>(i)));
      drawing.add({ImageLayer{{photo, drawing.page.box()}}});
      drawing.add(drawing.layer());
    }
    return drawing;
  };
  History history(Drawing::blank());
  EXPECT_TRUE(history.push(withPhotos(2)));
  EXPECT_FALSE(history.push(withPhotos(3)));
}

TEST(History, RefusesADrawingThatCouldNotBeOpenedAgain) {
  // Shared subtrees make 7^9 / 6 nodes out of next to no memory.
  std::vector<LevelTree> children(7, LevelTree(Level::whole(12)));
  children[0] = LevelTree(Level::whole(13));
  for (int depth = 0; depth < 9; ++depth) children.assign(7, LevelTree::join(children));
  Drawing huge = Drawing::blank();
  huge.current().tree = LevelTree::join(std::span(children).first(1));
  History history(Drawing::blank());
  EXPECT_NE(history.push(huge).error().cause.text().find("4,000,000 nodes"), std::string::npos);
  EXPECT_EQ(history.now(), Drawing::blank());
}

}  // namespace
}  // namespace fp
