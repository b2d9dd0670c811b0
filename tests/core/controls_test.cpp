// The panes without a window: what they hold, where it lies, and what the pointer and the keyboard do with it.
#include <gtest/gtest.h>

#include <set>

#include "editor/app.h"
#include "editor/controls/pane_json.h"
#include "editor/controls/panel_host.h"
#include "editor/feature.h"
#include "editor/tables/value_json.h"

namespace fp {
namespace {

// Each byte is as wide as the next.
class EvenRuler final : public Ruler {
 public:
  double width(Font /*font*/, std::string_view text) override { return letter * static_cast<double>(text.size()); }
  double letter = 6;
};

void eachControl(const Control& control, const std::function<void(const Control&)>& visit) {
  visit(control);
  for (const Control& child : control.children) eachControl(child, visit);
}

class Controls : public testing::Test {
 protected:
  Box boxOf(std::string_view name) {
    const Control* control = host.refresh().find(name);
    EXPECT_NE(control, nullptr) << name;
    return control != nullptr ? control->box : Box{};
  }
  void drag(Vec from, Vec to, Device device = Device::mouse) {
    for (const auto& [phase, at] : {std::pair{Phase::down, from}, {Phase::move, to}, {Phase::up, to}})
      host.pointer({.phase = phase, .device = device, .at = at, .buttons = 1});
  }
  void click(std::string_view name) { drag(boxOf(name).centre(), boxOf(name).centre()); }
  void press(const std::string& key, int times = 1) {
    for (; times > 0; --times) app.keyDown({key, key});
  }
  double number(std::string_view key) { return std::get<double>(getSetting(app.state(), key).value()); }

  // Goes through each tool, dialog and workspace, with every section open.
  void everywhere(const std::function<void(const Panes&)>& check) {
    const auto look = [&](const char* key, const Value& value) {
      ASSERT_TRUE(app.set(key, value)) << key;
      app.advance(0);
      const Panes folded = app.describe();
      for (const Pane& pane : folded.all)
        eachControl(pane.body, [&](const Control& control) {
          if (control.kind == Control::Kind::fold && control.open == false) app.use(control);
        });
      SCOPED_TRACE(key + valueToJson(value).dump());
      check(host.refresh());
    };
    ASSERT_TRUE(app.run("ornament.preset", {{"name", std::string("sprig")}}));
    ASSERT_TRUE(app.set("trail.resolution", 20.0));
    for (const Tool& tool : tools()) look("tool", std::string(tool.name));
    for (const Dialog& dialog : allOf<&Feature::dialogs>()) look("ui.dialog", std::string(dialog.name));
    look("ui.dialog", std::string("none"));
    for (const char* key : {"trail.open", "motion.open"}) look(key, true);
  }

