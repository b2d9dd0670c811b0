#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "curve/library.h"
#include "features/rules/verdict.h"

namespace fp {

// The rule in the rule editor: one generator, as points on its grid. It may be one that cannot be used.
// Segment n runs from point n to point n + 1, and point 0 is the origin.
class RuleDraft {
 public:
  static constexpr std::size_t kMostSegments = 40;
  static constexpr double kFarthest = 20;  // Grid steps from the origin.

  enum class Flip : std::uint8_t { direction, side, jump };

  // Something to begin with.
  struct Start {
    std::string_view name;
    Phrase title;
    RuleText text;
  };
  // The simplest first, and the Flowsnake last.
  static std::span<const Start> starts();

  // Starts from a curve's own generator if it has just one, and otherwise from `usual`.
  RuleDraft(const Rule& from, const RuleText& usual);

  [[nodiscard]] const RuleText& text() const { return text_; }
  [[nodiscard]] const std::vector<RuleSegment>& segments() const { return text_.generators.front().segments; }
  [[nodiscard]] std::vector<Vec> points() const;
  [[nodiscard]] const Result<RulePtr>& rule() const { return rule_; }
  // The rule, or else the last one that could be used.
  [[nodiscard]] const RulePtr& shown() const { return shown_; }
  [[nodiscard]] const Verdict& verdict() const { return verdict_; }

  // Indices must be in range. A change that would move the origin, or leave too few or too many points, does nothing.
  void movePoint(std::size_t index, Vec to);
  void splitSegment(std::size_t index);
  void removeSegment(std::size_t index);
  void flip(std::size_t index, Flip what);
  void setGrid(Grid grid);
  void replace(RuleText text);
  // From now on, neither undo nor reset leads further back.
  void beginHere();
  // Each is a step that can be undone: to how the draft began, and to the last rule that could be used.
  void reset() { replace(first_); }
  void mend() { replace(ruleTextOf(*shown_).value_or(first_)); }

  // Moves of one point in a row are one step.
  [[nodiscard]] bool canUndo() const { return !before_.empty(); }
  [[nodiscard]] bool canRedo() const { return !undone_.empty(); }
  void undo() { swapWithLast(before_, undone_); }
  void redo() { swapWithLast(undone_, before_); }

  // The segment that the editor's buttons and keys act on.
  [[nodiscard]] std::size_t chosen() const { return std::min(chosen_, segments().size() - 1); }
  void choose(std::size_t index) { chosen_ = index; }

 private:
  std::vector<RuleSegment>& editable() { return text_.generators.front().segments; }
  // Comes before each change. `point` is the one that moves, if that is the change.
  void remember(std::size_t point = 0);
  void swapWithLast(std::vector<RuleText>& from, std::vector<RuleText>& to);
  void compile();

  RuleText text_;
  RuleText first_;
  Result<RulePtr> rule_;
  RulePtr shown_;
  Verdict verdict_;
  std::vector<RuleText> before_;
  std::vector<RuleText> undone_;
  std::size_t moving_ = 0;
  std::size_t chosen_ = 0;
};

}  // namespace fp
