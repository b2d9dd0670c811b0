
#include <optional>

#include "doc/ornament_layer.h"
#include "editor/controls/paper_panels.h"
#include "editor/controls/sketch.h"
#include "editor/state.h"
#include "features/ornament/ornament_edits.h"
#include "features/ornament/ornament_handles.h"
#include "features/ornament/ornament_panels.h"
#include "geom/box.h"
#include "geom/colour.h"

namespace fp {
namespace {

// Stems have round handles, regions square ones, and flowers rings.
void drawHandle(Sketch& sketch, Vec at, double radius, OrnamentHandle::Of of, bool lit) {
  const Colour inside = lit ? kBlue : kHalo;
  const Colour edge = lit ? kHalo : kBlue;
  if (of == OrnamentHandle::Of::region) {
    sketch.box(Box::around({at, radius - 1}), inside, 0, 0);
    sketch.box(Box::around({at, radius - 1}), edge, 0, 1);
    return;
  }
  sketch.disc(at, radius + 1, edge);
  sketch.disc(at, radius - 0.5, inside);
  if (of == OrnamentHandle::Of::bloom) sketch.disc(at, radius / 2, edge);
}

}  // namespace

void ornamentOverlay(const State& state, Sketch& sketch, std::optional<Vec> cursor) {
  if (state.of<OrnamentState>().mode == OrnamentMode::brush) {
    if (cursor) traceBrush(state, sketch, *cursor, {.size = state.of<OrnamentState>().brushSize});
    return;
  }
  const auto index = state.drawing().nearest<OrnamentLayer>();
  if (!index || !state.drawing().layers[*index].visible) return;
  const OrnamentLayer& layer = currentOrnament(state);
  const Frame toScreen = state.camera.toScreen() * layer.frame();
  for (Guide& guide : guidesOf(*layer.design)) {
    mapPoints(toScreen, guide.line, guide.line.data());
    sketch.path(guide.line, {kHalo, 0.27}, 2.6);
    sketch.path(guide.line, {Colour::rgb(0x5078e1), 0.75}, 1);
  }
  const auto hovered =
      cursor ? handleNear(*layer.design, toScreen.inverse()(*cursor), 10 / toScreen.scale()) : std::nullopt;
  const double radius = state.panels().compact ? 7 : 4;
  const auto handles = handlesOf(*layer.design);
  const auto inView = [&, room = state.panels().viewport](const PlacedHandle& each) {
    return room.contains(toScreen(each.at));
  };
  // So many would hide the flowers.
  const bool crowded = std::ranges::count_if(handles, inView) > 400;
  for (const auto& [handle, at] : handles) {
    const bool lit = handle == state.of<OrnamentState>().handle || handle == hovered;
    if (crowded && !lit && (!cursor || distance(*cursor, toScreen(at)) > 50)) continue;
    drawHandle(sketch, toScreen(at), radius + (lit ? 2 : 0), handle.of, lit);
  }
}

}  // namespace fp
