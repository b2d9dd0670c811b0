// The 3D view's tool strip and status line.

#include "editor/controls/control.h"
#include "editor/controls/panel.h"
#include "editor/controls/panes.h"
#include "editor/controls/sketch.h"
#include "editor/tables/commands.h"
#include "features/trail/trail_panels.h"
#include "features/trail/trail_state.h"
#include "trail/landscape.h"

namespace fp {

void trailTools(Panel& strip) {
  const bool walking = strip.state().of<TrailState>().walking;
  strip.option(Control::Kind::button, "trail.tool", "orbit", {})
      .called("Orbit"_t)
      .helps("Or use the arrow keys"_t)
      .icon = icons::kReset;
  strip.option(Control::Kind::button, "trail.tool", "pan", {})
      .called("Pan"_t)
      .helps("Or use the right button, or two fingers"_t)
      .icon = icons::kHand;
  strip.command("trail.fit", {}, icons::kMaximize).shortcut = findCommand("view.fit").value()->shortcut(strip.state());
  strip.icon("trail.walking", walking ? icons::kPause : icons::kPlay, "Walk the trail"_t)
      .flips("trail.walking", walking)
      .shortcut = "Space"_t.text();
}

void trailStatus(Panel& line) {
  const State& state = line.state();
  const TrailState& view = state.of<TrailState>();
  if (!view.model()) return;
  const trail::Landscape& landscape = view.model()->landscape;
  if (isRoomy(state)) {
    const auto hit = view.pointer ? TrailWindow{view, state.panels().viewport}.hit(*view.pointer) : std::nullopt;
    line.text("Zoom {:.0f} %"_t(view.outlook.magnify * 100)).sized(106);
    line.text(hit ? trailReading(landscape, hit->top) : Message()).inked(Shade::text).sized(126);
    if (!line.compact() && state.screen.size.x >= 1080)
      line.text("Drag to turn it. Right-drag to pan. Scroll to zoom. Click to place the close-up."_t).fitted();
  }
  const Phrase counts = view.fine ? "{} hexagons · {} triangles"_t : "Coarse model · {} hexagons · {} triangles"_t;
  line.text(counts(readableCount(landscape.cells), readableCount(static_cast<double>(view.model()->mesh.triangles()))),
            Font::small, Align::end);
}

}  // namespace fp
