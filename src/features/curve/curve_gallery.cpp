
#include <algorithm>
#include <map>
#include <string_view>
#include <utility>
#include <vector>

#include "base/slices.h"
#include "curve/library.h"
#include "editor/controls/control.h"
#include "editor/tables/command_kinds.h"
#include "features/curve/curve_panels.h"

namespace fp {

namespace {

// How much of the current layer's painting each curve would hide.
struct HiddenShares {
  std::pair<int, std::size_t> of{-1, 0};  // The drawing's revision, and the layer.
  std::map<RulePtr, double> shares;
};

double shareHiddenBy(const State& state, const RulePtr& rule) {
  const Drawing& drawing = state.drawing();
  auto& known = state.memo<HiddenShares>();
  if (const std::pair now(state.revision, drawing.selected); known.of != now) known = {now};
  const auto [entry, fresh] = known.shares.try_emplace(rule);
  if (fresh) {
    Form form = formOf(state.curve());
    // The tile stands for the tiling that choosing it brings.
    form.rule = rule->tiling() ? curveCalled(state.curve(), rule->name()).value_or(rule) : rule;
    entry->second = shareLost(paintingOf(state.curve()), form, drawing.page);
  }
  return entry->second;
}

Tile curveTile(const RulePtr& rule) {
  return {"curve " + rule->name() + rule->definition(), [=](int width, int height) {
            Drawing drawing = Drawing::uniform(
                rule, std::min(rule->maxLevel(), rule->ground() + Level::whole(rule->growth() < 2.5 ? 1 : 0)));
            drawing.current().style.pen = 2.6;
            // Rounding parts a line where it touches itself.
            if (rule->chained()) drawing.current().style.corners = Corners::rounded;
            return picture(drawing, drawing.page.box().grown(10), width, height);
          }};
}

void offerCurve(Panel& grid, std::string_view key, const RulePtr& rule, const Message& note) {
  const State& state = grid.state();
  Control& tile =
      grid.tile(optionName(key, rule->name()), {}, curveTile(rule)).helps(note).chosen(*rule == *state.shownCurve());
  tile.label = verbatim(titleOf(*rule));
  tile.act = [command = key == "layer.curve" ? "layer.use-curve" : key, rule](const Use& use) {
    use.state().showDialog(nullptr);
    return use.run(command, {{"name", rule->name()}});
  };
  if (const double share = state.workspace().ownsCurve() ? 0 : shareHiddenBy(state, rule); share > 0)
    tile.detail = "Hides {}"_t(shareInWords(share));
}

enum class CurveGroup : std::uint8_t { best, tidy, wild, gappy };

CurveGroup groupOf(const LibraryEntry& entry) {
  const auto among = [&](std::initializer_list<std::string_view> all) {
    return std::ranges::count(all, entry.name) > 0;
  };
  if (among({"flowsnake", "hilbert", "hilbert-smooth", "sierpinski", "peano", "truchet"})) return CurveGroup::best;
  if (among({"dragon", "twindragon", "terdragon", "snowflake-sweep", "rauzy-triangle", "fractal-pinwheel"}))
    return CurveGroup::wild;
  const bool gappy = entry.rule()->jumps() || entry.rule()->dimension() != 2 || among({"levy", "antenna-tree"});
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

Result<> showGallery(State& state, const Args& args) {
  compileLibrary();
  for (std::size_t i = 0; i < library().size() && !state.workspace().ownsCurve(); ++i)
    once([&] { return shareHiddenBy(state, library()[i].rule()); }, shareOfRest(i, library().size()));
  return rows::showing("curves")(state, args);
}

void curveGallery(Panel& panel) {
  const State& state = panel.state();
  const std::vector<RulePtr>& opened = state.of<OpenedRules>().all;
  const RulePtr painted = paintingOf(state.curve()).rule;
  // The way back to a user's own rule, which is in no other row.
  const bool wayBack = painted != state.shownCurve() && !findRule(painted->name()) &&
                       std::ranges::none_of(opened, [&](const RulePtr& rule) { return *rule == *painted; });
  if (wayBack) {
    Panel grid = shelf(panel, "You painted on"_t);
    offerCurve(grid, "layer.curve", painted, {});
  }
  if (!opened.empty()) {
    Panel grid = shelf(panel, "From your file"_t);
    for (const RulePtr& rule : opened) offerCurve(grid, "layer.use-rule", rule, {});
  }
  if (const std::vector<RulePtr> own = ownCurves(state); !own.empty()) {
    Panel grid = shelf(panel, "Your own"_t);
    for (const RulePtr& rule : own) offerCurve(grid, "layer.use-own", rule, {});
  }
  for (const auto& [group, title] : {std::pair{CurveGroup::best, "Best for painting"_t},
                                     {CurveGroup::tidy, "Squares and triangles"_t},
                                     {CurveGroup::wild, "Dragons and islands"_t},
                                     {CurveGroup::gappy, "With gaps or jumps"_t}}) {
    Panel grid = shelf(panel, title);
    for (const LibraryEntry& entry : library())
      if (groupOf(entry) == group) offerCurve(grid, "layer.curve", entry.rule(), entry.note);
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
