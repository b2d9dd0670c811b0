#pragma once

#include <deque>

#include "doc/drawing.h"

namespace fp {

// Changes in a row of the same group make one undo step.
struct UndoGroup {
  enum class Of : std::uint8_t {
    none,    // Each change is a step of its own.
    panel,   // One press on a control.
    page,    // One use of an element of the page.
    latest,  // The change completes the latest step, whatever that was.
  };

  Of of = Of::none;
  int number = 0;

  bool operator==(const UndoGroup&) const = default;
};

// A drawing's states, for undo and redo. States share their trees, so each costs only what its change touched.
class History {
 public:
  static constexpr std::size_t kBudgetBytes = std::size_t{128} << 20U;

  // The oldest steps are forgotten once undo holds more than `budget` bytes. The latest step can always be undone.
  explicit History(Drawing first, std::size_t budget = kBudgetBytes);

  [[nodiscard]] const Drawing& now() const { return steps_[now_].drawing; }
  [[nodiscard]] bool canUndo() const { return now_ > 0; }
  [[nodiscard]] bool canRedo() const { return undone() > 0; }
  // How many steps redo can bring back.
  [[nodiscard]] std::size_t undone() const { return steps_.size() - 1 - now_; }
  // The states that undo can reach, from the oldest to now.
  [[nodiscard]] std::vector<Drawing> past() const;
  // The memory held for undo and redo alone.
  [[nodiscard]] std::size_t bytes() const { return bytes_; }
  // The memory of the drawing as it is now. It takes a walk through all its trees.
  [[nodiscard]] std::size_t drawingBytes() const;

  // Adds a step and forgets what was undone, unless nothing has changed. Refuses a drawing of over kMaxNodes or
  // kMaxPhotoBytes, which could not be opened again.
  Result<> push(Drawing drawing, UndoGroup group = {});
  // Selecting a layer is no step.
  void select(std::size_t layer) { steps_[now_].drawing.selected = layer; }
  // Nor is the arrival of a curve layer's settled line.
  void settle(std::size_t layer, std::shared_ptr<const Settled> settled) {
    std::get<CurveLayer>(steps_[now_].drawing.layers[layer].content).flow.settled = std::move(settled);
  }
  // Or of a text's letters.
  void settle(std::size_t layer, std::shared_ptr<const Letters> letters) {
    std::get<TextLayer>(steps_[now_].drawing.layers[layer].content).letters = std::move(letters);
  }
  // The chosen layer stays chosen, unless the step was a change of another one.
  void undo();
  void redo();
  // Forgets the older half of the undo steps, to free memory.
  void shed();
  // Forgets steps, the oldest first, until no more than this is held.
  void shrinkTo(std::size_t bytes);
  // Keeps to the budget although something else takes this much of it.
  void makeRoom(std::size_t taken);

 private:
  struct Step {
    Drawing drawing;
    std::size_t bytes = 0;  // What the step before holds and this one does not.
    std::size_t nodes = 0;  // In this step's drawing.
    // The chosen layer before and after it, if it changed that layer or the list of them.
    std::optional<std::pair<std::size_t, std::size_t>> chosen;
  };

  void forgetOldest();
  void forgetNewest();

  std::deque<Step> steps_;
  std::size_t now_ = 0;
  std::size_t bytes_ = 0;
  std::size_t budget_;
  UndoGroup group_;
};

}  // namespace fp
