#include "curve/library.h"
#include "ui/controls.h"
#include "ui/panels.h"
#include "ui/thumbnails.h"

namespace fp::ui {

namespace {

void widthRows(Context& ui, const LineStyle& style) {
  choice(ui, "layer.width", "Width",
         {{"pen", "Pen", "Millimetres on the page, as a plotter draws"},
          {"hairline", "Hairline", "One pixel on the screen, at any zoom"},
          {"taper", "Taper", "Bold where the line is coarse, and thinner with depth"}});
  choice(ui, "layer.width", " ",
         {{"ribbon", "Ribbon", "A share of the room between the line's runs"},
          {"swell", "Swell", "Fine where the line is coarse, and bolder with depth"}});
  if (style.width == WidthMode::ribbon) {
    slider(ui, "layer.ribbon", {"Ribbon", "", kMinRibbon, kMaxRibbon, 0.01});
  } else if (style.width != WidthMode::hairline) {
    slider(ui, "layer.pen", {"Pen", " mm", kMinPen, 3, 0.05, true});
  }
}

void colourRows(Context& ui, const CurveLayer& layer) {
  const LineStyle& style = layer.style;
  const std::array<Option, 4> colourings{{{"plain", "One"},
                                          {"level", "Depth", "A colour for each depth"},
                                          {"along", "Along", "A gradient from the line's start to its end"},
                                          {"loop", "Loop", "A colour for each loop"}}};
  choice(ui, "layer.colouring", "Colours", std::span(colourings).first(layer.rule->paths().size() > 1 ? 4 : 3));
  if (style.colouring != Colouring::plain) {
    paletteRow(ui, "layer.palette");
  } else if (style.show != Show::cells && style.fill != Fill::only) {
    colourRow(ui, "layer.colour", "Line");
  }
  if (style.show != Show::curve) colourRow(ui, "layer.cell-colour", layer.rule->tiling() ? "Even tiles" : "Cells");
  if (style.show != Show::curve && layer.rule->tiling()) colourRow(ui, "layer.tile-colour", "Odd tiles");
  if (layer.rule->jumps()) return;
  choice(ui, "layer.fill", "Fill",
         {{"none", "None"},
          {"under", "Under", "Fills one side of the line"},
          {"only", "Only", "Two-coloured regions, with no line"}});
  if (style.fill != Fill::none && style.colouring != Colouring::loop) colourRow(ui, "layer.fill-colour", " ");
}

}  // namespace

void tilingPanel(Context& ui) {
  const Tiling tiling = ui.state().drawing().current().rule->tiling().value_or(Tiling{});
  choice(ui, "tiling.start", "Start",
         {{"alternating", "Alternating", "Circles"}, {"uniform", "Uniform", "Diagonal waves"}});
  choice(ui, "tiling.start", " ",
         {{"random", "Random", "Smith's maze"}, {"tree", "One line", "As few links as make a single loop"}});
  if (tiling.start >= TilingStart::random) actionRow(ui, {{"tiling.shuffle", "Shuffle"}});
  choice(ui, "tiling.operations", "Turns",
         {{"0", "0", "Heighway's dragon"}, {"1", "1", "Its mirror image"}, {"01", "01"}, {"0011", "0011"}});
  textRow(ui, "tiling.operations", " ", "Any 0s and 1s");
  choice(ui, "tiling.shape", "Shape",
         {{"page", "Page", "Runs off the page"}, {"rectangle", "Block", "Lies whole on the page"}, {"disc", "Disc"}});
  slider(ui, "tiling.across", {"Across", "", 2, 24, 1});
  slider(ui, "tiling.down", {"Down", "", 2, 24, 1});
}

void layerPanel(Context& ui) {
  const CurveLayer& layer = ui.state().drawing().current();
  ImRect row = takeRow(ui.px(64));
  if (button(ui, "layer.choose-curve", row, {.look = Look::outlined})) ui.run("layer.choose-curve");
  row.Expand(-ui.px(5));
  drawTile(ui, cutLeft(row, row.GetHeight()), curveTile(layer.rule), false);
  cutLeft(row, ui.px(10));
  write(ui.fonts.small, cutRight(row, ui.px(62)), "Change…", kAccent, Align::centre);
  write(ui.fonts.regular, row, titleOf(*layer.rule), kText);

  choice(ui, "layer.show", "Show",
         {{"curve", "Curve"}, {"cells", layer.rule->tiling() ? "Tiles" : "Cells"}, {"both", "Both"}});
  colourRows(ui, layer);
  widthRows(ui, layer.style);
  if (!layer.rule->smooth()) {
    choice(ui, "layer.corners", "Corners", {{"sharp", "Sharp"}, {"rounded", "Rounded"}});
    toggle(ui, "layer.apart", "Draw apart", "Parts the line where it touches or retraces itself");
  }
  toggle(ui, "layer.bleed", "Fill the page", "The curve covers the page, and is cut and rejoined at the margins");
  if (layer.bleed) {
    slider(ui, "layer.margin", {"Margin", " mm", 0, 50, 1});
  } else {
    toggle(ui, "layer.end-marks", "Mark the start and the end", "A dot at the start and a ring at the end");
  }
}

}  // namespace fp::ui
