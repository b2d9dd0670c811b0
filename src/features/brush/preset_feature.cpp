// Choosing and keeping brush presets.

#include <string>

#include "editor/controls/control.h"
#include "editor/feature.h"
#include "editor/tables/command_kinds.h"
#include "features/brush/presets.h"
#include "features/brush/thumbnails.h"
#include "features/list.h"

namespace fp {
namespace {

// Those from the paper have the colours of its figure. The catalogue has the words of assets/brushes.json.
void builtInTiles(Panel grid, bool fromPaper) {
  for (const Preset& preset : builtInPresets()) {
    if (preset.colour.has_value() != fromPaper) continue;
    Control& tile = grid.tile(optionName("preset", preset.name), {}, presetTile(grid.state(), preset))
                        .runs("brush.preset", {{"name", preset.name}});
    tile.helps(Phrase{preset.note}).label = Phrase{preset.name};
  }
}

void presetPanel(Panel& panel) {
  const State& state = panel.state();
  builtInTiles(panel.grid("Presets"_t, 3, 46), false);
  for (const Preset& preset : state.of<SavedPresets>().all) {
    Panel row = panel.row(44, 0);
    row.item(optionName("preset", preset.name), verbatim(preset.name))
        .runs("brush.preset", {{"name", preset.name}})
        .shows(presetTile(state, preset))
        .cell = 56;
    row.icon(optionName("preset.delete", preset.name), icons::kTrash, "Delete {}"_t(preset.name))
        .runs("brush.delete-preset", {{"name", preset.name}});
  }
  panel.prompt("brush.save-preset", "Save this brush"_t, icons::kPlus, "A name for this brush"_t);
  if (std::optional<Panel> more = panel.section("section.paper-presets", "From Wyvill's paper"_t))
    builtInTiles(more->grid("From Wyvill's paper"_t, 3, 46), true);
}

}  // namespace

Feature presetFeature() {
  using namespace rows;
  return {.commands = {scripted("brush.preset", "Use a preset"_t,
                                withName([](State& s, const std::string& name) { return applyPreset(s, name); })),
                       scripted("brush.save-preset", "Save the brush as a preset"_t, withName(savePreset)),
                       scripted("brush.delete-preset", "Delete a preset"_t,
                                withName([](State& s, const std::string& name) { return deletePreset(s, name); }))},
          .sections = {{.name = "presets", .title = "Presets"_t, .body = presetPanel, .onRequest = true}},
          .remember = rememberPresets,
          .recall = recallPresets};
}

}  // namespace fp
