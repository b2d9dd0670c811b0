#include <utility>
#include <vector>

#include "curve/library.h"
#include "editor/app.h"
#include "editor/controls/sketch.h"
#include "features/curve/curve_panels.h"
#include "features/flow/flow_rows.h"

namespace fp {

namespace {

void widthRows(Panel& panel, const LineStyle& style) {
  panel.setting("layer.width");

  if (style.width == WidthMode::ribbon) {
    panel.setting("layer.ribbon");
  } else if (style.width != WidthMode::hairline) {
    panel.setting("layer.pen");
  }
}

void colourRows(Panel& panel, const CurveLayer& layer) {
  const LineStyle& style = layer.style;
  panel.setting("layer.colouring", {.without = layer.rule->paths().size() > 1 ? "" : "loop"});
  if (style.colouring != Colouring::plain) {
    panel.palettes("layer.palette");
  } else if (style.show != Show::cells && style.fill != Fill::only) {
    panel.setting("layer.colour");
  }

  if (layer.rule->jumps()) return;
  panel.setting("layer.fill");
  if (style.fill != Fill::none && style.colouring != Colouring::loop) panel.setting("layer.fill-colour");
}

bool hasCorners(const CurveLayer& layer) { return !layer.rule->smooth() && !layer.flow.on; }

void cellRows(Panel& panel, const CurveLayer& layer) {
  panel.setting("layer.show");
  if (layer.style.show != Show::curve) {
    panel.setting("layer.cell-colour", {.label = layer.rule->tiling() ? "Even tiles"_t : "Cells"_t});
    if (layer.rule->tiling()) panel.setting("layer.tile-colour");
  }
  if (hasCorners(layer)) panel.setting("layer.apart");
  if (!layer.bleed) panel.setting("layer.end-marks");
}

}  // namespace

void tilingPanel(Panel& panel) {
  const Tiling tiling = panel.state().curve().rule->tiling().value_or(Tiling{});
  panel.setting("tiling.start");

  if (tiling.start >= TilingStart::random) panel.actions({{"tiling.shuffle", "Shuffle"_t}});
  Panel turns = panel.labelled("Turns"_t);
  Panel usual = turns.segments("Usual turns"_t);
  for (const auto& [code, note] :
       {std::pair{"0", "Heighway's dragon"_t}, {"1", "Its mirror image"_t}, {"01", {}}, {"0011", {}}})
    usual.option(Control::Kind::segment, "tiling.operations", code, verbatim(code)).helps(note);
  panel.labelled({}, true).field("tiling.operations").detail = "Any 0s and 1s"_t;
  panel.setting("tiling.shape");
  panel.setting("tiling.across");
  panel.setting("tiling.down");
}

void layerPanel(Panel& panel) {
  const CurveLayer& layer = panel.state().curve();
  curveButton(panel, layer.rule, 64);
  colourRows(panel, layer);
  widthRows(panel, layer.style);
  if (hasCorners(layer)) panel.setting("layer.corners");
  panel.setting("layer.bleed");
  if (layer.bleed) panel.setting("layer.margin");
  // These tools have the same rows.
  if (!panel.state().holds("comb") && !(panel.state().holds("photo") && layer.photo)) flowRows(panel);
  if (std::optional<Panel> more = panel.section("section.cells", "Cells and marks"_t)) cellRows(*more, layer);
}

void levelLegend(Panes& panes) {
  const CurveLayer& layer = panes.app().state().curve();
  const Box& paper = panes.layout().viewport;
  std::vector<Backdrop::Band> bands =
      layer.backdrop ? layer.backdrop->bands(layer.fieldSize()) : std::vector<Backdrop::Band>();
  if (bands.empty() || paper.size().y < 200) return;
  Panel card = panes.open(Pane::Kind::card, "legend", "Legend"_t,
                          {{paper.min.x + 10, paper.max.y - 56}, {paper.min.x + 200, paper.max.y - 10}}, {8, 7});
  card.holder().gap = 2;
  card.add(Control::Kind::picture, "legend").called("The background's colour at each level"_t).sized(0, 13).draw =
      [=](Sketch& sketch, const Box& box) {
        for (std::size_t i = 0; i < bands.size(); ++i) sketch.box(sliceOf(box, i, bands.size()), bands[i].colour, 0, 0);
      };
  Panel labels = card.row(16);
  labels.text("{}"_t(shortened(bands.front().level))).inked(Shade::text);
  labels.text("Level"_t, Font::small, Align::centre);
  labels.text("{}"_t(shortened(bands.back().level)), Font::small, Align::end).inked(Shade::text);
}

}  // namespace fp
