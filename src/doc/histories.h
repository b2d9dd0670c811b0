#pragma once

#include <list>

#include "doc/history.h"
#include "doc/view.h"

namespace fp {

// The open drawing and those that were open before it, each with a history of its own. Together they keep to one
// history's budget: earlier drawings are forgotten, the oldest first, but never the one that there is a way back to.
class Histories {
 public:
  enum class Standing : std::uint8_t {
    own,
    viewed,  // It came from a link, and is not the user's until they edit a copy.
  };

  struct Entry {
    int document = 0;  // Tells the drawings apart. No number is used twice.
    History history;
    Standing standing = Standing::own;
    bool lent = false;             // A lesson's or a slide. It is forgotten as soon as it is left.
    std::optional<Drawing> start;  // The starting look that it began as, if it did.
    // As it was left:
    std::optional<View> view;
    std::size_t undone = 0;
    std::size_t bytes = 0;

    // Whether one of its states has nothing in it that is worth keeping.
    [[nodiscard]] bool blank(const Drawing& state) const { return state == start || state == Drawing::blank(); }
  };

  struct Now {
    const Drawing& drawing;
    int document;
  };

  explicit Histories(Drawing first, std::size_t budget = History::kBudgetBytes);
  Histories(const Histories&) = delete;
  Histories& operator=(const Histories&) = delete;
  ~Histories() = default;

  [[nodiscard]] Now now() const { return {open_->history.now(), open_->document}; }
  [[nodiscard]] const Entry& entry() const { return *open_; }
  Entry& entry() { return *open_; }
  // The memory held for undo, redo and earlier drawings.
  [[nodiscard]] std::size_t bytes() const;
  // The latest other drawing that is the user's own, and not blank; null if there is none.
  [[nodiscard]] const Entry* wayBack() const;
  [[nodiscard]] bool holds(int document) const;

  // These act on the open drawing's history.
  [[nodiscard]] bool canUndo() const { return open_->history.canUndo(); }
  [[nodiscard]] bool canRedo() const { return open_->history.canRedo(); }
  [[nodiscard]] std::vector<Drawing> past() const { return open_->history.past(); }
  Result<> push(Drawing drawing, UndoGroup group = {});
  void select(std::size_t layer) { open_->history.select(layer); }

  void open(Drawing drawing, Standing standing);
  // Makes an earlier drawing the open one again, as it was left. Requires that it is held.
  void reopen(int document);
  void forgetOthers();
  // Frees memory.
  void shed();

  // To a script, New and Open are steps like any other. Whether its undo or redo would now go to another drawing:
  [[nodiscard]] bool undoCrosses() const { return !canUndo() && !open_->lent && open_ != entries_.begin(); }
  [[nodiscard]] bool redoCrosses() const {
    return std::next(open_) != entries_.end() && open_->history.undone() == open_->undone;
  }
  void cross(int by);

 private:
  using Place = std::list<Entry>::iterator;

  void moveTo(Place place);
  void keepToBudget();

  std::list<Entry> entries_;  // In the order in which they were opened.
  Place open_;
  std::size_t budget_;
  int lastDocument_ = 0;
};

}  // namespace fp
