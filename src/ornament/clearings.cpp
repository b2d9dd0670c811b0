#include "ornament/clearings.h"

#include "geom/polygon.h"

namespace fp::ornament {

Clearings::Clearings(const Design& design) {
  if (design.symmetry.repeats()) return;
  for (const Frame& copy : design.symmetry.copies())
    for (const Clearing& each : design.clearings) all_.push_back({copy(each.from), copy(each.to), each.radius});
}

bool Clearings::meets(const Disc& disc) const {
  return std::ranges::any_of(all_, [&](const Clearing& each) {
    return distanceToSegment(disc.centre, each.from, each.to) < each.radius + disc.radius;
  });
}

double Clearings::close(Grid& grid, double allowance) const {
  double work = 0;
  for (const Clearing& each : all_) {
    const int steps = 1 + static_cast<int>(2 * distance(each.from, each.to) / each.radius);
    for (int i = 0; i <= steps && work < allowance; ++i) {
      grid.replace({lerp(each.from, each.to, 1.0 * i / steps), each.radius}, kFree, kOutside);
      work += 40 + each.radius * each.radius;
    }
  }
  return work;
}

void Clearings::cut(Stem& stem) const {
  if (all_.empty()) return;
  constexpr double kShortestShown = 60;
  constexpr double kTaper = 120;
  std::vector<Underpass> cuts;
  for (std::size_t i = 0; i < stem.spine.size(); ++i) {
    if (!meets({stem.spine[i].at, stem.spine[i].width / 2})) continue;
    const double from = stem.spine[i > 0 ? i - 1 : i].along;
    const double to = stem.spine[std::min(i + 1, stem.spine.size() - 1)].along;
    if (cuts.empty() || from > cuts.back().to[0] + kShortestShown) cuts.push_back({{from, from}});
    cuts.back().to = {to, to};
  }
  for (Knot& knot : stem.spine) {
    double away = kTaper;
    for (const Underpass& each : cuts)
      away = std::min(away, std::max(each.from[0] - knot.along, knot.along - each.to[0]));
    if (away < kTaper)
      knot.width = std::min(knot.width, kTipWidth + knot.width * std::sqrt(std::max(away, 0.0) / kTaper));
  }
  stem.underpasses.insert(stem.underpasses.end(), cuts.begin(), cuts.end());
  std::ranges::stable_sort(stem.underpasses, {}, [](const Underpass& each) { return each.from[0]; });
}

}  // namespace fp::ornament
