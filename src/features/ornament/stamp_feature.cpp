// Stamping an ornament into a curve.

#include <algorithm>
#include <cmath>
#include <utility>

#include "doc/gate.h"
#include "doc/photo_layers.h"
#include "doc/stamp.h"
#include "editor/feature.h"
#include "features/list.h"
#include "features/ornament/ornament_edits.h"
#include "features/ornament/ornament_state.h"
#include "paint/tone.h"

namespace fp {
namespace {

// Gives a bare curve a pen that suits the ornament, and a light, even ground all over the page.
void prepareForStamp(CurveLayer& curve, const OrnamentLayer& ornament, const Page& page) {
  if (curve.photo || !curve.tints.empty()) return;
  if (!curve.bleed) curve.bleed = Bleed{.margin = 2};
  place(curve, page);
  if (curve.style.pen == LineStyle().pen)
    curve.style.pen = std::clamp(std::round(penFor(ornament) * 20) / 20, 0.1, kMaxPen);
  const Level ground = levelForSpacing(*curve.rule, curve.top(), 8 * curve.style.pen);
  curve.tree = LevelTree(Level::whole(static_cast<int>(ground.value())));
}

Colour inkFor(const ornament::Palette& palette, Colour paper) {
  const Colour stem = palette[ornament::Tint::stem];
  return ornament::isDark(stem) != ornament::isDark(paper) ? stem : palette[ornament::Tint::ground];
}

Result<> stampOrnament(State& state, const Args& /*args*/) {
  Drawing drawing = state.history.now().drawing;
  const std::size_t ornament = drawing.nearest<OrnamentLayer>().value_or(0);
  const OrnamentLayer layer = std::get<OrnamentLayer>(drawing.layers[ornament].content);
  drawing.layers[ornament].visible = false;
  const std::optional<std::size_t> nearest = drawing.nearest<CurveLayer>();
  // Such as a photo's, which the ornament has taken the place of.
  const bool hidden = nearest && !drawing.layers[*nearest].visible && state.caller == Caller::artist;
  if (hidden) drawing.add({blankCurve(drawing.page)});
  const bool fresh = !nearest || hidden;
  CurveLayer& curve = drawing.ensureCurve();
  drawing.selected = drawing.nearest<CurveLayer>().value_or(0);
  if (auto open = checkTarget(drawing.layer()); !open) return open;
  if (const Result<> fills = checkDrawsPhotos(*curve.rule); !fills)
    return fail("This curve does not fill the plane, so it cannot draw an ornament."_t, "Choose another curve."_t);
  if (fresh || curve.tree == LevelTree(curve.rule->ground())) prepareForStamp(curve, layer, drawing.page);
  if (fresh) curve.style.colour = inkFor(layer.look.palette, drawing.page.paper);
  curve.tree = stamped(curve, layer, drawing.page);
  return state.commit(std::move(drawing)).map([&] { state.of<OrnamentState>().handle.reset(); });
}

}  // namespace

Feature stampFeature() {
  const auto mayStamp = [](const State& s) { return !s.viewing() && hasOrnament(s); };
  return {.commands = {{"ornament.stamp", {}, "Stamp the ornament into the curve"_t, {}, stampOrnament, mayStamp}}};
}

}  // namespace fp
