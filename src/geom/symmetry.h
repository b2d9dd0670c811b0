#pragma once

#include <vector>

#include "geom/box.h"

namespace fp {

// How a plant or a stroke is repeated. The centre is the origin.
struct Symmetry {
  int turns = 1;
  bool mirror = false;  // In the y axis.
  Vec tile;             // Wallpaper repeats at these distances; zero for none. It allows two turns at most.
  bool drop = false;    // Wallpaper also repeats half a tile along and half a tile up.

  [[nodiscard]] bool repeats() const { return tile.x > 0 && tile.y > 0; }
  // The copies round the origin, without shifts by whole tiles. The first is the identity.
  [[nodiscard]] std::vector<Frame> copies() const;
  // The same place in the tile round the origin.
  [[nodiscard]] Vec wrapped(Vec p) const {
    if (!repeats()) return p;
    return {p.x - tile.x * std::floor(p.x / tile.x + 0.5), p.y - tile.y * std::floor(p.y / tile.y + 0.5)};
  }

  // Calls `visit` with each shift by whole tiles that brings `box` to meet `within`, which must be finite for
  // wallpaper.
  template <class Visit>
  void forShifts(const Box& box, const Box& within, Visit&& visit) const {
    if (!repeats()) {
      if (box.meets(within)) visit(Vec{});
      return;
    }
    const Vec least = within.min - box.max;
    const Vec most = within.max - box.min;
    for (auto row = static_cast<int>(std::ceil(least.y / tile.y)); row * tile.y <= most.y; ++row)
      for (auto column = static_cast<int>(std::ceil(least.x / tile.x)); column * tile.x <= most.x; ++column)
        visit(Vec{column * tile.x, row * tile.y});
  }

  bool operator==(const Symmetry&) const = default;
};

}  // namespace fp
