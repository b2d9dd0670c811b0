#pragma once

#include <cmath>
#include <compare>
#include <cstdint>

namespace fp {

// How far a cell is subdivided: 5.5 is depth 5, morphed halfway to 6.
// Counted in millionths, so that both typed decimals and the brushes' 64ths are exact.
struct Level {
  static constexpr std::int32_t kUnit = 1'000'000;
  std::int32_t raw = 0;

  static constexpr Level whole(int depth) { return {depth * kUnit}; }
  static constexpr Level sixtyFourths(int count) { return {count * (kUnit / 64)}; }
  static Level of(double value) { return {static_cast<std::int32_t>(std::lround(value * kUnit))}; }

  // These three require a level of zero or more.
  [[nodiscard]] constexpr int depth() const { return raw / kUnit; }
  [[nodiscard]] constexpr int ceiling() const { return (raw + kUnit - 1) / kUnit; }
  [[nodiscard]] constexpr double fraction() const { return static_cast<double>(raw % kUnit) / kUnit; }
  [[nodiscard]] constexpr double value() const { return static_cast<double>(raw) / kUnit; }

  auto operator<=>(const Level&) const = default;
};

constexpr Level operator+(Level a, Level b) { return {a.raw + b.raw}; }
constexpr Level operator-(Level a, Level b) { return {a.raw - b.raw}; }

// Beyond every rule's deepest level, yet safe to add to one.
inline constexpr Level kNoLimit = Level::whole(1000);

}  // namespace fp
