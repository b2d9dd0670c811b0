#include "features/flow/flow_jobs.h"

#include "editor/tables/protocol.h"
#include "features/list.h"
#include "features/photo/photos.h"
#include "flow/settling.h"
#include "format/layers/flow_file.h"
#include "format/open.h"

namespace fp {
namespace {

struct FlowJobs {
  CurveLayer underWay;
  std::vector<CurveLayer> stopped;  // Recipes that are not tried again until the artist asks.
  bool afresh = false;              // The next layer takes no result from the history.
};

std::optional<std::size_t> firstWaiting(const State& state) {
  const std::vector<Layer>& layers = state.history.now().drawing.layers;
  for (std::size_t i = layers.size(); i-- > 0;) {
    const auto* curve = layers[i].as<CurveLayer>();
    if (curve != nullptr && layers[i].visible && needsSettling(*curve) && !isStopped(state, *curve)) return i;
  }
  return std::nullopt;
}

// Gives a result to each layer that it is for.
void hand(State& state, const CurveLayer& recipe, const std::shared_ptr<const Settled>& settled) {
  for (std::size_t i = 0; i < state.history.now().drawing.layers.size(); ++i) {
    const auto* curve = state.history.now().drawing.layers[i].as<CurveLayer>();
    if (curve != nullptr && needsSettling(*curve) && sameRecipe(recipe, *curve)) state.settle(i, settled);
  }
}

void stop(State& state, const CurveLayer& recipe) {
  std::vector<CurveLayer>& stopped = state.of<FlowJobs>().stopped;
  if (stopped.size() == kMaxLayers) stopped.erase(stopped.begin());
  stopped.push_back(recipe);
  hand(state, recipe, nullptr);
}

// So that exports and links show what the screen does. A drawing that is only looked at stays as it is.
bool switchOff(State& state) {
  Drawing drawing = state.history.now().drawing;
  for (Layer& layer : drawing.layers)
    if (auto* curve = layer.as<CurveLayer>(); curve != nullptr && layer.visible && needsSettling(*curve))
      curve->flow.on = false;
  return !state.viewing() && state.commit(std::move(drawing));
}

// A setting that is changed back finds its line again.
std::shared_ptr<const Settled> earlierResult(const State& state, const CurveLayer& layer) {
  const std::vector<Drawing> past = state.history.past();
  for (std::size_t i = past.size(); i-- > 0;) {
    for (const Layer& each : past[i].layers) {
      const auto* curve = each.as<CurveLayer>();
      const auto settled = curve != nullptr ? curve->flow.settled : nullptr;
      if (settled && !settled->rough && sameRecipe(settled->from, layer)) return settled;
    }
  }
  return nullptr;
}

// The input is a drawing whose last layer is the one to settle. One before it has the result to mend.
Job settling(const CurveLayer& layer) {
  const auto recipe = std::make_shared<const CurveLayer>(recipeOf(layer));
  const auto latest = std::make_shared<std::string>();
  const auto take = [recipe](State& state, std::string code, bool mended, bool rough) {
    return settledFrom(std::move(code), *recipe).map([&](Settled settled) {
      std::tie(settled.mended, settled.rough) = std::pair(mended, rough);
      hand(state, *recipe, std::make_shared<const Settled>(std::move(settled)));
    });
  };
  const auto input = [recipe, old = layer.flow.settled](const State&, const ByteSink& output) {
    Drawing drawing;
    if (old && !old->rough) {
      drawing.add({old->from});
      drawing.current().flow.settled = old;
    }
    drawing.add({*recipe});
    output(writeDrawing(drawing, {}, Layout::compact));
    return nlohmann::json::object();
  };
  const auto apply = [=](State& state, const Result<Job::Outcome>& outcome) {
    const Result<> taken =
        outcome ? take(state, outcome->value.value("line", ""), outcome->value.value("mended", false), false)
                : fail(outcome.error());
    if (taken) return;
    if (!latest->empty() && take(state, *latest, true, false))
      return state.tell("The line stays as far as it had settled."_t);
    if (!switchOff(state)) stop(state, *recipe);
    state.tell(taken.error().message());
  };
  return {.name = kSettleJob,
          .label = "Settling the line…"_t,
          .awaited = true,
          .input = input,
          .show = [=](State& state, std::string_view code) { state.report(take(state, *latest = code, false, true)); },
          .apply = apply,
          .cancelled = "Settling was cancelled, so Flow is off and this is the lattice."_t};
}

// Outputs the line now and then as it settles, unless it only mends one.
Result<nlohmann::json> settleJob(const Call& call) {
  const Result<Stored> stored = openDrawing(call.input);
  if (!stored || !stored->drawing.hasCurve()) return fail(stored ? notADrawing() : stored.error());
  CurveLayer layer = stored->drawing.current();
  if (const auto* before = stored->drawing.layers.front().as<CurveLayer>()) layer.flow.settled = before->flow.settled;
  return checkFlows(layer).map([&] {
    Settling work(layer);
    for (int step = 1, shown = 1; !work.done(); ++step) {
      work.step();
      call.progress(work.progress());
      if (step < shown || work.mends() || work.done()) continue;
      call.output(codeOf(work.thread()));
      shown = step + 1 + step / 2;
    }
    return nlohmann::json{{"line", codeOf(work.thread())}, {"mended", work.mends()}};
  });
}

}  // namespace

bool isStopped(const State& state, const CurveLayer& layer) {
  return std::ranges::any_of(state.of<FlowJobs>().stopped,
                             [&](const CurveLayer& each) { return sameRecipe(each, layer); });
}

bool awaitsFlow(const State& state) { return !state.live && firstWaiting(state).has_value(); }

bool watchFlow(State& state, double /*time*/) {
  if (state.live) return false;
  const std::optional<std::size_t> index = state.jobs.named(kTonesJob) ? std::nullopt : firstWaiting(state);
  if (!index) {
    state.jobs.drop(kSettleJob);
    return false;
  }
  const CurveLayer layer = std::get<CurveLayer>(state.drawing().layers[*index].content);
  FlowJobs& own = state.of<FlowJobs>();
  if (state.jobs.named(kSettleJob) && sameRecipe(own.underWay, layer)) return false;
  if (const Result<> fits = checkFlows(layer); !fits) {
    stop(state, recipeOf(layer));
    state.warn(fits.error());
    return true;
  }
  if (const auto known = std::exchange(own.afresh, false) ? nullptr : earlierResult(state, layer)) {
    hand(state, layer, known);
    return true;
  }
  own.underWay = recipeOf(layer);
  state.jobs.start(settling(layer));
  return false;
}

void resumeFlow(State& state) { state.of<FlowJobs>().stopped.clear(); }

void settleAfresh(State& state) {
  state.of<FlowJobs>() = {.afresh = true};
  state.jobs.drop(kSettleJob);
  if (const auto index = state.drawing().nearest<CurveLayer>()) state.settle(*index, nullptr);
}

std::vector<WorkerCall> flowWork() { return {{kSettleJob, settleJob, "object", "{ line: string; mended: boolean }"}}; }

}  // namespace fp
