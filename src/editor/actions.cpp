#include "editor/actions.h"

#include <algorithm>
#include <ranges>

namespace fp {
namespace {

// It holds only while the job does.
struct ActionQueue {
  std::vector<Errand> all;
  Slices slices;              // These three are the first one's.
  int revision = -1;          // Of the drawing that it began on.
  std::vector<Request> held;  // What it has said so far, which counts only once it is done.
};

// None while it is not done.
std::optional<Result<>> workOnFirst(State& state, std::optional<Duration> slice) {
  ActionQueue& queue = state.of<ActionQueue>();
  if (queue.revision != state.revision) queue = {std::move(queue.all), {}, state.revision};
  const Acting acting(state, Caller::artist, queue.all.front().group);
  const std::size_t earlier = state.requestsWaiting();
  Result<> result;
  const bool done = queue.slices.run(slice, [&] { result = queue.all.front().run(); });
  const std::vector<Request> said = state.takeRequests(earlier);
  std::erase_if(queue.held, [&](const Request& old) { return std::ranges::count(said, old) > 0; });
  queue.held.insert(queue.held.end(), said.begin(), said.end());
  if (!done) return std::nullopt;
  for (Request& request : std::exchange(queue.held, {})) state.request(request.kind, std::move(request.args));
  queue.all.erase(queue.all.begin());
  return result;
}

}  // namespace

Result<> takeAction(State& state, Errand action, std::optional<Duration> slice) {
  ActionQueue& queue = state.of<ActionQueue>();
  if (state.jobs.named(kActionJob)) {
    if (queue.all.size() > 1 && !action.key.empty() && queue.all.back().key == action.key) queue.all.pop_back();
    queue.all.push_back(std::move(action));
    return {};
  }
  queue = {};
  queue.all.push_back(std::move(action));
  if (std::optional<Result<>> result = workOnFirst(state, slice)) return *result;
  const auto step = [slice](State& s, const ByteSink&) -> Result<double> {
    if (const std::optional<Result<>> result = workOnFirst(s, slice)) s.report(*result);
    return s.of<ActionQueue>().all.empty() ? 1 : s.of<ActionQueue>().slices.share();
  };
  state.jobs.start({.name = kActionJob,
                    .runner = Job::Runner::clock,
                    .label = "Working…"_t,
                    .awaited = true,
                    .step = step,
                    .apply = [](State& s, const Result<Job::Outcome>&) { s.of<ActionQueue>() = {}; }});
  return {};
}

void finishActions(State& state) {
  if (!state.jobs.named(kActionJob)) return;
  while (!state.of<ActionQueue>().all.empty()) state.report(workOnFirst(state, std::nullopt).value_or(Result<>()));
  state.jobs.drop(kActionJob);
}

const Value* valueAwaited(const State& state, std::string_view key) {
  if (!state.jobs.named(kActionJob)) return nullptr;
  for (const Errand& action : state.of<ActionQueue>().all | std::views::reverse)
    if (action.key == key) return &action.value;
  return nullptr;
}

}  // namespace fp
