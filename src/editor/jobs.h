// Work that takes longer than a frame. web/core/jobs.ts is the other side, and shows its progress.
#pragma once

#include <nlohmann/json.hpp>

#include <cstdint>
#include <functional>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "base/names.h"
#include "base/result.h"
#include "base/text_writer.h"
#include "editor/controls/control.h"

namespace fp {

struct State;

struct Job {
  enum class Runner : std::uint8_t {
    worker,  // It makes the call `name` on `input`, after the work that the user waits for.
    clock,   // It takes a step whenever the page is free and no stroke is in progress.
    page,    // It takes steps as fast as it can use what they output, and then ends the job.
  };
  struct Outcome {
    nlohmann::json value;
    std::string_view bytes;
  };

  std::string_view name;
  Runner runner = Runner::worker;
  Phrase label;  // With one, the page shows its progress.
  // Whether the picture is incomplete without it.
  bool awaited = false;
  bool cancellable = true;
  // A file that loads when used, such as "fonts/serif.ttf". The page fetches it, and makes it the call's input.
  std::string asset;
  // Returns the call's arguments and outputs its input, once the worker is free.
  std::function<nlohmann::json(const State&, const ByteSink&)> input;
  // Does a slice of the work, and returns the share that is done: 1 only at the end.
  std::function<Result<double>(State&, const ByteSink&)> step;
  // Takes each part that the worker outputs, as soon as it comes. The outcome then has none of them.
  std::function<void(State&, std::string_view part)> show;
  // Takes what came of it, which is `cancelled` if the user has stopped it.
  std::function<void(State&, const Result<Outcome>&)> apply;
  Phrase cancelled;

  int id = 0;
  double share = 0;
};

// There is one job of each name at most. A job that is dropped, or replaced by the next of its name, is stale: it
// stops, and nothing of it is applied.
class Jobs {
 public:
  using List = std::vector<std::shared_ptr<Job>>;

  // Returns its id.
  int start(Job job);
  void drop(std::string_view name);
  void dropAll() { all_.clear(); }
  [[nodiscard]] const List& all() const { return all_; }
  // Each is null if there is none.
  [[nodiscard]] std::shared_ptr<Job> find(int id) const;
  [[nodiscard]] std::shared_ptr<Job> named(std::string_view name) const;

 private:
  List all_;
  int started_ = 0;
};

// These do nothing with a job that is stale.
void endJob(State& state, int id, const Result<Job::Outcome>& outcome);
void cancelJob(State& state, int id);
// Returns the share that is done.
Result<double> stepJob(State& state, int id, const ByteSink& output);
// Takes one of the clock's jobs to its end, if there is one, as part of the action that needs it.
void finishJob(State& state, std::string_view name);
// Steps one of the clock's jobs: the artist's action, or else the latest. Returns whether there was one.
bool advanceJobs(State& state);

}  // namespace fp
