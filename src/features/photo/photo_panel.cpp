#include <algorithm>

#include "doc/curve_layer.h"
#include "doc/photo_layers.h"
#include "editor/controls/panel.h"
#include "editor/tables/commands.h"
#include "features/flow/flow_rows.h"
#include "features/photo/looks.h"
#include "features/photo/photos.h"

namespace fp {
namespace {

void placingRow(Panel& panel) {
  Panel row = panel.row(std::max(panel.rowHeight(), 28.0));
  row.command("photo.fit", "Fit"_t).helps("Show all of the photo, with what was cropped off"_t);
  row.command("photo.cover", "Fill"_t);
  row.button("photo.open", "Other…"_t)
      .helps("Put another photo in this one's place"_t)
      .runs("photo.open", {{"replace", true}});
}

void toneRows(Panel& panel) {
  panel.rule();
  flowRows(panel);
  panel.setting("photo.brightness");
  panel.setting("photo.contrast");
  panel.setting("photo.gamma");
  panel.setting("photo.detail");
  panel.setting("photo.edges");
  const CurveLayer& layer = panel.state().curve();
  if (!isPlate(layer) || (layer.photo && layer.photo->toning.invert)) panel.setting("photo.invert");
  panel.setting("photo.width");
  panel.setting("photo.pen");
  panel.actions({{"photo.retone", "Redo the tones"_t}, {"photo.separate", "CMYK"_t}});
  if (findCommand("photo.remove-retouching").value()->enabledIn(panel.state()))
    panel.actions({{"photo.remove-retouching", "Remove retouching"_t}});
  panel.paragraph("What you paint over the photo stays, and moves with it."_t);
}

}  // namespace

void photoPanel(Panel& panel) {
  const State& state = panel.state();
  const bool inHand = photoInHand(state.drawing()) != nullptr;
  if (!inHand && photoUnder(state.drawing()) == nullptr) {
    panel.paragraph("Turn a photo into one line. You can also drop or paste one on the page."_t);
    panel.mainCommand("photo.open", "Choose a photo…"_t, icons::kImage);
    panel.actions({{"tracing.add", "Trace one…"_t}, {"tracing.add-beside", "Show one beside…"_t}});
    return;
  }
  if (const auto open = inHand ? checkPlates(state.drawing()) : Result<>(); !open) {
    panel.paragraph(open.error().message());
    return;
  }
  if (state.drawing().layer().as<ImageLayer>() == nullptr && state.curve().photo) {
    lookChooser(panel);
    if (const Message gaps = gapsInCover(state.curve()); !gaps.empty()) panel.paragraph(gaps).inked(Shade::danger);
  }
  panel.setting("photo.mode");
  if (state.of<PhotoState>().mode == PhotoMode::reveal) {
    panel.setting("brush.size");
    panel.actions({{"edit.clear", "Clear the line first"_t}});
  } else if (inHand) {
    panel.setting("photo.zoom");
    placingRow(panel);
  } else {
    panel.paragraph("Choose the image under Layers to move or crop it."_t);
  }
  if (state.curve().photo && state.drawing().layer().as<ImageLayer>() == nullptr) toneRows(panel);
}

}  // namespace fp
