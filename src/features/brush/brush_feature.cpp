// The brushes that subdivide, unsubdivide and smooth.

#include <algorithm>
#include <cmath>
#include <optional>
#include <string_view>
#include <vector>

#include "editor/app.h"
#include "editor/controls/paper_panels.h"
#include "editor/feature.h"
#include "editor/tables/command_kinds.h"
#include "features/brush/brush.h"
#include "features/list.h"
#include "paint/stroke.h"

namespace fp {
namespace {

using namespace rows;

Handler resizingBrush(double factor) {
  return doing([=](State& state) {
    const double size = state.brush.size;
    const double next = factor > 1 ? std::max(size + 1, size * factor) : std::min(size - 1, size * factor);
    state.brush.size = std::clamp(std::round(next), 1.0, 2000.0);
    if (state.caller == Caller::artist) state.announce("Size: {} px"_t(state.brush.size));
  });
}

const Tool* insteadOfBrush(const State& state, const Press& press) {
  if (press.alt && state.audience.offers("eyedropper")) return findTool("eyedropper");
  if (!press.secondary) return nullptr;
  return findTool(state.audience.offers("eraser") ? "eraser" : "pan");
}

template <Action action>
Tool brushTool(Phrase label, Phrase help, const char* icon, std::string_view key) {
  static constexpr std::string_view kName =
      action == Action::paint ? "brush" : (action == Action::erase ? "eraser" : "smooth");
  return {.name = kName,
          .label = label,
          .help = help,
          .icon = icon,
          .key = key,
          .press = [](State& state, const Press& press) { return startStroke(state, press, action); },
          .panel = brushPanel,
          .overlay =
              [](const State& state, Sketch& sketch, std::optional<Vec> cursor) {
                if (cursor) traceBrush(state, sketch, *cursor, state.brush);
              },
          .paintsCurve = true,
          .sections = action == Action::smooth
                          ? std::vector<std::string_view>{"symmetry"}
                          : std::vector<std::string_view>{"depth", "levels", "symmetry", "presets"},
          .instead = insteadOfBrush,
          .taken = [](State& state) { state.of<BrushState>().lastTool = kName; }};
}

// For a first visit.
void hint(const App& app, Sketch& sketch) {
  const State& state = app.state();
  const bool plain = state.tool().panel == brushPanel || state.holds("eyedropper") || state.holds("pan");
  const bool untouched =
      !state.hasPainted && plain && state.drawing().layers.size() == 1 && state.curve().tree.isLeaf();
  if (!untouched || !state.painting() || state.audience.bare || !state.audience.tools.empty() || state.ui.sheet) return;
  const Panels panels = state.panels();
  Phrase words = state.screen.touch ? "Drag over the line to paint. Pinch to zoom."_t
                                    : "Drag over the line to paint. Right-drag to take it back. Scroll to zoom."_t;
  if (state.pointsByKey) words = "Enter puts the brush down and lifts it. Shift makes small steps."_t;
  sketch.label({panels.viewport.centre().x, panels.viewport.max.y - 14}, words, Font::regular, kLead);
}

}  // namespace

Feature brushFeature() {
  return {
      .tools = {brushTool<Action::paint>("Brush"_t, "Darkens, by subdividing the line"_t, icons::kBrush, "B"),
                brushTool<Action::erase>("Eraser"_t, "Unsubdivides the line. Or use the right button"_t, icons::kEraser,
                                         "E"),
                brushTool<Action::smooth>("Smooth"_t, "Evens out the levels"_t, icons::kBlend, "S"), eyedropperTool()},
      .commands = {{"brush.smaller", {}, "Smaller brush"_t, {"["}, resizingBrush(0.8)},
                   {"brush.larger", {}, "Larger brush"_t, {"]"}, resizingBrush(1.25)}},
      .settings =
          {field("brush.shape",
                 {.name = "The brush's shape"_t,
                  .choices = {{"circle", "Circle"_t, "A circle with a hard edge"_t},
                              {"horizontal", "Line"_t, "A flat nib; set its angle below"_t},
                              {"vertical"},
                              {"profile", "Soft"_t, "Darkest in the middle, or as you draw its profile"_t}}},
                 &State::brush, &Brush::shape),
           field("brush.size",
                 {.name = "The brush's size"_t,
                  .least = 1,
                  .most = 2000,
                  .label = "Size"_t,
                  .unit = "{} px"_t,
                  .track = {1, 500, 1, true},
                  .help = "Also the keys [ and ]"_t},
                 &State::brush, &Brush::size),
           field("brush.angle",
                 {.name = "The brush's angle"_t,
                  .least = -180,
                  .most = 180,
                  .label = "Angle"_t,
                  .unit = "{}°"_t,
                  .track = {-90, 90, 5}},
                 &State::brush, &Brush::angle),
           field("brush.profile-form",
                 {.name = "The profile's form"_t,
                  .label = "Form"_t,
                  .choices = {{"round", "Round"_t}, {"linear", "Linear"_t}}},
                 &State::brush, &Brush::form),
           field("brush.profile", {"The profile"_t}, &State::brush, &Brush::profile),
           field("brush.density",
                 {.name = "The density"_t,
                  .least = 0.01,
                  .most = 1,
                  .label = "Density"_t,
                  .track = {0.05, 1, 0.05},
                  .help = "Below 1, a line brush leaves hatching and a round one specks"_t},
                 &State::brush, &Brush::density),
           field("brush.pressure",
                 {.name = "What pressure drives"_t,
                  .label = "Pressure"_t,
                  .choices = {{"none", "Off"_t},
                              {"depth", "Depth"_t, "A pen's pressure sets the depth"_t},
                              {"size", "Size"_t, "A pen's pressure sets the size"_t}}},
                 &State::brush, &Brush::pressure),
           field(
               "brush.slow",
               {.name = "The slow brush"_t,
                .label = "Slow brush"_t,
                .help =
                    "Cells morph towards the next level for as long as you press, and faster as a pen presses harder"_t},
               &State::brush, &Brush::slow),
           field("brush.rate",
                 {.name = "The slow brush's rate"_t,
                  .least = 0.05,
                  .most = 20,
                  .label = "Rate"_t,
                  .unit = "{} / s"_t,
                  .track = {0.1, 8, 0.1, true},
                  .help = "Levels a second, with a mouse or with a pen at half pressure"_t},
                 &State::brush, &Brush::rate),
           field("brush.stop-at-level",
                 {.name = "Stopping at the next level"_t,
                  .label = "Stop at the next level"_t,
                  .help = "Each press goes no further than the next whole level"_t},
                 &State::brush, &Brush::stopAtWholeLevel)},
      .overlay = hint};
}

}  // namespace fp
