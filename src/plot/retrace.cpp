// A straight step lies on an endless line, which is divided into spans. For each span that it touches, the step leaves
// an entry in the tile of the page that holds the span: a hash of the line and the span, then where in the span it
// starts and ends. Entries are kept sorted, so the entries that a new step may overlap lie together.
#include "plot/retrace.h"

namespace fp {
namespace {

constexpr double kSpanMm = 4;
constexpr unsigned kTickBits = 12;
constexpr std::uint64_t kTicks = (1U << kTickBits) - 1;  // To a span.
constexpr double kTickMm = kSpanMm / kTicks;
// A shorter overlap is not worth a lift of the pen, and a shorter remainder is not worth drawing.
constexpr double kLeastRetrace = 0.02;
constexpr std::size_t kStepsBetweenSweeps = 4096;
// Keeps round numbers away from the edges between bins, where errors would part equals.
constexpr double kBinOffset = 0.381966;

std::int64_t binOf(double value) { return static_cast<std::int64_t>(std::floor(value + kBinOffset)); }

std::uint64_t stirred(std::uint64_t hash, std::int64_t value) {
  hash = (hash ^ static_cast<std::uint64_t>(value)) * 0x9E3779B97F4A7C15U;
  return (hash ^ hash >> 29U) * 0xBF58476D1CE4E5B9U + 1;
}

std::uint64_t stirred(std::uint64_t hash, Vec p) { return stirred(stirred(hash, binOf(p.x * 500)), binOf(p.y * 500)); }

// Of the two ways along a line, always the same one.
bool isForwards(Vec direction) { return direction.x + 0.0137 * direction.y > 0; }

std::uint64_t keyOf(std::uint64_t entry) { return entry >> 2 * kTickBits; }

void insertEntry(std::vector<std::uint64_t>& tile, std::uint64_t entry) {
  if (tile.size() == tile.capacity()) tile.reserve(tile.size() + tile.size() / 4 + 4);
  tile.insert(std::ranges::upper_bound(tile, entry), entry);
}

bool runsAlong(const Step& step, const Box& box) {
  const auto on = [](double a, double b, double side) { return std::abs(a - side) + std::abs(b - side) < 1e-3; };
  return on(step.from.x, step.to.x, box.min.x) || on(step.from.x, step.to.x, box.max.x) ||
         on(step.from.y, step.to.y, box.min.y) || on(step.from.y, step.to.y, box.max.y);
}

}  // namespace

void RetraceFilter::rehearse(Vec size, const std::function<void()>& give) {
  square_ = std::max(kSpanMm, std::max(size.x, size.y) / 256);
  across_ = static_cast<std::size_t>(std::max(size.x, size.y) / square_) + 1;
  lastSteps_.assign(across_ * across_, 0);
  rehearsing_ = true;
  give();
  rehearsing_ = false;
  steps_ = 0;
}

void RetraceFilter::step(const Step& step) {
  if (++steps_ % kStepsBetweenSweeps == 0) {
    std::erase_if(tiles_, [&](const auto& tile) { return tile.second.lastStep < steps_; });
    lastTile_ = nullptr;
  }
  if (rehearsing_) {
    foresee(step);
  } else if (spared && runsAlong(step, *spared)) {
    next_.step(step);
  } else if (step.curved || step.from == step.to) {
    whole(step);
  } else {
    straight(step);
  }
}

// The middle of any tile that a step uses lies within a span of it.
void RetraceFilter::foresee(const Step& step) {
  Box box{step.from, step.from};
  box.add(step.to);
  box = box.grown(1.05 * kSpanMm);
  const auto [left, top] = squareAt(box.min);
  const auto [right, bottom] = squareAt(box.max);
  for (std::size_t y = top; y <= bottom; ++y)
    std::fill_n(&lastSteps_[y * across_ + left], right + 1 - left, static_cast<std::uint32_t>(steps_));
}

std::array<std::size_t, 2> RetraceFilter::squareAt(Vec p) const {
  const auto index = [&](double mm) {
    return std::min(across_ - 1, static_cast<std::size_t>(std::max(0.0, mm / square_)));
  };
  return {index(p.x), index(p.y)};
}

// A curve or a dot is left out only if it repeats another exactly.
void RetraceFilter::whole(const Step& step) {
  const Step same = isForwards(step.to - step.from) ? step : step.reversed();
  std::uint64_t hash = stirred(0, binOf(step.width * 1000));
  for (const Vec p : {same.from, same.control1, same.control2, same.to}) hash = stirred(hash, p);
  Entries& entries = entriesAt(same.from, keyOf(hash));
  // As a range of a span, the entry is empty.
  const std::uint64_t entry = keyOf(hash) << 2 * kTickBits;
  const bool tiny = step.curved && distance(step.from, step.control2) < kLeastRetrace;
  if (!tiny && std::ranges::binary_search(entries, entry)) return;
  insertEntry(entries, entry);
  next_.step(step);
}

void RetraceFilter::straight(const Step& step) {
  const double length = distance(step.from, step.to);
  const bool forwards = isForwards(step.to - step.from);
  const Vec along = (step.to - step.from) / (forwards ? length : -length);
  const std::int64_t offset = binOf(cross(along, step.from) * 500);
  const std::int64_t slopeX = binOf(along.x * 1e6);
  const std::int64_t slopeY = binOf(along.y * 1e6);
  const std::uint64_t line = stirred(stirred(stirred(stirred(0, binOf(step.width * 1000)), offset), slopeX), slopeY);
  // From the rounded numbers, so that every step on the line finds the same tiles.
  const Vec axis = Vec{static_cast<double>(slopeX), static_cast<double>(slopeY)} / 1e6;
  const Vec foot = perpendicular(axis) * (static_cast<double>(offset) / 500);

  const double start = dot(along, forwards ? step.from : step.to);
  covered_.clear();
  double overlap = 0;
  for (double span = std::floor(start / kSpanMm) * kSpanMm; span < start + length; span += kSpanMm) {
    const auto tick = [&](double at) {
      return static_cast<std::uint64_t>(std::clamp((at - span) / kTickMm + 0.5, 0.0, 1.0 * kTicks));
    };
    const std::uint64_t first = tick(start);
    const std::uint64_t last = tick(start + length);
    if (first == last) continue;
    const std::uint64_t key = keyOf(stirred(line, binOf(span)));
    Entries& tile = entriesAt(foot + axis * (span + kSpanMm / 2), key);
    std::uint64_t shared = 0;
    for (auto entry = std::ranges::lower_bound(tile, key << 2 * kTickBits); entry != tile.end() && keyOf(*entry) == key;
         ++entry) {
      const std::uint64_t from = std::max(first, *entry >> kTickBits & kTicks);
      const std::uint64_t to = std::min(last, *entry & kTicks);
      if (from >= to) continue;
      covered_.emplace_back(span - start + static_cast<double>(from) * kTickMm,
                            span - start + static_cast<double>(to) * kTickMm);
      shared = std::max(shared, to - from);
    }
    overlap += static_cast<double>(shared) * kTickMm;
    if (shared < last - first) insertEntry(tile, (key << kTickBits | first) << kTickBits | last);
  }
  if (overlap < kLeastRetrace) {
    next_.step(step);
    return;
  }

  if (!forwards) {
    for (auto& range : covered_) range = {length - range.second, length - range.first};
    std::ranges::sort(covered_);
  }
  covered_.emplace_back(length, length);
  double reached = 0;
  for (const auto& [from, to] : covered_) {
    if (from - reached >= kLeastRetrace) next_.step(step.part(reached / length, from / length));
    reached = std::max(reached, to);
  }
}

RetraceFilter::Entries& RetraceFilter::entriesAt(Vec p, std::uint64_t key) {
  const std::int64_t x = binOf(p.x / kSpanMm);
  const std::int64_t y = binOf(p.y / kSpanMm);
  const auto place = static_cast<std::uint64_t>(x * 100'003 + y);
  if (lastTile_ == nullptr || place != lastPlace_) {
    const auto [tile, fresh] = tiles_.try_emplace(place);
    lastTile_ = &tile->second;
    lastPlace_ = place;
    if (fresh && !lastSteps_.empty()) {
      const Vec middle = Vec{static_cast<double>(x) + 0.5 - kBinOffset, static_cast<double>(y) + 0.5 - kBinOffset};
      const auto [column, row] = squareAt(middle * kSpanMm);
      lastTile_->lastStep = lastSteps_[row * across_ + column];
    }
  }
  return lastTile_->shards[key % lastTile_->shards.size()];
}

}  // namespace fp
