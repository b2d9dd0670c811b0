#include "curve/library.h"
#include "ui/controls.h"
#include "ui/panels.h"
#include "ui/thumbnails.h"

namespace fp::ui {

void layerPanel(Context& ui) {
  const CurveLayer& layer = ui.state().drawing().current();
  ImRect row = takeRow(ui.px(64));
  if (button(ui, "layer.choose-curve", row, {.look = Look::outlined})) ui.run("layer.choose-curve");
  row.Expand(-ui.px(5));
  drawTile(ui, cutLeft(row, row.GetHeight()), curveTile(layer.rule), false);
  cutLeft(row, ui.px(10));
  write(ui.fonts.small, cutRight(row, ui.px(62)), "Change…", kAccent, Align::centre);
  write(ui.fonts.regular, row, titleOf(*layer.rule), kText);

  choice(ui, "layer.show", "Show", {{"curve", "Curve"}, {"cells", "Cells"}, {"both", "Both"}});
  if (layer.style.show != Show::cells) colourRow(ui, "layer.colour", "Line");
  if (layer.style.show != Show::curve) colourRow(ui, "layer.cell-colour", "Cells");
  choice(ui, "layer.corners", "Corners", {{"sharp", "Sharp"}, {"rounded", "Rounded"}});
  choice(ui, "layer.width", "Width",
         {{"pen", "Pen", "Millimetres on the page, as a plotter draws"},
          {"hairline", "Hairline", "One pixel on the screen, at any zoom"},
          {"taper", "Taper", "Bold where the line is coarse, and thinner with depth"}});
  if (layer.style.width != WidthMode::hairline) slider(ui, "layer.pen", {"Pen", " mm", kMinPen, 3, 0.05, true});
  toggle(ui, "layer.end-marks", "Mark the start and the end", "A dot at the start and a ring at the end");
}

}  // namespace fp::ui
