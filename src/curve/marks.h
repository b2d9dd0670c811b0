#pragma once

// The line of a smooth curve: each cell gives marks, and cubics join them.

#include <array>

#include "curve/rule.h"

namespace fp {

struct Mark {
  Vec at;
  Vec along;  // Of any length but zero.
};

inline Mark mapped(const Mark& mark, const Frame& frame) { return {frame(mark.at), frame.direction(mark.along)}; }

// A straight line, or the usual cubic for a circular arc, wherever the marks allow one.
Cubic joinOf(const Mark& from, const Mark& to);
// The point at a parameter from 0 to 1, with the derivative there.
Mark markOn(Vec from, const Cubic& cubic, double t);
double joinLength(const Mark& from, const Mark& to);

struct Marks {
  std::array<Mark, 5> list;
  std::size_t count = 0;

  [[nodiscard]] const Mark& front() const { return list.front(); }
  [[nodiscard]] const Mark& back() const { return list[count - 1]; }
};

// The marks of one cell, in its own coordinates. A port goes by the deeper of the two cells that share it, so `before`
// and `after` say how many levels deeper than this cell its neighbours are, if they are.
Marks marksOf(const Symbol& symbol, const Rule& rule, double fraction, double before = 0, double after = 0);

}  // namespace fp
