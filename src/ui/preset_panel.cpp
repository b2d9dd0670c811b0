#include "app/presets.h"
#include "ui/icons.h"
#include "ui/panels.h"
#include "ui/thumbnails.h"

namespace fp::ui {

void presetPanel(Context& ui) {
  constexpr std::size_t kAcross = 4;
  const std::span<const Preset> builtIn = builtInPresets();
  for (std::size_t first = 0; first < builtIn.size(); first += kAcross) {
    const ImRect pictures = takeRow(ui.px(46));
    const ImRect labels = takeRow(ui.px(14));
    for (std::size_t i = 0; i < kAcross && first + i < builtIn.size(); ++i) {
      const Preset& preset = builtIn[first + i];
      if (tile(ui, "preset=" + preset.name, column(pictures, i, kAcross, ui.px(5)), presetTile(ui.state(), preset)))
        ui.run("brush.preset", {{"name", preset.name}});
      write(ui.fonts.small, column(labels, i, kAcross, ui.px(1)), preset.name, kMuted, Align::centre);
    }
  }

  for (const Preset& preset : ui.state().savedPresets) {
    ImRect row = takeRow(ui.px(44));
    if (button(ui, "preset.delete=" + preset.name, cutRight(row, buttonWidth(ui, {})),
               {.icon = icons::kTrash, .tooltip = "Delete this preset"}))
      ui.run("brush.delete-preset", {{"name", preset.name}});
    if (button(ui, "preset=" + preset.name, row, {})) ui.run("brush.preset", {{"name", preset.name}});
    drawTile(ui, cutLeft(row, ui.px(60)), presetTile(ui.state(), preset), false);
    cutLeft(row, ui.px(10));
    write(ui.fonts.regular, row, preset.name, kText);
  }

  const ImRect row = takeRow(ui.row());
  if (button(ui, "brush.save-preset", row, {.icon = icons::kPlus, .label = "Save this brush", .look = Look::outlined}))
    ui.editText({{"command", std::string("brush.save-preset")}}, "A name for this brush", "", row);
}

}  // namespace fp::ui
