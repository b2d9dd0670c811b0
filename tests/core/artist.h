// The app without its window, used as an artist would.
#pragma once

#include <fstream>

#include "editor/app.h"
#include "editor/tables/protocol.h"
#include "support.h"

namespace fp {

inline std::string readTypeface(const std::string& asset) {
  std::ifstream file(FLOWPAINT_TYPEFACES "/" + asset, std::ios::binary);
  return {std::istreambuf_iterator<char>(file), {}};
}

// Does what the page does with one of the worker's jobs. Returns the number of parts that were shown on the way.
inline int serveJob(App& app, const Job& job) {
  std::string input;
  std::string output;
  int shown = 0;
  const int id = job.id;
  const nlohmann::json args = job.input(app.state(), [&](std::string_view part) { input += part; });
  if (!job.asset.empty()) input = readTypeface(job.asset);
  const auto take = [&](std::string_view part) {
    shown += job.show ? 1 : 0;
    job.show ? job.show(app.edit(), part) : static_cast<void>(output += part);
  };
  const Reply reply = callWorker({job.name, args, input, take});
  endJob(app.edit(), id, reply.map([&](const nlohmann::json& value) { return Job::Outcome{value, output}; }));
  return shown;
}

// A frame, and the slice of work that the page does before it.
inline void letTimePass(App& app, double time) {
  app.work();
  app.advance(time);
}

// Lets frames go by, and serves the jobs that the picture waits for, until it is complete.
inline void finishWork(App& app, double& time) {
  while (app.busy()) {
    letTimePass(app, time += 0.02);
    for (const std::shared_ptr<Job>& job : Jobs::List(app.state().jobs.all()))
      if (job->runner == Job::Runner::worker && job->awaited) serveJob(app, *job);
  }
}

class Artist : public testing::Test {
 protected:
  [[nodiscard]] const State& state() const { return app.state(); }
  [[nodiscard]] const Drawing& drawing() const { return state().drawing(); }
  [[nodiscard]] Value get(std::string_view key) const { return getSetting(state(), key).value(); }
  [[nodiscard]] double level(Vec p) const { return state().levelAt(p).value_or(Level::whole(-1)).value(); }

  Result<> run(std::string_view id, const Args& args = {}) { return app.run(id, args, Caller::artist); }
  Result<> set(std::string_view key, const Value& value) { return app.set(key, value, {}, Caller::artist); }
  void press(const std::string& key, bool mod = false) { app.keyDown({key, key, mod}); }
  void drag(Vec from, Vec to) {
    for (const auto& [phase, at] : {std::pair{Phase::down, from}, {Phase::move, to}, {Phase::up, to}})
      app.gestures().handle({.phase = phase, .at = at, .time = time += 0.05, .buttons = 1});
  }
  void paint(double y = 0) { drag(kCentre + Vec{-80, y}, kCentre + Vec{80, y}); }
  void selectMiddle() {
    ASSERT_TRUE(set("select.shape", std::string("rectangle")));
    ASSERT_TRUE(run("select.shape",
                    {{"points", std::vector{kCentre.x - 150, kCentre.y - 100, kCentre.x + 150, kCentre.y + 100}}}));
  }
  nlohmann::json call(std::string_view method, const nlohmann::json& args = {}, std::string_view input = {}) {
    return callApp(app, {method, args, input, [](std::string_view) {}}).value();
  }
  // The messages and errors since it was last asked.
  std::string said() {
    std::string all;
    for (const Request& request : app.takeRequests())
      if (request.kind == "message" || request.kind == "error") all += std::get<std::string>(request.args.at("text"));
    return all;
  }

  static constexpr Vec kCentre{520, 400};
  App app;
  double time = 0;
};

inline testing::AssertionResult mentions(const std::string& text, std::string_view word) {
  if (text.find(word) != std::string::npos) return testing::AssertionSuccess();
  return testing::AssertionFailure() << '"' << text << "\" lacks \"" << word << '"';
}

}  // namespace fp
