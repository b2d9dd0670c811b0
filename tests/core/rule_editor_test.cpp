// The curve editor, and the search for curves that work.
#include "features/rules/rule_editor.h"

#include <set>

#include "artist.h"
#include "curve/rule_compiler.h"
#include "features/rules/rule_finding.h"

namespace fp {
namespace {

RuleDraft draftOf(const char* name) { return {*ruleNamed(name), RuleDraft::starts().back().text}; }

TEST(RuleDraft, SaysWhetherACurveFillsThePlaneAndWhatItIsCalled) {
  for (const char* name : {"flowsnake", "hilbert", "polya", "terdragon", "e-curve", "snowflake-sweep", "rauzy-triangle",
                           "fractal-pinwheel", "z-order"})
    EXPECT_TRUE(draftOf(name).verdict().fills) << name;
  for (const char* name : {"flowsnake", "polya", "terdragon", "e-curve", "koch"})
    EXPECT_TRUE(mentions(draftOf(name).verdict().words.text(), titleOf(*ruleNamed(name))));
  EXPECT_FALSE(draftOf("levy").verdict().fills);
  EXPECT_TRUE(mentions(draftOf("koch").verdict().words.text(), "dimension is 1.26"));
}

TEST(RuleDraft, MarksTheSegmentAtFaultAndShowsTheLastRuleThatWorked) {
  RuleDraft draft = draftOf("koch");
  const RulePtr koch = draft.shown();

  draft.movePoint(1, {-9, 0});
  EXPECT_EQ(draft.verdict().fault, 1U);
  EXPECT_TRUE(mentions(draft.verdict().words.text(), "Segment 2, in red, is too long"));
  draft.movePoint(4, {0, 0});
  EXPECT_EQ(draft.verdict().fault, 3U);
  EXPECT_EQ(*draft.shown(), *koch);
}

TEST(RuleDraft, FlippingOneSegmentTurnsLevysCurveIntoTheDragon) {
  RuleDraft draft = draftOf("levy");
  draft.splitSegment(0);
  draft.removeSegment(0);
  draft.flip(1, RuleDraft::Flip::direction);
  draft.flip(1, RuleDraft::Flip::side);
  Line dragon = linesOf(*ruleNamed("dragon"), LevelTree(Level::whole(6))).at(0);
  for (Vec& p : dragon) p = p * 2;
  EXPECT_TRUE(sameLine(linesOf(*draft.rule().value(), LevelTree(Level::whole(6))).at(0), dragon, 1e-12));
  EXPECT_EQ(sameInLibrary(*draft.shown())->name, "dragon");
}

// With each corner cut off, a line that only touches itself keeps clear of itself. This asks geometry, not the grid.
bool keepsClear(const Line& line) {
  Line cut;
  for (std::size_t i = 1; i < line.size(); ++i)
    for (const double share : {0.25, 0.75}) cut.push_back(lerp(line[i - 1], line[i], share));
  const double near = distance(cut[0], cut[1]) / 20;
  for (std::size_t i = 1; i < cut.size(); ++i) {
    for (std::size_t j = i + 2; j < cut.size(); ++j) {
      const auto side = [&](std::size_t end, Vec p) { return cross(cut[end] - cut[end - 1], p - cut[end - 1]); };
      if (distance(cut[i], cut[j]) < near ||
          (side(i, cut[j - 1]) * side(i, cut[j]) < -1e-12 && side(j, cut[i - 1]) * side(j, cut[i]) < -1e-12))
        return false;
    }
  }
  return true;
}

TEST(RuleSearch, FindsTheClassicsFromSimpleStartsAndNothingThatCrosses) {
  std::set<std::string_view> names;
  for (const std::size_t start : {0, 2}) {
    const std::vector<FoundRule> found = rulesNear(RuleDraft::starts()[start].text);
    EXPECT_EQ(found.at(0).text.generators[0].segments.size(), start == 0 ? 2U : 3U);
    for (std::size_t i = 0; i < found.size(); ++i) {
      if (found[i].known != nullptr) names.insert(found[i].known->name);
      if (i % (found.size() / 10 + 1) != 0) continue;
      const RulePtr rule = loadRule(writeRule(found[i].text), {}).value();
      EXPECT_EQ(rule->dimension(), 2);
      EXPECT_TRUE(keepsClear(linesOf(*rule, LevelTree(Level::whole(3))).at(0))) << rule->definition();
      EXPECT_EQ(sameInLibrary(*rule), found[i].known);
    }
  }
  EXPECT_EQ(names, (std::set<std::string_view>{"dragon", "flowsnake", "peano-nine", "terdragon"}));
  EXPECT_FALSE(keepsClear(linesOf(*ruleNamed("levy"), LevelTree(Level::whole(6))).at(0)));
}

TEST_F(Artist, TheCurveEditorStartsSimplyAndForgetsAWreck) {
  const auto draft = [&] { return state().of<RuleEditing>().draft.value(); };
  ASSERT_TRUE(run("rule.edit"));
  EXPECT_EQ(draft().segments().size(), 2U);
  ASSERT_TRUE(run("rule.move-point", {{"index", 1.0}, {"x", 7.0}, {"y", 0.0}}));
  EXPECT_TRUE(mentions(run("rule.use").error().text(), "too long"));
  ASSERT_TRUE(run("rule.close") && run("rule.edit"));
  EXPECT_EQ(draft().points()[1], (Vec{1, 0}));
  ASSERT_TRUE(run("rule.undo"));
  EXPECT_EQ(draft().points()[1], (Vec{7, 0}));
  ASSERT_TRUE(run("rule.reset") && run("rule.find"));
  finishWork(app, time);
  ASSERT_TRUE(run("rule.take", {{"index", 0.0}}) && run("rule.use"));
  EXPECT_EQ(sameInLibrary(*state().curve().rule)->name, "dragon");
}

TEST_F(Artist, AStarterLinkCanAllowTheCurveEditorAlone) {
  ASSERT_TRUE(app.set("ui.tools", std::string("brush")));
  EXPECT_FALSE(run("rule.edit") && state().dialog() != nullptr);
  for (const char* tools : {"brush,settings", "brush,editor"}) {
    ASSERT_TRUE(app.set("ui.tools", std::string(tools)));
    ASSERT_TRUE(run("rule.edit") && state().dialog() != nullptr && run("rule.use"));
  }
  const Panes panes = app.describe();
  EXPECT_NE(panes.find("rule.edit"), nullptr);
}

}  // namespace
}  // namespace fp
