#include <fmt/core.h>

#include "app/fields.h"
#include "ui/controls.h"
#include "ui/panels.h"

namespace fp::ui {
namespace {

void formulaRows(Context& ui, const Field& field) {
  const ImRect row = takeRow(ui.row());
  for (std::size_t i = 0; i < kFormulaPresets.size(); ++i) {
    const auto [name, formula] = kFormulaPresets[i];
    if (button(ui, fmt::format("field.formula={}", name), column(row, i, kFormulaPresets.size(), ui.px(4)),
               {.label = name,
                .tooltip = std::string(formula),
                .look = field.formula == formula ? Look::selected : Look::outlined}))
      ui.set("field.formula", std::string(formula));
  }
  textRow(ui, "field.formula", {}, "2 + 3*x");
  paragraph(ui,
            "The level at x and y, which run from 0 to 1 from the lower left. Try sin, cos, floor, hypot and noise.");
}

}  // namespace

void fieldPanel(Context& ui) {
  const Field field = fieldOf(ui.state());
  const Rule& rule = *ui.state().drawing().current().rule;
  const std::array<Option, 6> kinds{{{"constant", "Even"},
                                     {"linear", "Linear"},
                                     {"radial", "Radial"},
                                     {"noise", "Noise"},
                                     {"formula", "Formula"},
                                     {"loops", "Loops"}}};
  choice(ui, "field.kind", {}, std::span(kinds).first(3));
  choice(ui, "field.kind", {}, std::span(kinds).subspan(3, rule.paths().size() > 1 ? 3 : 2));
  // The track ends a little beyond where the line turns solid on the page.
  const double most = std::min(rule.maxLevel().value(),
                               finestLevel(ui.state().drawing().current(), {}).value() + fieldDeeper(ui.state()));
  const auto level = [&](const char* key, const char* label) {
    slider(ui, key, {label, "", 0, std::max(1.0, most), 0.05});
  };
  const bool radial = field.kind == FieldKind::radial;
  const bool dragged = radial || field.kind == FieldKind::linear;
  if (field.kind == FieldKind::formula) {
    formulaRows(ui, field);
  } else if (field.kind == FieldKind::constant) {
    level("field.to", "Level");
  } else {
    level("field.from", radial ? "Centre" : "From");
    level("field.to", radial ? "Edge" : "To");
  }
  if (field.kind == FieldKind::noise) slider(ui, "field.wavelength", {"Size", "", 0.05, 1, 0.01, true});
  if (dragged)
    paragraph(
        ui, radial ? "Drag on the page from the centre to the edge." : "Drag on the page from one level to the other.");
  if (!dragged && field.kind != FieldKind::loops)
    paragraph(ui, "Press Apply, or click the page. The picture then follows these settings.");
  if (field.kind == FieldKind::loops)
    paragraph(ui, "Each loop has a level of its own. Click one to give it the second level.");
  choice(ui, "field.blend", {},
         {{"replace", "Replace"},
          {"raise", "Raise", "Keeps what is painted deeper"},
          {"lower", "Lower", "Keeps what is shallower"}});
  if (field.kind != FieldKind::loops) toggle(ui, "field.backdrop", "Colour the background by level");
  if (field.kind == FieldKind::noise || field.kind == FieldKind::loops) {
    actionRow(ui, {{"field.apply", "Apply"}, {"field.shuffle", "Shuffle"}});
  } else {
    actionRow(ui, {{"field.apply", "Apply"}});
  }
}

}  // namespace fp::ui
