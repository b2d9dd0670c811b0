#include "doc/placement.h"

#include "curve/locate.h"

namespace fp {
namespace {

// Puts a point of the rule in the middle of a box. Hundredths of a millimetre keep the file readable.
Placement centred(Vec point, const Box& box, double exact, double angle) {
  const auto tidy = [](double mm) { return std::round(mm * 100) / 100; };
  Placement placement{{}, exact < 10 ? exact : tidy(exact), angle};
  const Vec origin = box.centre() - placement.frame()(point);
  placement.origin = {tidy(origin.x), tidy(origin.y)};
  return placement;
}

bool inRegion(const Rule& rule, Vec p, double resolution) {
  return levelAt(rule, rule.top({}), {}, p, length(rule.extent().size()) * resolution).has_value();
}

// The point of the region that is furthest from its edge.
Vec heartOf(const Rule& rule) {
  constexpr int kSteps = 17;
  std::vector<Vec> inside;
  std::vector<Vec> outside;
  for (int i = -kSteps; i <= kSteps; ++i) {
    for (int j = -kSteps; j <= kSteps; ++j) {
      const Vec p =
          rule.extent().centre() + Vec{i * rule.extent().size().x, j * rule.extent().size().y} / (2 * kSteps - 1);
      (inRegion(rule, p, 0.01) ? inside : outside).push_back(p);
    }
  }
  const auto room = [&](Vec p) {
    double nearest = length(rule.extent().size());
    for (const Vec other : outside) nearest = std::min(nearest, distance(p, other));
    return nearest - 0.1 * distance(p, rule.extent().centre());
  };
  return inside.empty() ? rule.extent().centre() : std::ranges::max(inside, {}, room);
}

}  // namespace

Placement Placement::fitting(const Rule& rule, const Page& page) {
  const Vec size = rule.box().size();
  if (const auto& tiling = rule.tiling(); tiling && tiling->shape == TilingShape::page)
    return centred(rule.box().centre(), page.box(), std::max(page.size.x / size.x, page.size.y / size.y), 0);
  const Vec room = page.box().grown(-0.025 * std::min(page.size.x, page.size.y)).size();
  return centred(rule.box().centre(), page.box(), std::min(room.x / size.x, room.y / size.y), 0);
}

Placement Placement::covering(const Rule& rule, const Box& box, double angle) {
  const double least = std::max(box.size().x / rule.box().size().x, box.size().y / rule.box().size().y);
  if (rule.dimension() >= 2) {
    const Vec heart = heartOf(rule);
    for (int step = 0; step < 110; ++step) {
      const double scale = least * maths::pow(1.02, step);
      if (centred(heart, box, scale, angle).covers(rule, box)) return centred(heart, box, scale * 1.015, angle);
    }
  }
  return centred(rule.box().centre(), box, least, angle);
}

bool Placement::covers(const Rule& rule, const Box& box) const {
  constexpr int kSteps = 60;
  const Frame toRule = frame().inverse();
  const auto corners = box.corners();
  for (int i = 0; i < 4 * kSteps; ++i) {
    const int step = i / 4;
    if (!inRegion(rule, toRule(lerp(corners[i % 4], corners[(i + 1) % 4], 1.0 * step / kSteps)), 0.002)) return false;
  }
  return true;
}

ExactFrame Placement::exactFrame() const {
  const Vec u = maths::heading(angle);
  const Exact size = scale + rest.scale;
  return {origin + rest.origin, ExactVec(Vec{u.x, -u.y}) * size, ExactVec(Vec{-u.y, -u.x}) * size};
}

bool Placement::near(const Placement& other, const Rule& rule, double tolerance) const {
  return std::ranges::all_of(rule.box().corners(),
                             [&](Vec corner) { return distance(frame()(corner), other.frame()(corner)) <= tolerance; });
}

}  // namespace fp