  App app;
  EvenRuler ruler;
  PanelHost host{app, ruler};
};

TEST_F(Controls, EachHasWordsAndANameOfItsOwnAndLiesWithinItsPane) {
  for (const Screen& screen : {Screen{}, Screen{.size = {360, 740}, .touch = true}}) {
    app.setScreen(screen);
    ASSERT_TRUE(app.set("motion.open", false) && app.set("ui.sheet", true));
    everywhere([](const Panes& panes) {
      for (const Pane& pane : panes.all) {
        std::set<std::string> names;
        eachControl(pane.body, [&](const Control& control) {
          if (!control.act) return;
          EXPECT_FALSE(control.spoken().empty()) << control.name;
          EXPECT_TRUE(!control.name.empty() && names.insert(control.name).second) << control.name;
          EXPECT_GT(control.box.size().x, 8) << control.name;
          EXPECT_GE(control.box.min.x, pane.box.min.x - 0.01) << control.name;
          EXPECT_LE(control.box.max.x, pane.box.max.x + 0.01) << control.name;
        });
      }
    });
  }
}

TEST_F(Controls, LongerWordsGetMoreRoom) {
  const double usual = boxOf("file.share").size().x;
  EXPECT_EQ(boxOf("brush.pressure=none").min.y, boxOf("brush.pressure=size").min.y);
  ruler.letter = 13;
  EXPECT_EQ(boxOf("file.share").size().x, usual + 7 * std::string_view("Share").size());
  EXPECT_LT(boxOf("brush.pressure=none").min.y, boxOf("brush.pressure=size").min.y);
}

TEST_F(Controls, MirrorForALanguageThatRunsFromTheRight) {
  const Box share = boxOf("file.share");
  app.setScreen({.mirrored = true});
  EXPECT_EQ(boxOf("file.share").min.x, 1280 - share.max.x);
  EXPECT_GT(boxOf("tool.brush").min.x, 1200);
  const Box slider = boxOf("brush.size");
  EXPECT_LT(slider.max.x, 292);
  drag(slider.centre(), slider.min);
  EXPECT_EQ(number("brush.size"), 500);
}

TEST_F(Controls, WrapAtSpacesAndOtherwiseBetweenCharacters) {
  using Lines = std::vector<std::string_view>;
  EXPECT_EQ(ruler.lines(Font::small, "one two three", 7 * 6), (Lines{"one two", "three"}));
  EXPECT_EQ(ruler.lines(Font::small, "花花花", 7 * 6), (Lines{"花花", "花"}));
  EXPECT_EQ(ruler.lines(Font::small, "ab", 0), (Lines{"a", "b"}));
}

TEST_F(Controls, AFingerThatScrollsMovesNoSlider) {
  app.setScreen({.size = {360, 740}, .touch = true});
  ASSERT_TRUE(app.set("ui.sheet", true));
  const double size = number("brush.size");
  const Vec from = boxOf("brush.size").centre();
  drag(from, from - Vec{5, 40}, Device::touch);
  EXPECT_EQ(number("brush.size"), size);
  EXPECT_EQ(boxOf("brush.size").centre().y, from.y - 40);
}

TEST_F(Controls, APressOutsideClosesAMenuAndPaintsNothing) {
  click("menu.File");
  EXPECT_NE(host.refresh().find("menu.file.new"), nullptr);
  drag({500, 400}, {600, 400});
  EXPECT_EQ(host.refresh().find("menu.file.new"), nullptr);
  EXPECT_FALSE(app.state().canUndo());
}

TEST_F(Controls, TheSearchFindsEveryCommandAndSettingByItsName) {
  ASSERT_TRUE(app.run("help.search"));
  const auto found = [&](Phrase words) -> const Pane& {
    app.use(*host.refresh().find("search.words"), {.value = words.text()});
    return *host.refresh().ofKind(Pane::Kind::dialog);
  };
  for (const Command& command : commands())
    if (command.id != "help.search")
      EXPECT_NE(found(command.label).body.find("search." + command.id), nullptr) << command.id;
  for (const Setting& setting : settings()) {
    bool listed = false;
    eachControl(found(setting.name).body,
                [&](const Control& control) { listed = listed || control.name.starts_with(setting.key); });
    EXPECT_TRUE(listed) << setting.key;
  }
}

// The search shows a setting by its name alone.
TEST_F(Controls, NoTwoSettingsShareAName) {
  std::set<std::string> names;
  for (const Setting& setting : settings()) EXPECT_TRUE(names.insert(setting.name.text()).second) << setting.key;
}

TEST_F(Controls, TheKeyboardPaintsWhatAPointerPaints) {
  const Vec middle = app.state().panels().viewport.centre();
  press("Enter");
  press("ArrowRight", 5);
  press("Enter");
  const Drawing byKeys = app.state().drawing();
  EXPECT_EQ(app.state().levelAt(middle + Vec{90, 0}), app.state().depth().max);
  ASSERT_TRUE(app.run("edit.undo"));
  EXPECT_FALSE(app.state().canUndo());
  for (int step = 0; step <= 6; ++step) {
    const Phase later = step < 6 ? Phase::move : Phase::up;
    host.pointer(
        {.phase = step == 0 ? Phase::down : later, .at = middle + Vec{20.0 * std::min(step, 5), 0}, .buttons = 1});
  }
  EXPECT_TRUE(app.state().drawing() == byKeys);
}

TEST(Jobs, OnlyTheLatestOfANameIsApplied) {
  State state;
  std::string applied;
  const auto start = [&](const char* mark) {
    return state.jobs.start({.name = "work", .apply = [&, mark](State&, const Result<Job::Outcome>& outcome) {
                               applied += outcome ? mark : "cancelled";
                             }});
  };
  const int first = start("first");
  const int second = start("second");
  for (const int id : {first, second, second}) endJob(state, id, Job::Outcome());
  cancelJob(state, start("third"));
  EXPECT_EQ(applied, "secondcancelled");
}

}  // namespace

}  // namespace fp
