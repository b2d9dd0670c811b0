#include "ui/trail_panels.h"
#include "ui/widgets.h"

namespace fp::ui {
namespace {

constexpr ImU32 faded(ImU32 colour, bool hidden) {
  return hidden ? (colour & ~IM_COL32_A_MASK) | IM_COL32(0, 0, 0, 110) : colour;
}

// A dark pill of text with its bottom middle at a point, as far as the view has room for that.
void trailLabel(Context& ui, ImFont* font, Vec at, std::string_view text) {
  const ImRect room = ui.px(ui.panels().viewport);
  const float wrap = room.GetWidth() - ui.px(48);
  const ImVec2 padding(ui.px(font == ui.fonts.small ? 8 : 14), ui.px(font == ui.fonts.small ? 4 : 8));
  const ImVec2 size =
      font->CalcTextSizeA(font->FontSize, FLT_MAX, wrap, text.data(), text.data() + text.size()) + padding * 2;
  const ImVec2 corner =
      ImFloor(ImClamp(ui.px(at) - ImVec2(size.x / 2, size.y), room.Min, ImMax(room.Min, room.Max - size)));
  ImDrawList& paper = *ImGui::GetBackgroundDrawList();
  paper.AddRectFilled(corner, corner + size, kText, font->FontSize / 2 + padding.y);
  paper.AddText(font, font->FontSize, corner + padding, kRaised, text.data(), text.data() + text.size(), wrap);
}

void centreMark(Context& ui, const TrailWindow& window, trail::Vec3 centre) {
  const auto at = window.pixelOf(centre);
  if (!at) return;
  const bool hidden = window.hides(centre);
  ImDrawList& paper = *ImGui::GetBackgroundDrawList();
  for (const auto& [colour, width] : {std::pair{kRaised, 4.0}, {kText, 1.5}}) {
    paper.AddCircle(ui.px(*at), ui.px(7), faded(colour, hidden), 0, ui.px(width));
    for (const Vec arm : {Vec{1, 0}, Vec{0, 1}, Vec{-1, 0}, Vec{0, -1}})
      paper.AddLine(ui.px(*at + arm * 7), ui.px(*at + arm * 12), faded(colour, hidden), ui.px(width));
  }
}

// A pin on the trail, with a tail that shows where it has just been.
void walker(Context& ui, const TrailWindow& window) {
  const TrailState& view = window.trail;
  const trail::Landscape& landscape = view.model()->landscape;
  ImDrawList& paper = *ImGui::GetBackgroundDrawList();
  constexpr int kTail = 96;
  const double step = 1 / static_cast<double>(landscape.route.size() - 1);
  const trail::Vec3 here = landscape.along(view.walk);
  const auto at = window.pixelOf(here);
  if (!at) return;
  const bool hidden = window.hides(here);
  const auto ratio = static_cast<float>(ui.state().screen.ratio);
  const auto exactly = [&](Vec p) { return ImVec2(static_cast<float>(p.x), static_cast<float>(p.y)) * ratio; };
  Vec last = *at;
  for (int i = 0; i < kTail; ++i) {
    const Vec next = window.pixelOf(landscape.along((std::floor(view.walk / step) - i) * step)).value_or(last);
    const int alpha = (hidden ? 90 : 255) * (kTail - i) / kTail;
    paper.AddLine(exactly(std::exchange(last, next)), exactly(next), IM_COL32(255, 255, 255, alpha), 1.6F * ratio);
  }
  paper.AddCircleFilled(exactly(*at), 7 * ratio, faded(kRaised, hidden));
  paper.AddCircleFilled(exactly(*at), 4.5F * ratio, faded(kText, hidden));
  if (window.box.contains(*at)) trailLabel(ui, ui.fonts.small, *at - Vec{0, 12}, trailReading(landscape, here.z));
}

}  // namespace

void trailOverlay(Context& ui) {
  const State& state = ui.state();
  const TrailState& view = state.trail;
  const TrailWindow window{view, ui.panels().viewport};
  if (!view.model()) {
    if (!view.problem.empty()) trailLabel(ui, ui.fonts.regular, window.box.centre(), view.problem);
    return;
  }
  if (const auto centre = view.centre(); centre && view.options.zoom == 1) centreMark(ui, window, *centre);
  if (view.walk > 0) walker(ui, window);
  if (const auto hit = view.pointer ? window.hit(*view.pointer) : std::nullopt)
    trailLabel(ui, ui.fonts.small, view.pointer.value_or(Vec{}) - Vec{0, 18},
               trailReading(view.model()->landscape, hit->top));

  const trail::Outlook usual;
  const bool unmoved = view.outlook.azimuth == usual.azimuth && view.outlook.magnify == 1 && !view.options.centre;
  if (ui.compact() && unmoved && view.walk == 0 && !state.sheetOpen && !view.refining)
    trailLabel(ui, ui.fonts.regular, {window.box.centre().x, window.box.max.y - 14}, "Drag to turn it. Pinch to zoom.");
}

}  // namespace fp::ui
