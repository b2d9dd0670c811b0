#include "ornament/outline.h"

#include "base/slices.h"
#include "geom/polygon.h"
#include "ornament/spine.h"

namespace fp::ornament {
namespace {

constexpr double kFitTolerance = 0.9;
constexpr double kSmallestIsland = 150;  // In square units.
constexpr std::size_t kMostEdgePoints = 3000;

// The direction at a smooth point: that of the circle through it and its neighbours.
Vec tangentAt(const Outline& outline, std::size_t index) {
  const std::size_t count = outline.size();
  const Vec in = outline[index].at - outline[(index + count - 1) % count].at;
  const Vec out = outline[(index + 1) % count].at - outline[index].at;
  return unit(unit(in) * length(out) + unit(out) * length(in));
}

Vec wholePoint(Vec p) { return {std::round(p.x) + 0.0, std::round(p.y) + 0.0}; }

// An edge's own points, and more between those that are far apart.
std::vector<Vec> evenEdge(const std::vector<Vec>& polygon) {
  double perimeter = distance(polygon.back(), polygon.front());
  for (std::size_t i = 1; i < polygon.size(); ++i) perimeter += distance(polygon[i - 1], polygon[i]);
  const double step = std::max(4.0, perimeter / kMostEdgePoints);
  std::vector<Vec> edge;
  for (std::size_t i = 0; i < polygon.size(); ++i) {
    const Vec next = polygon[(i + 1) % polygon.size()];
    const int steps = 1 + static_cast<int>(distance(polygon[i], next) / step);
    for (int k = 0; k < steps; ++k) {
      const Vec p = lerp(polygon[i], next, static_cast<double>(k) / steps);
      if (edge.empty() || distance(edge.back(), p) > step / 8) edge.push_back(p);
    }
  }
  return edge;
}

// Chooses points of one edge.
class Fit {
 public:
  explicit Fit(std::vector<Vec> edge) : edge_(std::move(edge)) {
    const std::size_t count = edge_.size();
    std::vector<double> straightness(count);
    for (std::size_t i = 0; i < count; ++i)
      straightness[i] = dot(unit(edge_[i] - edge_[(i + count - 2) % count]), unit(edge_[(i + 2) % count] - edge_[i]));
    for (std::size_t i = 0; i < count; ++i) {
      bool sharpest = straightness[i] < 0.8;
      for (const std::size_t k : {1U, 2U})
        sharpest = sharpest && straightness[i] < straightness[(i + count - k) % count] &&
                   straightness[i] <= straightness[(i + k) % count];
      if (sharpest) insert(chosen_.size(), i, true);
    }
    if (chosen_.empty()) insert(0, 0, false);
    for (std::size_t span = 0; span < chosen_.size(); ++span) measure(span);
    findWorst();
    for (int round = 0; round < 3 && chosen_.size() < 3; ++round) improve();
  }

  [[nodiscard]] double error() const { return errors_[worst_].first; }
  [[nodiscard]] const Outline& outline() const { return outline_; }

  // Adds the point that is missed by most.
  void improve() {
    const std::size_t span = worst_;
    if (errors_[span].first <= 0) return;
    const auto [from, steps] = stretch(span);
    // Near an end it would crowd the point there, so stay within the middle half.
    const std::size_t step = std::clamp(errors_[span].second, (steps + 3) / 4, steps - (steps + 3) / 4);
    insert(span + 1, (from + step) % edge_.size(), false);
    for (std::size_t near = 0; near < 4; ++near) measure((span + chosen_.size() - 1 + near) % chosen_.size());
    findWorst();
  }

 private:
  void insert(std::size_t place, std::size_t index, bool corner) {
    const auto at = static_cast<std::ptrdiff_t>(place);
    chosen_.insert(chosen_.begin() + at, index);
    outline_.insert(outline_.begin() + at, {wholePoint(edge_[index]), corner});
    errors_.emplace(errors_.begin() + at);
  }

