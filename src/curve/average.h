#pragma once

#include "curve/rule.h"
#include "curve/tree.h"

namespace fp {

// The mean, over a cell's area, of a tone from 0 to 1 that `toneAt` gives for the line's spacing and that only rises or
// only falls with it. Tones are averaged and not densities, so a speck of great depth is no more than black. Once the
// cell is cut into `parts` or more, one leaf stands for each of them.
template <class ToneAt>
double meanTone(const Rule& rule, const Cell& cell, const LevelTree& tree, const ToneAt& toneAt, double parts) {
  constexpr double kUnseen = 1.0 / 64;
  const double lightest = toneAt(spacing(cell, tree.least()));
  if (tree.isLeaf()) return lightest;
  const double darkest = toneAt(spacing(cell, tree.most()));
  if (std::abs(darkest - lightest) < kUnseen) return (lightest + darkest) / 2;
  const std::size_t count = cell.childCount();
  if (parts <= 1) return meanTone(rule, rule.child(cell, count / 2), tree.child(count / 2), toneAt, parts);
  double sum = 0;
  double area = 0;
  for (std::size_t i = 0; i < count; ++i) {
    const Cell child = rule.child(cell, i);
    const double share = child.size / cell.size * (child.size / cell.size);
    sum += share * meanTone(rule, child, tree.child(i), toneAt, parts / static_cast<double>(count));
    area += share;
  }
  return sum / area;
}

}  // namespace fp
