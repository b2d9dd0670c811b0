#include <fmt/core.h>

#include "editor/controls/panel.h"
#include "features/field/fields.h"
#include "paint/field.h"

namespace fp {
namespace {

void formulaRows(Panel& panel, const Field& field) {
  Panel row = panel.grid("Formulas"_t, kFormulaPresets.size(), panel.rowHeight());
  for (const auto& [name, formula, label] : kFormulaPresets)
    row.button(optionName("field.formula", name), label)
        .helps(verbatim(formula))
        .sets("field.formula", std::string(formula))
        .chosen(field.formula == formula);
  panel.field("field.formula").detail = verbatim("2 + 3*x");
  panel.paragraph(
      "The level at x and y, which run from 0 to 1 from the lower left. Try sin, cos, floor, hypot and noise."_t);
}

}  // namespace

void fieldPanel(Panel& panel) {
  const Field field = fieldOf(panel.state());
  const Rule& rule = *panel.state().curve().rule;
  panel.setting("field.kind", {.without = rule.paths().size() > 1 ? "" : "loops"});
  // The track ends a little beyond where the line turns solid on the page.
  const double most = std::min(panel.state().levelLimit().value(),
                               finestLevel(panel.state().curve(), {}).value() + fieldDeeper(panel.state()));
  const auto level = [&](const char* key, Phrase label) {
    panel.setting(key, {label, {0, std::max(1.0, most), 0.05}});
  };
  const bool radial = field.kind == FieldKind::radial;
  const bool dragged = radial || field.kind == FieldKind::linear;
  if (field.kind == FieldKind::formula) {
    formulaRows(panel, field);
  } else if (field.kind == FieldKind::constant) {
    level("field.to", "Level"_t);
  } else {
    level("field.from", radial ? "Centre"_t : "From"_t);
    level("field.to", radial ? "Edge"_t : "To"_t);
  }
  if (field.kind == FieldKind::noise) panel.setting("field.wavelength");
  if (dragged)
    panel.paragraph(radial ? "Drag on the page from the centre to the edge."_t
                           : "Drag on the page from one level to the other."_t);
  if (!dragged && field.kind != FieldKind::loops)
    panel.paragraph("Press Apply, or click the page. The picture then follows these settings."_t);
  if (field.kind == FieldKind::loops)
    panel.paragraph("Each loop has a level of its own. Click one to give it the second level."_t);
  panel.setting("field.blend");
  if (field.kind != FieldKind::loops) panel.setting("field.backdrop");
  if (field.kind == FieldKind::noise || field.kind == FieldKind::loops) {
    panel.actions({{"field.apply", "Apply"_t}, {"field.shuffle", "Shuffle"_t}});
  } else {
    panel.actions({{"field.apply", "Apply"_t}});
  }
}

}  // namespace fp
