
#include <algorithm>
#include <map>
#include <string_view>
#include <utility>
#include <vector>

#include "base/slices.h"
#include "curve/library.h"
#include "editor/controls/control.h"
#include "features/curve/curve_panels.h"

namespace fp {

namespace {

// How much of the current layer's painting each curve would hide.
struct HiddenShares {
  std::pair<int, std::size_t> of{-1, 0};  // The drawing's revision, and the layer.
  std::map<RulePtr, double> shares;
  std::map<std::string_view, double> ofLibrary;  // They come one by one, since each curve must first be compiled.
  Slices slices;
};

HiddenShares& hiddenShares(const State& state) {
  auto& known = state.memo<HiddenShares>();
  if (const std::pair now(state.revision, state.drawing().selected); known.of != now) known = {now};
  return known;
}

double shareHiddenBy(const State& state, const RulePtr& rule) {
  const Drawing& drawing = state.drawing();
  std::map<RulePtr, double>& shares = hiddenShares(state).shares;
  if (const auto known = shares.find(rule); known != shares.end()) return known->second;
  Form form = formOf(state.curve());
  // The tile stands for the tiling that choosing it brings.
  form.rule = rule->tiling() ? curveCalled(state.curve(), rule->name()).value_or(rule) : rule;
  const double share = shareLost(paintingOf(state.curve()), form, drawing.page);
  return shares[rule] = share;
}

void findLibraryShares(const State& state) {
  HiddenShares& known = hiddenShares(state);
  known.slices.run(state.slice, [&] {
    for (const LibraryEntry& entry : library()) {
      const RulePtr rule = entry.ruleInSlices();
      doOnce([&] { known.ofLibrary[entry.name] = shareHiddenBy(state, rule); });
    }
  });
}

Image curvePicture(const RulePtr& rule, int width, int height) {
  Drawing drawing =
      Drawing::uniform(rule, std::min(rule->maxLevel(), rule->ground() + Level::whole(rule->growth() < 2.5 ? 1 : 0)));
  drawing.current().style.pen = 2.6;
  // Rounding parts a line where it touches itself.
  if (rule->chained()) drawing.current().style.corners = Corners::rounded;
  return picture(drawing, drawing.page.box().grown(10), width, height);
}

Tile curveTile(const RulePtr& rule) {
  return {"curve " + rule->name() + rule->definition(),
          [=](int width, int height) { return curvePicture(rule, width, height); }};
}

Control& curveChoice(Panel& grid, std::string_view key, const std::string& name, const Tile& picture, double hidden) {
  Control& tile = grid.tile(optionName(key, name), {}, picture);
  tile.act = [command = key == "layer.curve" ? "layer.use-curve" : key, name = name](const Use& use) {
    use.state().showDialog(nullptr);
    return use.run(command, {{"name", name}});
  };
  if (hidden > 0) tile.detail = "Hides {}"_t(shareInWords(hidden));
  return tile;
}

void offerCurve(Panel& grid, std::string_view key, const RulePtr& rule) {
  const State& state = grid.state();
  const double hidden = state.workspace().ownsCurve() ? 0 : shareHiddenBy(state, rule);
  curveChoice(grid, key, rule->name(), curveTile(rule), hidden).chosen(*rule == *state.shownCurve()).label =
      verbatim(titleOf(*rule));
}

void offerEntry(Panel& grid, const LibraryEntry& entry) {
  const State& state = grid.state();
  const std::string name(entry.name);
  const auto& shares = hiddenShares(state).ofLibrary;
  const double hidden = state.workspace().ownsCurve() || !shares.contains(name) ? 0 : shares.at(name);
  const Tile picture{"library " + name,
                     [&entry](int width, int height) { return curvePicture(entry.ruleInSlices(), width, height); }};
  const bool chosen = state.shownCurve()->name() == name && *entry.rule() == *state.shownCurve();
  curveChoice(grid, "layer.curve", name, picture, hidden).helps(entry.note).chosen(chosen).label = entry.title;
}

enum class CurveGroup : std::uint8_t { best, tidy, wild, gappy };

CurveGroup groupOf(const LibraryEntry& entry) {
  const auto among = [&](std::initializer_list<std::string_view> all) {
    return std::ranges::count(all, entry.name) > 0;
  };
  if (among({"flowsnake", "hilbert", "hilbert-smooth", "sierpinski", "peano", "truchet"})) return CurveGroup::best;
  if (among({"dragon", "twindragon", "terdragon", "snowflake-sweep", "rauzy-triangle", "fractal-pinwheel"}))
    return CurveGroup::wild;
  const bool gappy =
      among({"grate", "antenna-tree", "z-order", "gray-code", "double-gray", "levy", "koch", "sierpinski-arrowhead"});
  return gappy ? CurveGroup::gappy : CurveGroup::tidy;
}

Panel shelf(Panel& panel, Phrase title) {
  panel.heading(title).inked(Shade::accent);
  Panel grid = panel.grid(title, 0, 76);
  grid.holder().cell = 96;
  grid.holder().gap = 8;
  return grid;
}

}  // namespace

bool galleryIsBehind(const State& state) {
  return state.ui.dialog != nullptr && state.ui.dialog->body == curveGallery && !state.workspace().ownsCurve() &&
         hiddenShares(state).ofLibrary.size() < library().size();
}

bool advanceGallery(State& state, double /*time*/) {
  if (galleryIsBehind(state)) findLibraryShares(state);
  return galleryIsBehind(state);
}

void curveGallery(Panel& panel) {
  const State& state = panel.state();
  if (!state.slice && galleryIsBehind(state)) findLibraryShares(state);
  const std::vector<RulePtr>& opened = state.of<OpenedRules>().all;
  const RulePtr painted = paintingOf(state.curve()).rule;
  // The way back to a user's own rule, which is in no other row.
  const bool wayBack = painted != state.shownCurve() && !findRule(painted->name()) &&
                       std::ranges::none_of(opened, [&](const RulePtr& rule) { return *rule == *painted; });
  if (wayBack) {
    Panel grid = shelf(panel, "You painted on"_t);
    offerCurve(grid, "layer.curve", painted);
  }
  if (!opened.empty()) {
    Panel grid = shelf(panel, "From your file"_t);
    for (const RulePtr& rule : opened) offerCurve(grid, "layer.use-rule", rule);
  }
  if (const std::vector<RulePtr> own = ownCurves(state); !own.empty()) {
    Panel grid = shelf(panel, "Your own"_t);
    for (const RulePtr& rule : own) offerCurve(grid, "layer.use-own", rule);
  }
  for (const auto& [group, title] : {std::pair{CurveGroup::best, "Best for painting"_t},
                                     {CurveGroup::tidy, "Squares and triangles"_t},
                                     {CurveGroup::wild, "Dragons and islands"_t},
                                     {CurveGroup::gappy, "With gaps or jumps"_t}}) {
    Panel grid = shelf(panel, title);
    for (const LibraryEntry& entry : library())
      if (groupOf(entry) == group) offerEntry(grid, entry);
  }
  panel.paragraph(
      state.workspace().ownsCurve()
          ? "The curve is for this view only: your painting keeps its own."_t
          : "Your picture keeps its tones on the new curve, and what that hides comes back if you change back before you paint. To use a curve of your own, open, drop or paste a rule file."_t);
  panel.command("rule.edit", "Make a curve"_t, icons::kPencil).sized(0, std::max(panel.rowHeight(), 32.0));
}

void curveButton(Panel& panel, const RulePtr& rule, double height) {
  Control& item =
      panel.commandItem("layer.choose-curve").looks(Control::Look::outlined).shows(curveTile(rule)).sized(0, height);
  item.label = verbatim(titleOf(*rule));
  item.title = "{}. Change the curve"_t(titleOf(*rule));
  item.detail = "Change…"_t;
  item.cell = height - 10;
}

}  // namespace fp
