#include <algorithm>
#include <cmath>
#include <memory>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "doc/drawing.h"
#include "doc/ornament_sources.h"
#include "editor/feature.h"
#include "features/list.h"
#include "features/ornament/ornament_edits.h"
#include "features/ornament/ornament_handles.h"
#include "features/ornament/ornament_panels.h"
#include "features/ornament/ornament_state.h"

namespace fp {
namespace {

using ornament::Design;

constexpr double kVinePointStep = 60;  // In design units. Points this far apart also smooth an unsteady hand.

Frame screenToDesign(const State& state, const OrnamentLayer& layer) {
  return (state.camera.toScreen() * layer.frame()).inverse();
}

// Shows each change of one drawing's ornament, and keeps the last.
class OrnamentDrag : public ToolDrag {
 public:
  OrnamentDrag(State& state, Drawing base)
      : state_(state), base_(std::move(base)), toDesign_(screenToDesign(state, layer())) {}

  Result<> finish() override { return shown_ ? state_.commit(std::move(*shown_)) : Result<>(); }

 protected:
  [[nodiscard]] const OrnamentLayer& layer() const { return std::get<OrnamentLayer>(base_.layer().content); }
  [[nodiscard]] Vec inDesign(const Sample& sample) const { return toDesign_(sample.at); }
  void show(Design design) {
    shown_ = base_;
    std::get<OrnamentLayer>(shown_->layer().content).design = std::make_shared<const Design>(std::move(design));
    state_.preview(shown_);
  }

 private:
  State& state_;
  Drawing base_;  // With the ornament selected.
  Frame toDesign_;
  std::optional<Drawing> shown_;
};

class HandleDrag final : public OrnamentDrag {
 public:
  HandleDrag(State& state, Drawing base, Design design, const OrnamentHandle& handle, const Sample& first)
      : OrnamentDrag(state, std::move(base)),
        design_(std::move(design)),
        handle_(handle),
        grip_(placeOf(design_, handle).value_or(Vec{}) - inDesign(first)) {
    if (design_ != *layer().design) show(design_);
  }

  void moveTo(const Sample& sample) override {
    Design moved = design_;
    moveHandle(moved, handle_, inDesign(sample) + grip_);
    show(std::move(moved));
  }

 private:
  Design design_;
  OrnamentHandle handle_;
  Vec grip_;
};

class VineDrag final : public OrnamentDrag {
 public:
  VineDrag(State& state, Drawing base, const Sample& first) : OrnamentDrag(state, std::move(base)) {
    if (!layer().design->stems.empty()) stem_ = layer().design->stems.back();
    stem_.points.clear();
    stem_.pressures.clear();
    stem_.closed = false;
    pen_ = first.pressure.has_value();
    add(stem_, inDesign(first), first);
  }

  void moveTo(const Sample& sample) override {
    const Vec at = designPoint(inDesign(sample));
    // A pen lands with next to no pressure, which is not the width that is meant for the root.
    if (pen_ && stem_.points.size() == 1) stem_.pressures.front() = std::max(stem_.pressures.front(), shareOf(sample));
    while (distance(stem_.points.back(), at) > 1.5 * kVinePointStep && stem_.points.size() + 1 < ornament::kMaxPoints) {
      // Towards where the pointer was when it was one step away, if it was seen there.
      const Vec towards = passed_.value_or(at) - stem_.points.back();
      add(stem_, stem_.points.back() + towards * (kVinePointStep / length(towards)), sample);
      passed_.reset();
    }
    const double away = distance(stem_.points.back(), at);
    if (away >= kVinePointStep && !passed_) passed_ = at;
    if (away < kVinePointStep / 3) return;

    Design design = *layer().design;
    ornament::BaseStem& stem = design.stems.emplace_back(stem_);
    add(stem, at, sample);
    const std::span<const Vec> end = std::span(stem.points).last(std::min<std::size_t>(stem.points.size(), 4));
    stem.curl =
        cross(end[1] - end[0], end.back() - end[end.size() - 2]) > 0 ? ornament::Hand::left : ornament::Hand::right;
    show(std::move(design));
  }

 private:
  static double shareOf(const Sample& sample) { return std::round(3 + 14 * sample.pressure.value_or(0.5)) / 10; }
  void add(ornament::BaseStem& stem, Vec at, const Sample& sample) const {
    stem.points.push_back(designPoint(at));
    if (pen_) stem.pressures.push_back(shareOf(sample));
  }

