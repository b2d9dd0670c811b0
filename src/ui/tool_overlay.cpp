// What the selection, the field and the text draw over the paper, and the progress of a photo.

#include "app/fields.h"
#include "app/text_outline.h"
#include "ui/controls.h"
#include "ui/panels.h"

namespace fp::ui {
namespace {

// On a light halo, so that it shows on any picture.
void traceArea(Context& ui, const Area& area) {
  const double ratio = ui.state().screen.ratio;
  const Box reach = Box{{}, ui.state().screen.size}.grown(10);
  ImDrawList& paper = *ImGui::GetBackgroundDrawList();
  const auto device = [&](Vec p) { return ImVec2(static_cast<float>(p.x * ratio), static_cast<float>(p.y * ratio)); };
  for (const auto& [colour, width] : {std::pair{IM_COL32(255, 255, 255, 220), 3.5}, {kAccent, 1.5}}) {
    for (const std::vector<Vec>& polygon : area) {
      for (std::size_t i = 0; i < polygon.size(); ++i)
        if (const auto side = clip({polygon[i], polygon[(i + 1) % polygon.size()]}, reach))
          paper.AddLine(device(side->from), device(side->to), colour, static_cast<float>(width * ratio));
    }
  }
}

void fieldHandles(Context& ui) {
  const State& state = ui.state();
  const Field field = fieldOf(state);
  const Frame toScreen = state.camera.toScreen() * state.drawing().current().fieldFrame();
  const bool placed = state.field.baseUnder(state.drawing().current().tree, state.selection) != nullptr;
  if (!placed || (field.kind != FieldKind::linear && field.kind != FieldKind::radial)) return;
  traceArea(ui, {{toScreen(field.start), toScreen(field.end)}});
  for (const Vec end : {field.start, field.end}) {
    ImGui::GetBackgroundDrawList()->AddCircleFilled(ui.px(toScreen(end)), ui.px(6), kRaised);
    ImGui::GetBackgroundDrawList()->AddCircleFilled(ui.px(toScreen(end)), ui.px(4), kAccent);
  }
}

// A small panel in a corner of the paper. Always pair it with ImGui::End().
ImRect beginCard(Context& ui, const char* name, const Box& box) {
  ImGui::SetNextWindowPos(ui.px(box.min));
  ImGui::SetNextWindowSize(ui.px(box.size()));
  ImGui::Begin(name, nullptr,
               ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoMove | ImGuiWindowFlags_NoBackground |
                   ImGuiWindowFlags_NoFocusOnAppearing);
  ImRect rect = ui.px(box);
  canvas().PushClipRect(rect.Min, rect.Max);
  canvas().AddRectFilled(rect.Min, rect.Max, kPanel, ui.px(8));
  canvas().AddRect(rect.Min, rect.Max, kBorder, ui.px(8), 0, ui.px(1));
  canvas().PopClipRect();
  rect.Expand(-ui.px(8));
  return rect;
}

void legend(Context& ui, const std::vector<Backdrop::Band>& bands) {
  const Box& paper = ui.panels().viewport;
  if (bands.empty() || paper.size().y < 200) return;
  ImRect card = beginCard(ui, "legend", {{paper.min.x + 10, paper.max.y - 56}, {paper.min.x + 200, paper.max.y - 10}});
  ui.name("legend", card);
  const ImRect labels{card.Min.x, card.Max.y - ui.px(15), card.Max.x, card.Max.y};
  card.Max.y = labels.Min.y - ui.px(2);
  for (std::size_t i = 0; i < bands.size(); ++i) {
    const ImRect band = column(card, i, bands.size(), 0);
    canvas().AddRectFilled(band.Min, band.Max, packed(bands[i].colour));
  }
  write(ui.fonts.small, labels, shortNumber(bands.front().level), kText);
  write(ui.fonts.small, labels, "Level", kMuted, Align::centre);
  write(ui.fonts.small, labels, shortNumber(bands.back().level), kText, Align::right);
  ImGui::End();
}

void toneProgress(Context& ui, double share) {
  const Box& paper = ui.panels().viewport;
  ImRect card =
      beginCard(ui, "tones", {{paper.centre().x - 140, paper.min.y + 10}, {paper.centre().x + 140, paper.min.y + 54}});
  commandButton(ui, "photo.stop", cutRight(card, ui.px(52)), {.label = "Stop", .look = Look::outlined});
  cutRight(card, ui.px(10));
  write(ui.fonts.small, cutLeft(card, ui.px(124)), "Correcting the tones", kText);
  const ImRect bar = withHeight(card, ui.px(4));
  canvas().AddRectFilled(bar.Min, bar.Max, kBorder, ui.px(2));
  canvas().AddRectFilled(bar.Min, {ImLerp(bar.Min.x, bar.Max.x, static_cast<float>(share)), bar.Max.y}, kAccent,
                         ui.px(2));
  ImGui::End();
}

}  // namespace

void toolOverlay(Context& ui) {
  const State& state = ui.state();
  const CurveLayer& layer = state.drawing().current();
  if (layer.backdrop) legend(ui, layer.backdrop->bands(layer.fieldSize()));
  if (!state.painting()) return;
  if (state.photo.work) toneProgress(ui, state.photo.work->progress());
  traceArea(ui, mapped(state.selection, state.camera.toScreen()));
  traceArea(ui, state.shapes.dragged);
  if (state.tool == Tool::field) fieldHandles(ui);
  if (const auto cursor = ui.gestures().cursor(); cursor && ui.gestures().activeTool() == Tool::text)
    traceArea(ui, textOutline(state.shapes, *cursor).value_or(Area()));
}

}  // namespace fp::ui
