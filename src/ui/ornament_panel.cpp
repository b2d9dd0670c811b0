#include <fmt/core.h>

#include "app/ornament_edits.h"
#include "app/photos.h"
#include "doc/ornament_sources.h"
#include "ornament/plant.h"
#include "ui/controls.h"
#include "ui/icons.h"
#include "ui/ornament_level_panel.h"
#include "ui/ornament_tiles.h"
#include "ui/panels.h"

namespace fp::ui {
namespace {

constexpr ImU32 kTroubleInk = packed(Colour::rgb(0xa8322b));

// `editable` is the ornament that the panel changes, if there is one.
void presetGallery(Context& ui, const OrnamentLayer* editable) {
  constexpr std::array kNotes{"Sprig",
                              "Vine: a band along the page",
                              "Border: it fits any page",
                              "Wreath",
                              "Heart",
                              "Letter: a letter or a word of yours",
                              "Wallpaper: it repeats without a seam",
                              "Scrollwork: levels of magnetic curves"};
  const auto chosen = editable != nullptr ? presetOf(*editable) : std::nullopt;
  tileGrid(ui, kNotes.size(), 4, 0, [&](std::size_t i, const ImRect& rect) {
    const std::string name(kNames<ornament::Preset>[i]);
    Tile picture = ornamentTile(static_cast<ornament::Preset>(i));
    picture.tooltip = kNotes[i];
    picture.selected = chosen == static_cast<ornament::Preset>(i);
    if (tile(ui, "ornament.preset=" + name, rect, picture)) ui.run("ornament.preset", {{"name", name}});
  });
  if (chosen == ornament::Preset::letter) textRow(ui, "ornament.text", "Text", "A letter or a word");
}

// In place of the controls of an ornament that cannot be changed, such as one that has been stamped.
void wayToEdit(Context& ui, const Layer& layer) {
  if (layer.locked) {
    paragraph(ui, "The ornament is locked, so it cannot be changed.");
    return actionRow(ui, {{"ornament.edit", layer.visible ? "Unlock it" : "Show and unlock it", icons::kLockOpen}});
  }
  paragraph(ui, "The ornament is hidden. Show it to change it; what was stamped into a curve stays as it is.");
  actionRow(ui, {{"ornament.edit", "Show the ornament", icons::kEye}});
}

void pointControls(Context& ui) {
  const auto handle = hasOrnament(ui.state()) ? chosenHandle(ui.state()) : std::nullopt;
  if (!handle)
    return paragraph(ui, hasOrnament(ui.state())
                             ? "Drag a point, or a line to add one. Click a point to change or delete it."
                             : "Choose a preset above, or draw a vine.");
  if (handle->of == OrnamentHandle::Of::bloom) ornamentBloomPanel(ui);
  if (handle->of == OrnamentHandle::Of::region) toggle(ui, "ornament.point.corner", "Sharp corner");
  actionRow(ui, {{"ornament.delete-point", "Delete the point", icons::kTrash, "Or right-click it"}});
}

void stemControls(Context& ui, const ornament::Design& design) {
  if (!design.stems.empty()) {
    slider(ui, "ornament.stem.width",
           {"Width", "", 2, 40, 0.5, false, "Of the stem whose point is chosen, or else of all"});
    slider(ui, "ornament.stem.scroll", {"End scroll", "", 0, 1500, 10, false, "It is shortened to fit"});
    choice(ui, "ornament.stem.curl", "Curl", {{"left", "Left"}, {"right", "Right"}});
    slider(ui, "ornament.stem.wave",
           {"Wave", "", 0, 2.3, 0.05, false, "A triangular charge swings the stem from side to side"});
    if (ui.number("ornament.stem.wave") > 0) {
      slider(ui, "ornament.stem.wavelength", {"Period", "", 60, 1000, 5, true});
      toggle(ui, "ornament.stem.twin", "Two strands");
    }
    toggle(ui, "ornament.stem.closed", "Closed", "The stem runs on into itself, or into its next copy");
    toggle(ui, "ornament.plait", "Plait where stems cross");
  }
  choice(ui, "ornament.taper", "Taper",
         {{"drawn", "Drawn", "Short branches are thinner, and tips are wide enough to print"},
          {"point", "Point", "From the parent's width to nothing"},
          {"none", "None"}});
  slider(ui, "ornament.noise", {"Noise", "", 0, 1, 0.05, false, "An uneven field, for a less regular curl"});
  actionRow(ui, {{"ornament.add-stem", "Stem", icons::kPlus, "Add a stem"},
                 {"ornament.add-flower", "Flower", icons::kPlus, "Place a flower"}});
}

void roomControls(Context& ui, const ornament::Design& design) {
  const Vec page = ui.state().drawing().page.size;
  slider(
      ui, "ornament.size",
      {"Size", " mm", 10, std::max(page.x, page.y) * 1.5, 1, false, "Of the whole ornament. The move tool places it"});
  slider(ui, "ornament.scale",
         {"Leaves", " %", 25, 400, 1, true, "The size of all that grows. The points stay where they are"});
  slider(ui, "ornament.gap", {"Gap", "", 1, 20, 0.5, false, "The least room between things"});
  slider(ui, "ornament.band",
         {"Band", "", 0, 500, 5, false, "Growth stays this near to the stems; 0 lets it go anywhere"});
  slider(ui, "ornament.turns",
         {"Turns", "", 1, design.symmetry.repeats() ? 2.0 : 12.0, 1, false, "Copies round the centre"});
  toggle(ui, "ornament.mirror", "Mirror");
  toggle(ui, "ornament.wallpaper", "Wallpaper", "Repeats without a seam");
  if (design.symmetry.repeats()) {
    slider(ui, "ornament.tile-width", {"Tile width", "", 200, 1200, 10});
    slider(ui, "ornament.tile-height", {"Tile height", "", 200, 1200, 10});
    toggle(ui, "ornament.half-drop", "Half drop", "Every second column is lower by half a tile");
  }
  if (design.region.empty())
    actionRow(ui, {{"ornament.add-region", "Region", icons::kPlus, "Keep the growth inside an outline"}});
}

void colourControls(Context& ui, const OrnamentLayer& layer) {
  tileGrid(ui, ornament::palettes().size(), 4, ui.compact() ? 44 : 32, [&](std::size_t i, const ImRect& rect) {
    const ornament::NamedPalette& named = ornament::palettes()[i];
    Tile picture = paletteTile(named);
    picture.tooltip = named.name;
    picture.selected = named.palette == layer.look.palette;
    if (tile(ui, fmt::format("ornament.palette={}", named.name), rect, picture))
      ui.set("ornament.palette", std::string(named.name));
  });
  if (!layer.design->region.empty()) toggle(ui, "ornament.ground", "Paint the region");
  constexpr std::array kLabels{"Stem",  "Leaf",  "Light leaf", "Shade",  "Petal", "Light petal",
                               "Daisy", "Heart", "Berry",      "Accent", "Ground"};
  for (std::size_t i = 0; i < kLabels.size() - (layer.look.ground ? 0 : 1); ++i)
    colourRow(ui, fmt::format("ornament.colour.{}", kNames<ornament::Tint>[i]), kLabels[i]);
}

}  // namespace

void ornamentPanel(Context& ui) {
  const State& state = ui.state();
  const auto index = state.drawing().nearest<OrnamentLayer>();
  const bool closed = index && !checkOrnamentEditable(state.drawing());
  presetGallery(ui, index && !closed ? &currentOrnament(state) : nullptr);
  if (closed) {
    wayToEdit(ui, state.drawing().layers[*index]);
  } else {
    actionRow(ui, {{"ornament.vary", "Vary", icons::kDices, "Grow it again from the next seed"},
                   {"ornament.grow", "Grow", icons::kPlay, "Watch it grow"},
                   {"ornament.add", "Add", icons::kPlus, "Lay another motif over this one"}});
  }
  choice(ui, "ornament.mode", "", {{"brush", "Draw a vine"}, {"points", "Edit points"}});
  if (state.ornament.mode == OrnamentMode::brush) {
    slider(ui, "ornament.brush-size", {"Size", " px", 40, 500, 5, true});
    paragraph(ui, "A vine grows along your stroke. With a pen, press harder for a wider stem.");
  } else if (!closed) {
    pointControls(ui);
  }
  if (!state.selection.empty())
    actionRow(ui, {{"ornament.fill-selection", "Fill the selection", icons::kLasso, "With an ornament of its own"}});
  if (photoUnder(state.drawing()) != nullptr)
    actionRow(ui,
              {{"ornament.fill-image", "Fill the image's silhouette", icons::kImage, "With an ornament of its own"}});
  if (!index || closed) return;

  const OrnamentLayer& layer = currentOrnament(state);
  const ornament::Design& design = *layer.design;
  if (!design.ownArt.empty() && section(ui, "section.ornament-art", "Your clip art", true)) ornamentOwnArtPanel(ui);
  if (section(ui, "section.ornament-stems", "Stems")) stemControls(ui, design);
  if (section(ui, "section.ornament-levels", "Levels")) ornamentLevelPanel(ui);
  if (section(ui, "section.ornament-room", "Size and symmetry")) roomControls(ui, design);
  if (section(ui, "section.ornament-colours", "Colours")) colourControls(ui, layer);
  rule(ui);
  numberField(ui, "ornament.seed", "Seed", labelledRow(ui, "Seed"), "");
  actionRow(ui, {{"ornament.stamp", "Stamp into the curve", icons::kBrush, "The single line draws the flowers"}});
  // Last, so that a slider does not move from under the pointer when this appears.
  if (const std::optional<Error> trouble = layer.plant()->trouble) paragraph(ui, trouble->text(), kTroubleInk);
}

}  // namespace fp::ui
