#include "ui/controls.h"
#include "ui/panels.h"

namespace fp::ui {

void selectPanel(Context& ui) {
  choice(ui, "select.shape", {}, {{"lasso", "Lasso"}, {"rectangle", "Rectangle"}, {"ellipse", "Ellipse"}});
  paragraph(
      ui, "Brushes, fields and text act only inside the selection. Shift adds to it, and the right button takes away.");
  actionRow(ui, {{"select.fill", "Fill"}, {"select.erase", "Erase"}});
  actionRow(ui, {{"select.invert", "Invert"}, {"select.none", "Deselect"}});
}

void textPanel(Context& ui) {
  textRow(ui, "text.content", "Text", {});
  slider(ui, "text.size", {"Size", " px", 20, 600, 1, true});
  slider(ui, "text.angle", {"Angle", "°", -90, 90, 5});
  paragraph(ui, "Click the page to write in depth. The right button writes by erasing.");
}

}  // namespace fp::ui
