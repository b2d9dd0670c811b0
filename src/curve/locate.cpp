#include "curve/locate.h"

#include "geom/polygon.h"

namespace fp {

std::optional<Level> levelAt(const Rule& rule, const Cell& top, const LevelTree& tree, Vec point, double resolution) {
  for (std::size_t i = 0; i < top.childCount(); ++i) {
    const Cell cell = rule.child(top, i);
    const Disc disc = cell.disc();
    if (distance(point, disc.centre) > disc.radius) continue;
    if (cell.size > resolution && cell.level() < rule.deepest()) {
      if (const auto level = levelAt(rule, cell, tree.child(i), point, resolution)) return level;
    } else {
      // The slack closes the gaps that rounding opens between cells at the deepest zoom.
      Frame aboutOrigin = cell.frame;
      aboutOrigin.origin = {};
      const Vec local = aboutOrigin.inverse()(point - cell.frame.origin);
      if (signedDistance(local, cell.symbol->outline) < 0.02) return tree.child(i).least();
    }
  }
  return std::nullopt;
}

}  // namespace fp
