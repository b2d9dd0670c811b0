#include "ui/controls.h"
#include "ui/panels.h"

namespace fp::ui {

void pagePanel(Context& ui) {
  const Page& page = ui.state().drawing().page;
  constexpr std::size_t kAcross = 4;
  ImRect row;
  for (std::size_t i = 0; i < kPaperSizes.size(); ++i) {
    if (i % kAcross == 0) row = takeRow(ui.row());
    const std::string name(kPaperSizes[i].name);
    const Look look = page.sizeName() == name ? Look::selected : Look::outlined;
    if (button(ui, "page.size=" + name, column(row, i % kAcross, kAcross, ui.px(4)), {.label = name, .look = look}))
      ui.set("page.size", name);
  }
  row = labelledRow(ui, "Size");
  numberField(ui, "page.width", "Width in millimetres", column(row, 0, 2, ui.px(20)), " mm");
  write(ui.fonts.regular, row, "×", kMuted, Align::centre);
  numberField(ui, "page.height", "Height in millimetres", column(row, 1, 2, ui.px(20)), " mm");
  if (page.size.x != page.size.y) toggle(ui, "page.landscape", "Landscape");
  colourRow(ui, "page.paper", "Paper");
  textRow(ui, "drawing.title", "Title", "Untitled");
  textRow(ui, "drawing.author", "Author", "Your name");
}

}  // namespace fp::ui
