#include "ui/controls.h"
#include "ui/icons.h"
#include "ui/panels.h"

namespace fp::ui {

void colourPanel(Context& ui) {
  const ColourState& brush = ui.state().colour;
  slider(ui, "brush.size", {"Size", " px", 1, 500, 1, true, "Also the keys [ and ]"});
  choice(ui, "colour.source", "Colour",
         {{"ink", "Ink"}, {"image", "From image", "The colours of the photo or the image under the line"}});
  if (brush.source == ColourSource::ink) {
    const ImRect row = takeRow(std::max(ui.row(), ui.px(32)));
    const auto colours = coloursOf(brush.palette);
    const auto cell = [&](std::size_t i) { return column(row, i, colours.size() + 1, ui.px(4)); };
    for (std::size_t i = 0; i < colours.size(); ++i)
      if (swatch(ui, "colour.swatch=" + std::to_string(i), cell(i), colours[i], colours[i] == brush.ink))
        ui.set("colour.ink", colours[i].hex());
    if (button(ui, "colour.picking", cell(colours.size()),
               {.icon = icons::kPipette,
                .tooltip = "Pick a colour from the picture; also Alt and click",
                .look = brush.picking ? Look::selected : Look::outlined}))
      ui.set("colour.picking", !brush.picking);
    colourRow(ui, "colour.ink", "Ink");
    paletteRow(ui, "colour.palette");
  }
  actionRow(ui, {{"colour.fill", ui.state().selection.empty() ? "Colour all" : "Colour selection"},
                 {"colour.clear", "Take off"}});
  paragraph(ui, "It colours the line and leaves its shape alone. The right button takes the colour off.");
}

}  // namespace fp::ui
