// What shapes a landscape. Its image has diameter 1, and its heights run from 0 to 1.
#pragma once

#include <optional>

#include "base/param.h"
#include "curve/traversal.h"

namespace fp::trail {

enum class Style : std::uint8_t { solid, floating, eroded };
// The curve itself; or a painting on it, as its line or as one terrace for each of its cells.
enum class Subject : std::uint8_t { curve, line, cells };
// Where a painting's heights come from.
enum class Rise : std::uint8_t { time, depth };

// What a close-up is about: f(time), or a point in the rule's coordinates that is reached at that time.
struct Centre {
  Time time;
  std::optional<Vec> point;

  bool operator==(const Centre&) const = default;
};

struct Options {
  Style style = Style::solid;
  Subject subject = Subject::curve;
  Rise rise = Rise::time;
  double resolution = 300;  // The image's diameter in cells.
  double accuracy = 1;      // A sample stands for a piece within 1 / (4 accuracy) of a cell's diameter.
  double headroom = 0.01;   // The least under a slab,
  double slab = 0.005;      // and a slab's least thickness.
  double bridge = 0.015;    // The width of a jump's deck, as a share of its length.
  bool rectangular = false;
  double median = 0.01;  // The width of the strip along a deck that nothing may cover.
  double parapet = 0.002;
  double smoothing = 0;  // Rounds, for the eroded style.
  double materials = 1;  // How many steps the trail's colour takes.
  double zoom = 1;       // The close-up's exponent.
  double lineWidth = 0.005;
  std::optional<Centre> centre;

  [[nodiscard]] bool byDepth() const { return subject != Subject::curve && rise == Rise::depth; }

  bool operator==(const Options&) const = default;
};

// All but the centre. The setting is trail.KEY.
std::span<const ParamOf<Options>> optionParams();

// The error gives a number's range.
Result<> check(const Options& options);

}  // namespace fp::trail

namespace fp {

template <>
inline constexpr auto kNames<trail::Style> = names("solid", "floating", "eroded");
template <>
inline constexpr auto kNames<trail::Subject> = names("curve", "line", "cells");
template <>
inline constexpr auto kNames<trail::Rise> = names("time", "depth");

}  // namespace fp