  ornament::BaseStem stem_{.width = 10, .scroll = 380};
  bool pen_ = false;
  std::optional<Vec> passed_;
};

// The symmetry that the latest vine was given by the brushes', and not in the ornament's own panel.
struct LentSymmetry {
  Symmetry symmetry;
};

// Gives a new layer of vines the brushes' symmetry. Returns its origin on the page.
Result<Vec> repeatVines(const State& state, ornament::Pattern& pattern) {
  const Copies copies = copiesOf(state);
  Symmetry& symmetry = pattern.design.symmetry = copies.symmetry;
  const Vec centre = centreOfRepeats(state).rounded();
  if (!symmetry.repeats()) return centre;
  const Vec tile = symmetry.tile / pattern.scale;
  if (std::min(tile.x, tile.y) < ornament::range::kTile.least)
    return fail("The tiles are too small for a vine of this size."_t, "Choose fewer tiles, or a smaller Size."_t);
  if (std::max(tile.x, tile.y) > ornament::range::kTile.most)
    return fail("The tiles are too large for a vine of this size."_t, "Choose more tiles, or a larger Size."_t);
  symmetry.tile = designPoint(tile);
  const Box all = copies.within.mapped(Frame::scaling(1 / pattern.scale));
  ornament::Outline& edge = pattern.design.region.emplace_back();
  for (const Vec corner : all.corners()) edge.push_back({designPoint(corner), true});
  return centre;
}

// A stroke joins the selected ornament if the brush made that at about this size, and with this symmetry; else it
// starts a layer.
Result<Drawing> drawingForVine(State& state) {
  const Drawing& drawing = state.history.now().drawing;
  ornament::Pattern pattern{ornament::brushDesign()};
  pattern.scale = state.of<OrnamentState>().brushSize / (2 * pattern.design.band) / state.camera.toScreen().scale();
  if (pattern.scale < kMinOrnamentScale)
    return fail("The view is zoomed in too far to draw a vine of this size."_t, "Zoom out, or choose a larger Size."_t);
  const auto* selected = drawing.layer().as<OrnamentLayer>();
  Symmetry& lent = state.of<LentSymmetry>().symmetry;
  const bool borrows = selected != nullptr && lent != Symmetry() && selected->design->symmetry == lent;
  const bool brushed =
      selected != nullptr && selected->design->band > 0 && (selected->design->region.empty() || borrows);
  const double scale = pattern.scale;
  if (selected != nullptr) pattern.look.palette = selected->look.palette;
  if (brushed) {
    pattern.design = *selected->design;
    pattern.design.stems.clear();
    pattern.design.blooms.clear();
    pattern.design.region.clear();
    if (borrows) pattern.design.symmetry = {};
  }
  const bool repeated = copiesOf(state).symmetry != Symmetry();
  const Vec usual = state.camera.zoom() < 3 ? drawing.page.size / 2 : state.view().centre.rounded();
  return (repeated ? repeatVines(state, pattern) : usual).and_then([&](Vec origin) -> Result<Drawing> {
    const bool joins = brushed && drawing.layer().visible && !drawing.layer().locked &&
                       selected->design->stems.size() < ornament::kMaxBaseStems &&
                       std::abs(selected->scale / scale - 1) < 0.25 &&
                       selected->design->symmetry == pattern.design.symmetry &&
                       (repeated ? distance(selected->origin, origin) < scale
                                 : distance(selected->origin, state.view().centre.rounded()) < 3000 * scale);
    if (repeated) lent = pattern.design.symmetry;
    return joins ? drawing : withOrnament(drawing, layerOf(pattern, origin), {}, false);
  });
}

Started gripHandle(State& state, const Sample& first, bool secondary) {
  Drawing drawing = state.history.now().drawing;
  const auto index = drawing.nearest<OrnamentLayer>();
  if (!index) return fail("There is no ornament whose points could be moved."_t, "Choose a preset, or draw a vine."_t);
  if (const auto editable = checkOrnamentEditable(drawing); !editable) return fail(editable.error());
  drawing.selected = *index;
  const OrnamentLayer& layer = std::get<OrnamentLayer>(drawing.layer().content);
  const Frame toDesign = screenToDesign(state, layer);
  const double reach = toDesign.scale() * (state.screen.touch ? 22 : 10);
  Design design = *layer.design;
  std::optional<OrnamentHandle> handle = handleNear(design, toDesign(first.at), reach);
  if (!handle && !secondary) handle = insertHandle(design, toDesign(first.at), reach * 0.7);
  state.of<OrnamentState>().handle = handle;
  if (!handle) return nullptr;
  if (!secondary) return std::make_unique<HandleDrag>(state, std::move(drawing), std::move(design), *handle, first);
  return runCommand(state, "ornament.delete-point").map([] { return std::unique_ptr<ToolDrag>(); });
}

Started ornamentDrag(State& state, const Press& press) {
  if (state.of<OrnamentState>().mode == OrnamentMode::points) return gripHandle(state, press.first, press.secondary);
  if (press.secondary) return nullptr;
  state.of<OrnamentState>().handle.reset();
  return drawingForVine(state).and_then(
      [&](Drawing drawing) -> Started { return std::make_unique<VineDrag>(state, std::move(drawing), press.first); });
}

std::vector<Vec> ornamentPoints(const State& state) {
  std::vector<Vec> points;
  if (state.of<OrnamentState>().mode != OrnamentMode::points || !hasOrnament(state)) return points;
  const OrnamentLayer& layer = currentOrnament(state);
  for (const PlacedHandle& each : handlesOf(*layer.design))
    points.push_back((state.camera.toScreen() * layer.frame())(each.at));
  return points;
}

}  // namespace

Feature ornamentToolFeature() {
  return {.tools = {{.name = "ornament",
                     .label = "Ornament"_t,
                     .help = "Grow stems, leaves and flowers"_t,
                     .icon = icons::kFlower,
                     .key = "O",
                     .press = ornamentDrag,
                     .panel = ornamentPanel,
                     .overlay = ornamentOverlay,
                     .sections = {"-layer", "-tiling", "symmetry"},
                     .handles = ornamentPoints,
                     .reached = [](State& state, std::size_t index) {
                       state.of<OrnamentState>().handle = handlesOf(*currentOrnament(state).design)[index].handle;
                     }}}};
}

}  // namespace fp
