#include "paint/stroke.h"

#include "paint/dab.h"
#include "paint/smoothing.h"

namespace fp {
namespace {

constexpr double kTick = 1.0 / 60;
constexpr double kSmoothingRate = 15;  // Levels a second, at most.

// The largest cells, in pixels, that change as a whole. A hard brush costs its perimeter and can afford to be fine;
// the others cost their area.
constexpr double kHardGrain = 1.7;
double softGrain(double size) { return std::clamp(size / 32, 4.1, 8.0); }

}  // namespace

Stroke::Stroke(StrokeSetup setup, const LevelTree& tree, const Sample& first)
    : setup_(std::move(setup)),
      top_(setup_.rule->top(setup_.toScreen, setup_.bearing)),
      origin_(tree),
      tree_(tree),
      last_(first),
      clock_(first.time) {
  if (timed()) {
    pending_.push_back({first.at, first.at});
  } else {
    sweepBetween(first, first);
  }
}

void Stroke::moveTo(const Sample& sample) {
  advance(sample.time);
  if (!sample.straight) anchor_.reset();
  if (sample.straight && !anchor_) anchor_ = Anchor{last_, tree_};
  const Sample from = anchor_ ? anchor_->sample : last_;
  last_ = sample;
  if (anchor_) {
    tree_ = anchor_->tree;
    pending_.clear();
  }
  if (!timed()) {
    sweepBetween(from, sample);
  } else if (anchor_) {
    work(anchor_->steps == 0 ? 1 : 0);
  } else if (from.at != sample.at) {
    pending_.push_back({from.at, sample.at});
  }
}

void Stroke::advance(double time) {
  const double ticks = std::floor((time - clock_) / kTick);
  if (!timed() || ticks < 1) return;
  clock_ += ticks * kTick;
  const double rate = setup_.action == Action::smooth ? kSmoothingRate : setup_.brush.rate;
  owed_ += ticks * kTick * rate * 2 * last_.pressure.value_or(0.5) * 64;
  const double steps = std::floor(owed_);
  owed_ -= steps;
  if (steps > 0) work(static_cast<int>(std::min(steps, 64.0 * setup_.rule->maxLevel().depth())));
}

void Stroke::finish(double time) {
  advance(time);
  // However short the press, the whole path gets the least step that shows.
  if (!pending_.empty()) work(setup_.action == Action::smooth ? 16 : 1);
}

// Splits a move into parts over each of which the pressure's effect is nearly constant.
void Stroke::sweepBetween(const Sample& from, const Sample& to) {
  const double start = from.pressure.value_or(1);
  const double change = to.pressure.value_or(1) - start;
  double wanted = 1;
  if (setup_.brush.pressure == PressureUse::size) wanted = std::abs(change) * setup_.brush.size / 2;
  if (setup_.brush.pressure == PressureUse::depth) wanted = std::abs(change) * 32;
  const int parts = static_cast<int>(std::clamp(std::min(wanted, distance(from.at, to.at) / 2), 1.0, 64.0));
  for (int part = 0; part < parts; ++part) {
    const double before = static_cast<double>(part) / parts;
    const double after = static_cast<double>(part + 1) / parts;
    dab({{lerp(from.at, to.at, before), lerp(from.at, to.at, after)}}, start + change * after, kNoLimit);
  }
}

void Stroke::work(int steps) {
  std::vector<Move> moves = std::exchange(pending_, {});
  if (anchor_) {
    steps = anchor_->steps = std::min(anchor_->steps + steps, 64 * setup_.rule->maxLevel().depth());
    tree_ = anchor_->tree;
    moves = {{anchor_->sample.at, last_.at}};
  }
  if (moves.empty()) moves.push_back({last_.at, last_.at});
  dab(std::move(moves), 1, Level::sixtyFourths(steps));
}

Sweep Stroke::sweepOf(std::vector<Move> moves, double size) const {
  const Brush& brush = setup_.brush;
  Sweep sweep;
  sweep.moves = std::move(moves);
  sweep.half = size / 2;
  if (!brush.round()) sweep.axis = brush.axis();
  // Painting takes every cell that the outline touches; without a margin the eraser would leave those as a rim.
  if (setup_.action == Action::erase) sweep.margin = 1;
  if (brush.density < 1 && setup_.action != Action::smooth) {
    // A mark is as wide as the finest cell that it splits, so stripes need twice that to stay apart.
    const double split = spacing(top_, Level::whole(std::max(0, setup_.depth.max.ceiling() - 1)));
    sweep.scatter = Scatter{brush.density, std::clamp((sweep.axis ? 2.2 : 1.1) * split, 4.0, std::max(4.0, size / 2)),
                            setup_.seed * 3};
  }
  return sweep;
}

void Stroke::dab(std::vector<Move> moves, double pressure, Level step) {
  const Brush& brush = setup_.brush;
  const Rule& rule = *setup_.rule;
  const double size = brush.pressure == PressureUse::size ? std::max(1.0, brush.size * pressure) : brush.size;
  const Sweep sweep = sweepOf(std::move(moves), size);
  const bool byArea = timed() || brush.soft() || sweep.scatter || brush.pressure == PressureUse::depth;
  Approach approach{.grain = byArea ? softGrain(brush.size) : kHardGrain, .step = step};

  std::vector<Sweep> sweeps;
  for (const Frame& copy : setup_.copies.of(sweep.bounds())) sweeps.emplace_back(sweep).back = copy.inverse();
  std::vector<std::unique_ptr<Edit>> edits;
  edits.reserve(sweeps.size());
  // Going over a place twice makes a difference only to a brush that works by the clock.
  const auto applyAll = [&] {
    if (timed() && edits.size() > 1) {
      tree_ = apply(rule, top_, tree_, Together(edits, approach.direction), approach);
    } else {
      for (const auto& edit : edits) tree_ = apply(rule, top_, tree_, *edit, approach);
    }
  };

  if (setup_.action == Action::smooth) {
    for (const Sweep& each : sweeps)
      edits.push_back(std::make_unique<Smoothing>(rule, top_, tree_, each, approach.grain));
    applyAll();
    approach.direction = Direction::lower;
    return applyAll();
  }
  auto [weakest, strongest] = setup_.depth;
  if (setup_.action == Action::erase) {
    std::swap(weakest, strongest);
    approach.direction = Direction::lower;
  }
  if (brush.pressure == PressureUse::depth) strongest = goalAt(weakest, strongest, pressure);
  approach.floor = setup_.slowFrom;
  if (brush.slow && brush.stopAtWholeLevel) approach.origin = &origin_;
  const Profile* profile = brush.soft() ? &brush.profile : nullptr;
  for (const Sweep& each : sweeps)
    edits.push_back(std::make_unique<Dab>(rule, each, profile, weakest, strongest, approach.grain));
  applyAll();
}

}  // namespace fp
