#include <fmt/core.h>

#include "doc/ornament_sources.h"
#include "editor/controls/control.h"
#include "editor/controls/panel.h"
#include "features/ornament/ornament_edits.h"
#include "features/ornament/ornament_names.h"
#include "features/ornament/ornament_panels.h"
#include "features/ornament/ornament_state.h"
#include "features/ornament/ornament_tiles.h"
#include "features/photo/photos.h"
#include "ornament/plant.h"

namespace fp {
namespace {

// `editable` is the ornament that the panel changes, if there is one.
void presetGallery(Panel& panel, const OrnamentLayer* editable) {
  constexpr std::array kNotes{"Sprig"_t,
                              "Vine: a band along the page"_t,
                              "Border: it fits any page"_t,
                              "Wreath"_t,
                              "Heart"_t,
                              "Letter: a letter or a word of yours"_t,
                              "Wallpaper: it repeats without a seam"_t,
                              "Scrollwork: levels of magnetic curves"_t};
  const auto matched = editable != nullptr ? presetOf(*editable) : std::nullopt;
  const std::string_view chosen = matched ? nameOf(*matched) : "";
  Panel grid = panel.grid("Ornament presets"_t, 4);
  for (std::size_t i = 0; i < kNotes.size(); ++i) {
    const auto preset = static_cast<ornament::Preset>(i);
    grid.tile(optionName("ornament.preset", nameOf(preset)), kNotes[i], ornamentTile(preset))
        .runs("ornament.preset", {{"name", std::string(nameOf(preset))}})
        .chosen(chosen == nameOf(preset));
  }
  if (chosen == nameOf(ornament::Preset::letter)) panel.setting("ornament.text").detail = "A letter or a word"_t;
}

// In place of the controls of an ornament that cannot be changed, such as one that has been stamped.
void wayToEdit(Panel& panel, const Layer& layer) {
  if (layer.locked) {
    panel.paragraph("The ornament is locked, so it cannot be changed."_t);
    return panel.actions({{"ornament.edit", layer.visible ? "Unlock it"_t : "Show and unlock it"_t, icons::kLockOpen}});
  }
  panel.paragraph("The ornament is hidden. Show it to change it; what was stamped into a curve stays as it is."_t);
  panel.actions({{"ornament.edit", "Show the ornament"_t, icons::kEye}});
}

void pointControls(Panel& panel) {
  const auto handle = hasOrnament(panel.state()) ? chosenHandle(panel.state()) : std::nullopt;
  if (!handle) {
    panel.paragraph(hasOrnament(panel.state())
                        ? "Drag a point, or a line to add one. Click a point to change or delete it."_t
                        : "Choose a preset above, or draw a vine."_t);
    return;
  }
  if (handle->of == OrnamentHandle::Of::bloom) ornamentBloomPanel(panel);
  if (handle->of == OrnamentHandle::Of::region) panel.setting("ornament.point.corner");
  panel.actions({{"ornament.delete-point", "Delete the point"_t, icons::kTrash, "Or right-click it"_t}});
}

void stemControls(Panel& panel, const ornament::Design& design) {
  if (!design.stems.empty()) {
    panel.setting("ornament.stem.width");
    panel.setting("ornament.stem.scroll");
    panel.setting("ornament.stem.curl");
    panel.setting("ornament.stem.wave");
    if (panel.number("ornament.stem.wave") > 0) {
      panel.setting("ornament.stem.wavelength");
      panel.setting("ornament.stem.twin");
    }
    panel.setting("ornament.stem.closed");
    panel.setting("ornament.plait");
  }
  panel.setting("ornament.taper");
  panel.setting("ornament.noise");
  panel.actions({{"ornament.add-stem", "Stem"_t, icons::kPlus, "Add a stem"_t},
                 {"ornament.add-flower", "Flower"_t, icons::kPlus, "Place a flower"_t}});
}

void roomControls(Panel& panel, const ornament::Design& design) {
  const Vec page = panel.state().drawing().page.size;
  panel.setting("ornament.size", {.track = {10, std::max(page.x, page.y) * 1.5, 1}});
  panel.setting("ornament.scale");
  panel.setting("ornament.gap");
  panel.setting("ornament.band");
  panel.setting("ornament.turns", {.track = {1, design.symmetry.repeats() ? 2.0 : 12.0, 1}});
  panel.setting("ornament.mirror");
  panel.setting("ornament.wallpaper");
  if (design.symmetry.repeats()) {
    panel.setting("ornament.tile-width");
    panel.setting("ornament.tile-height");
    panel.setting("ornament.half-drop");
  }
  if (design.region.empty())
    panel.actions({{"ornament.add-region", "Region"_t, icons::kPlus, "Keep the growth inside an outline"_t}});
}

void colourControls(Panel& panel, const OrnamentLayer& layer) {
  Panel grid = panel.grid("Palettes"_t, 4, panel.compact() ? 44 : 32);
  for (const ornament::NamedPalette& named : ornament::palettes())
    grid.option(Control::Kind::tile, "ornament.palette", named.name, {})
        .called(paletteTitle(named.name))
        .shows(paletteTile(named));
  if (!layer.design->region.empty()) panel.setting("ornament.ground");
  for (const std::string_view tint : kNames<ornament::Tint>)
    if (layer.look.ground || tint != nameOf(ornament::Tint::ground))
      panel.setting("ornament.colour." + std::string(tint));
}

}  // namespace

void ornamentPanel(Panel& panel) {
  const State& state = panel.state();
  const auto index = state.drawing().nearest<OrnamentLayer>();
  const bool closed = index && !checkOrnamentEditable(state.drawing());
  presetGallery(panel, index && !closed ? &currentOrnament(state) : nullptr);
  if (closed) {
    wayToEdit(panel, state.drawing().layers[*index]);
  } else {
    panel.actions({{"ornament.vary", "Vary"_t, icons::kDices, "Grow it again from the next seed"_t},
                   {"ornament.grow", "Grow"_t, icons::kPlay, "Watch it grow"_t},
                   {"ornament.add", "Add"_t, icons::kPlus, "Lay another motif over this one"_t}});
  }
  panel.setting("ornament.mode");
  if (state.of<OrnamentState>().mode == OrnamentMode::brush) {
    panel.setting("ornament.brush-size");
    panel.paragraph("A vine grows along your stroke. With a pen, press harder for a wider stem."_t);
  } else if (!closed) {
    pointControls(panel);
  }
  if (!state.selection.empty())
    panel.actions(
        {{"ornament.fill-selection", "Fill the selection"_t, icons::kLasso, "With an ornament of its own"_t}});
  if (photoUnder(state.drawing()) != nullptr)
    panel.actions(
        {{"ornament.fill-image", "Fill the image's silhouette"_t, icons::kImage, "With an ornament of its own"_t}});
  if (!index || closed) return;

  const OrnamentLayer& layer = currentOrnament(state);
  const ornament::Design& design = *layer.design;
  if (auto body = design.ownArt.empty() ? std::nullopt : panel.section("section.ornament-art", "Your clip art"_t, true))
    ornamentOwnArtPanel(*body);
  if (auto body = panel.section("section.ornament-stems", "Stems"_t)) stemControls(*body, design);
  if (auto body = panel.section("section.ornament-levels", "Levels"_t)) ornamentLevelPanel(*body);
  if (auto body = panel.section("section.ornament-room", "Size and symmetry"_t)) roomControls(*body, design);
  if (auto body = panel.section("section.ornament-colours", "Colours"_t)) colourControls(*body, layer);
  panel.rule();
  panel.setting("ornament.seed");
  panel.actions({{"ornament.stamp", "Stamp into the curve"_t, icons::kBrush, "The single line draws the flowers"_t}});
  // Last, so that a slider does not move from under the pointer when this appears.
  if (const Message& trouble = panel.state().of<OrnamentState>().trouble; !trouble.empty())
    panel.paragraph(trouble).inked(Shade::danger);
}

}  // namespace fp
