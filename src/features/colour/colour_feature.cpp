// The colour brush and its eyedropper.

#include <algorithm>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <utility>

#include "doc/drawing.h"
#include "doc/photo_colours.h"
#include "editor/controls/paper_panels.h"
#include "editor/feature.h"
#include "editor/selection.h"
#include "editor/tables/command_kinds.h"
#include "features/colour/palettes.h"
#include "features/list.h"
#include "features/photo/photos.h"

namespace fp {

enum class ColourSource : std::uint8_t { ink, image, none };

template <>
inline constexpr auto kNames<ColourSource> = names("ink", "image", "none");

namespace {

using namespace rows;

struct ColourState {
  Colour ink = Colour::rgb(0xe4572e);
  Palette palette = Palette::harbour;
  ColourSource source = ColourSource::ink;
  bool picking = false;
};

// A painted colour, or else the image's, or else the line's.
Colour colourAt(const Drawing& drawing, const Lens& lens, Vec onScreen) {
  const Vec p = lens.back(onScreen).rounded();
  const CurveLayer layer = drawing.hasCurve() ? drawing.current() : blankCurve(drawing.page);
  Colour under = layer.style.colour;
  if (const PlacedPhoto* photo = photoUnder(drawing); photo != nullptr && photo->box.contains(p)) {
    const Vec unit = photo->frame().inverse()(p);
    const Image& pixels = photo->photo->pixels();
    under = onWhite(pixels.sample({unit.x * pixels.width, unit.y * pixels.height}));
  }
  const Vec near = lens.fromAnchor.inverse()(onScreen);
  const Tints tints = TintWindow(layer.tints, lens.anchor, Box::around({near, 1 / lens.scale()})).part;
  return tints.square.contains(near) ? tints.at(near, 0).tint.orElse(under) : under;
}

Result<SweepDrag::Dab> colouring(const State& state, bool erases) {
  const Page page = state.drawing().page;
  if (erases || state.of<ColourState>().source != ColourSource::image) {
    return [page, tint = erases ? Tint{} : Tint::of(state.of<ColourState>().ink)](CurveLayer& layer,
                                                                                  const Stencil& where, double grain) {
      paintColour(layer, page, where, tint, 1.5 * grain);
    };
  }
  const PlacedPhoto* photo = photoUnder(state.drawing());
  if (photo == nullptr)
    return fail("There is no image to take colours from."_t, "Add an image layer, or draw a photo."_t);
  return [page, photo = *photo](CurveLayer& layer, const Stencil& where, double) {
    takeColours(layer, page, photo, where.onPage());
  };
}

Handler colouringAll(bool erases) {
  return [=](State& state, const Args&) {
    return colouring(state, erases).and_then([&](const SweepDrag::Dab& dab) {
      Drawing drawing = state.drawing();
      dab(drawing.ensureCurve(), selectionStencil(state), selectionGrain(state));
      return state.commit(std::move(drawing), "The line there already has those colours."_t);
    });
  };
}

Started startColouring(State& state, const Press& press) {
  if (press.alt || state.of<ColourState>().picking) {
    return std::make_unique<SpanDrag>(
        press.first,
        [&state](Vec, Vec to, bool last) -> Result<> {
          state.of<ColourState>().ink = colourAt(state.drawing(), state.camera.lens(), to);
          state.of<ColourState>().source = ColourSource::ink;
          if (last) state.of<ColourState>().picking = false;
          return {};
        },
        [&state, before = state.of<ColourState>()] { state.of<ColourState>() = before; });
  }
  return colouring(state, press.secondary || state.of<ColourState>().source == ColourSource::none)
      .and_then(
          [&](const SweepDrag::Dab& dab) -> Started { return std::make_unique<SweepDrag>(state, press.first, dab); });
}

void colourPanel(Panel& panel) {
  const ColourState& brush = panel.state().of<ColourState>();
  panel.setting("brush.size");
  panel.setting("colour.source");
  if (brush.source == ColourSource::ink) {
    const auto colours = coloursOf(brush.palette);
    Panel row = panel.grid("Inks"_t, colours.size() + 1, std::max(panel.rowHeight(), 32.0));
    for (std::size_t i = 0; i < colours.size(); ++i)
      row.swatch(optionName("colour.swatch", std::to_string(i)), colours[i])
          .sets("colour.ink", colours[i].hex())
          .chosen(colours[i] == brush.ink);
    row.button("colour.picking", {}, icons::kPipette)
        .called("Pick a colour from the picture"_t)
        .helps("Or hold Alt and click"_t)
        .flips("colour.picking", brush.picking);
    panel.setting("colour.ink");
    panel.palettes("colour.palette");
  }
  panel.actions({{"colour.fill", panel.state().selection.empty() ? "Colour all"_t : "Colour selection"_t},
                 {"colour.clear", "Take all off"_t}});
  panel.paragraph("It colours the line and leaves its shape alone. "_t);
}

}  // namespace

Feature colourFeature() {
  return {.tools = {{.name = "colour",
                     .label = "Colour brush"_t,
                     .icon = icons::kPalette,
                     .key = "N",
                     .press = startColouring,
                     .panel = colourPanel,
                     .overlay =
                         [](const State& state, Sketch& sketch, std::optional<Vec> cursor) {
                           if (cursor && !state.of<ColourState>().picking)
                             traceBrush(state, sketch, *cursor, {.size = state.brush.size});
                         },
                     .paintsCurve = true,
                     .sections = {"symmetry"}}},
          .commands = {{"colour.fill", {}, "Colour all the line, or the selection"_t, {}, colouringAll(false), editing},
                       {"colour.clear",
                        {},
                        "Take the painted colours off"_t,
                        {},
                        colouringAll(true),
                        [](const State& s) { return !s.curve().tints.empty(); }}},
          .settings = {own("colour.ink", {.name = "The brush's colour"_t, .label = "Colour"_t}, &ColourState::ink),
                       own("colour.palette", {.name = "The brush's palette"_t, .choices = paletteChoices()},
                           &ColourState::palette),
                       own("colour.source",
                           {.name = "Where the colour comes from"_t,
                            .label = "Source"_t,
                            .choices = {{"ink", "Colour"_t},
                                        {"image", "Image"_t, "The colours of the photo or the image under the line"_t},
                                        {"none", "None"_t, "Takes painted colour off, as the right button does"_t}}},
                           &ColourState::source),
                       own("colour.picking", {"Picking a colour"_t}, &ColourState::picking)},
          .scopes = {{.start = "colour.", .offeredWith = "colour"}}};
}

}  // namespace fp
