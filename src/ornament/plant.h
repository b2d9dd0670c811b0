#pragma once

#include <optional>

#include "ornament/chance.h"
#include "ornament/design.h"
#include "ornament/spine.h"

namespace fp::ornament {

inline constexpr double kTipWidth = 1.6;  // So that tips print.
inline constexpr double kRipening = 120;  // The time in which a stem gains its width, and clip art its size.

// Where a stem passes under another: lengths along its left edge, then its right.
struct Underpass {
  std::array<double, 2> from{};
  std::array<double, 2> to{};

  bool operator==(const Underpass&) const = default;
};

// Times are in units of length: every tip moves at speed 1.
struct Stem {
  Spine spine;
  std::optional<std::size_t> parent;
  double fork = 0;  // The length along the parent.
  double born = 0;
  std::vector<Underpass> underpasses;  // In order.

  [[nodiscard]] double length() const { return spine.back().along; }
  bool operator==(const Stem&) const = default;
};

// A piece of clip art.
struct Sprig {
  ArtPtr art;
  Frame frame;
  double born = 0;
};

// One copy of a symmetric ornament.
struct Plant {
  std::vector<Stem> stems;  // The base stems first; parents before their branches.
  std::vector<Sprig> sprigs;
  Symmetry symmetry;
  Shape region;
  Box box;                       // Round every copy and the region. Wallpaper fills it.
  double duration = 0;           // Of its growth.
  double occupied = 0;           // The share of the region's cells.
  std::optional<Error> trouble;  // Why nothing grew, or why growth stopped early.
};

// Takes bounded time for any design whose numbers are in their ranges.
Plant grow(const Design& design);

}  // namespace fp::ornament
