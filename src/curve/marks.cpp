#include "curve/marks.h"

namespace fp {
namespace {

Vec unitOf(Vec direction) { return direction / length(direction); }

Mark between(const Mark& a, const Mark& b, double share) {
  return {lerp(a.at, b.at, share), lerp(a.along, b.along, share)};
}

// A port slides towards its corner: it is half as far at each whole level.
Mark portAt(const Port& port, double levels) {
  const double whole = std::floor(levels);
  return {port.corner + port.along * std::ldexp(1 - (levels - whole) / 2, -1 - static_cast<int>(whole)), port.across};
}

}  // namespace

Cubic joinOf(const Mark& from, const Mark& to) {
  const Vec out = unitOf(from.along);
  const Vec in = unitOf(to.along);
  const double halfCosine = std::sqrt(std::max(0.0, (1 + dot(out, in)) / 2));
  const double handle = distance(from.at, to.at) / (1.5 * (1 + halfCosine));
  return {from.at + out * handle, to.at - in * handle, to.at};
}

Mark markOn(Vec from, const Cubic& cubic, double t) {
  const Vec middle = lerp(cubic.control1, cubic.control2, t);
  const Vec a = lerp(lerp(from, cubic.control1, t), middle, t);
  const Vec b = lerp(middle, lerp(cubic.control2, cubic.end, t), t);
  return {lerp(a, b, t), (b - a) * 3};
}

// By Gauss's rule with five points.
double joinLength(const Mark& from, const Mark& to) {
  const Cubic cubic = joinOf(from, to);
  const auto speed = [&](double t) { return length(markOn(from.at, cubic, t).along); };
  return 0.2844444444444444 * speed(0.5) +
         0.2393143352496832 * (speed(0.2307653449471585) + speed(0.7692346550528415)) +
         0.1184634425280945 * (speed(0.0469100770306680) + speed(0.9530899229693320));
}

Marks marksOf(const Symbol& symbol, const Rule& rule, double fraction, double before, double after) {
  Marks marks;
  if (rule.join() == Join::arcs) {
    constexpr Mark kMiddle{{0.5, 0}, {1, 0}};
    if (fraction == 0) return {{kMiddle}, 1};
    for (const Child& child : symbol.children)
      marks.list[marks.count++] = between(kMiddle, mapped(kMiddle, child.frame), fraction);
    return marks;
  }
  // The inner marks go from the cell's own arc to its children's ports.
  const Mark entry = portAt(symbol.ports[0], before);
  const Cubic arc = joinOf(entry, portAt(symbol.ports[1], after));
  marks.list[marks.count++] = portAt(symbol.ports[0], fraction + before);
  for (std::size_t i = 0; i + 1 < symbol.children.size(); ++i) {
    const Child& child = symbol.children[i];
    const Mark start = markOn(entry.at, arc, static_cast<double>(i + 1) / static_cast<double>(symbol.children.size()));
    const Mark end = mapped(portAt(rule.symbol(child.symbol).ports[1], 0), child.frame);
    marks.list[marks.count++] = between({start.at, unitOf(start.along)}, {end.at, unitOf(end.along)}, fraction);
  }
  marks.list[marks.count++] = portAt(symbol.ports[1], fraction + after);
  return marks;
}

}  // namespace fp
