// A drawing's states, each turning into the next.

#include "motion/levels.h"
#include "motion/scripts.h"

namespace fp::motion {
namespace {

bool onlyRepainted(const CurveLayer& from, const CurveLayer& to) {
  return *from.rule == *to.rule && from.placement == to.placement && from.tree != to.tree;
}

Layer appearing(Layer layer, double share) {
  layer.visit([&](const CurveLayer&) { layer.opacity *= eased(share); },
              [&](const OrnamentLayer&) { layer.reveal.share = share; },
              [&](const ImageLayer&) { layer.opacity *= eased(share); },
              [&](const TextLayer&) { layer.opacity *= eased(share); });
  return layer;
}

Drawing turned(const Drawing& from, const Drawing& to, double share, const std::optional<View>& view) {
  const std::size_t had = from.layers.size();
  Drawing drawing = had > to.layers.size() ? from : to;
  if (had != to.layers.size()) {
    const bool adds = had < to.layers.size();
    const std::vector<Layer>& fewer = adds ? from.layers : to.layers;
    for (Layer& layer : drawing.layers)
      if (std::ranges::find(fewer, layer) == fewer.end()) layer = appearing(layer, adds ? share : 1 - share);
    return drawing;
  }
  drawing.page.paper = mix(from.page.paper, to.page.paper, eased(share));
  drawing.layers.clear();
  for (std::size_t i = 0; i < had; ++i) {
    Layer layer = to.layers[i];
    const auto* old = from.layers[i].as<CurveLayer>();
    if (auto* curve = layer.as<CurveLayer>(); curve != nullptr && old != nullptr && onlyRepainted(*old, *curve)) {
      curve->tree = between(old->tree, curve->tree, share, finestShown(*curve, to.page, view));
    } else if (layer != from.layers[i]) {
      addDissolve(drawing.layers, from.layers[i], layer, share);
      continue;
    }
    drawing.layers.push_back(std::move(layer));
  }
  return drawing;
}

}  // namespace

Animation timeLapse(Subject subject) {
  // A film has one size.
  const Vec size = subject.finished().page.size;
  for (Drawing& state : subject.states) state.showOnPage(size);
  const std::size_t steps = subject.states.size() - 1;
  const double seconds = std::clamp(0.8 * static_cast<double>(steps), 3.0, 20.0);
  return {
      seconds, [steps, all = std::move(subject)](double position) {
        const double place = position * static_cast<double>(steps);
        const std::size_t step = std::min(static_cast<std::size_t>(place), steps - 1);
        const double share = place - static_cast<double>(step);
        return Moment{share > 0 ? turned(all.states[step], all.states[step + 1], share, all.view) : all.states[step]};
      }};
}

}  // namespace fp::motion
