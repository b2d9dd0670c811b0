// The levels that brushes paint and erase to, and the eyedropper that picks them.

#include <algorithm>
#include <memory>
#include <string_view>
#include <utility>

#include "base/value.h"
#include "editor/feature.h"
#include "editor/selection.h"
#include "editor/tables/command_kinds.h"
#include "features/brush/brush.h"
#include "features/brush/depth_panel.h"
#include "features/list.h"

namespace fp {
namespace {

using namespace rows;

class PickDrag final : public ToolDrag {
 public:
  PickDrag(State& state, DepthEnd end) : state_(state), end_(end), before_(state.depths) {}

  void moveTo(const Sample& sample) override {
    if (const auto level = state_.levelAt(sample.at)) chooseDepth(state_, end_, *level);
  }
  void lift(const Sample& /*sample*/) override {
    if (state_.holds("eyedropper")) state_.setTool(state_.of<BrushState>().lastTool);
  }
  Result<> finish() override { return {}; }
  void takeBack() override { state_.depths = before_; }

 private:
  State& state_;
  DepthEnd end_;
  decltype(State::depths) before_;
};

Started startPicking(State& state, const Press& press) {
  const DepthEnd usual = state.holds("eyedropper") ? state.of<BrushState>().picking : DepthEnd::max;
  auto drag = std::make_unique<PickDrag>(state, press.secondary || state.holds("eraser") ? DepthEnd::min : usual);
  drag->moveTo(press.first);
  return drag;
}

Handler picking(DepthEnd end) {
  return doing([=](State& state) {
    state.setTool("eyedropper");
    state.of<BrushState>().picking = end;
  });
}

Setting depthEnd(std::string_view key, Phrase name, DepthEnd end) {
  return computed(
      key, {name, -kInfinity, kInfinity},
      [=](const State& s) { return (end == DepthEnd::max ? s.depth().max : s.depth().min).value(); },
      [=](State& s, double level) {
        return toNumber(level, name, 0, s.levelLimit().value()).map([&](double checked) {
          chooseDepth(s, end, Level::of(checked));
        });
      });
}

Result<> clear(State& state, const Args& /*args*/) {
  Drawing drawing = state.drawing();
  drawing.ensureCurve().tree = withSelectionAt(state, std::max(Level{}, state.depth().min - zoomLevels(state)));
  return state.commit(std::move(drawing), "There is nothing painted to clear."_t);
}

}  // namespace

Tool eyedropperTool() {
  return {.name = "eyedropper",
          .label = "Pick a tone"_t,
          .help = "Or hold Alt and click"_t,
          .icon = icons::kPipette,
          .key = "I",
          .press = startPicking,
          .panel =
              [](Panel& panel) {
                panel.paragraph(panel.state().of<BrushState>().picking == DepthEnd::max
                                    ? "Click the picture to paint to the level that it has there."_t
                                    : "Click the picture to erase to the level that it has there."_t);
              },
          .sections = {"depth", "levels"},
          .taken =
              [](State& state) {
                if (!state.holds("eyedropper"))
                  state.of<BrushState>().picking = state.holds("eraser") ? DepthEnd::min : DepthEnd::max;
              }};
}

Feature depthFeature() {
  return {.commands = {{.id = "edit.clear",
                        .menu = "Edit"_t,
                        .label = "Clear the painting"_t,
                        .run = clear,
                        .enabled = editing,
                        .startsGroup = true},
                       {"depth.pick-max", {}, "Pick the depth to paint to"_t, {}, picking(DepthEnd::max)},
                       {"depth.pick-min", {}, "Pick the depth to erase to"_t, {}, picking(DepthEnd::min)}},
          .settings = {depthEnd("depth.min", "The minimum depth"_t, DepthEnd::min),
                       depthEnd("depth.max", "The maximum depth"_t, DepthEnd::max),
                       computed("depth.ink",
                                {.name = "The share of the paper to ink"_t,
                                 .least = 0,
                                 .most = 1,
                                 .label = "Ink"_t,
                                 .track = {0, 1, 0.01}},
                                inkOf, chooseInk),
                       computed(
                           "depth.follow-zoom",
                           {.name = "Following the zoom"_t,
                            .label = "Follow the zoom"_t,
                            .help = "Zooming in deepens both levels, so that the brush keeps its tone"_t},
                           [](const State& s) { return s.depths.followZoom; }, setFollowZoom)},
          .scopes = {{.start = "depth.pick", .offeredWith = "eyedropper"}},
          .sections = {{.name = "depth",
                        .title = "Light and dark"_t,
                        .body = depthPanel,
                        .onRequest = true,
                        .openAtFirst = [](const State&) { return true; }},
                       {.name = "levels", .title = "Level by level"_t, .body = levelPanel, .onRequest = true}}};
}

}  // namespace fp
