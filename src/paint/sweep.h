#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "curve/edit.h"

namespace fp {

// One straight move of a brush.
struct Move {
  Vec from;
  Vec to;
};

// Leaves random parts of a sweep untouched: all but stripes along a line brush, or specks of a round one.
struct Scatter {
  double density = 1;  // The share of the stripes or specks that paint.
  double pitch = 1;
  std::uint32_t seed = 0;
};

// The shape that a brush covers on its way along some moves.
struct Sweep {
  std::vector<Move> moves;
  double half = 0;          // A round brush's radius, or half a line's length.
  std::optional<Vec> axis;  // A line's unit direction; none for a round brush.
  double margin = 0;        // Widens the shape all round.
  std::optional<Scatter> scatter;
  Frame back;  // For a copy of the shape: from where it lies to where the moves are. It keeps lengths.

  // To the outline, negative inside. With scatter, never more than the true distance.
  [[nodiscard]] double distanceTo(Vec p) const;
  [[nodiscard]] Cover cover(const Disc& disc) const;
  // Whether the shape meets the cell or a descendant, to within cells of size `grain`. Descendants count because they
  // reach outside a Flowsnake's hexagon: without them, a third of the island would be dead to a fine brush.
  [[nodiscard]] bool touches(const Rule& rule, const Cell& cell, double grain) const;
  // The range of distances from the brush's centre, as shares of `half`, at which the brush passes over the disc.
  [[nodiscard]] std::pair<double, double> offsets(const Disc& disc) const;
  [[nodiscard]] Box bounds() const;
};

}  // namespace fp
