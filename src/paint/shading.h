// Changing tones by what they are: lighter, darker, inverted, and the bucket.
#pragma once

#include <functional>

#include "paint/resample.h"

namespace fp {

// The tree with each level replaced. Cells merge where all their children have become too light to be split.
LevelTree shaded(const LevelTree& tree, const std::function<Level(Level)>& change);

struct Flood {
  Box box;                           // It goes no further.
  std::vector<Vec> seeds;            // It starts from each of these,
  std::function<double(Level)> ink;  // and spreads while this
  double tolerance = 0;              // is within so much of the seed's.
};

struct Flooded {
  Mask mask;
  double grain = 0;  // Of its edge.
};

// The region of one tone round each seed. It takes in the cells that were split only because a darker neighbour was,
// so that no light rim is left along a stroke.
Flooded flooded(const PlacedTree& painting, const Flood& flood);

}  // namespace fp
