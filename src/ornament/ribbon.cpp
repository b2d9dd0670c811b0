#include "ornament/ribbon.h"

namespace fp::ornament {
namespace {

constexpr double kEdgeTolerance = 0.06;

// The cubic between two knots of an edge that leaves and arrives along their headings and best meets those between.
// Returns the square of its widest miss.
double fitCubic(std::span<const Knot> edge, Cubic& cubic) {
  const Knot& from = edge.front();
  const Knot& to = edge.back();
  const double size = to.along - from.along;
  double leave = size / 3;
  double arrive = size / 3;
  std::array<double, 5> sums{};  // The normal equations, for misses measured across the edge.
  const auto inner = edge.subspan(1, edge.size() - 2);
  for (const Knot& knot : inner) {
    const double t = (knot.along - from.along) / size;
    const double a = 3 * t * (1 - t) * (1 - t);
    const double b = 3 * t * t * (1 - t);
    const Vec rest = knot.at - lerp(from.at, to.at, t * t * (3 - 2 * t));
    const double slant = -a * b * dot(from.heading, to.heading);
    sums = {sums[0] + a * a, sums[1] + slant, sums[2] + b * b, sums[3] + a * dot(from.heading, rest),
            sums[4] - b * dot(to.heading, rest)};
  }
  if (const double determinant = sums[0] * sums[2] - sums[1] * sums[1]; determinant > 1e-4) {
    leave = std::clamp((sums[3] * sums[2] - sums[4] * sums[1]) / determinant, size / 8, size / 2);
    arrive = std::clamp((sums[0] * sums[4] - sums[1] * sums[3]) / determinant, size / 8, size / 2);
  }
  cubic = {from.at + from.heading * leave, to.at - to.heading * arrive, to.at};
  double worst = 0;
  for (const Knot& knot : inner) {
    const Vec miss = pointOn(from.at, cubic, (knot.along - from.along) / size) - knot.at;
    // A miss along the edge hardly shows.
    worst = std::max(worst, cross(miss, knot.heading) * cross(miss, knot.heading) + dot(miss, miss) / 200);
  }
  return worst;
}

void fitEdge(std::span<const Knot> edge, Contour& contour) {
  Cubic cubic;
  if (fitCubic(edge, cubic) <= kEdgeTolerance * kEdgeTolerance || edge.size() == 2) {
    contour.cubics.push_back(cubic);
    return;
  }
  fitEdge(edge.first(edge.size() / 2 + 1), contour);
  fitEdge(edge.subspan(edge.size() / 2), contour);
}

// Closed. It has a corner where the points turn sharply, or where a smooth line through them would bulge.
Contour contourThrough(const std::vector<Vec>& points) {
  Contour contour{points.front(), {}};
  Spine run{{points.front(), unit(points[1] - points.front())}};
  for (std::size_t i = 1; i <= points.size(); ++i) {
    const Vec at = points[i % points.size()];
    const Vec in = at - points[i - 1];
    const Vec out = points[(i + 1) % points.size()] - at;
    const double turn = distance(unit(in), unit(out));
    const bool corner =
        i == points.size() || turn > 0.6 || turn * std::max(length(in), length(out)) > 8 * kEdgeTolerance;
    const double along = run.back().along;
    // A fit is checked only at knots, so a long side needs some of its own.
    if (length(in) > 8 * kEdgeTolerance)
      for (const double share : {0.25, 0.5, 0.75})
        run.push_back({points[i - 1] + in * share, unit(in), along + length(in) * share});
    run.push_back({at, unit(corner ? in : unit(in) * length(out) + unit(out) * length(in)), along + length(in)});
    if (!corner) continue;
    fitEdge(run, contour);
    run = {{at, unit(out)}};
  }
  return contour;
}

// One edge of a stem between two lengths: the left for a side of 1. `grown` is the length of the whole stem by now.
Contour edgeOf(const Spine& spine, double from, double to, double side, double grown) {
  Spine centre{knotAt(spine, from)};
  for (auto knot = std::ranges::upper_bound(spine, from, {}, &Knot::along);
       knot != spine.end() && knot->along < to - 0.3; ++knot)
    if (knot->along > centre.back().along + 0.3) centre.push_back(*knot);
  centre.push_back(knotAt(spine, to));
  for (Knot& knot : centre) knot.width *= std::sqrt(std::clamp((grown - knot.along) / kRipening, 0.0, 1.0)) * side / 2;

  Spine edge;
  for (std::size_t i = 0; i < centre.size(); ++i) {
    const Knot& before = centre[i > 0 ? i - 1 : i];
    const Knot& after = centre[std::min(i + 1, centre.size() - 1)];
    const Vec normal = perpendicular(centre[i].heading);
    const double flare = (after.width - before.width) / std::max(after.along - before.along, 1e-9);
    Knot knot{centre[i].at + normal * centre[i].width, unit(centre[i].heading + normal * flare)};
    if (!edge.empty()) {
      const Vec step = knot.at - edge.back().at;
      // Inside a bend that is tighter than the stem is wide, the edge would run backwards.
      if (dot(step, knot.heading) <= 0 && i + 1 < centre.size()) continue;
      knot.along = edge.back().along + std::max(length(step), 1e-9);
    }
    edge.push_back(knot);
  }
  Contour contour{edge.front().at, {}};
  fitEdge(edge, contour);
  return contour;
}

Contour pieceOf(const Spine& spine, const Underpass& piece, std::array<bool, 2> round, double grown) {
  Contour contour = edgeOf(spine, piece.from[0], piece.to[0], 1, grown);
  const Contour back = edgeOf(spine, piece.from[1], piece.to[1], -1, grown).reversed();
  const auto cap = [&](Vec to, bool rounded) {
    if (distance(contour.last(), to) < 1e-9) return;
    rounded ? contour.arcTo(to) : contour.lineTo(to);
  };
  cap(back.start, round[1]);
  contour.cubics.insert(contour.cubics.end(), back.cubics.begin(), back.cubics.end());
  cap(contour.start, round[0]);
  return contour;
}

// Moves each side of the control polygon outwards.
Contour offsetBy(const Contour& contour, double by) {
  std::vector<Vec> points;
  for (const Cubic& cubic : contour.cubics) points.insert(points.end(), {cubic.control1, cubic.control2, cubic.end});
  const auto moved = [&](std::size_t i) {
    const Vec in = perpendicular(unit(points[i] - points[(i + points.size() - 1) % points.size()]));
    const Vec out = perpendicular(unit(points[(i + 1) % points.size()] - points[i]));
    return points[i] + (in + out) * (by / std::max(1 + dot(in, out), 0.25));
  };
  Contour offset{moved(points.size() - 1), {}};
  for (std::size_t i = 0; i < points.size(); i += 3) offset.cubics.push_back({moved(i), moved(i + 1), moved(i + 2)});
  return offset;
}

}  // namespace

Shape ribbonOf(const Stem& stem, double time) {
  const double grown = time - stem.born;
  const double end = std::min(grown, stem.length());
  Shape shape;
  Underpass piece;  // What shows, between two underpasses.
  const auto add = [&](std::array<double, 2> to, bool last) {
    piece.to = {std::min(to[0], end), std::min(to[1], end)};
    if (piece.to[0] - piece.from[0] > 0.01 && piece.to[1] - piece.from[1] > 0.01)
      shape.push_back(pieceOf(stem.spine, piece, {piece.from[0] == 0, last}, grown));
  };
  for (const Underpass& cut : stem.underpasses) {
    add(cut.from, false);
    piece.from = {std::max(piece.from[0], cut.to[0]), std::max(piece.from[1], cut.to[1])};
  }
  add({end, end}, true);
  return shape;
}

Shape rimOf(const Contour& contour, double half) {
  return {offsetBy(contour, half), offsetBy(contour, -half).reversed()};
}

Shape curvesOf(const Area& area, double tolerance) {
  const double scale = kEdgeTolerance / tolerance;
  Shape shape;
  for (const std::vector<Vec>& polygon : mapped(area, Frame::scaling(scale))) {
    std::vector<Vec> points;
    for (const Vec p : polygon)
      if (points.empty() || distance(points.back(), p) > kEdgeTolerance / 2) points.push_back(p);
    if (points.size() > 1 && distance(points.back(), points.front()) <= kEdgeTolerance / 2) points.pop_back();
    if (points.size() >= 3) shape.push_back(contourThrough(points).mapped(Frame::scaling(1 / scale)));
  }
  return shape;
}

}  // namespace fp::ornament
