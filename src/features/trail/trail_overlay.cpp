
#include <cmath>
#include <utility>

#include "editor/controls/sketch.h"
#include "editor/state.h"
#include "features/trail/trail_panels.h"
#include "features/trail/trail_state.h"
#include "trail/landscape.h"
#include "trail/view.h"

namespace fp {
namespace {

// What the landscape hides shows faintly.
double opacityAt(const TrailWindow& window, trail::Vec3 point) { return window.hides(point) ? 0.43 : 1; }

void centreMark(Sketch& sketch, const TrailWindow& window, trail::Vec3 centre) {
  const auto at = window.pixelOf(centre);
  if (!at) return;
  const double opacity = opacityAt(window, centre);
  for (const auto& [colour, width] : {std::pair{kHalo, 4.0}, {kLead, 1.5}}) {
    sketch.circle(*at, 7, {colour, opacity}, width);
    for (const Vec arm : {Vec{1, 0}, Vec{0, 1}, Vec{-1, 0}, Vec{0, -1}})
      sketch.line(*at + arm * 7, *at + arm * 12, {colour, opacity}, width);
  }
}

// A pin on the trail, with a tail that shows where it has just been.
void walker(Sketch& sketch, const TrailWindow& window) {
  constexpr int kTail = 96;
  const TrailState& view = window.trail;
  const trail::Landscape& landscape = view.model()->landscape;
  const double step = 1 / static_cast<double>(landscape.route.size() - 1);
  const trail::Vec3 here = landscape.along(view.walk);
  const auto at = window.pixelOf(here);
  if (!at) return;
  const double opacity = opacityAt(window, here);
  Vec last = *at;
  for (int i = 0; i < kTail; ++i) {
    const Vec next = window.pixelOf(landscape.along((std::floor(view.walk / step) - i) * step)).value_or(last);
    sketch.line(std::exchange(last, next), next, {kHalo, opacity * (kTail - i) / kTail}, 1.6);
  }
  sketch.disc(*at, 7, {kHalo, opacity});
  sketch.disc(*at, 4.5, {kLead, opacity});
  if (window.box.contains(*at)) sketch.label(*at - Vec{0, 12}, trailReading(landscape, here.z), Font::small, kLead);
}

}  // namespace

void trailOverlay(const State& state, Sketch& sketch) {
  const TrailState& view = state.of<TrailState>();
  const TrailWindow window{view, state.panels().viewport};
  if (!view.model()) {
    if (!view.problem.empty()) sketch.label(window.box.centre(), view.problem, Font::regular, kLead);
    return;
  }
  if (const auto centre = view.centre(); centre && view.options.zoom == 1) centreMark(sketch, window, *centre);
  if (view.walk > 0) walker(sketch, window);
  if (const auto hit = view.pointer ? window.hit(*view.pointer) : std::nullopt)
    sketch.label(view.pointer.value_or(Vec{}) - Vec{0, 18}, trailReading(view.model()->landscape, hit->top),
                 Font::small, kLead);
  const bool unmoved =
      view.outlook.azimuth == trail::Outlook().azimuth && view.outlook.magnify == 1 && !view.options.centre;
  if (state.panels().compact && unmoved && view.walk == 0 && !state.ui.sheet && !refiningTrail(state))
    sketch.label({window.box.centre().x, window.box.max.y - 14}, "Drag to turn it. Pinch to zoom."_t, Font::regular,
                 kLead);
}

}  // namespace fp
