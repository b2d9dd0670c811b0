// Painting in several places at once.
#pragma once

#include <memory>
#include <vector>

#include "curve/edit.h"
#include "geom/symmetry.h"

namespace fp {

// A symmetry as it lies on the screen.
struct Copies {
  Symmetry symmetry;
  Frame toScreen;  // From the symmetry's coordinates.
  Box within;      // In those: what its tiles cover.

  // The maps of the screen that repeat what is in a box. The first is the identity.
  [[nodiscard]] std::vector<Frame> of(const Box& onScreen) const;
};

// Several edits as one, so that a cell which more than one of them covers moves only once. It takes the goal that is
// furthest in `direction`.
class Together final : public Edit {
 public:
  // `parts` must outlive it.
  Together(const std::vector<std::unique_ptr<Edit>>& parts, Direction direction)
      : parts_(parts), direction_(direction) {}

  [[nodiscard]] Reach classify(const Disc& disc) const override;
  [[nodiscard]] std::optional<Level> goal(const Cell& cell, const Reach& reach) const override;

 private:
  const std::vector<std::unique_ptr<Edit>>& parts_;
  Direction direction_;
};

}  // namespace fp
