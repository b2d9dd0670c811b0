#include "features/ornament/ornament_name.h"

#include <algorithm>
#include <cmath>
#include <memory>
#include <string_view>
#include <utility>
#include <vector>

#include "features/ornament/ornament_edits.h"
#include "features/ornament/ornament_handles.h"
#include "features/ornament/ornament_state.h"
#include "features/saving/saving.h"
#include "import/ornament_presets.h"

namespace fp {
namespace {

using ornament::Design;

Result<OrnamentLayer> plainName(std::string_view text, const Page& page) {
  return presetDrawing(ornament::Preset::letter, page.size, text).map([](const Drawing& drawing) {
    return std::get<OrnamentLayer>(drawing.layer().content);
  });
}

// Whether the two differ in more than their places and sizes.
bool isReshaped(const OrnamentLayer& name, const OrnamentLayer& plain) {
  const auto inOwnBox = [](const OrnamentLayer& layer) {
    return [frame = Frame::scaling(1 / ornamentSize(layer)) * Frame::shift(-ornamentMiddle(layer)) *
                    layer.frame()](const PlacedHandle& handle) { return frame(handle.at); };
  };
  return !std::ranges::equal(
      handlesOf(*name.design), handlesOf(*plain.design), [](Vec a, Vec b) { return distance(a, b) < 1e-3; },
      inOwnBox(name), inOwnBox(plain));
}

// What all the old stems or flowers had in common was set for the whole name.
template <class Part, class... T>
void carryOver(const std::vector<Part>& old, const std::vector<Part>& plain, std::vector<Part>& parts,
               T Part::*... members) {
  const auto carry = [&](auto member) {
    if (old.empty() || std::ranges::equal(old, plain, {}, member, member)) return;
    if (std::ranges::all_of(old, [&](const Part& part) { return part.*member == old.front().*member; }))
      for (Part& part : parts) part.*member = old.front().*member;
  };
  (carry(members), ...);
}

// Its copies are no part of a name's size or place.
OrnamentLayer withoutSymmetry(OrnamentLayer layer) {
  Design design = *layer.design;
  design.symmetry = {};
  layer.design = std::make_shared<const Design>(std::move(design));
  return layer;
}

// `was` and `next` are the old and the new text as the preset lays them out.
void respell(Design& design, OrnamentLayer& layer, const OrnamentLayer& old, const OrnamentLayer& was,
             OrnamentLayer next) {
  using ornament::BaseStem;
  design.region = next.design->region;
  design.stems = next.design->stems;
  design.blooms = next.design->blooms;
  carryOver(old.design->stems, was.design->stems, design.stems, &BaseStem::width, &BaseStem::scroll, &BaseStem::curl,
            &BaseStem::wave, &BaseStem::wavelength, &BaseStem::twin);
  carryOver(old.design->blooms, was.design->blooms, design.blooms, &ornament::Bloom::art, &ornament::Bloom::size);

  const double leaves = old.scale / was.scale * next.scale;
  if (old.frame() != was.frame()) {
    setOrnamentSize(next, ornamentSize(next) * ornamentSize(old) / ornamentSize(was));
    moveBy(next, ornamentMiddle(old) - ornamentMiddle(was));
  }
  layer.origin = next.origin;
  layer.scale = next.scale;
  layer.text = next.text;
  if (std::abs(leaves / layer.scale - 1) > 0.01)
    rescaleGrowth(design, layer, std::clamp(leaves, kMinOrnamentScale, kMaxOrnamentScale));
}

}  // namespace

Result<> respellOrnament(State& state, const std::string& text) {
  const OrnamentLayer old = withoutSymmetry(currentOrnament(state));
  const auto next = plainName(text, state.drawing().page);
  if (!next) return fail(next.error());
  // A file may hold a text that the font cannot spell.
  const OrnamentLayer was = plainName(old.text, state.drawing().page).value_or(*next);
  if (checkOrnamentEditable(state.drawing()) && isReshaped(old, was))
    keepVersion(state, "The points that you changed belonged to the old letters, and went with them."_t);
  return changeOrnament(state,
                        [&](Design& design, OrnamentLayer& layer) {
                          respell(design, layer, old, was, *next);
                          return Result<>();
                        })
      .map([&] { state.of<OrnamentState>().handle.reset(); });
}

}  // namespace fp
