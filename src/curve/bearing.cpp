// Placing cells at a deep zoom, with the rule's exact numbers.

#include "curve/rule.h"
#include "geom/maths.h"
#include "geom/polygon.h"

namespace fp {
namespace {

// numerator / denominator times the square root of `root`: all the numbers of square and triangular lattices.
struct Surd {
  double numerator;
  double denominator;
  double root;
};

// By continued fractions. Another number comes this close to such a surd a few times in a million.
std::optional<Surd> surdOf(double number) {
  for (const double root : {1.0, 3.0, 2.0}) {
    const double ratio = number / std::sqrt(root);
    Vec before{0, 1};
    Vec last{1, 0};
    for (double rest = ratio;; rest = 1 / (rest - std::floor(rest))) {
      const Vec next = last * std::floor(rest) + before;
      if (!(next.y <= 10'000)) break;
      if (std::abs(ratio - next.x / next.y) < 1e-14 * std::max(1.0, std::abs(ratio))) return Surd{next.x, next.y, root};
      before = last;
      last = next;
    }
  }
  return std::nullopt;
}

Exact exactly(double number) {
  static const Exact kRootOfTwo = Exact(2).sqrt();
  static const Exact kRootOfThree = Exact(3).sqrt();
  const std::optional<Surd> surd = surdOf(number);
  if (!surd) return number;
  const Exact root = surd->root == 3 ? kRootOfThree : surd->root == 2 ? kRootOfTwo : Exact(1);
  return root * surd->numerator / surd->denominator;
}

bool isExact(const Child& child) {
  const auto [origin, u, v] = child.frame;
  return std::ranges::all_of(std::array{origin.x, origin.y, u.x, u.y, v.x, v.y},
                             [](double number) { return surdOf(number).has_value(); });
}

std::shared_ptr<const Sighting> sightingAt(const ExactVec& point) {
  return std::make_shared<const Sighting>(Sighting{point, point.rounded()});
}

// Beyond this share of a cell's size from the anchor, doubles do.
constexpr double kCloseToAnchor = 1e-3;

}  // namespace

int Rule::depthAt(double smaller) const {
  return static_cast<int>(std::min<double>(kMostLevels, maths::log(smaller) / maths::log(shrink_)));
}

// Where cells differ in size or pile up, a level says less and less about the line as it goes deeper.
void Rule::findDeepest() {
  const auto suits = [&](const Symbol& symbol) {
    return (symbol.even || dimension_ < 2) && std::ranges::all_of(symbol.children, isExact);
  };
  const bool endless = !uneven_ && dimension_ <= 2 && std::ranges::all_of(symbols_, suits);
  deepest_ = endless ? std::max(maxLevel_, Level::whole(depthAt(1e107))) : maxLevel_;
}

const Rule::ExactChild& Rule::exactChild(const Symbol& symbol, std::size_t index) const {
  const std::pair key{&symbol - symbols_.data(), index};
  if (const auto known = exactChildren_.find(key); known != exactChildren_.end()) return known->second;
  const auto point = [](Vec p) { return ExactVec(exactly(p.x), exactly(p.y)); };
  const Frame& frame = symbol.children[index].frame;
  const ExactFrame toParent{point(frame.origin), point(frame.u), point(frame.v)};
  return exactChildren_.emplace(key, ExactChild{toParent, toParent.inverse()}).first->second;
}

Cell Rule::top(const ExactFrame& toPage, const ExactVec& anchor) const {
  return top(ExactFrame{toPage.origin - anchor, toPage.u, toPage.v}.rounded(), {sightingAt(toPage.inverse()(anchor))});
}

ExactVec Rule::middleOf(std::span<const std::size_t> path) const {
  std::vector<const Symbol*> along{&symbols_.back()};
  for (const std::size_t index : path) along.push_back(&symbols_[along.back()->children[index].symbol]);
  ExactVec point = along.back()->bound.centre;
  for (std::size_t i = path.size(); i-- > 0;) point = exactChild(*along[i], path[i]).toParent(point);
  return point;
}

void Rule::sight(const Cell& parent, std::size_t index, Cell& child) const {
  const Vec pin = parent.bearing.pin;
  const Disc disc = child.disc();
  if (dot(disc.centre - pin, disc.centre - pin) > 1.5 * disc.radius * disc.radius) return;
  const Sighting& above = *parent.bearing.sighting;
  if (above.children.empty()) above.children.resize(parent.childCount());
  std::shared_ptr<const Sighting>& own = above.children[index];
  if (!own) own = sightingAt(exactChild(*parent.symbol, index).fromParent(above.exact));
  child.frame.origin = pin - child.frame.direction(own->at);
  // Its disc must hold an anchor that lies on its very rim.
  child.size *= 1 + 1e-11;
  child.bearing = {own, pin};
}

Vec Cell::sightedPoint(Vec p) const {
  const Sighting& anchor = *bearing.sighting;
  const bool close = size > 1e9 && distance(p, anchor.at) < kCloseToAnchor;
  return bearing.pin + frame.direction(close ? (p - anchor.exact).rounded() : p - anchor.at);
}

std::optional<Vec> Cell::passing(Vec from, Vec to) const {
  const Sighting& anchor = *bearing.sighting;
  if (distanceToSegment(anchor.at, from, to) >= kCloseToAnchor) return std::nullopt;
  const ExactVec along = ExactVec(to) - from;
  const ExactVec out = anchor.exact - from;
  const Exact share = (out.x * along.x + out.y * along.y) / (along.x * along.x + along.y * along.y);
  const Vec offset = frame.direction((along * share - out).rounded());
  const double clearance = std::min(share.rounded(), (Exact(1) - share).rounded()) * size;
  return clearance > 1e9 && length(offset) < 1e11 ? std::optional(bearing.pin + offset) : std::nullopt;
}

}  // namespace fp
