#include <map>
#include <numeric>
#include <set>

#include "curve/built_in.h"
#include "geom/maths.h"

namespace fp::builtin {
namespace {

// A corner of the grid, or the tile that has it at its lower left.
using GridPoint = std::pair<int, int>;

// The tiles round a corner, anticlockwise.
GridPoint tileAt(GridPoint corner, int quarter) {
  quarter %= 4;
  return {corner.first - (quarter == 1 || quarter == 2 ? 1 : 0), corner.second - (quarter >= 2 ? 1 : 0)};
}

Vec middleOf(GridPoint tile) { return {tile.first + 0.5, tile.second + 0.5}; }

GridPoint opposite(GridPoint corner, GridPoint tile) {
  return {2 * tile.first + 1 - corner.first, 2 * tile.second + 1 - corner.second};
}

// The dark corners of a tiling, each with a loop round it, and the tiles that link two of those loops.
class Links {
 public:
  explicit Links(const Tiling& tiling) {
    const int beyond = tiling.shape == TilingShape::page ? 2 : 0;
    const Vec middle{tiling.across / 2.0, tiling.down / 2.0};
    for (int i = -beyond; i <= tiling.across + beyond; ++i) {
      for (int j = -beyond; j <= tiling.down + beyond; ++j) {
        const bool inDisc = distance({1.0 * i, 1.0 * j}, middle) <= std::min(middle.x, middle.y) + 0.3;
        if ((i + j) % 2 == 0 && (inDisc || tiling.shape != TilingShape::disc)) leaders[{i, j}] = {i, j};
      }
    }
    std::set<std::tuple<double, GridPoint, GridPoint>> candidates;
    for (const auto& [corner, leader] : leaders) {
      for (const GridPoint& tile : {tileAt(corner, 0), tileAt(corner, 1)})
        if (leaders.contains(opposite(corner, tile)))
          candidates.emplace(maths::hash(tile.first, tile.second, tiling.seed), tile, corner);
    }
    for (const auto& [chance, tile, corner] : candidates) {
      const auto [first, second] = std::minmax({leaderOf(corner), leaderOf(opposite(corner, tile))});
      if (!std::array{false, tile == corner, chance < 0.5, first != second}[static_cast<std::size_t>(tiling.start)])
        continue;
      linked.insert(tile);
      leaders[second] = first;
    }
  }

  // The first corner of those that are linked together.
  [[nodiscard]] GridPoint leaderOf(GridPoint corner) const {
    while (leaders.at(corner) != corner) corner = leaders.at(corner);
    return corner;
  }

  std::map<GridPoint, GridPoint> leaders;
  std::set<GridPoint> linked;
};

// A root runs between the middles of two tiles. A path turns right on a linked tile, and left on any other.
std::vector<RulePath> loopsOf(const Links& links) {
  std::map<GridPoint, std::vector<RulePath>> regions;
  std::set<std::pair<GridPoint, int>> used;
  for (const auto& entry : links.leaders) {
    for (int first = 0; first < 4; ++first) {
      RulePath path{.closed = true};
      GridPoint corner = entry.first;
      for (int quarter = first; used.emplace(corner, quarter).second;) {
        const GridPoint next = tileAt(corner, quarter + 1);
        path.roots.push_back(
            {static_cast<std::size_t>(quarter % 2), Frame::chord(middleOf(tileAt(corner, quarter)), middleOf(next))});
        const bool crosses = links.linked.contains(next);
        if (crosses) corner = opposite(corner, next);
        quarter = (quarter + (crosses ? 3 : 1)) % 4;
      }
      if (!path.roots.empty()) regions[links.leaderOf(corner)].push_back(std::move(path));
    }
  }
  std::vector<RulePath> paths;
  for (auto& [leader, loops] : regions) {
    const auto [i, j] = leader;
    const std::size_t region = paths.size();
    for (RulePath& loop : loops) {
      loop.region = region;
      // No two neighbours of the alternating start share a shade of five.
      const int shade = (i + j) / 2 + i - j + 5 * Tiling::kMostTiles;
      loop.shade = static_cast<std::size_t>(shade);
      paths.push_back(std::move(loop));
    }
  }
  return paths;
}

}  // namespace

// Symbol 2n + k starts on a tile of parity k, and folds by operation n.
RuleSource truchet(const Tiling& tiling) {
  RuleSource rule{.name = "truchet", .paths = loopsOf(Links(tiling)), .join = Join::arcs, .tiling = tiling};
  const std::size_t period = tiling.operations.size();
  for (std::size_t symbol = 0; symbol < 2 * period; ++symbol) {
    const Vec fold{0.5, (symbol % 2 == 1) == (tiling.operations[symbol / 2] == '1') ? 0.5 : -0.5};
    const std::size_t next = 2 * ((symbol / 2 + 1) % period);
    rule.symbols.push_back({{Child{next, Frame::chord({}, fold)}, Child{next + 1, Frame::chord(fold, {1, 0})}},
                            {{0.5, 0}},
                            {{0, 0}, {0.5, -0.5}, {1, 0}, {0.5, 0.5}}});
  }
  if (tiling.shape == TilingShape::page) rule.box = Box{{}, {1.0 * tiling.across, 1.0 * tiling.down}};
  return rule;
}

// The symbols differ in whether the line comes in, and goes out, through the cell's side or through its bottom.
RuleSource smoothHilbert() {
  const auto symbol = [](bool inBelow, bool outBelow) -> std::size_t { return (inBelow ? 2 : 0) + (outBelow ? 1 : 0); };
  RuleSource rule{.paths = {{{Child{}}}}, .join = Join::ports, .box = Box{{}, {1, 1}}};
  for (const bool in : {false, true}) {
    for (const bool out : {false, true}) {
      rule.symbols.push_back({.items = {Child{symbol(!in, false), {{}, {0, 0.5}, {0.5, 0}}},
                                        Child{symbol(true, false), {{0, 0.5}, {0.5, 0}, {0, 0.5}}},
                                        Child{symbol(false, true), {{0.5, 0.5}, {0.5, 0}, {0, 0.5}}},
                                        Child{symbol(false, !out), {{1, 0.5}, {0, -0.5}, {-0.5, 0}}}},
                              .terminal = {{0.5, 0.5}},
                              .outline = {{0, 0}, {1, 0}, {1, 1}, {0, 1}},
                              .ports = {in ? Port{{}, {1, 0}, {0, 1}} : Port{{}, {0, 1}, {1, 0}},
                                        out ? Port{{1, 0}, {-1, 0}, {0, -1}} : Port{{1, 0}, {0, 1}, {1, 0}}}});
    }
  }
  return rule;
}

}  // namespace fp::builtin
