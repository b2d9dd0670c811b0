#include "editor/preparing.h"

#include <algorithm>

namespace fp {
namespace {

struct Preparing {
  std::optional<Layer> layer;
  Slices slices;
  double layers = 0;  // How many have waited at once.
};

// Returns the share that is done. A drag's drawing is left to the screen, since it changes with every frame.
double prepareSome(State& state) {
  const std::vector<Layer>& layers = state.history.now().drawing.layers;
  const auto awaited = [&](const Layer& layer) { return state.awaits(layer); };
  const auto left = static_cast<double>(std::ranges::count_if(layers, awaited));
  auto& work = state.of<Preparing>();
  if (left == 0) {
    work = {};
    return 1;
  }
  const Layer& next = *std::ranges::find_if(layers, awaited);
  if (work.layer != next) work = {next, {}, work.layers};
  work.layers = std::max(work.layers, left);
  const bool done = work.slices.run(state.slice, [&] { prepare(next); });
  const double share = (work.layers - left + (done ? 1 : work.slices.share())) / work.layers;
  if (done) work = {.layers = left > 1 ? work.layers : 0};
  return share;
}

}  // namespace

void prepareLayers(State& state) {
  if (!state.slice || state.live || state.jobs.named(kPreparingJob) || prepareSome(state) == 1) return;
  state.jobs.start({.name = kPreparingJob,
                    .runner = Job::Runner::clock,
                    .label = "Working…"_t,
                    .awaited = true,
                    .cancellable = false,
                    .step = [](State& s, const ByteSink&) -> Result<double> { return prepareSome(s); }});
}

}  // namespace fp
