#include "doc/placement.h"

#include "base/recent.h"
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
Vec findHeart(const Rule& rule) {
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
  std::pair best{-kInfinity, rule.extent().centre()};
  for (const Vec p : inside) {
    const double offCentre = 0.1 * distance(p, rule.extent().centre());
    double nearest = length(rule.extent().size());
    for (auto other = outside.begin(); other != outside.end() && nearest - offCentre > best.first; ++other)
      nearest = std::min(nearest, distance(p, *other));
    if (nearest - offCentre > best.first) best = {nearest - offCentre, p};
  }
  return best.second;
}

Vec heartOf(const Rule& rule) {
  const std::tuple asked(rule.name(), rule.definition(), rule.tiling());
  thread_local Recent<std::pair<std::remove_const_t<decltype(asked)>, Vec>, 2> recent;
  return recent
      .get([&](const auto& known) { return known.first == asked; }, [&] { return std::pair(asked, findHeart(rule)); })
      .second;
}

// It tries points of the box's edge from `next` on, and leaves that at the one that is not reached.
bool reachesEdge(const Rule& rule, const Placement& placement, const Box& box, int& next) {
  constexpr int kSteps = 60;
  const Frame toRule = placement.frame().inverse();
  const auto corners = box.corners();
  for (int left = 4 * kSteps; left > 0; --left, next = (next + 1) % (4 * kSteps)) {
    const int step = next / 4;
    if (!inRegion(rule, toRule(lerp(corners[next % 4], corners[(next + 1) % 4], 1.0 * step / kSteps)), 0.002))
      return false;
  }
  return true;
}

Placement smallestCovering(const Rule& rule, const Box& box, double angle) {
  const double least = std::max(box.size().x / rule.box().size().x, box.size().y / rule.box().size().y);
  if (rule.dimension() >= 2) {
    const Vec heart = heartOf(rule);
    for (int step = 0, missed = 0; step < 110; ++step) {
      const double scale = least * maths::pow(1.02, step);
      if (reachesEdge(rule, centred(heart, box, scale, angle), box, missed))
        return centred(heart, box, scale * 1.015, angle);
    }
  }
  return centred(rule.box().centre(), box, least, angle);
}

}  // namespace

Placement Placement::fitting(const Rule& rule, const Page& page) {
  const Vec size = rule.box().size();
  if (const auto& tiling = rule.tiling(); tiling && tiling->shape == TilingShape::page)
    return centred(rule.box().centre(), page.box(), std::max(page.size.x / size.x, page.size.y / size.y), 0);
  const Vec room = page.box().grown(-0.025 * std::min(page.size.x, page.size.y)).size();
  return centred(rule.box().centre(), page.box(), std::min(room.x / size.x, room.y / size.y), 0);
}

// Each slice of a long action comes by here again.
Placement Placement::covering(const Rule& rule, const Box& box, double angle) {
  const std::tuple asked(rule.name(), rule.definition(), rule.tiling(), box, angle);
  using Known = std::pair<std::remove_const_t<decltype(asked)>, Placement>;
  thread_local Recent<Known, 8> recent;
  return recent
      .get([&](const Known& known) { return known.first == asked; },
           [&] { return Known{asked, smallestCovering(rule, box, angle)}; })
      .second;
}

bool Placement::covers(const Rule& rule, const Box& box) const {
  int first = 0;
  return reachesEdge(rule, *this, box, first);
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
