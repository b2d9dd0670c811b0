#include "editor/preparing.h"

#include <algorithm>

namespace fp {
namespace {

struct Preparing {
  std::optional<Layer> layer;
  Slices slices;
};

// Returns the share that is done. A drag's drawing is left to the screen, since it changes with every frame.
double prepareSome(State& state) {
  const std::vector<Layer>& layers = state.history.now().drawing.layers;
  auto& work = state.of<Preparing>();
  const auto until = std::chrono::steady_clock::now() + state.slice.value_or(Duration());
  for (std::size_t i = 0; i < layers.size(); ++i) {
    if (!state.awaits(layers[i])) continue;
    if (work.layer != layers[i]) work = {layers[i]};
    if (!work.slices.run(until - std::chrono::steady_clock::now(), [&] { prepare(layers[i]); }))
      return (static_cast<double>(i) + work.slices.share()) / static_cast<double>(layers.size());
    work = {};
    if (std::chrono::steady_clock::now() > until && i + 1 < layers.size())
      return static_cast<double>(i + 1) / static_cast<double>(layers.size());
  }
  work = {};
  return 1;
}

void endPreparing(State& state, const Result<Job::Outcome>& outcome) {
  if (!outcome && state.history.canUndo() && !state.history.canRedo()) state.undo();
}

}  // namespace

void prepareLayers(State& state) {
  if (!state.slice || state.live || state.jobs.named(kPreparingJob) || prepareSome(state) == 1) return;
  state.jobs.start({.name = kPreparingJob,
                    .runner = Job::Runner::clock,
                    .label = "Working…"_t,
                    .awaited = true,
                    .step = [](State& s, const ByteSink&) -> Result<double> { return prepareSome(s); },
                    .apply = endPreparing});
}

}  // namespace fp
