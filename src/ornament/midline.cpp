#include "ornament/midline.h"

#include <queue>
#include <utility>

#include "base/slices.h"
#include "ornament/grid.h"

namespace fp::ornament {
namespace {

constexpr int kMapStride = 4;  // The grid's cells to one of the map's.
constexpr double kMapPitch = kMapStride * Grid::kCell;
constexpr std::size_t kMostMidlines = 24;

// How far each point of a coarse lattice is from an area's edge.
class DepthMap {
 public:
  // The grid is confined to the area.
  explicit DepthMap(const Grid& grid) {
    corner_ = grid.box().min;
    columns_ = grid.columns() / kMapStride;
    for (int y = 0; y < grid.rows() / kMapStride; ++y)
      for (int x = 0; x < columns_; ++x) depths_.push_back(grid.row(y * kMapStride)[x * kMapStride] == kFree ? 1e9 : 0);
    const auto relax = [&](int at) {
      if (depths_[at] > 0)
        forNeighbours(at, [&](int next, double step) { depths_[at] = std::min(depths_[at], depths_[next] + step); });
    };
    for (int at = 0; at < size(); ++at) relax(at);
    for (int at = size(); at-- > 0;) relax(at);
  }

  [[nodiscard]] int size() const { return static_cast<int>(depths_.size()); }
  [[nodiscard]] double depth(int at) const { return depths_[at]; }
  [[nodiscard]] Vec position(int at) const {
    const int row = at / columns_;
    return corner_ + Vec{1.0 * (at % columns_), 1.0 * row} * kMapPitch;
  }

  // The cheapest way from a point to the farthest that it can reach, where steps near the edge are dear.
  std::vector<int> farthestFrom(int start, double room) {
    struct Reached {
      double cost = kInfinity;
      double length = 0;
      int from = -1;
    };
    std::vector<Reached> reached(depths_.size());
    std::priority_queue<std::pair<double, int>> queue;
    reached[start].cost = 0;
    int farthest = start;
    // Among ends that are about as far, the middle of the limb is better than its corner.
    const auto merit = [&](int at) { return reached[at].length + 2 * depths_[at]; };
    for (queue.emplace(0, start); !queue.empty();) {
      const double cost = -queue.top().first;
      const int at = queue.top().second;
      queue.pop();
      if (cost > reached[at].cost) continue;
      visited_.push_back(at);
      if (merit(at) > merit(farthest)) farthest = at;
      forNeighbours(at, [&](int next, double step) {
        if (depths_[next] < room) return;
        const double total = cost + step / (depths_[next] * depths_[next]);
        if (total >= reached[next].cost) return;
        reached[next] = {total, reached[at].length + step, at};
        queue.emplace(-total, next);
      });
    }
    std::vector<int> way;
    for (int at = farthest; at >= 0; at = reached[at].from) way.push_back(at);
    return way;
  }

  // Takes away the limb round a way, or if there is no way, all that the searches have reached.
  void remove(const std::vector<int>& way, double room) {
    std::vector<Disc> limb;
    for (std::size_t i = 0; i < way.size(); i += 2)
      limb.push_back({position(way[i]), std::min(depths_[way[i]], 3 * room) + room / 2});
    for (const int at : std::exchange(visited_, {})) {
      const Vec p = position(at);
      if (way.empty() ||
          std::ranges::any_of(limb, [&](const Disc& disc) { return distance(disc.centre, p) < disc.radius; }))
        depths_[at] = 0;
    }
  }

 private:
  // Requires a point inside the area, which is never at the map's edge.
  template <class Visit>
  void forNeighbours(int at, Visit visit) const {
    for (const int step : {-1, 1, -columns_, columns_}) visit(at + step, kMapPitch);
    for (const int step : {-columns_ - 1, -columns_ + 1, columns_ - 1, columns_ + 1})
      visit(at + step, kMapPitch * 1.414);
  }

  Vec corner_;
  int columns_ = 0;
  std::vector<double> depths_;
  std::vector<int> visited_;
};

std::vector<Vec> evenlyAlong(const DepthMap& map, const std::vector<int>& way, double step) {
  std::vector<double> lengths{0};
  for (std::size_t i = 1; i < way.size(); ++i)
    lengths.push_back(lengths.back() + distance(map.position(way[i - 1]), map.position(way[i])));
  const int spans = static_cast<int>(std::floor(lengths.back() / step + 0.5));
  std::vector<Vec> points;
  for (int i = 0; spans >= 3 && i <= spans; ++i)
    points.push_back(
        map.position(way[std::ranges::lower_bound(lengths, lengths.back() * i / spans - 1e-6) - lengths.begin()]));
  return points;
}

}  // namespace

std::vector<std::vector<Vec>> midlines(const Area& area, double room, double step) {
  if (boundsOf(area).empty()) return {};
  struct Search {
    DepthMap map;
    int start = 0;
    std::size_t count = 0;
    std::vector<std::vector<Vec>> lines;
  };
  const auto search = once([&] {
    const auto grid = once([&] { return std::make_shared<Grid>(boundsOf(area).grown(2 * kMapPitch), kFree); });
    doOnce([&] { grid->confine(area); });
    return once([&] { return std::make_shared<Search>(Search{DepthMap(*grid)}); });
  });
  auto& [map, start, count, lines] = *search;
  while (start < map.size() && lines.size() < kMostMidlines && count < 4 * kMostMidlines) {
    if (map.depth(start++) < room) continue;
    ++count;
    std::vector<int> way = map.farthestFrom(map.farthestFrom(start - 1, room).front(), room);
    std::vector<Vec> line = evenlyAlong(map, way, step);
    if (line.empty()) way.clear();
    map.remove(way, room);
    if (!line.empty()) lines.push_back(std::move(line));
    Slices::mayBreak();
  }
  return lines;
}

}  // namespace fp::ornament
