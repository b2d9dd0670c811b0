#include "plot/milestones.h"

#include <algorithm>

namespace fp {
namespace {

constexpr std::size_t kMostMilestones = 1U << 18U;
// Another ink must be nearer by this much.
constexpr double kOtherInk = 2;

}  // namespace

void Milestones::add(Vec from, Vec to) {
  const double step = distance(from, to);
  while (static_cast<double>(points.size()) * spacing <= length + step) {
    const Vec p = step > 0 ? lerp(from, to, (static_cast<double>(points.size()) * spacing - length) / step) : from;
    points.push_back({static_cast<float>(p.x), static_cast<float>(p.y)});
    if (points.size() < kMostMilestones) continue;
    for (std::size_t i = 0; i < kMostMilestones / 2; ++i) points[i] = points[2 * i];
    points.resize(kMostMilestones / 2);
    spacing *= 2;
  }
  length += step;
}

Vec Milestones::pointAt(double along) const {
  const auto last = static_cast<double>(points.size() - 1);
  const auto [x, y] = points[static_cast<std::size_t>(std::clamp(std::round(along / spacing), 0.0, last))];
  return {x, y};
}

double Milestones::nearest(Vec place, double now, std::optional<Vec> stride) const {
  const auto next = std::ranges::upper_bound(inks, now);
  const double inkStart = next == inks.begin() ? 0 : *(next - 1);
  const double inkEnd = next == inks.end() ? kInfinity : *next;
  const Vec start = pointAt(now);
  double best = now;
  double least = kInfinity;
  for (std::size_t i = 0; i < points.size(); ++i) {
    const Vec p{points[i][0], points[i][1]};
    if (stride && dot(p - start, *stride) < dot(*stride, *stride)) continue;
    const double along = static_cast<double>(i) * spacing;
    const double gap = distance(p, place) + (along >= inkStart && along < inkEnd ? 0 : kOtherInk);
    if (gap >= least) continue;
    least = gap;
    best = along;
  }
  return best;
}

}  // namespace fp
