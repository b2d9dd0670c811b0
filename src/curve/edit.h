// A tree goes in, a tree comes out: what every brush does.
#pragma once

#include <cstdint>
#include <optional>

#include "curve/rule.h"
#include "curve/tree.h"

namespace fp {

enum class Cover : std::uint8_t { outside, mixed, whole };

// What an edit wants of a disc: how much of it is covered, and bounds on the goals there.
struct Reach {
  Cover cover = Cover::outside;
  Level least;
  Level most;
};

// A goal level for each part of the plane that an edit covers. Positions are in the target space of apply's `top`.
class Edit {
 public:
  Edit() = default;
  Edit(const Edit&) = delete;
  Edit& operator=(const Edit&) = delete;
  virtual ~Edit() = default;

  // May say `mixed` for either of the others, and give bounds that are too wide; that only costs time.
  [[nodiscard]] virtual Reach classify(const Disc& disc) const = 0;
  // The goal for one cell that classify has not put outside; none if the edit misses it after all.
  [[nodiscard]] virtual std::optional<Level> goal(const Cell& cell, const Reach& reach) const = 0;
};

enum class Direction : std::uint8_t { raise, lower };

// How levels move towards their goals. They move in one direction only, and never past the goal.
struct Approach {
  Direction direction = Direction::raise;
  double grain = 1;                   // Cells of this size or less change as a whole.
  Level step = kNoLimit;              // The most that a level moves.
  Level floor;                        // Raising takes a lower level for this one.
  const LevelTree* origin = nullptr;  // If set, each level stops at the next whole level from where this tree has it.
  bool sliced = false;                // In sliced work, it may be broken off.
};

// Shares every node that does not change; returns `tree` itself if none does.
//
// Raising splits only the ancestors of cells that the edit really hits; a half-morphed ancestor completes its morph.
// Lowering takes a cell down to its own depth, then its parent once all the siblings are there and it is hit itself.
[[nodiscard]] LevelTree apply(const Rule& rule, const Cell& top, const LevelTree& tree, const Edit& edit,
                              const Approach& approach);

}  // namespace fp
