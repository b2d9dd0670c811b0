#include "trail/landscape.h"

#include "geom/polygon.h"
#include "trail/close_up.h"

namespace fp::trail {
namespace {

double closeUpTime(const Options& options) {
  return options.zoom > 1 && options.centre ? options.centre->time.value : 0;
}

// Narrows `range` to where from + step * s lies between `low` and `high`.
void clipRay(double from, double step, double low, double high, std::pair<double, double>& range) {
  if (std::abs(step) < 1e-12) {
    if (from < low || from > high) range.second = -1;
    return;
  }
  const double one = (low - from) / step;
  const double other = (high - from) / step;
  range = {std::max(range.first, std::min(one, other)), std::min(range.second, std::max(one, other))};
}

}  // namespace

double Landscape::delayAt(double height) const {
  return trail::delayAt(std::clamp(height, 0.0, 1.0), options.zoom, closeUpTime(options));
}

double Landscape::timeAt(double height) const { return std::clamp(closeUpTime(options) + delayAt(height), 0.0, 1.0); }

double Landscape::levelAt(double height) const {
  return leastLevel + (mostLevel - leastLevel) * std::max(0.0, height - kLowestTerrace) / (1 - kLowestTerrace);
}

Vec3 Landscape::along(double share) const {
  const double place = std::clamp(share, 0.0, 1.0) * static_cast<double>(route.size() - 1);
  const std::size_t before = std::min(static_cast<std::size_t>(place), route.size() - 2);
  const Vec3 from = route[before].point();
  return from + (route[before + 1].point() - from) * (place - static_cast<double>(before));
}

std::vector<Vec3> Landscape::outline() const {
  // The hull of the cells in each band of heights, at the band's top and on the ground.
  constexpr std::size_t kBands = 24;
  std::array<std::vector<Vec>, kBands> bands;
  std::array<double, kBands> tops{};
  for (int cell = 0; cell < grid.size(); ++cell) {
    if (slabsOf(cell).empty()) continue;
    const std::size_t band = std::min(kBands - 1, static_cast<std::size_t>(std::max(0.0, heightOf(cell)) * kBands));
    // Of a run of cells in a row, only the ends can be corners.
    std::vector<Vec>& points = bands[band];
    const Vec p = grid.centre(cell);
    if (points.size() >= 2 && points[points.size() - 2].y == p.y) points.pop_back();
    points.push_back(p);
    tops[band] = std::max(tops[band], heightOf(cell));
  }
  std::vector<Vec3> points;
  for (std::size_t band = 0; band < kBands; ++band) {
    if (bands[band].size() > 2) bands[band] = convexHull(std::move(bands[band]), 0.005);
    for (const Vec p : bands[band]) points.insert(points.end(), {{p.x, p.y, tops[band]}, {p.x, p.y, 0}});
  }

  return points;
}

std::optional<Landscape::Hit> Landscape::hit(Vec3 from, Vec3 direction) const {
  const Vec far = grid.centre(grid.size() - 1);
  std::pair range{0.0, kInfinity};
  clipRay(from.x, direction.x, grid.origin.x, far.x, range);
  clipRay(from.y, direction.y, grid.origin.y, far.y, range);
  clipRay(from.z, direction.z, -options.slab, 1, range);
  if (!(range.first < range.second) || range.second == kInfinity) return std::nullopt;

  const double span = range.second - range.first;
  const int steps = 1 + static_cast<int>(span * length(direction.flat()) / (grid.cell / 8));
  for (int i = 0; i < steps; ++i) {
    const Vec3 enter = from + direction * (range.first + span * i / steps);
    const Vec3 leave = from + direction * (range.first + span * (i + 1) / steps);
    const int cell = grid.at(enter.flat());
    if (cell < 0) continue;
    std::optional<Hit> nearest;
    for (const Slab& slab : slabsOf(cell)) {
      const double bottom = bottomOf(cell, slab);
      if (slab.top < std::min(enter.z, leave.z) || bottom > std::max(enter.z, leave.z)) continue;
      if (!nearest || direction.z < 0)
        nearest = {{enter.x, enter.y, std::clamp<double>(enter.z, bottom, slab.top)}, slab.top};
    }
    if (nearest) return nearest;
  }
  return std::nullopt;
}

Message remarkOn(const Landscape& landscape) {
  if (landscape.accuracy >= landscape.options.accuracy) return {};
  return "This curve needs too many samples, so the accuracy is {:.2g}, and the landscape may have holes."_t(
      landscape.accuracy);
}

}  // namespace fp::trail
