#pragma once

#include "curve/rule.h"
#include "curve/tree.h"
#include "doc/line_style.h"
#include "doc/page.h"

namespace fp {

// Where a rule's coordinates, which have y up, lie on the page.
struct Placement {
  Vec origin;
  double scale = 1;  // Millimetres to the rule's unit.

  // Centres the whole curve on the page, with a margin.
  static Placement fitting(const Rule& rule, const Page& page);
  [[nodiscard]] Frame frame() const { return {origin, {scale, 0}, {0, -scale}}; }

  bool operator==(const Placement&) const = default;
};

struct CurveLayer {
  RulePtr rule;
  LevelTree tree;
  Placement placement;
  LineStyle style;

  // The rule's top cell in page coordinates, or in whatever space `fromPage` leads to.
  [[nodiscard]] Cell top(const Frame& fromPage = {}) const { return rule->top(fromPage * placement.frame()); }

  bool operator==(const CurveLayer& other) const {
    return *rule == *other.rule && tree == other.tree && placement == other.placement && style == other.style;
  }
};

void moveBy(CurveLayer& layer, Vec by);
// Fits the layer to a page whose size has changed.
void refit(CurveLayer& layer, const Page& before, const Page& after);

}  // namespace fp
