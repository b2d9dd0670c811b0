// Where a rule's cells lie: their outlines, areas and bounds.
#include <map>
#include <numeric>

#include "base/slices.h"
#include "curve/rule.h"
#include "geom/polygon.h"

namespace fp {
namespace {

// Splits a cell's largest descendants until there are about `count`, and calls `visit` with each that it splits.
template <class Visit>
std::vector<Cell> refine(const Rule& rule, const Cell& top, std::size_t count, const Visit& visit) {
  std::vector<Cell> cells{top};
  for (bool room = true; room;) {
    const double large = 0.8 * std::ranges::max(cells, {}, &Cell::size).size;
    std::vector<Cell> next;
    next.reserve(std::min(11 * count, cells.size() * cells.front().childCount()));
    room = cells.front().depth < 2000;
    for (const Cell& cell : cells) {
      if (cell.size < large || next.size() > 10 * count) {
        next.push_back(cell);
        continue;
      }
      visit(cell);
      for (std::size_t i = 0; i < cell.childCount(); ++i) next.push_back(rule.child(cell, i));
    }
    cells = std::move(next);
    room = room && cells.size() < count;
  }
  return cells;
}

// Calls `visit` with discs that together hold all that a cell can draw.
template <class Visit>
void forCover(const Rule& rule, const Cell& top, const Visit& visit) {
  const auto corners = [&](const Cell& cell) {
    for (const Vec p : cell.symbol->outline) visit(Disc{cell.frame(p)});
  };
  for (const Cell& cell : refine(rule, top, 300, corners)) visit(cell.disc());
}

// Takes the hull of the line, at all levels, for the outline. The area follows from how thickly cells lie where
// they usually do, which the ragged edge does not disturb.
// Also gives whether the line is even.
std::tuple<std::vector<Vec>, double, bool> survey(const Rule& rule, const Symbol& symbol) {
  std::vector<Vec> points;
  const auto ends = [&](const Cell& cell) {
    for (const Vec p : cell.symbol->blocks[0].whole.points) points.push_back(cell.frame(p));
  };
  const std::vector<Cell> cells = refine(rule, {&symbol, {}, 1, 0}, 5000, ends);
  for (const Cell& cell : cells) ends(cell);
  const std::vector<Vec> outline = convexHull(points, 0.004);

  const double side = std::max(1e-3, std::sqrt(area(outline)) / 13.3);
  std::map<std::pair<long long, long long>, double> masses;
  double mass = 0;
  for (const Cell& cell : cells) {
    const Vec place = cell.frame({0.5, 0}) / side;
    masses[{std::llround(place.x + 0.123), std::llround(place.y + 0.321)}] += cell.size * cell.size;
    mass += cell.size * cell.size;
  }
  std::vector<double> sorted;
  sorted.reserve(masses.size());
  for (const auto& [square, each] : masses) sorted.push_back(each);
  std::ranges::sort(sorted);
  const double usual = sorted[sorted.size() * 3 / 4];
  return {outline, side * side * mass / usual, sorted[sorted.size() * 49 / 50] < 1.45 * usual};
}

}  // namespace

void Rule::findShapes(bool sliced) {
  for (Symbol& symbol : cellSymbols()) {
    symbol.area = area(symbol.outline);
    const auto surveyed = [&] { return survey(*this, symbol); };
    if (symbol.outline.empty())
      std::tie(symbol.outline, symbol.area, symbol.even) = sliced ? once(surveyed) : surveyed();
    Box box;
    for (const Vec corner : symbol.outline) box.add(corner);
    const Vec mean = std::accumulate(symbol.outline.begin(), symbol.outline.end(), Vec{}) /
                     static_cast<double>(symbol.outline.size());
    symbol.bound.centre = symbol.outline.size() > 6 ? box.centre() : mean;
    symbol.inradius = -signedDistance(symbol.bound.centre, symbol.outline);
  }

  // First, discs that hold their children's discs; they grow towards their limit from below.
  for (double change = 1; change > 1e-12;) {
    change = 0;
    for (Symbol& symbol : cellSymbols()) {
      const Disc old = symbol.bound;
      for (const Vec p : symbol.outline) symbol.bound.radius = std::max(symbol.bound.radius, distance(p, old.centre));
      for (const Child& item : symbol.children) {
        const Disc disc = child({&symbol, {}, 1, 0}, item).disc();
        symbol.bound.radius = std::max(symbol.bound.radius, distance(disc.centre, old.centre) + disc.radius);
      }
      change = std::max(change, (symbol.bound.radius - old.radius) / symbol.bound.radius);
    }
  }
  // Then tighter ones, round the discs of small descendants.
  for (int round = 0; round < 2; ++round) {
    for (Symbol& symbol : cellSymbols()) {
      double radius = 0;
      forCover(*this, {&symbol, {}, 1, 0}, [&](const Disc& disc) {
        radius = std::max(radius, distance(disc.centre, symbol.bound.centre) + disc.radius);
      });
      symbol.bound.radius = radius * (1 + 1e-6);
    }
  }
  forCover(*this, top({}), [&](const Disc& disc) { extent_.add(Box::around(disc)); });
  symbols_.back().bound = {extent_.centre(), length(extent_.size()) / 2};
}

}  // namespace fp
