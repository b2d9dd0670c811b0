#include "curve/region.h"

#include <map>

namespace fp {

std::vector<Segment> regionEdge(const Rule& rule) {
  std::vector<Cell> cells{rule.top({})};
  while (cells.size() < 1000) {
    std::vector<Cell> children;
    for (const Cell& cell : cells)
      for (std::size_t i = 0; i < cell.childCount(); ++i) children.push_back(rule.child(cell, i));
    cells = std::move(children);
  }
  // Sides are told apart by their middles. The odd offset keeps those of a grid away from where rounding could tip.
  std::map<std::pair<std::int64_t, std::int64_t>, Segment> unshared;
  const auto key = [&](double at) { return std::llround(at / cells.front().size * 101.3 + 0.2871); };
  for (const Cell& cell : cells) {
    Vec from = cell.frame(cell.symbol->outline.back());
    for (const Vec corner : cell.symbol->outline) {
      const Vec to = cell.frame(corner);
      const auto [side, fresh] = unshared.try_emplace({key(from.x + to.x), key(from.y + to.y)}, Segment{from, to});
      if (!fresh) unshared.erase(side);
      from = to;
    }
  }
  std::vector<Segment> edge;
  if (unshared.size() * 5 > cells.size() * cells.front().symbol->outline.size()) return edge;
  edge.reserve(unshared.size());
  for (const auto& [middle, side] : unshared) edge.push_back(side);
  return edge;
}

}  // namespace fp
