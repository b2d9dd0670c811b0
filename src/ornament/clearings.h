// Keeping a plant out of its design's clearings.
#pragma once

#include "ornament/grid.h"
#include "ornament/plant.h"

namespace fp::ornament {

class Clearings {
 public:
  explicit Clearings(const Design& design);

  [[nodiscard]] bool meets(const Disc& disc) const;
  // Gives up their free cells. Returns the work that this took, in cells, and stops once that is over `allowance`.
  double close(Grid& grid, double allowance) const;
  // Has a stem taper towards them, and pass under them.
  void cut(Stem& stem) const;

 private:
  std::vector<Clearing> all_;  // With their copies.
};

}  // namespace fp::ornament
