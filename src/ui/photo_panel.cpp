#include "app/photos.h"
#include "ui/controls.h"
#include "ui/icons.h"
#include "ui/panels.h"

namespace fp::ui {
namespace {

void placingRow(Context& ui) {
  const ImRect row = takeRow(std::max(ui.row(), ui.px(28)));
  const auto cell = [&](std::size_t index) { return column(row, index, 3, ui.px(4)); };
  commandButton(
      ui, "photo.fit", cell(0),
      {.label = "Fit", .tooltip = "Show all of the photo, with what was cropped off", .look = Look::outlined});
  commandButton(ui, "photo.cover", cell(1),
                {.label = "Fill", .tooltip = "Fill the page with the photo", .look = Look::outlined});
  if (button(ui, "photo.open", cell(2),
             {.label = "Other…", .tooltip = "Put another photo in this one's place", .look = Look::outlined}))
    ui.run("photo.open", {{"replace", true}});
}

void toneRows(Context& ui) {
  rule(ui);
  slider(ui, "photo.brightness", {"Brightness", "", -1, 1, 0.02});
  slider(ui, "photo.contrast", {"Contrast", "", -1, 1, 0.02});
  slider(ui, "photo.gamma", {"Gamma", "", 0.25, 4, 0.05, true, "Above 1 lightens the middle tones"});
  slider(ui, "photo.detail",
         {"Detail", "", 0, 1, 0.05, false, "Strengthens small features, such as the eyes in a light face"});
  slider(ui, "photo.edges", {"Edges", "", 0, 1, 0.05, false, "What drives the depth: tone at 0, edges at 1, or a mix"});
  const CurveLayer& layer = ui.state().drawing().current();
  if (!isPlate(layer) || (layer.photo && layer.photo->toning.invert))
    toggle(ui, "photo.invert", "Light ink on dark paper");
  choice(ui, "photo.width", "Width",
         {{"pen", "Pen", "One width, as a plotter draws"},
          {"swell", "Varying", "Finer in the lights, which keeps their detail; for screen and print"}});
  slider(ui, "photo.pen", {"Pen", " mm", 0.1, 2, 0.05, true, "A finer pen shows more of the photo"});
  actionRow(ui, {{"photo.retone", "Redo the tones"}, {"photo.separate", "CMYK"}});
  if (findCommand("photo.remove-retouching").value()->enabledIn(ui.state()))
    actionRow(ui, {{"photo.remove-retouching", "Remove retouching"}});
  paragraph(ui, "What you paint over the photo stays, and moves with it.");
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
  if (const auto open = inHand ? checkPlates(state.drawing()) : Result<>(); !open)
    return paragraph(ui, open.error().text());
  choice(ui, "photo.mode", {},
         {{"move", "Move", "Drag the photo on the page"},
          {"crop", "Crop", "Drag a box round the part to keep"},
          {"reveal", "Reveal", "A brush that brings the photo's tones where it paints"}});
  if (state.photo.mode == PhotoMode::reveal) {
    slider(ui, "brush.size", {"Size", " px", 1, 500, 1, true, "Also the keys [ and ]"});
    actionRow(ui, {{"edit.clear", "Clear the line first"}});
  } else if (inHand) {
    slider(ui, "photo.zoom", {"Zoom", " ×", 0.25, 4, 0.05, true});
    placingRow(ui);
  } else {
    paragraph(ui, "Choose the image under Layers to move or crop it.");
  }
  if (state.drawing().current().photo && state.drawing().layer().as<ImageLayer>() == nullptr) toneRows(ui);
}

}  // namespace fp::ui
