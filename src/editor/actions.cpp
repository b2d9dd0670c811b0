#include "editor/actions.h"
#include "editor/tables/commands.h"

#include <algorithm>
#include <ranges>

namespace fp {
namespace {

// It holds only while the job does.
struct ActionQueue {
  std::vector<Errand> all;
  std::vector<Error> failures;  // They are shown at the end, or a later success would take them away.

  Slices slices;              // These three are the first one's.
  int revision = -1;          // Of the drawing that it began on.
  std::vector<Request> held;  // What it has said so far, which counts only once it is done.
};

// None while it is not done.
std::optional<Result<>> workOnFirst(State& state, std::optional<Duration> slice) {
  ActionQueue& queue = state.of<ActionQueue>();
  if (queue.revision != state.revision) queue = {std::move(queue.all), std::move(queue.failures), {}, state.revision};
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

void workOn(State& state, std::optional<Duration> slice) {
  const std::optional<Result<>> result = workOnFirst(state, slice);
  if (result && !*result) state.of<ActionQueue>().failures.push_back(result->error());
}

void showFailures(State& state) {
  for (const Error& error : std::exchange(state.of<ActionQueue>(), {}).failures) state.warn(error);
}

// Cancelling stops the one that is under way, and other values for its setting. The rest go on.
void startActionJob(State& state) {
  const auto step = [](State& s, const ByteSink&) -> Result<double> {
    workOn(s, s.slice);
    return s.of<ActionQueue>().all.empty() ? 1 : s.of<ActionQueue>().slices.share();
  };
  const auto end = [](State& s, const Result<Job::Outcome>&) {
    ActionQueue& queue = s.of<ActionQueue>();
    if (!queue.all.empty()) {
      const std::string key = queue.all.front().key;
      queue.all.erase(queue.all.begin());
      std::erase_if(queue.all, [&](const Errand& each) { return !key.empty() && each.key == key; });
      queue.revision = -1;
      ++s.deeds;
      const Result<const Command*> command = findCommand(key);
      s.tell(command ? "\"{}\" was cancelled."_t((*command)->label) : "Cancelled. Nothing was changed."_t);
    }
    queue.all.empty() ? showFailures(s) : startActionJob(s);
  };
  state.jobs.start({.name = kActionJob,
                    .runner = Job::Runner::clock,
                    .label = "Working…"_t,
                    .awaited = true,
                    .step = step,
                    .apply = end});
}

}  // namespace

Result<> takeAction(State& state, Errand action) {
  ActionQueue& queue = state.of<ActionQueue>();
  if (state.jobs.named(kActionJob)) {
    // A setting's control shows that it has been heard.
    if (action.value == Value()) state.tell("That will follow when the last change is done."_t);
    if (!action.key.empty() && queue.all.back().key == action.key && queue.all.back().value == action.value) return {};
    if (queue.all.size() > 1 && !action.key.empty() && queue.all.back().key == action.key) queue.all.pop_back();
    queue.all.push_back(std::move(action));
    return {};
  }
  queue = {};
  queue.all.push_back(std::move(action));
  if (std::optional<Result<>> result = workOnFirst(state, state.slice)) return *result;
  startActionJob(state);
  return {};
}

void finishActions(State& state) {
  if (!state.jobs.named(kActionJob)) return;
  while (!state.of<ActionQueue>().all.empty()) workOn(state, std::nullopt);
  state.jobs.drop(kActionJob);
  showFailures(state);
}

bool waitsAlone(const State& state, std::string_view key) {
  const ActionQueue& queue = state.of<ActionQueue>();
  return state.jobs.named(kActionJob) && queue.all.size() == 1 && queue.all.front().key == key &&
         queue.failures.empty();
}

const Value* valueAwaited(const State& state, std::string_view key) {
  if (!state.jobs.named(kActionJob)) return nullptr;
  for (const Errand& action : state.of<ActionQueue>().all | std::views::reverse)
    if (action.key == key) return &action.value;
  return nullptr;
}

}  // namespace fp
