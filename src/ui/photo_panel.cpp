#include "app/photos.h"
#include "ui/controls.h"
#include "ui/icons.h"
#include "ui/panels.h"

namespace fp::ui {
namespace {

void toneRows(Context& ui) {
  rule(ui);
  slider(ui, "photo.brightness", {"Brightness", "", -1, 1, 0.02});
  slider(ui, "photo.contrast", {"Contrast", "", -1, 1, 0.02});
  slider(ui, "photo.gamma", {"Gamma", "", 0.25, 4, 0.05, true, "Above 1 lightens the middle tones"});
  slider(ui, "photo.detail",
         {"Detail", "", 0, 1, 0.05, false, "Strengthens small features, such as the eyes in a light face"});
  slider(ui, "photo.edges", {"Edges", "", 0, 1, 0.05, false, "What drives the depth: tone at 0, edges at 1, or a mix"});
  toggle(ui, "photo.invert", "Light ink on dark paper");
  choice(ui, "photo.width", "Width",
         {{"pen", "Pen", "One width, as a plotter draws"},
          {"swell", "Varying", "Finer in the lights, which keeps their detail; for screen and print"}});
  slider(ui, "photo.pen", {"Pen", " mm", 0.1, 2, 0.05, true, "A finer pen shows more of the photo"});
  actionRow(ui, {{"photo.retone", "Redo the tones"}, {"photo.separate", "CMYK"}});
  paragraph(ui, "These draw the line anew, so set them before you paint over it.");
}

}  // namespace

void photoPanel(Context& ui) {
  const State& state = ui.state();
  const bool inHand = photoInHand(state.drawing()) != nullptr;
  if (!inHand && photoUnder(state.drawing()) == nullptr) {
    paragraph(ui, "Turn a photo into one line. You can also drop or paste one on the page.");
    return commandButton(ui, "photo.open", takeRow(std::max(ui.row(), ui.px(32))),
                         {.icon = icons::kImage, .label = "Choose a photo…", .look = Look::primary});
  }
  choice(ui, "photo.mode", {},
         {{"move", "Move", "Drag the photo on the page"},
          {"crop", "Crop", "Drag a box round the part to keep"},
          {"reveal", "Reveal", "A brush that brings the photo's tones where it paints"}});
  if (state.photo.mode == PhotoMode::reveal) {
    slider(ui, "brush.size", {"Size", " px", 1, 500, 1, true, "Also the keys [ and ]"});
    actionRow(ui, {{"edit.clear", "Clear the line first"}});
  } else if (inHand) {
    slider(ui, "photo.zoom", {"Zoom", " ×", 0.25, 4, 0.05, true});
    actionRow(ui, {{"photo.fit", "Fit"}, {"photo.cover", "Fill"}, {"photo.open", "Other…"}});
  } else {
    paragraph(ui, "Choose the image under Layers to move or crop it.");
  }
  if (state.drawing().current().photo && state.drawing().layer().as<ImageLayer>() == nullptr) toneRows(ui);
}

}  // namespace fp::ui
