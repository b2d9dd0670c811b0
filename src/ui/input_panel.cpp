#include "ui/controls.h"
#include "ui/panels.h"

namespace fp::ui {

void inputPanel(Context& ui) {
  slider(ui, "input.pressure-curve",
         {"Pen feel", "", -1, 1, 0.05, false,
          "To the right, a light touch does more; to the left, it takes a firmer one"});
  ImRect plot = labelledRow(ui, " ");
  plot.Max.y = takeRow(ui.px(ui.compact() ? 8 : 22)).Max.y;
  canvas().AddRectFilled(plot.Min, plot.Max, kRaised, ui.px(5));
  canvas().AddRect(plot.Min, plot.Max, kBorder, ui.px(5), 0, ui.px(1));
  plot.Expand(-ui.px(6));
  write(ui.fonts.small, withHeight({plot.Min, {plot.Max.x, plot.Min.y + ui.px(10)}}, ui.px(10)), "effect", kDisabled);
  write(ui.fonts.small, withHeight({{plot.Min.x, plot.Max.y - ui.px(10)}, plot.Max}, ui.px(10)), "pressure", kDisabled,
        Align::right);
  constexpr int kSteps = 32;
  for (int i = 0; i <= kSteps; ++i) {
    const double pressure = 1.0 * i / kSteps;
    canvas().PathLineTo(
        ImLerp(plot.GetBL(), plot.GetTR(),
               ImVec2(static_cast<float>(pressure), static_cast<float>(ui.state().input.effect(pressure)))));
  }
  canvas().PathStroke(kAccent, 0, ui.px(1.6));

  slider(ui, "input.stabiliser",
         {"Steady", " px", 0, 60, 1, false, "The brush trails the pointer by this much, which steadies a shaky hand"});
  choice(ui, "input.fingers", "Finger",
         {{"until-pen", "Auto", "A finger paints until you use a pen; then it only moves the page"},
          {"paint", "Paints"},
          {"navigate", "Pans"}});
}

}  // namespace fp::ui
