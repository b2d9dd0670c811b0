#pragma once

#include "app/gestures.h"
#include "app/keys.h"
#include "doc/summary.h"

namespace fp {

// The whole app but its window: the state, and the ways in which users and scripts change it.
class App {
 public:
  App() = default;
  App(const App&) = delete;
  App& operator=(const App&) = delete;
  ~App() = default;

  [[nodiscard]] const State& state() const { return state_; }
  // For what is no command and no setting, such as a worker's result. Drawings change through commit() alone.
  State& edit() {
    ++edits_;
    return state_;
  }
  // The same for what does not show, and needs no frame.
  State& editUnseen() { return state_; }
  // Rises with each edit(), so that the window knows to draw.
  [[nodiscard]] int edits() const { return edits_; }
  Gestures& gestures() { return gestures_; }
  [[nodiscard]] const Gestures& gestures() const { return gestures_; }
  const Summary& summary();

  // Makes `caller` the one who acts and asks, for as long as the result lives.
  [[nodiscard]] Acting as(Caller caller) { return {state_, caller}; }

  // Each of these first ends a stroke in progress.
  Result<> run(std::string_view command, const Args& args = {}, Caller caller = Caller::script);
  // Changes in a row with the same `gesture`, other than zero, make one undo step.
  Result<> set(std::string_view key, const Value& value, int gesture = 0, Caller caller = Caller::script);
  void setScreen(const Screen& screen);

  struct Opening {
    bool toView;
    bool first;  // With no history before it.
    Caller caller;
  };
  // Opens a drawing's bytes, a link or a rule file. On failure nothing changes.
  Result<> open(std::string_view bytes, Opening how = {.caller = Caller::script}, std::string_view fileName = {});
  void loadPreferences(std::string_view text);

  // Moves on all that goes by the clock, before a frame.
  void advance(double time);
  // Whether the picture changes even while no event comes.
  [[nodiscard]] bool running() const { return animating_ || gestures_.running(); }

  // Whether the drawing is still being worked on.
  [[nodiscard]] bool busy() const {
    return (state_.photo.work && !state_.live) || state_.trail.refining || state_.teach.construction.goal;
  }

  // Returns whether the key meant something.
  bool keyDown(const Key& key);
  void keyUp(const Key& key);
  void loseFocus();
  // Drops what was under way when memory ran out, and frees some. Returns the words for the user.
  Error recoverMemory();

  void request(Request request) { state_.requests.push_back(std::move(request)); }
  void report(const Result<>& result) { state_.report(result); }
  std::vector<Request> takeRequests() { return std::exchange(state_.requests, {}); }

 private:
  State state_;
  Gestures gestures_{state_};
  Summariser summariser_;
  Summary summary_;
  int summarised_ = -1;
  int edits_ = 0;
  bool animating_ = false;
};

}  // namespace fp
