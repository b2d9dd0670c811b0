#include "curve/library.h"
#include "ui/controls.h"
#include "ui/panels.h"
#include "ui/thumbnails.h"

namespace fp::ui {

void layerPanel(Context& ui) {
  const CurveLayer& layer = ui.state().drawing().current();
  const ImRect pictures = takeRow(ui.px(76));
  const ImRect labels = takeRow(ui.px(14));
  const auto rules = builtInRules();
  for (std::size_t i = 0; i < rules.size(); ++i) {
    Tile picture = curveTile(rules[i]);
    picture.selected = rules[i] == layer.rule;
    if (tile(ui, "layer.curve=" + rules[i]->name(), column(pictures, i, rules.size(), ui.px(5)), picture))
      ui.set("layer.curve", rules[i]->name());
    write(ui.fonts.small, column(labels, i, rules.size(), ui.px(5)), rules[i]->title(),
          picture.selected ? kAccent : kMuted, Align::centre);
  }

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
