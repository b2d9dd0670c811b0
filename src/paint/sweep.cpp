#include "paint/sweep.h"

#include "geom/maths.h"
#include "geom/polygon.h"

namespace fp {
namespace {

constexpr double kHalfThickness = 0.5;  // Of a line brush, a stripe and a speck.

// To the nearest stripe or speck that paints. Each lies at a random place in the middle of its slot of a lattice.
double distanceToScatter(const Scatter& scatter, std::optional<Vec> axis, Vec p) {
  const Vec place = (axis ? Vec{cross(*axis, p), 0} : p) / scatter.pitch;
  const auto column = static_cast<std::int64_t>(std::floor(place.x));
  const auto row = static_cast<std::int64_t>(std::floor(place.y));
  const int rows = axis ? 0 : 1;
  double nearest = 1;
  for (std::int64_t j = row - rows; j <= row + rows; ++j) {
    for (std::int64_t i = column - 1; i <= column + 1; ++i) {
      if (maths::hash(i, j, scatter.seed) >= scatter.density) continue;
      const Vec mark{static_cast<double>(i) + 0.25 + maths::hash(i, j, scatter.seed + 1) / 2,
                     axis ? 0 : static_cast<double>(j) + 0.25 + maths::hash(i, j, scatter.seed + 2) / 2};
      nearest = std::min(nearest, distance(place, mark));
    }
  }
  // Marks widen with the density, so that they close up as it nears 1.
  const double width = scatter.pitch * scatter.density * scatter.density * scatter.density;
  return nearest * scatter.pitch - std::max(kHalfThickness, width / 2);
}

}  // namespace

double Sweep::distanceTo(Vec p) const {
  p = back(p);
  double nearest = kInfinity;
  for (const Move& move : moves) {
    if (axis) {
      const Vec arm = *axis * half;
      const std::array corners{move.from - arm, move.from + arm, move.to + arm, move.to - arm};
      nearest = std::min(nearest, signedDistance(p, corners) - kHalfThickness);
    } else {
      nearest = std::min(nearest, distanceToSegment(p, move.from, move.to) - half);
    }
  }
  return (scatter ? std::max(nearest, distanceToScatter(*scatter, axis, p)) : nearest) - margin;
}

Cover Sweep::cover(const Disc& disc) const {
  const double gap = distanceTo(disc.centre);
  if (gap > disc.radius) return Cover::outside;
  return gap <= -disc.radius ? Cover::whole : Cover::mixed;
}

bool Sweep::touches(const Rule& rule, const Cell& cell, double grain) const {
  const Disc disc = cell.disc();
  const double gap = distanceTo(disc.centre);
  if (gap > disc.radius) return false;
  const bool gapIsTrue = !scatter || disc.radius < scatter->pitch / 2;
  if (cell.size <= grain || cell.level() >= rule.deepest() ||
      (gapIsTrue && cell.depth >= 0 && gap <= cell.symbol->inradius * cell.size))
    return true;
  for (std::size_t i = 0; i < cell.childCount(); ++i)
    if (touches(rule, rule.child(cell, i), grain)) return true;
  return false;
}

std::pair<double, double> Sweep::offsets(const Disc& disc) const {
  const Vec centre = back(disc.centre);
  double least = kInfinity;
  double most = 0;
  for (const Move& move : moves) {
    if (!axis) {
      const double nearest = distanceToSegment(centre, move.from, move.to);
      least = std::min(least, nearest);
      most = std::max({most, distance(centre, move.from), distance(centre, move.to)});
      continue;
    }
    // The part of the move during which the line lies over the disc.
    const double across = cross(*axis, centre - move.from);
    const double travel = cross(*axis, move.to - move.from);
    const double reach = disc.radius + kHalfThickness + margin;
    if (across + reach < std::min(0.0, travel) || across - reach > std::max(0.0, travel)) continue;
    const auto along = [&](double edge, double still) {
      const double share = travel == 0 ? still : std::clamp(edge / travel, 0.0, 1.0);
      return dot(*axis, centre - lerp(move.from, move.to, share));
    };
    const double a = along(across - reach, 0);
    const double b = along(across + reach, 1);
    least = std::min(least, a * b <= 0 ? 0 : std::min(std::abs(a), std::abs(b)));
    most = std::max({most, std::abs(a), std::abs(b)});
  }
  if (least > most) return {1, 1};
  return {(least - disc.radius) / half, (most + disc.radius) / half};
}

Box Sweep::bounds() const {
  const Frame forth = back.inverse();
  Box box;
  for (const Move& move : moves) {
    box.add(forth(move.from));
    box.add(forth(move.to));
  }
  return box.grown(half + margin + kHalfThickness);
}

}  // namespace fp
