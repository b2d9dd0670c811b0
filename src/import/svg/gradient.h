#pragma once

#include "base/names.h"
#include "import/svg/picture.h"

namespace fp::svg {

struct Gradient {
  struct Stop {
    double at = 0;
    Paint paint;
  };

  enum class Spread : std::uint8_t { pad, reflect, repeat };

  std::vector<Stop> stops;  // In order, and at least one.
  bool radial = false;
  Frame frame;  // Places its own space, in which it runs along x from 0 to 1, or outwards to the unit circle.
  Vec focus;    // Where a radial one starts, in that space.
  Spread spread = Spread::pad;

  // A mark as at most so many bands of one colour each. The mark's own opacity counts, and its colour does not.
  [[nodiscard]] std::vector<Mark> bandsOf(const Mark& mark, int most) const;
};

}  // namespace fp::svg

template <>
inline constexpr auto fp::kNames<fp::svg::Gradient::Spread> = fp::names("pad", "reflect", "repeat");
