#include "doc/ink.h"

#include <map>
#include <numeric>

#include "base/recent.h"
#include "curve/locate.h"
#include "doc/draw.h"
#include "paint/tone.h"
#include "raster/ink_meter.h"

namespace fp {
namespace {

constexpr double kRunPixels = 4;     // Of the meter, from one run of the line to the next.
constexpr double kPatchAngle = 23;   // Degrees. No lattice then runs along the meter's rows.
constexpr double kRunRoom = 0.0022;  // For each run of a patch, so much of the curve's size round it is in its region.
constexpr double kWidthSteps = 70;   // Widths are told apart to one part in so many.
constexpr double kFullInk = 0.992;

// Measures one curve with one kind of corner.
class InkGauge {
 public:
  InkGauge(RulePtr rule, const LineStyle& style)
      : layer_{std::move(rule), {}, {}, {.corners = style.corners, .apart = style.apart}} {
    const Rule& curve = *layer_.rule;
    const Box box = curve.box().mapped(layer_.placement.frame());

    const auto inside = [&](Vec p) { return levelAt(curve, layer_.top(), {}, p, room_ / 4).has_value(); };
    // Where the line is uneven, the patches differ, and the curve repeats itself less well.
    const bool even = !curve.uneven() && !curve.jumps();
    runs_ = even ? 9 : 3;
    room_ = runs_ * kRunRoom * length(box.size());
    const std::size_t wanted = even ? 16 : 256;
    for (int i = 0; i < 4000 && places_.size() < wanted; ++i) {
      const Vec p = box.min + Vec{box.size().x * maths::hash(i, 0, 1), box.size().y * maths::hash(i, 1, 1)};
      if (inside(p) && std::ranges::all_of(Box::around({p, room_}).corners(), inside)) places_.push_back(p);
    }
  }

  [[nodiscard]] bool suits(const CurveLayer& layer) const {
    return *layer.rule == *layer_.rule && layer.style.corners == layer_.style.corners &&
           layer.style.apart == layer_.style.apart;
  }

  // `width` is the line's, over its spacing.
  [[nodiscard]] double share(Level level, double width) const {
    if (places_.empty() || width > 4) return coverOf(width);
    // The curve repeats itself every two levels, so one of a handy size stands in.
    const Cell top = layer_.top();
    const Level two = Level::whole(2);
    if (const int beyond = level.depth() - layer_.rule->depthAt(1e4); beyond > 1)
      level = level - Level::whole(beyond / 2 * 2);
    while (spacing(top, level) * runs_ > 2 * room_ && level + two <= layer_.rule->maxLevel()) level = level + two;
    const long step = std::lround(maths::log(width) * kWidthSteps);
    if (known_.size() > 4000) known_.clear();
    const auto [entry, fresh] = known_.try_emplace({level, step});
    if (fresh) entry->second = measure(level, maths::exp(static_cast<double>(step) / kWidthSteps));
    return entry->second;
  }

 private:
  // A line that is too thin for the meter covers in proportion to its width.
  [[nodiscard]] double measure(Level level, double width) const {
    const double measured = std::max(width, 0.15);
    const double apart = spacing(layer_.top(), level);
    const double scale = kRunPixels / apart;
    CurveLayer layer = layer_;
    layer.tree = LevelTree(level);
    layer.style.pen = 1;
    const Box patch{{}, Vec{1, 1} * (runs_ * kRunPixels)};
    double sum = 0;
    for (const Vec place : places_) {
      InkMeter meter(patch);
      const Frame toPatch =
          Frame::shift(patch.centre()) * Frame::chord({}, maths::heading(kPatchAngle) * scale) * Frame::shift(-place);
      draw(layer, {.fromPage = toPatch, .box = patch, .penScale = measured * apart * scale}, meter);
      const Plane cover = meter.cover();
      sum += std::accumulate(cover.values.begin(), cover.values.end(), 0.0) / static_cast<double>(cover.values.size());
    }
    return sum / static_cast<double>(places_.size()) * width / measured;
  }

  CurveLayer layer_;
  double room_ = 0;
  double runs_ = 0;  // Across a patch.
  std::vector<Vec> places_;
  mutable std::map<std::pair<Level, long>, double> known_;
};

double widthOverSpacing(const CurveLayer& layer, const Target& target, Level level) {
  return inkAtSpacing(layer.style, target, spacing(layer.top(target.fromPage), level));
}

// The first number of 64ths, from `low` to `high`, that is dark enough; `high` if none is.
template <class Share>
int firstReaching(double share, int low, int high, const Share& shareAt) {
  while (low < high) {
    const int middle = (low + high) / 2;
    if (shareAt(Level::sixtyFourths(middle)) >= share) {
      high = middle;
    } else {
      low = middle + 1;
    }
  }
  return high;
}

int sixtyFourthsIn(Level level) { return level.raw / Level::sixtyFourths(1).raw; }

}  // namespace

double roughShare(const CurveLayer& layer, const Target& target, Level level) {
  return coverOf(widthOverSpacing(layer, target, level));
}

Level levelForRoughShare(const CurveLayer& layer, const Target& target, double share, Level limit) {
  return Level::sixtyFourths(firstReaching(std::min(share, 1.0), 0, sixtyFourthsIn(limit),
                                           [&](Level level) { return roughShare(layer, target, level); }));
}

double inkedShare(const CurveLayer& layer, const Target& target, Level level) {
  if (layer.rule->dimension() != 2) return roughShare(layer, target, level);
  thread_local Recent<InkGauge, 3> gauges;
  return gauges
      .get([&](const InkGauge& gauge) { return gauge.suits(layer); }, [&] { return InkGauge(layer.rule, layer.style); })
      .share(level, widthOverSpacing(layer, target, level));
}

Level levelForShare(const CurveLayer& layer, const Target& target, double share, Level limit) {
  share = std::min(share, kFullInk);
  const auto shareAt = [&](Level level) { return inkedShare(layer, target, level); };
  const int most = sixtyFourthsIn(limit);
  // Measuring is slow, so the search widens from the estimate.
  int low = sixtyFourthsIn(levelForRoughShare(layer, target, share, limit));
  int high = low;
  for (int step = 4; low > 0 && shareAt(Level::sixtyFourths(low)) >= share; step *= 2)
    high = std::exchange(low, std::max(0, low - step));
  for (int step = 4; high < most && shareAt(Level::sixtyFourths(high)) < share; step *= 2)
    low = std::exchange(high, std::min(most, high + step));
  const Level found = Level::sixtyFourths(firstReaching(share, low, high, shareAt));
  const Level before = std::max(Level{}, found - Level::sixtyFourths(1));
  return share < kFullInk && share - shareAt(before) < shareAt(found) - share ? before : found;
}

}  // namespace fp
