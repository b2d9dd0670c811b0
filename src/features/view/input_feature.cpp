// How pens and fingers act.

#include <vector>

#include "editor/controls/control.h"
#include "editor/controls/sketch.h"
#include "editor/feature.h"
#include "features/list.h"

namespace fp {
namespace {

void pressurePlot(Sketch& sketch, const Box& frame, const InputSettings& input) {
  sketch.box(frame, Shade::raised, 5, 0);
  sketch.box(frame, Shade::border, 5, 1);
  const Box plot = frame.grown(-6);
  sketch.text({plot.min, {plot.max.x, plot.min.y + 10}}, "effect"_t.text(), Font::small, Shade::muted, Align::start);
  sketch.text({{plot.min.x, plot.max.y - 10}, plot.max}, "pressure"_t.text(), Font::small, Shade::muted, Align::end);
  constexpr int kSteps = 32;
  std::vector<Vec> line;
  for (int i = 0; i <= kSteps; ++i)
    line.push_back(
        {plot.min.x + plot.size().x * i / kSteps, plot.max.y - plot.size().y * input.effect(1.0 * i / kSteps)});
  sketch.path(line, Shade::accent, 1.6);
}

void inputPanel(Panel& panel) {
  panel.setting("input.pressure-curve");
  panel.labelled({}, true).add(Control::Kind::picture).called("How a pen's pressure acts"_t).sized(0, 52).draw =
      [input = panel.state().input](Sketch& sketch, const Box& box) { pressurePlot(sketch, box, input); };
  panel.setting("input.stabiliser");
  panel.setting("input.fingers");
}

}  // namespace

Feature inputFeature() {
  using rows::field;
  return {.settings = {field("input.pressure-curve",
                             {.name = "The pressure curve"_t,
                              .least = -1,
                              .most = 1,
                              .label = "Pen feel"_t,
                              .track = {-1, 1, 0.05},
                              .help = "To the right, a light touch does more; to the left, it takes a firmer one"_t},
                             &State::input, &InputSettings::pressureCurve),
                       field("input.stabiliser",
                             {.name = "The stabiliser"_t,
                              .least = 0,
                              .most = 100,
                              .label = "Steady"_t,
                              .unit = "{} px"_t,
                              .track = {0, 60, 1},
                              .help = "The brush trails the pointer by this much, which steadies a shaky hand"_t},
                             &State::input, &InputSettings::stabiliser),
                       field("input.fingers",
                             {.name = "What fingers do"_t,
                              .label = "Finger"_t,
                              .choices = {{"until-pen", "Auto"_t,
                                           "A finger paints until you use a pen; then it only moves the page"_t},
                                          {"paint", "Paints"_t},
                                          {"navigate", "Pans"_t}}},
                             &State::input, &InputSettings::fingers)},
          .scopes = {{"input.", Scope::Does::look}},
          .sections = {{"input", "Pen and touch"_t, inputPanel}}};
}

}  // namespace fp
