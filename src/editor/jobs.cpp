#include "editor/jobs.h"

#include <algorithm>
#include <utility>

#include "base/slices.h"
#include "editor/actions.h"
#include "editor/state.h"

namespace fp {

int Jobs::start(Job job) {
  drop(job.name);
  job.id = ++started_;
  all_.push_back(std::make_shared<Job>(std::move(job)));
  return started_;
}

void Jobs::drop(std::string_view name) { std::erase(all_, named(name)); }

std::shared_ptr<Job> Jobs::find(int id) const {
  const auto found = std::ranges::find(all_, id, &Job::id);
  return found != all_.end() ? *found : nullptr;
}

std::shared_ptr<Job> Jobs::named(std::string_view name) const {
  const auto found = std::ranges::find(all_, name, &Job::name);
  return found != all_.end() ? *found : nullptr;
}

void endJob(State& state, int id, const Result<Job::Outcome>& outcome) {
  const std::shared_ptr<Job> job = state.jobs.find(id);
  if (!job) return;
  state.jobs.drop(job->name);
  const Acting acting(state, Caller::clock);
  if (job->apply) job->apply(state, outcome);
}

void cancelJob(State& state, int id) {
  if (const std::shared_ptr<Job> job = state.jobs.find(id); job && job->cancellable)
    endJob(state, id, fail(job->cancelled));
}

Result<double> stepJob(State& state, int id, const ByteSink& output) {
  const std::shared_ptr<Job> job = state.jobs.find(id);
  if (!job || !job->step) return fail("The work was stopped."_t, "Try again."_t);
  Result<double> share = job->step(state, output);
  job->share = share.value_or(1);
  return share;
}

namespace {

void advanceJob(State& state, const std::shared_ptr<Job>& job) {
  const Result<double> share = stepJob(state, job->id, [](std::string_view) {});
  if (job->share >= 1) endJob(state, job->id, share.map([](double) { return Job::Outcome(); }));
}

}  // namespace

void finishJob(State& state, std::string_view name) {
  while (const std::shared_ptr<Job> job = state.jobs.named(name)) {
    advanceJob(state, job);
    Slices::mayBreak();
  }
}

bool advanceJobs(State& state) {
  const auto& all = state.jobs.all();
  const auto latest =
      std::find_if(all.rbegin(), all.rend(), [](const auto& job) { return job->runner == Job::Runner::clock; });
  const std::shared_ptr<Job> action = state.jobs.named(kActionJob);
  if (!action && (latest == all.rend() || state.live)) return false;
  advanceJob(state, action ? action : std::shared_ptr(*latest));
  return true;
}

}  // namespace fp
