#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "doc/summary.h"
#include "editor/actions.h"
#include "editor/controls/panes.h"
#include "editor/input/gestures.h"
#include "editor/input/key_pointer.h"

namespace fp {

// The whole app but its window: the state, and the ways in which users and scripts change it.
class App {
 public:
  App() = default;
  // Long work for the artist is then done that much at a time.
  explicit App(Duration slice) { state_.slice = slice; }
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
  // Unless it is thorough, that of a large drawing may be a few frames behind.
  [[nodiscard]] const Summary& summary(bool thorough = false) const;
  // A setting's value as the artist should see it: the one that it is on its way to, if any. Requires a setting's key.
  [[nodiscard]] Value shown(std::string_view key) const;
  // Makes `caller` the one who acts and asks, for as long as the result lives.
  [[nodiscard]] Acting as(Caller caller) { return {state_, caller}; }

  // Each of these first ends a stroke in progress.
  Result<> run(std::string_view command, const Args& args = {}, Caller caller = Caller::script);
  Result<> set(std::string_view key, const Value& value, UndoGroup group = {}, Caller caller = Caller::script);
  void setScreen(const Screen& screen);
  struct Opening {
    bool toView;
    bool first;  // With no history before it.
    Caller caller;
    bool patient;                      // It may be done later, as the artist's commands may.
    std::function<void(State&)> then;  // Follows the opening of a drawing.
  };
  // Opens a drawing's bytes, a link, or a file that a feature knows. On failure nothing changes.
  Result<> open(std::string_view bytes, const Opening& how = {.caller = Caller::script},
                std::string_view fileName = {});

  // The controls as the artist has them now. Their actions hold until the state changes.
  Panes describe();
  // Has the artist use one of them. A failure is shown.
  void use(const Control& control, const Use::Given& given = {}, UndoGroup group = {});

  // What outlives a visit, as JSON.
  [[nodiscard]] std::string preferences() const;
  // Takes whatever is usable and ignores the rest.
  void loadPreferences(std::string_view text);

  // Moves on all that goes by the clock, before a frame.
  void advance(double time);
  // Does a slice of a job. Returns whether there was one to do.
  bool work();
  // Whether the picture changes even while no event comes.
  [[nodiscard]] bool running() const { return animating_ || summarising_ || gestures_.running(); }
  // Whether the picture is still being worked on.
  [[nodiscard]] bool busy() const;

  // Returns whether the key meant something.
  bool keyDown(const Key& key);
  void keyUp(const Key& key);
  void loseFocus();
  // Drops what was under way when memory ran out, and frees some. Returns the words for the user.
  Error recoverMemory();

  void report(const Result<>& result) { state_.report(result); }
  std::vector<Request> takeRequests() { return state_.takeRequests(); }

 private:
  Result<> act(Caller caller, Errand action);
  Result<> openNow(std::string_view bytes, const Opening& how, std::string_view fileName);
  void escape();
  void runForKey(std::string_view command, const Args& args, bool spoken);

  State state_;
  Gestures gestures_{state_};
  KeyPointer keyPointer_{state_, gestures_};
  mutable Summariser summariser_{true};
  mutable Summary summary_;
  mutable int summarised_ = -1;
  mutable bool summarising_ = false;
  int edits_ = 0;
  bool animating_ = false;
};

}  // namespace fp
