#include "curve/library.h"
#include "ui/icons.h"
#include "ui/panels.h"
#include "ui/thumbnails.h"

namespace fp::ui {
namespace {

// How much of the current layer's painting each curve would hide.
struct HiddenShares {
  std::pair<int, std::size_t> of{-1, 0};  // The drawing's revision, and the layer.
  std::map<RulePtr, double> shares;
};

double shareHiddenBy(Context& ui, const RulePtr& rule) {
  const Drawing& drawing = ui.state().drawing();
  auto& known = ui.kept<HiddenShares>();
  if (const std::pair now(ui.state().revision, drawing.selected); known.of != now) known = {now};
  const auto [entry, fresh] = known.shares.try_emplace(rule);
  if (fresh) {
    Form form = formOf(drawing.current());
    // The tile stands for the tiling that choosing it brings.
    form.rule = rule->tiling() ? curveCalled(drawing.current(), rule->name()).value_or(rule) : rule;
    entry->second = shareLost(paintingOf(drawing.current()), form, drawing.page);
  }
  return entry->second;
}

// A band across the foot of a curve's picture. It needs no pointer, as a tooltip would.
void noteHidden(Context& ui, const std::string& name, const ImRect& picture, const RulePtr& rule) {
  const double share = ImGui::IsRectVisible(picture.Min, picture.Max) ? shareHiddenBy(ui, rule) : 0;
  if (share == 0) return;
  const float inset = ui.px(2);
  const ImRect band(picture.Min.x + inset, picture.Max.y - ui.px(20), picture.Max.x - inset, picture.Max.y - inset);
  canvas().AddRectFilled(band.Min, band.Max, packed(Colour::rgb(0xfbe7b8)), ui.px(3));
  write(ui.fonts.small, band, "Hides " + shareInWords(share), kText, Align::centre);
  ui.name(name + ".hides", band);
}

// Lays pictures out in rows. Returns the index of the one that was pressed, if any.
template <class Describe>
std::optional<std::size_t> gallery(Context& ui, std::size_t count, const Describe& describe) {
  const auto across = static_cast<std::size_t>(std::max(2.F, ImGui::GetContentRegionAvail().x / ui.px(104)));
  std::optional<std::size_t> pressed;
  ImRect pictures;
  ImRect labels;
  for (std::size_t i = 0; i < count; ++i) {
    if (i % across == 0) {
      pictures = takeRow(ui.px(92));
      labels = takeRow(ui.px(18));
    }
    const auto [name, rule, note] = describe(i);
    Tile picture = curveTile(rule);
    picture.tooltip = note;
    picture.selected = *rule == *ui.state().shownCurve();
    if (tile(ui, name, column(pictures, i % across, across, ui.px(8)), picture)) pressed = i;
    write(ui.fonts.small, column(labels, i % across, across, ui.px(2)), titleOf(*rule),
          picture.selected ? kAccent : kText, Align::centre);
    if (!ui.state().workspace().ownsCurve()) noteHidden(ui, name, column(pictures, i % across, across, ui.px(8)), rule);
  }
  if (pressed) ui.set("ui.dialog", std::string("none"));
  return pressed;
}

}  // namespace

void curveGallery(Context& ui) {
  const std::vector<RulePtr>& opened = ui.state().openedRules;
  const RulePtr painted = paintingOf(ui.state().drawing().current()).rule;
  // The way back to a user's own rule, which is in no other row.
  if (painted != ui.state().shownCurve() && !findRule(painted->name()) &&
      std::ranges::none_of(opened, [&](const RulePtr& rule) { return *rule == *painted; })) {
    write(ui.fonts.bold, takeRow(ui.px(22)), "You painted on", kAccent);
    if (gallery(ui, 1,
                [&](std::size_t) { return std::tuple("layer.curve=" + painted->name(), painted, painted->name()); }))
      ui.run("layer.use-curve", {{"name", painted->name()}});
    if (opened.empty()) write(ui.fonts.bold, takeRow(ui.px(22)), "Built in", kAccent);
  }
  if (!opened.empty()) {
    write(ui.fonts.bold, takeRow(ui.px(22)), "From your file", kAccent);
    const auto describe = [&](std::size_t i) {
      return std::tuple("layer.use-rule=" + opened[i]->name(), opened[i], opened[i]->name());
    };
    if (const auto pressed = gallery(ui, opened.size(), describe))
      ui.run("layer.use-rule", {{"name", opened[*pressed]->name()}});
    write(ui.fonts.bold, takeRow(ui.px(22)), "Built in", kAccent);
  }
  const auto describe = [](std::size_t i) {
    return std::tuple("layer.curve=" + std::string(library()[i].name), library()[i].rule(), library()[i].note);
  };
  if (const auto pressed = gallery(ui, library().size(), describe))
    ui.run("layer.use-curve", {{"name", std::string(library()[*pressed].name)}});

  paragraph(ui, ui.state().workspace().ownsCurve()
                    ? "The curve is for this view only: your painting keeps its own."
                    : "Your picture keeps its tones on the new curve, and what that hides "
                      "comes back if you change back before you paint. To use a curve of "
                      "your own, open, drop or paste a rule file.");
  commandButton(ui, "rule.edit", takeRow(std::max(ui.row(), ui.px(32))),
                {.icon = icons::kPencil, .label = "Make a curve", .look = Look::outlined});
}

}  // namespace fp::ui
