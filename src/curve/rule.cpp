#include "curve/rule.h"

#include <numeric>

#include "curve/measure.h"
#include "curve/region.h"
#include "geom/maths.h"

namespace fp {
namespace {

constexpr int kDeepestLevel = 120;
constexpr double kMostPiledCells = 300'000;

// For each symbol, how many of a cell's descendants have it, or the sum of their sizes.
using Tally = std::vector<double>;

Tally descend(std::span<const Symbol> symbols, Tally tally, int levels, bool bySize) {
  for (; levels > 0; --levels) {
    Tally next(tally.size());
    for (std::size_t i = 0; i < symbols.size(); ++i)
      for (const Child& child : symbols[i].children)
        next[child.symbol] += tally[i] * (bySize ? child.frame.scale() : 1);
    tally = std::move(next);
  }
  return tally;
}

Tally only(std::span<const Symbol> symbols, const Symbol& symbol) {
  Tally tally(symbols.size());
  tally[&symbol - symbols.data()] = 1;
  return tally;
}

double total(const Tally& tally) { return std::accumulate(tally.begin(), tally.end(), 0.0); }

}  // namespace

Rule::Rule(const RuleSource& source, bool sliced)
    : name_(source.name),
      definition_(source.definition),
      paths_(source.paths),
      gap_(source.gap),
      dimension_(source.dimension),
      join_(source.join),
      tiling_(source.tiling),
      box_(source.box) {
  for (const SymbolSource& given : source.symbols) {
    Symbol& symbol =
        symbols_.emplace_back(Symbol{.items = given.items, .outline = given.outline, .ports = given.ports});
    for (const Item& item : symbol.items)
      if (const auto* child = std::get_if<Child>(&item)) symbol.children.push_back(*child);
  }
  Symbol& top = symbols_.emplace_back();
  for (const RulePath& path : paths_) top.children.insert(top.children.end(), path.roots.begin(), path.roots.end());

  for (Symbol& symbol : symbols_) {
    symbol.times = {0};
    for (const Child& child : symbol.children) {
      symbol.times.push_back(symbol.times.back() + child.weight);
      uneven_ = uneven_ || std::abs(child.frame.scale() / symbol.children.front().frame.scale() - 1) > 0.01;
    }
    for (double& time : symbol.times) time /= symbol.times.back();
  }
  findGrowth();
  buildBlocks(source);
  findRetracing();
  findShapes(sliced);
  tabulateSpacings(source.retraces);
  findDeepest();
}

bool Rule::jumps() const {
  return std::ranges::any_of(symbols_, [](const Symbol& symbol) {
    return !symbol.blocks.empty() && !symbol.blocks.back().whole.jumps.empty();
  });
}

const std::vector<Segment>& Rule::edge() const {
  if (!edge_) edge_ = regionEdge(*this);
  return *edge_;
}

void Rule::findGrowth() {
  const auto below = [&](int levels, bool bySize) {
    return total(descend(symbols_, only(symbols_, symbols_.back()), levels + 1, bySize));
  };
  constexpr int kLevels = 24;
  growth_ = maths::pow(below(2 * kLevels, false) / below(kLevels, false), 1.0 / kLevels);
  shrink_ = growth_ / maths::pow(below(2 * kLevels, true) / below(kLevels, true), 1.0 / kLevels);

  int deepest = static_cast<int>(std::min<double>(kDeepestLevel, maths::log(1e17) / maths::log(shrink_)));
  while (deepest > 1 && below(deepest, false) > (dimension_ > 2 ? kMostPiledCells : 1e200)) --deepest;
  maxLevel_ = Level::whole(deepest);
  int ground = 0;
  while (ground < deepest && below(ground, false) * below(ground + 1, false) < 49 * 49) ++ground;
  ground_ = Level::whole(ground);
}

void Rule::tabulateSpacings(bool retraces) {
  Measurer measurer(*this);
  const int steps = (maxLevel_.depth() + 2) * kSpacingSteps;
  const auto levelOf = [](int step) { return Level{step * (Level::kUnit / kSpacingSteps)}; };
  for (Symbol& symbol : cellSymbols()) {
    // A cell's share of the joins shows in how much longer a patch of cells is than its cells are.
    constexpr int kPatch = 6;
    const Tally patch = descend(symbols_, only(symbols_, symbol), kPatch, true);
    for (int step = 0; step <= steps; ++step) {
      const Level below = levelOf(step);
      double length = measurer.uniform(symbol, below).length;
      if (hasJoins()) {
        double joins = measurer.uniform(symbol, below + Level::whole(kPatch)).length;
        for (std::size_t i = 0; i + 1 < patch.size(); ++i)
          joins -= patch[i] * measurer.uniform(symbols_[i], below).length;
        length += joins / total(patch);
      }
      const bool fills = dimension_ >= 2 && length > 0;
      symbol.spacings.push_back(fills ? symbol.area / (retraces ? length / 2 : length)
                                      : maths::pow(shrink_, -below.value()));
    }
  }
  // The top is one level above the roots.
  Symbol& top = symbols_.back();
  for (int step = 0; step <= steps; ++step) {
    double density = 0;
    for (const Child& root : top.children)
      density += 1 / (root.frame.scale() * symbols_[root.symbol].spacings[std::max(0, step - kSpacingSteps)]);
    top.spacings.push_back(static_cast<double>(top.children.size()) / density);
  }
  for (Symbol& symbol : symbols_) symbol.twoLevels = 1 / (shrink_ * shrink_);
}

double spacing(const Cell& cell, Level level) {
  const std::vector<double>& table = cell.symbol->spacings;
  // No cell is coarser than its own depth.
  double step = std::max(level - cell.level(), Level{}).value() * Rule::kSpacingSteps;
  double size = cell.size;
  if (const double beyond = step - static_cast<double>(table.size() - 1); beyond > 0) {
    const double pairs = std::ceil(beyond / (2 * Rule::kSpacingSteps));
    step -= pairs * 2 * Rule::kSpacingSteps;
    size *= maths::pow(cell.symbol->twoLevels, pairs);
  }
  const std::size_t below = std::min(static_cast<std::size_t>(step), table.size() - 2);
  return size * (table[below] + (table[below + 1] - table[below]) * std::min(1.0, step - static_cast<double>(below)));
}

}  // namespace fp
