// Moving the paper: the View menu and the pan tool.

#include <memory>
#include <string>
#include <utility>
#include <vector>

#include "base/value.h"
#include "editor/controls/control.h"
#include "editor/feature.h"
#include "editor/tables/command_kinds.h"
#include "editor/tables/commands.h"
#include "editor/view/camera.h"
#include "features/list.h"

namespace fp {
namespace {

using namespace rows;

class PanDrag final : public ToolDrag {
 public:
  PanDrag(State& state, Vec first) : state_(state), last_(first) {}
  void moveTo(const Sample& sample) override { state_.camera.pan(sample.at - std::exchange(last_, sample.at)); }
  Result<> finish() override { return {}; }

 private:
  State& state_;
  Vec last_;
};

Handler zooming(const Value& usualFactor) {
  return [=](State& state, const Args& args) {
    return toNumber(argument(args, "factor", usualFactor), verbatim("factor"), 1e-101, 1e101)
        .and_then([&](double factor) {
          return pointOf(args, state.panels().viewport.centre()).map([&](Vec about) {
            state.camera.zoomBy(factor, about);
          });
        });
  };
}

Handler turningBy(double degrees) {
  return doing([=](State& s) { s.camera.turnTo(s.camera.angle() + degrees, s.panels().viewport.centre()); });
}

Result<> pan(State& state, const Args& args) {
  return pointOf(args, {}).map([&](Vec by) { state.camera.pan(by); });
}

// Puts a point of the page, in millimetres, in the middle.
Result<> lookAt(State& state, const Args& args) {
  const auto zoom =
      toNumber(argument(args, "zoom", state.camera.zoom()), verbatim("zoom"), Camera::kMinZoom, Camera::kMaxZoom);
  const auto point = pointOf(args, state.view().centre.rounded());
  if (!zoom || !point) return fail(zoom ? point.error() : zoom.error());
  View view = state.view();
  if (args.contains("x")) view.centre.x = point->x;
  if (args.contains("y")) view.centre.y = point->y;
  view.size = view.size * (state.camera.zoom() / *zoom);
  state.camera.show(view, state.shown().page, state.panels().viewport);
  return {};
}

Result<> setShownCurve(State& state, const std::string& name) {
  if (name == state.shownCurve()->name()) return {};
  if (!state.workspace().ownsCurve())
    return fail("Only the 3D view and the construction view have a curve of their own."_t,
                "Set layer.curve instead."_t);
  return curveCalled(state.curve(), name).map([&](const RulePtr& rule) { state.showCurve(rule); });
}

Vec middle(const State& state) { return state.panels().viewport.centre(); }

std::vector<Command> viewCommands() {
  return {{"view.fit", "View"_t, "Fit the page"_t, {"F", "0"}, doing(&State::fit)},
          {"view.zoom-in", "View"_t, "Zoom in"_t, {"+", "="}, zooming(2.0)},
          {"view.zoom-out", "View"_t, "Zoom out"_t, {"-"}, zooming(0.5)},
          scripted("view.zoom", "Zoom by a factor"_t, zooming({})),
          scripted("view.pan", "Pan by pixels"_t, pan),
          scripted("view.look", "Look at a point of the page"_t, lookAt),
          {.id = "view.turn-right",
           .menu = "View"_t,
           .label = "Turn right"_t,
           .keys = {"R"},
           .run = turningBy(15),
           .startsGroup = true},
          {"view.turn-left", "View"_t, "Turn left"_t, {"Shift+R"}, turningBy(-15)},
          {.id = "view.flip",
           .menu = "View"_t,
           .label = "Flip"_t,
           .keys = {"M"},
           .run = toggling("view.flipped"),
           .toggles = "view.flipped"},
          {.id = "view.true-width",
           .menu = "View"_t,
           .label = "Pen grows with the zoom"_t,
           .run = toggling("view.true-width"),
           .toggles = "view.true-width",
           .startsGroup = true},
          {.id = "view.guide",
           .menu = "View"_t,
           .label = "Edge of the curve's region"_t,
           .run = toggling("view.guide"),
           .toggles = "view.guide"}};
}

}  // namespace

Feature viewFeature() {
  return {
      .tools = {{.name = "pan",
                 .label = "Pan"_t,
                 .help = "Or hold Space"_t,
                 .icon = icons::kHand,
                 .key = "H",
                 .press = [](State& state, const Press& press) -> Started {
                   return std::make_unique<PanDrag>(state, press.first.at);
                 },
                 .panel =
                     [](Panel& panel) {
                       panel.paragraph("Drag to move the page. Scroll or pinch to zoom; you can paint at any zoom."_t);
                     }}},
      .commands = viewCommands(),
      .settings = {computed(
                       "view.zoom", {"The view's zoom"_t, Camera::kMinZoom, Camera::kMaxZoom},
                       [](const State& s) { return s.camera.zoom(); },
                       [](State& s, double zoom) { s.camera.zoomBy(zoom / s.camera.zoom(), middle(s)); }),
                   computed(
                       "view.angle", {"The view's angle"_t, -360, 360}, [](const State& s) { return s.camera.angle(); },
                       [](State& s, double angle) { s.camera.turnTo(angle, middle(s)); }),
                   computed(
                       "view.flipped", {"Flipping"_t}, [](const State& s) { return s.camera.flipped(); },
                       [](State& s, bool flipped) {
                         if (flipped != s.camera.flipped()) s.camera.flip(middle(s));
                       }),
                   computed(
                       "view.curve", {"The curve in view"_t}, [](const State& s) { return s.shownCurve()->name(); },
                       setShownCurve),
                   field("view.guide", {"Showing the region's edge"_t}, &State::showGuide),
                   field("view.true-width", {"True pen width"_t}, &State::trueWidth)},
      .scopes = {{"view.", Scope::Does::look}},
      .bar = {{10, [](Panel& bar) {
                 if (bar.state().viewing())
                   bar.command("view.fit", {}, icons::kMaximize).looks(Control::Look::plain).fitted();
               }}}};
}

}  // namespace fp
