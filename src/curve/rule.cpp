#include "curve/rule.h"

#include <numeric>

#include "curve/measure.h"
#include "curve/region.h"
#include "geom/maths.h"
#include "geom/polygon.h"

namespace fp {
namespace {

// A block of this many points stays in the processor's first cache, and costs little when it is partly off the view.
constexpr std::size_t kBlockPoints = 400;
constexpr double kSamePoint = 1e-12;

template <class Visit>
void forDescendants(const Rule& rule, const Cell& cell, double smallest, const Visit& visit) {
  const bool last = cell.size < smallest;
  visit(cell, last);
  for (std::size_t i = 0; !last && i < cell.childCount(); ++i)
    forDescendants(rule, rule.child(cell, i), smallest, visit);
}

// Calls `visit` with discs that together hold all that a cell can draw.
template <class Visit>
void forCover(const Rule& rule, const Cell& top, const Visit& visit) {
  forDescendants(rule, top, 1.0 / 12, [&](const Cell& cell, bool last) {
    if (last) visit(cell.disc());
    for (const Vec p : cell.symbol->outline) visit(Disc{cell.frame(p)});
    for (const Vec p : cell.symbol->terminal) visit(Disc{cell.frame(p)});
  });
}

// Spreads as many points as `to` has along the terminal, each as far along, in proportion, as its partner.
std::vector<Vec> morphStart(const std::vector<Vec>& terminal, const std::vector<Vec>& to) {
  std::vector<double> reach{0};
  for (std::size_t i = 1; i < to.size(); ++i) reach.push_back(reach.back() + distance(to[i - 1], to[i]));
  std::vector<Vec> from;
  from.reserve(to.size());
  for (const double r : reach) from.push_back(lerp(terminal.front(), terminal.back(), r / reach.back()));
  return from;
}

// Joins one list of each child's points into the parent's. A child's first point is dropped where it repeats the
// point before it, in the `to` list; `from` keeps step with that.
void gather(const Rule& rule, const Symbol& symbol, std::size_t n, std::vector<Vec> Block::* fromList,
            std::vector<Vec> Block::* toList, std::vector<Vec>& from, std::vector<Vec>& to) {
  const auto add = [&](Vec start, Vec end) {
    if (!to.empty() && distance(end, to.back()) < kSamePoint && distance(start, from.back()) < kSamePoint) return;
    from.push_back(start);
    to.push_back(end);
  };
  for (const Item& item : symbol.items) {
    if (const auto* child = std::get_if<Child>(&item)) {
      const Block& block = rule.symbol(child->symbol).blocks[n];
      for (std::size_t i = 0; i < (block.*toList).size(); ++i)
        add(child->frame((block.*fromList)[i]), child->frame((block.*toList)[i]));
    } else {
      add(std::get<Vec>(item), std::get<Vec>(item));
    }
  }
}

}  // namespace

Rule::Rule(RuleSource source)
    : name_(std::move(source.name)), title_(std::move(source.title)), paths_(std::move(source.paths)) {
  double scales = 0;
  double children = 0;
  for (SymbolSource& given : source.symbols) {
    Symbol& symbol = symbols_.emplace_back();
    static_cast<SymbolSource&>(symbol) = std::move(given);
    for (const Item& item : symbol.items)
      if (const auto* child = std::get_if<Child>(&item)) symbol.children.push_back(*child);
    for (const Child& child : symbol.children) scales += child.frame.scale();
    children += static_cast<double>(symbol.children.size());
    symbol.area = area(symbol.outline);
    symbol.bound.centre = std::accumulate(symbol.outline.begin(), symbol.outline.end(), Vec{}) /
                          static_cast<double>(symbol.outline.size());
    symbol.inradius = -signedDistance(symbol.bound.centre, symbol.outline);
  }
  shrink_ = children / scales;
  maxLevel_ = Level::whole(static_cast<int>(maths::log(1e17) / maths::log(shrink_)));

  Symbol& top = symbols_.emplace_back();
  for (const RulePath& path : paths_) top.children.insert(top.children.end(), path.roots.begin(), path.roots.end());
  for (const Child& root : top.children)
    top.area += symbols_[root.symbol].area * std::abs(cross(root.frame.u, root.frame.v));

  findBounds();
  buildBlocks();
  tabulateLengths();
}

const std::vector<Segment>& Rule::edge() const {
  if (edge_.empty()) edge_ = regionEdge(*this);
  return edge_;
}

void Rule::findBounds() {
  // Each round shrinks the error of the radii twelvefold or more.
  for (int round = 0; round < 6; ++round) {
    for (Symbol& symbol : std::span(symbols_).first(symbols_.size() - 1)) {
      double radius = 0;
      forCover(*this, Cell{&symbol, {}, 1, 0}, [&](const Disc& disc) {
        radius = std::max(radius, distance(disc.centre, symbol.bound.centre) + disc.radius);
      });
      symbol.bound.radius = radius * (1 + 1e-5);
    }
  }
  forCover(*this, top({}), [&](const Disc& disc) { extent_.add(Box::around(disc)); });
  symbols_.back().bound = {extent_.centre(), length(extent_.size()) / 2};
}

void Rule::buildBlocks() {
  const auto symbols = std::span(symbols_).first(symbols_.size() - 1);
  for (Symbol& symbol : symbols) symbol.blocks.push_back({symbol.terminal, {}, {}});
  for (std::size_t n = 0;; ++n) {
    bool roomForMore = true;
    for (Symbol& symbol : symbols) {
      Block next;
      std::vector<Vec> unused;
      gather(*this, symbol, n, &Block::whole, &Block::whole, unused, next.whole);
      Block& block = symbol.blocks[n];
      if (n == 0) {
        block.morphTo = next.whole;
        block.morphFrom = morphStart(symbol.terminal, block.morphTo);
        chained_ = chained_ && distance(block.morphTo.front(), symbol.terminal.front()) < kSamePoint &&
                   distance(block.morphTo.back(), symbol.terminal.back()) < kSamePoint &&
                   block.morphTo.size() == symbol.children.size() + 1;
      } else {
        gather(*this, symbol, n - 1, &Block::morphFrom, &Block::morphTo, block.morphFrom, block.morphTo);
      }
      roomForMore = roomForMore && next.whole.size() * symbol.children.size() <= kBlockPoints;
      symbol.blocks.push_back(std::move(next));
    }
    blockDepth_ = static_cast<int>(n) + 1;
    if (!roomForMore) return;
  }
}

void Rule::tabulateLengths() {
  Measurer measurer(*this);
  for (Symbol& symbol : symbols_) {
    const bool isTop = &symbol == &symbols_.back();
    for (int step = 0; step <= (maxLevel_.depth() + 1) * kLengthSteps; ++step) {
      const Level below{step * (Level::kUnit / kLengthSteps)};
      // The top is one level above the roots, and draws nothing of its own.
      symbol.lengths.push_back(isTop ? measurer.measure(LevelTree(std::max(Level{}, below - Level::whole(1)))).length
                                     : measurer.uniform(symbol, below).length);
    }
  }
}

double spacing(const Cell& cell, Level level) {
  const std::vector<double>& lengths = cell.symbol->lengths;
  const double step = (level - cell.level()).value() * Rule::kLengthSteps;
  const std::size_t below = std::min(static_cast<std::size_t>(step), lengths.size() - 2);
  const double share = step - static_cast<double>(below);
  return cell.symbol->area * cell.size / (lengths[below] + (lengths[below + 1] - lengths[below]) * share);
}

}  // namespace fp
