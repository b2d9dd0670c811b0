#pragma once

#include <deque>

#include "doc/drawing.h"

namespace fp {

// A drawing's states, for undo and redo. States share their trees, so each costs only what its change touched.
class History {
 public:
  static constexpr std::size_t kBudgetBytes = std::size_t{128} << 20U;

  struct State {
    Drawing drawing;
    // Tells apart the drawings that follow one another through New and Open, which can be undone like any change.
    int document = 0;

    bool operator==(const State&) const = default;
  };

  // The oldest steps are forgotten once undo holds more than `budget` bytes. The latest step can always be undone.
  explicit History(State first, std::size_t budget = kBudgetBytes);

  [[nodiscard]] const State& now() const { return steps_[now_].state; }
  [[nodiscard]] bool canUndo() const { return now_ > 0; }
  [[nodiscard]] bool canRedo() const { return now_ + 1 < steps_.size(); }
  // The states of the present drawing that undo can reach, from the oldest to now.
  [[nodiscard]] std::vector<Drawing> past() const;
  // The memory held for undo and redo alone.
  [[nodiscard]] std::size_t bytes() const { return bytes_; }

  // Adds a step and forgets what was undone, unless nothing has changed. Changes in a row that have the same
  // `gesture`, other than zero, make one step. Refuses a drawing of over kMaxNodes, which could not be opened again.
  Result<> push(State state, int gesture = 0);
  // Selecting a layer is no step.
  void select(std::size_t layer) { steps_[now_].state.drawing.selected = layer; }
  void undo();
  void redo();
  // Forgets the older half of the undo steps, to free memory.
  void shed();

 private:
  struct Step {
    State state;
    std::size_t bytes = 0;  // What the step before holds and this one does not.
    std::size_t nodes = 0;  // In this step's drawing.
  };

  void forgetOldest();
  void forgetNewest();

  std::deque<Step> steps_;
  std::size_t now_ = 0;
  std::size_t bytes_ = 0;
  std::size_t budget_;
  int gesture_ = 0;
};

}  // namespace fp
