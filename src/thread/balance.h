// A coarse cell's line does not keep to its own region, so it can cross that of a far finer neighbour. Balancing splits
// just the cells that do.
#pragma once

#include "curve/walk.h"
#include "geom/pen.h"

namespace fp {

struct Balanced {
  struct Crossing {
    Vec at;
    double time = 0;  // When the coarser of the two cells starts,
    int depth = 0;    // and its depth.
  };

  LevelTree tree;
  LevelTree given;
  std::vector<Crossing> crossings;  // Of the given tree.
};

// A curve that crosses or touches itself at one level is left as it is. `earlier`, if given, is for the same window
// and corners; it only saves time.
Balanced balanced(const Rule& rule, const LevelTree& tree, const Window& window, Cornering cornering,
                  const Balanced* earlier);

}  // namespace fp
