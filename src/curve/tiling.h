#pragma once

#include <cstdint>
#include <string>

#include "base/names.h"

namespace fp {

// Which tiles link the loops at their corners: none, every second one, any by chance, or as few as make one line.
enum class TilingStart : std::uint8_t { alternating, uniform, random, tree };
// A tiling runs off the page on every side, or lies on it whole.
enum class TilingShape : std::uint8_t { page, rectangle, disc };

template <>
inline constexpr auto kNames<TilingStart> = names("alternating", "uniform", "random", "tree");
template <>
inline constexpr auto kNames<TilingShape> = names("page", "rectangle", "disc");

// A Smith Truchet tiling, and how it opens.
struct Tiling {
  static constexpr int kMostTiles = 48;  // Along a side.
  static constexpr std::size_t kMostOperations = 48;

  TilingStart start = TilingStart::alternating;
  std::string operations = "0";  // Which way the tiles turn at each depth, repeated.
  TilingShape shape = TilingShape::page;
  int across = 8;
  int down = 8;
  std::uint32_t seed = 1;

  bool operator==(const Tiling&) const = default;
};

}  // namespace fp
