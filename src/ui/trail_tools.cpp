#include "ui/icons.h"
#include "ui/trail_panels.h"
#include "ui/widgets.h"

namespace fp::ui {

void trailTools(Context& ui) {
  const TrailState& view = ui.state().trail;
  const Box& box = ui.panels().tools;
  beginPanel(ui, "tools", box, {});
  const bool across = box.size().x > box.size().y;
  const double side = ui.compact() ? 44 : 38;
  const double pitch = across ? std::min(64.0, box.size().x / 5) : side + 4;
  Vec middle = across ? box.centre() - Vec{2 * pitch, 0} : Vec{box.centre().x, box.min.y + pitch / 2 + 4};
  const auto tool = [&](std::string_view name, const char* icon, const char* tooltip, bool selected) {
    const ImVec2 corner = ui.px(middle - Vec{side, side} / 2);
    middle = middle + (across ? Vec{pitch, 0} : Vec{0, pitch});
    return button(ui, name, {corner, corner + ui.px(Vec{side, side})},
                  {.icon = icon, .tooltip = tooltip, .look = selected ? Look::selected : Look::plain});
  };

  if (tool("trail.tool=orbit", icons::kReset, "Orbit; also the arrow keys", view.tool == TrailTool::orbit))
    ui.set("trail.tool", std::string("orbit"));
  if (tool("trail.tool=pan", icons::kHand, "Pan; also the right button, or two fingers", view.tool == TrailTool::pan))
    ui.set("trail.tool", std::string("pan"));
  if (tool("trail.fit", icons::kMaximize, "Fit the landscape  (F)", false)) ui.run("trail.fit");
  if (tool("trail.walking", view.walking ? icons::kPause : icons::kPlay, "Walk the trail  (Space)", view.walking))
    ui.set("trail.walking", !view.walking);
  const bool open = ui.state().sheetOpen;
  if (ui.compact() && tool("ui.sheet", icons::kSliders, "Settings", open)) ui.set("ui.sheet", !open);
  ImGui::End();
}

}  // namespace fp::ui
