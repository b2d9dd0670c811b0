// A rule's precomputed lines.
#include <set>

#include "curve/rule.h"

namespace fp {
namespace {

// A block of this many points stays in the processor's first cache, and costs little when it is partly off the view.
constexpr std::size_t kBlockPoints = 400;
constexpr double kSamePoint = 1e-12;

// Spreads as many points as `to` has along the terminal, each as far along, in proportion, as its partner is drawn.
std::vector<Vec> morphStart(const std::vector<Vec>& terminal, const Run& to) {
  std::vector<double> reach{0};
  for (std::size_t i = 1; i < to.points.size(); ++i)
    reach.push_back(reach.back() +
                    (std::ranges::binary_search(to.jumps, i) ? 0 : distance(to.points[i - 1], to.points[i])));
  std::vector<Vec> from;
  from.reserve(reach.size());
  for (const double r : reach) from.push_back(lerp(terminal.front(), terminal.back(), r > 0 ? r / reach.back() : 0));
  return from;
}

// Joins the children's whole lines, or their morphs, at n levels below them.
std::pair<std::vector<Vec>, Run> gather(const Rule& rule, const Symbol& symbol, std::size_t n, bool morphs) {
  std::vector<Vec> from;
  Run to;
  const auto add = [&](const Frame& frame, const std::vector<Vec>& starts, const Run& ends) {
    const bool repeats = !from.empty() && distance(frame(ends.points[0]), to.points.back()) < kSamePoint &&
                         distance(frame(starts[0]), from.back()) < kSamePoint;
    const std::size_t first = repeats ? 1 : 0;
    if (!repeats && !from.empty() && rule.gap() == Gap::jumped) to.jumps.push_back(from.size());
    for (const std::size_t jump : ends.jumps) to.jumps.push_back(from.size() + jump - first);
    for (std::size_t i = first; i < starts.size(); ++i) {
      from.push_back(frame(starts[i]));
      to.points.push_back(frame(ends.points[i]));
    }
  };
  for (const Item& item : symbol.items) {
    if (const auto* child = std::get_if<Child>(&item)) {
      const Block& block = rule.symbol(child->symbol).blocks[n];
      add(child->frame, morphs ? block.morphFrom : block.whole.points, morphs ? block.morphTo : block.whole);
    } else {
      add({}, {std::get<Vec>(item)}, {{std::get<Vec>(item)}, {}});
    }
  }
  return {from, to};
}

}  // namespace

void Rule::findRetracing() {
  const std::vector<Vec>& points = symbols_.front().blocks.back().whole.points;
  const auto key = [](Vec p) { return std::pair(std::llround(p.x * 1e6 + 0.2871), std::llround(p.y * 1e6 + 0.2871)); };
  std::set<decltype(std::pair(key({}), key({})))> drawn;
  for (std::size_t i = 1; i < points.size() && !retraces_; ++i) {
    drawn.emplace(key(points[i - 1]), key(points[i]));
    retraces_ = key(points[i - 1]) != key(points[i]) && drawn.contains({key(points[i]), key(points[i - 1])});
  }
}

void Rule::buildBlocks(const RuleSource& source) {
  for (std::size_t i = 0; i < source.symbols.size(); ++i)
    symbols_[i].blocks.push_back({.whole = {source.symbols[i].terminal}});
  for (std::size_t i = 0; i < source.symbols.size(); ++i) {
    const SymbolSource& given = source.symbols[i];
    Symbol& symbol = symbols_[i];
    const Run to = gather(*this, symbol, 0, false).second;
    symbol.blocks[0].morphFrom = given.morphFrom.empty() ? morphStart(given.terminal, to) : given.morphFrom;
    symbol.blocks[0].morphTo = to;
    symbol.blocks.push_back({.whole = to});
    chained_ = chained_ && distance(to.points.front(), given.terminal.front()) < kSamePoint &&
               distance(to.points.back(), given.terminal.back()) < kSamePoint && to.jumps.empty() &&
               to.points.size() == symbol.children.size() + 1 && symbol.items.size() == symbol.children.size();
  }
  for (;; ++blockDepth_) {
    const auto n = static_cast<std::size_t>(blockDepth_);
    for (const Symbol& symbol : cellSymbols()) {
      std::size_t points = 0;
      for (const Child& child : symbol.children) points += symbols_[child.symbol].blocks[n].whole.points.size();
      if (points > kBlockPoints || n == 8) return;
    }
    for (Symbol& symbol : cellSymbols()) {
      std::tie(symbol.blocks[n].morphFrom, symbol.blocks[n].morphTo) = gather(*this, symbol, n - 1, true);
      symbol.blocks.push_back({.whole = gather(*this, symbol, n, false).second});
    }
  }
}

}  // namespace fp
