#include <fmt/core.h>

#include "ui/controls.h"
#include "ui/icons.h"
#include "ui/panels.h"

namespace fp::ui {
namespace {

void layerEntry(Context& ui, std::size_t index) {
  const Drawing& drawing = ui.state().drawing();
  const Layer& layer = drawing.layers[index];
  const Args which{{"index", static_cast<double>(index)}};
  ImRect row = takeRow(std::max(ui.row(), ui.px(28)));
  if (index == drawing.selected) canvas().AddRectFilled(row.Min, row.Max, kAccentSoft, ui.px(6));
  const auto flag = [&](const char* command, const char* icon, bool unusual, const char* tooltip) {
    const ImRect rect = cutRight(row, row.GetHeight());
    if (button(ui, fmt::format("{}={}", command, index), rect, {.tooltip = tooltip})) ui.run(command, which);
    write(ui.fonts.icons, rect, icon, unusual ? kText : kDisabled, Align::centre);
  };
  flag("layer.toggle-locked", layer.locked ? icons::kLock : icons::kLockOpen, layer.locked,
       layer.locked ? "Unlock" : "Lock");
  flag("layer.toggle-visible", layer.visible ? icons::kEye : icons::kEyeOff, !layer.visible,
       layer.visible ? "Hide" : "Show");
  if (press(ui, fmt::format("layer.index={}", index), row).clicked) ui.set("layer.index", static_cast<double>(index));
  const auto* curve = layer.as<CurveLayer>();
  const bool legible = curve != nullptr && curve->style.colour.luma() < 0.9;
  write(ui.fonts.icons, cutLeft(row, ui.px(32)),
        std::array{icons::kCurve, icons::kFlower, icons::kImage}[layer.content.index()],
        legible ? packed(curve->style.colour) : kMuted, Align::centre);
  write(ui.fonts.regular, row, layer.title(), layer.visible ? kText : kDisabled);
}

}  // namespace

void layerList(Context& ui) {
  const Drawing& drawing = ui.state().drawing();
  for (std::size_t i = drawing.layers.size(); i-- > 0;) layerEntry(ui, i);
  constexpr std::array<std::pair<const char*, const char*>, 6> kButtons{{{"layer.add-curve", icons::kPlus},
                                                                         {"layer.add-image", icons::kImagePlus},
                                                                         {"layer.duplicate", icons::kCopy},
                                                                         {"layer.raise", icons::kArrowUp},
                                                                         {"layer.lower", icons::kArrowDown},
                                                                         {"layer.delete", icons::kTrash}}};
  const ImRect row = takeRow(std::max(ui.row(), ui.px(28)));
  for (std::size_t i = 0; i < kButtons.size(); ++i)
    commandButton(ui, kButtons[i].first, column(row, i, kButtons.size(), ui.px(4)),
                  {.icon = kButtons[i].second, .look = Look::outlined});
  textRow(ui, "layer.name", "Name", drawing.layer().title());
  slider(ui, "layer.opacity", {"Opacity", "", 0, 1, 0.05});
  if (drawing.layer().as<ImageLayer>() != nullptr) {
    toggle(ui, "layer.tracing", "For tracing only", "It shows here, and in no export");
  } else if (drawing.layers.size() > 1) {
    toggle(ui, "layer.overprint", "Overprint", "Its colours darken those below, as inks do");
  }
}

}  // namespace fp::ui
