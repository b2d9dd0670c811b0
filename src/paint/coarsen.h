// Simpler trees with about the same picture. A hidden picture is one that was painted at a zoom, and is too fine to be
// seen on the whole page.
#pragma once

#include "curve/rule.h"
#include "curve/tree.h"
#include "paint/tints.h"

namespace fp {

// A brush stops at cells of about a pixel, so the finest cells tell at which zoom a picture was painted.
inline constexpr double kCellsAcross = 1000;

struct Coarsening {
  double page = 0;   // The length of its diagonal.
  double grain = 0;  // Each cell of this size or less takes its mean level.
  Level step;        // Levels are rounded to multiples of it. It divides a whole level.
  // A hidden picture that meets this box loses only as much, for its own size, as the page's picture does.
  Box spared;
};

LevelTree coarsen(const Rule& rule, const Cell& cell, const LevelTree& tree, const Coarsening& how);
Tints coarsen(const Tints& tints, const Coarsening& how);

// The two kinds of tree lie on the page in their own ways.
struct LevelPlace {
  const Rule& rule;
  Cell cell;

  [[nodiscard]] double size() const { return cell.size; }
  [[nodiscard]] Box box() const { return Box::around(cell.disc()); }
  [[nodiscard]] LevelPlace child(std::size_t index) const { return {rule, rule.child(cell, index)}; }
};

struct TintPlace {
  Box square;
  double side = square.size().x;  // It holds even where the corners have run together.

  [[nodiscard]] double size() const { return side; }
  [[nodiscard]] Box box() const { return square; }
  [[nodiscard]] TintPlace child(std::size_t index) const { return {quarterOf(square, index), side / 2}; }
};

// Whether cells of this size belong to a hidden picture, on a page with this diagonal.
inline bool isHidden(double size, double page) { return size * kCellsAcross * 8 < page; }

}  // namespace fp
