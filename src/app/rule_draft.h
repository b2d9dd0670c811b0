#pragma once

#include "curve/rule.h"
#include "curve/rule_file.h"

namespace fp {

// The rule in the rule editor: one generator, as points on its grid. It may be one that cannot be used.
// Segment n runs from point n to point n + 1, and point 0 is the origin.
class RuleDraft {
 public:
  static constexpr std::size_t kMostSegments = 40;
  static constexpr double kFarthest = 20;  // Grid steps from the origin.

  enum class Flip : std::uint8_t { direction, side, jump };

  // Starts from a curve's own generator if it has just one, and otherwise from the Flowsnake's.
  explicit RuleDraft(const Rule& from);

  [[nodiscard]] const RuleText& text() const { return text_; }
  [[nodiscard]] const std::vector<RuleSegment>& segments() const { return text_.generators.front().segments; }
  [[nodiscard]] std::vector<Vec> points() const;
  [[nodiscard]] const Result<RulePtr>& rule() const { return rule_; }
  // Whether it fills the plane, or why it cannot be used, in words.
  [[nodiscard]] std::string verdict() const;

  // Indices must be in range. A change that would move the origin, or leave too few or too many points, does nothing.
  void movePoint(std::size_t index, Vec to);
  void splitSegment(std::size_t index);
  void removeSegment(std::size_t index);
  void flip(std::size_t index, Flip what);
  void setGrid(Grid grid);

 private:
  std::vector<RuleSegment>& editable() { return text_.generators.front().segments; }
  void compile();

  RuleText text_;
  Result<RulePtr> rule_;
};

}  // namespace fp