  void findWorst() { worst_ = std::ranges::max_element(errors_) - errors_.begin(); }

  // A span's first point of the edge, and how many steps lead to its last.
  [[nodiscard]] std::pair<std::size_t, std::size_t> stretch(std::size_t span) const {
    const std::size_t to = chosen_[(span + 1) % chosen_.size()];
    return {chosen_[span], (to + edge_.size() - chosen_[span] - 1) % edge_.size() + 1};
  }

  void measure(std::size_t span) {
    const std::vector<Vec> curve = flattened({{outline_[span].at, {spanOf(outline_, span)}}}, 0.15).front();
    const auto [from, steps] = stretch(span);
    errors_[span] = {};
    for (std::size_t step = 1; step < steps; ++step) {
      double miss = kInfinity;
      for (std::size_t i = 1; i < curve.size(); ++i)
        miss = std::min(miss, distanceToSegment(edge_[(from + step) % edge_.size()], curve[i - 1], curve[i]));
      errors_[span] = std::max(errors_[span], {miss, step});
    }
  }

  std::vector<Vec> edge_;
  std::vector<std::size_t> chosen_;  // Which of the edge's points the outline has.
  Outline outline_;
  std::vector<std::pair<double, std::size_t>> errors_;  // For each span: the widest miss, and its step.
  std::size_t worst_ = 0;
};

}  // namespace

Cubic spanOf(const Outline& outline, std::size_t from) {
  const std::size_t to = (from + 1) % outline.size();
  const Vec chord = outline[to].at - outline[from].at;
  const Vec along = unit(chord);
  const auto mirrored = [&](Vec direction) { return along * (2 * dot(direction, along)) - direction; };
  Vec leave = outline[from].corner ? along : tangentAt(outline, from);
  const Vec arrive = outline[to].corner ? mirrored(leave) : tangentAt(outline, to);
  if (outline[from].corner) leave = mirrored(arrive);
  // These handles make an arc of a circle where both ends lean alike.
  const auto handle = [&](Vec direction) {
    return direction * (length(chord) * 2 / (3 * (1 + std::max(dot(direction, along), 0.0))));
  };
  return {outline[from].at + handle(leave), outline[to].at - handle(arrive), outline[to].at};
}

Shape shapeOf(const std::vector<Outline>& outlines) {
  Shape shape;
  for (const Outline& outline : outlines) {
    if (outline.empty()) continue;
    shape.push_back({outline.front().at, {}});
    for (std::size_t i = 0; i < outline.size(); ++i) shape.back().cubics.push_back(spanOf(outline, i));
  }
  return shape;
}

std::vector<Outline> fitOutlines(const Area& area, std::size_t budget) {
  struct Fitting {
    std::vector<Fit> fits;
    std::size_t corners = 0;
    std::size_t added = 0;
  };
  const auto fitting = once([] { return std::make_shared<Fitting>(); }, 0);
  auto& [fits, corners, added] = *fitting;
  for (std::size_t i = 0; i < area.size(); ++i) {
    const Vec size = boundsOf({area[i]}).size();
    if (area[i].size() < 3 || size.x * size.y < kSmallestIsland) continue;
    doOnce([&] { fitting->corners += fitting->fits.emplace_back(evenEdge(area[i])).outline().size(); },
           shareOfRest(i, 2 * area.size()));
  }
  // A word or a ragged silhouette may use up the budget on corners; its curves still need points.
  while (corners + added < std::max(budget, 2 * corners) && !fits.empty()) {
    Fit& worst = *std::ranges::max_element(fits, {}, &Fit::error);
    if (worst.error() < kFitTolerance) break;
    worst.improve();
    ++added;
    Slices::mayBreak();
  }
  std::vector<Outline> outlines;
  for (const Fit& fit : fits)
    if (fit.outline().size() >= 3) outlines.push_back(fit.outline());
  return outlines;
}

}  // namespace fp::ornament
