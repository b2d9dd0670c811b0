#include "curve/library.h"
#include "ui/icons.h"
#include "ui/panels.h"
#include "ui/thumbnails.h"

namespace fp::ui {
namespace {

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
  }
  if (pressed) ui.set("ui.dialog", std::string("none"));
  return pressed;
}

}  // namespace

void curveGallery(Context& ui) {
  const std::vector<RulePtr>& opened = ui.state().openedRules;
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

  paragraph(ui, ui.state().workspace().ownsCurve() ? "The curve is for this view only: your painting keeps its own."
                                                   : "Your picture keeps its tones on the new curve. To use a curve of "
                                                     "your own, open, drop or paste a rule file.");
  commandButton(ui, "rule.edit", takeRow(std::max(ui.row(), ui.px(32))),
                {.icon = icons::kPencil, .label = "Make a curve", .look = Look::outlined});
}

}  // namespace fp::ui
