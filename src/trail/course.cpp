#include "trail/course.h"

#include <map>

#include "curve/library.h"
#include "geom/maths.h"
#include "geom/polygon.h"

namespace fp::trail {
namespace {

using Shapes = std::vector<Course::Shape>;
// For each shape, the points where its jumps must turn: a list before each leg, and one after the last.
using Turns = std::vector<std::vector<std::vector<Vec>>>;

// Follows first or last legs down to the point that they close in on.
Vec limitOf(const Shapes& shapes, std::size_t shape, bool last) {
  Frame frame;
  while (frame.scale() > 1e-18) {
    const Course::Leg& leg = last ? shapes[shape].legs.back() : shapes[shape].legs.front();
    frame = frame * leg.frame;
    shape = leg.shape;
  }
  return frame.origin;
}

// A compiled rule has lost its separators, the parts of no length. This finds them in its text again.
void readTurns(const Shapes& shapes, const RuleText& text, std::size_t shape, const RuleSegment& use, bool backwards,
               Turns& turns) {
  if (!turns[shape].empty()) return;
  const std::vector<RuleSegment>& segments = text.generators[use.generator].segments;
  Vec chord;
  for (const RuleSegment& segment : segments) chord = chord + segment.step;
  const Frame toLocal = Frame::chord({}, text.inPlane(chord)).inverse();

  std::vector<const RuleSegment*> parts;
  std::vector<std::vector<Vec>> found(1);
  Vec at;
  for (std::size_t i = 0; i < segments.size(); ++i) {
    const RuleSegment& segment = segments[backwards ? segments.size() - 1 - i : i];
    const Vec step = toLocal(text.inPlane(segment.step));
    if (!segment.jump && length(step) < 1e-9) {
      found.back().push_back(at);
    } else if (!segment.jump) {
      parts.push_back(&segment);
      found.emplace_back();
    }
    at = at + step;
  }
  if (parts.size() != shapes[shape].legs.size()) return;
  turns[shape] = std::move(found);
  for (std::size_t i = 0; i < parts.size(); ++i)
    readTurns(shapes, text, shapes[shape].legs[i].shape, *parts[i], (parts[i]->direction < 0) != backwards, turns);
}

// The turns before a leg's first point or after its last, from the outside in.
std::vector<Vec> outerTurns(const Shapes& shapes, const Turns& turns, const Course::Leg* leg, bool last) {
  constexpr std::size_t kMostTurns = 64;
  std::vector<Vec> points;
  for (Frame frame = leg->frame; frame.scale() > 1e-4 && !turns[leg->shape].empty() && points.size() < kMostTurns;) {
    std::vector<Vec> own = last ? turns[leg->shape].back() : turns[leg->shape].front();
    if (last) std::ranges::reverse(own);
    for (const Vec p : own) points.push_back(frame(p));
    leg = last ? &shapes[leg->shape].legs.back() : &shapes[leg->shape].legs.front();
    frame = frame * leg->frame;
  }
  return points;
}

using Counts = std::map<std::pair<std::size_t, long>, double>;

// `size` is in units of the largest radius. Sizes within a 64th of an octave count as one.
double countBelow(const Shapes& shapes, std::size_t shape, double size, Counts& known) {
  if (size * shapes[shape].symbol->bound.radius <= 1) return 1;
  const std::pair key{shape, std::lround(maths::log(size) * 92)};
  if (const auto found = known.find(key); found != known.end()) return found->second;
  double count = 0;
  for (const Course::Leg& leg : shapes[shape].legs) count += countBelow(shapes, leg.shape, size * leg.scale, known);
  return known[key] = count;
}

}  // namespace

Course::Course(const Rule& rule) {
  findShapes(rule);
  findJumps(rule);
  findHull();
}

void Course::findShapes(const Rule& rule) {
  shapes_.push_back({rule.top({}).symbol});
  std::map<std::size_t, std::size_t> shapeOf;
  for (std::size_t i = 0; i < shapes_.size(); ++i) {
    const Symbol& symbol = *shapes_[i].symbol;
    double total = 0;
    for (const Child& child : symbol.children) total += child.weight;
    std::vector<Leg> legs;
    for (const Child& child : symbol.children) {
      const auto [known, fresh] = shapeOf.try_emplace(child.symbol, shapes_.size());
      if (fresh) shapes_.push_back({&rule.symbol(child.symbol)});
      legs.push_back({known->second, child.frame, child.frame.inverse(), child.frame.scale(),
                      legs.empty() ? 0 : legs.back().before + legs.back().share, child.weight / total});
    }
    for (std::size_t k = legs.size() - 1; k > 0; --k) legs[k - 1].after = legs[k].after + legs[k].share;
    std::size_t next = 0;
    for (const Item& item : symbol.items) {
      if (std::holds_alternative<Child>(item)) ++next;
      if (const auto* point = std::get_if<Vec>(&item))
        (next < legs.size() ? legs[next].fixed : shapes_[i].fixed).push_back(*point);
    }
    shapes_[i].legs = std::move(legs);
  }
  std::size_t first = 0;
  for (const RulePath& path : rule.paths()) {
    shapes_[0].legs[first].opensPath = true;
    first += path.roots.size();
    shapes_[0].legs[first - 1].closesPath = path.closed;
  }
  for (std::size_t i = 0; i < shapes_.size(); ++i) {
    shapes_[i].start = limitOf(shapes_, i, false);
    shapes_[i].end = limitOf(shapes_, i, true);
  }
}

void Course::findJumps(const Rule& rule) {
  Turns turns(shapes_.size());
  if (const auto text = rule.gap() == Gap::jumped ? ruleTextOf(rule) : std::nullopt)
    readTurns(shapes_, *text, shapes_[0].legs[0].shape, {}, false, turns);

  for (std::size_t i = 0; i < shapes_.size(); ++i) {
    std::vector<Leg>& legs = shapes_[i].legs;
    for (std::size_t k = 1; k < legs.size(); ++k) {
      if (legs[k].opensPath) continue;
      std::vector<Vec> way = outerTurns(shapes_, turns, &legs[k - 1], true);
      way.push_back(legs[k - 1].frame(shapes_[legs[k - 1].shape].end));
      std::ranges::reverse(way);
      if (!turns[i].empty()) way.insert(way.end(), turns[i][k].begin(), turns[i][k].end());
      for (const Vec p : outerTurns(shapes_, turns, &legs[k], false)) way.push_back(p);
      way.push_back(legs[k].frame(shapes_[legs[k].shape].start));
      const double tiny = 1e-9 * shapes_[i].symbol->bound.radius;
      way.erase(std::unique(way.begin(), way.end(), [&](Vec a, Vec b) { return distance(a, b) < tiny; }), way.end());
      if (way.size() > 1) legs[k].jump = std::move(way);
    }
  }
}

// Splits only the pieces that may reach out of the hull so far.
void Course::findHull() {
  // A curve that piles up has too many of those. Then the ones that reach farthest go first, and fewer each round.
  std::size_t allowance = 60'000;
  const double small = kHullError * shapes_[0].symbol->bound.radius / 2;
  std::vector<std::pair<std::size_t, Frame>> pieces{{0, {}}};
  while (!pieces.empty()) {
    std::vector<std::pair<std::size_t, Frame>> next;
    for (const auto& [shape, frame] : pieces) {
      if (next.size() > 100 + allowance / 4) break;
      for (const Leg& leg : shapes_[shape].legs) {
        const Frame& child = next.emplace_back(leg.shape, frame * leg.frame).second;
        hull_.insert(hull_.end(), {child(shapes_[leg.shape].start), child(shapes_[leg.shape].end)});
      }
    }
    allowance -= std::min(allowance, next.size());
    hull_ = convexHull(std::move(hull_), kHullError / 20);
    const auto overhang = [&](const std::pair<std::size_t, Frame>& piece) {
      const Disc& bound = shapes_[piece.first].symbol->bound;
      const double radius = bound.radius * piece.second.scale();
      return radius <= small ? 0 : radius + signedDistance(piece.second(bound.centre), hull_);
    };
    std::multimap<double, std::size_t, std::greater<>> order;
    for (std::size_t i = 0; i < next.size(); ++i)
      if (const double reach = overhang(next[i]); reach > small) order.emplace(reach, i);
    pieces.clear();
    for (const auto& [reach, index] : order) pieces.push_back(next[index]);
  }
}

double Course::countPieces(double radius) const {
  Counts known;
  return countBelow(shapes_, 0, 1 / radius, known);
}

}  // namespace fp::trail
