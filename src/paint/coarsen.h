// Simpler trees with about the same picture. A hidden picture is one that was painted at a zoom, and is too fine to be
// seen on the whole page.
#pragma once

#include <optional>

#include "curve/rule.h"
#include "curve/tree.h"
#include "paint/tints.h"

namespace fp {

struct Coarsening {
  double page = 0;   // The length of its diagonal.
  double grain = 0;  // Each cell of this size or less takes its mean level.
  Level step;        // Levels are rounded to multiples of it. It divides a whole level.
  // A hidden picture that meets this box loses only as much, for its own size, as the page's picture does.
  Box spared;
};

LevelTree coarsen(const Rule& rule, const Cell& cell, const LevelTree& tree, const Coarsening& how);
Tints coarsen(const Tints& tints, const Coarsening& how);

// A box round the finest hidden picture, if there is one, on a page with this diagonal.
std::optional<Box> hiddenPicture(const Rule& rule, const Cell& cell, const LevelTree& tree, double page);
std::optional<Box> hiddenPicture(const Tints& tints, double page);

}  // namespace fp
