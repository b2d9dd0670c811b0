// The colour brush and its eyedropper.

#include "app/command_kinds.h"
#include "app/feature.h"
#include "app/photos.h"
#include "app/selection_fill.h"
#include "app/setting_kinds.h"
#include "app/tool_drag.h"
#include "doc/photo_colours.h"

namespace fp {
namespace {

using namespace rows;

// A painted colour, or else the image's, or else the line's.
Colour colourAt(const Drawing& drawing, Vec p) {
  const CurveLayer& layer = drawing.current();
  Colour under = layer.style.colour;
  if (const PlacedPhoto* photo = photoUnder(drawing); photo != nullptr && photo->box.contains(p)) {
    const Vec unit = photo->frame().inverse()(p);
    const Image& pixels = photo->photo->pixels();
    under = onWhite(pixels.sample({unit.x * pixels.width, unit.y * pixels.height}));
  }
  return layer.tints.square.contains(p) ? layer.tints.at(p, 0).tint.orElse(under) : under;
}

Result<SweepDrag::Dab> colouring(const State& state, bool erases) {
  const Page page = state.drawing().page;
  if (erases || state.colour.source == ColourSource::ink) {
    return
        [page, tint = erases ? Tint{} : Tint::of(state.colour.ink)](CurveLayer& layer, const Mask& mask, double grain) {
          paintColour(layer, page, mask, tint, 1.5 * grain);
        };
  }
  const PlacedPhoto* photo = photoUnder(state.drawing());
  if (photo == nullptr) return fail("There is no image to take colours from.", "Add an image layer, or draw a photo.");
  return [page, photo = *photo](CurveLayer& layer, const Mask& mask, double) { takeColours(layer, page, photo, mask); };
}

Handler colouringAll(bool erases) {
  return [=](State& state, const Args&) {
    return colouring(state, erases).and_then([&](const SweepDrag::Dab& dab) {
      Drawing drawing = state.drawing();
      dab(drawing.current(), selectionMask(state), selectionGrain(state));
      return state.commit(std::move(drawing), "The line there already has those colours.");
    });
  };
}

}  // namespace

std::unique_ptr<ToolDrag> colourDrag(State& state, const Sample& first, bool secondary, bool picks) {
  if (picks || state.colour.picking) {
    return std::make_unique<SpanDrag>(first, [&state](Vec, Vec to, bool last) -> Result<> {
      state.colour.ink = colourAt(state.drawing(), state.onPage(to));
      state.colour.source = ColourSource::ink;
      if (last) state.colour.picking = false;
      return {};
    });
  }
  const auto dab = colouring(state, secondary);
  if (!dab) state.warn(dab.error());
  return dab ? std::make_unique<SweepDrag>(state, first, *dab) : nullptr;
}

Feature colourFeature() {
  return {.commands = {{"tool.colour", {}, "Colour brush", {"N"}, choosing(Tool::colour)},
                       {"colour.fill", {}, "Colour all the line, or the selection", {}, colouringAll(false), editing},
                       {"colour.clear",
                        {},
                        "Take the painted colours off",
                        {},
                        colouringAll(true),
                        [](const State& s) { return !s.drawing().current().tints.empty(); }}},
          .settings = {field("colour.ink", {"The brush's colour"}, &State::colour, &ColourState::ink),
                       field("colour.palette", {"The brush's palette"}, &State::colour, &ColourState::palette),
                       field("colour.source", {"Where the colour comes from"}, &State::colour, &ColourState::source),
                       field("colour.picking", {"Picking a colour"}, &State::colour, &ColourState::picking)}};
}

}  // namespace fp
