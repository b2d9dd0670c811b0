#include "features/text/text_clearings.h"

#include "doc/gate.h"
#include "ornament/design.h"

namespace fp {
namespace {

using ornament::Clearing;

// One along each line of text that shows, in the design's units.
std::vector<Clearing> clearingsFor(const Drawing& drawing, const OrnamentLayer& plant) {
  constexpr double kAir = 0.3;  // In ems.
  const auto whole = [](double value, ornament::Range range) {
    return std::round(std::clamp(value, range.least, range.most)) + 0.0;
  };
  std::vector<Clearing> all;
  for (const Layer& layer : drawing.layers) {
    const auto* text = layer.visible ? layer.as<TextLayer>() : nullptr;
    if (text == nullptr) continue;
    const Frame toDesign = plant.frame().inverse() * text->frame();
    for (const Box& ink : text->inkBoxes()) {
      const auto end = [&](double x) {
        const Vec p = toDesign({x, ink.centre().y});
        return Vec{whole(p.x, ornament::range::kCoordinate), whole(p.y, ornament::range::kCoordinate)};
      };
      const double radius = whole((ink.size().y / 2 + kAir) * toDesign.scale(), ornament::range::kSize);
      if (all.size() < ornament::kMaxClearings) all.push_back({end(ink.min.x), end(ink.max.x), radius});
    }
  }
  return all;
}

}  // namespace

bool ornamentKeepsClear(const Drawing& drawing) {
  return std::ranges::any_of(drawing.layers, [](const Layer& layer) {
    return layer.as<OrnamentLayer>() != nullptr && layer.as<OrnamentLayer>()->keepsClear && checkTarget(layer);
  });
}

Result<> setKeepsClear(State& state, bool on) {
  Drawing drawing = state.history.now().drawing;
  for (Layer& layer : drawing.layers) {
    auto* plant = layer.as<OrnamentLayer>();
    if (plant == nullptr || !checkTarget(layer) || (on && plant->design->symmetry.repeats())) continue;
    if (std::exchange(plant->keepsClear, on) == on || on) continue;
    ornament::Design design = *plant->design;
    design.clearings.clear();
    plant->design = std::make_shared<const ornament::Design>(std::move(design));
  }
  if (on && !ornamentKeepsClear(drawing))
    return fail("No ornament here can keep clear of the text."_t,
                "It must be shown and unlocked, and wallpaper cannot, as all its tiles are alike."_t);
  return state.commit(std::move(drawing));
}

bool followText(Drawing& drawing) {
  bool changed = false;
  for (Layer& layer : drawing.layers) {
    auto* plant = layer.as<OrnamentLayer>();
    if (plant == nullptr || !plant->keepsClear || !checkTarget(layer)) continue;
    std::vector<Clearing> wanted = clearingsFor(drawing, *plant);
    if (wanted == plant->design->clearings) continue;
    ornament::Design design = *plant->design;
    design.clearings = std::move(wanted);
    plant->design = std::make_shared<const ornament::Design>(std::move(design));
    changed = true;
  }
  return changed;
}

void completeClearings(State& state) {
  Drawing drawing = state.history.now().drawing;
  // A new drawing's own words leave its ornament room, and it must stay new.
  if (state.history.entry().blank(drawing)) return;
  if (state.live || state.viewing() || state.history.canRedo() || !followText(drawing)) return;
  const Acting acting(state, Caller::clock, {UndoGroup::Of::latest});
  state.report(state.commit(std::move(drawing)));
}

}  // namespace fp
