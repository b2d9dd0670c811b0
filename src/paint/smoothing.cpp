#include "paint/smoothing.h"

#include "curve/locate.h"
#include "paint/dab.h"

namespace fp {
namespace {

constexpr std::array kKernel{1.0, 4.0, 6.0, 4.0, 1.0};
constexpr double kApron = 3;  // Grid steps round the sweep, for the kernel.
constexpr double kMostSteps = 200;

}  // namespace

Smoothing::Smoothing(const Rule& rule, const Cell& top, const LevelTree& tree, const Sweep& sweep, double grain)
    : rule_(rule),
      sweep_(sweep),
      grain_(grain),
      pitch_(std::max({sweep.half / 4, 2.0, length(sweep.bounds().size()) / kMostSteps})),
      corner_(sweep.bounds().grown(kApron * pitch_).min),
      columns_(static_cast<std::size_t>(sweep.bounds().size().x / pitch_ + 2 * kApron + 2)),
      rows_(static_cast<std::size_t>(sweep.bounds().size().y / pitch_ + 2 * kApron + 2)) {
  std::vector<std::optional<Level>> samples;
  samples.reserve(columns_ * rows_);
  for (std::size_t row = 0; row < rows_; ++row) {
    for (std::size_t column = 0; column < columns_; ++column) {
      const Vec p = corner_ + Vec{static_cast<double>(column), static_cast<double>(row)} * pitch_;
      samples.push_back(levelAt(rule, top, tree, p, pitch_ / 4));
    }
  }
  means_.reserve(samples.size());
  for (std::size_t at = 0; at < samples.size(); ++at) {
    double sum = 0;
    double weights = 0;
    for (std::size_t k = 0; k < kKernel.size() * kKernel.size(); ++k) {
      // Places before the grid wrap round to huge numbers, so one test drops both sides.
      const std::size_t row = at / columns_ + k / kKernel.size() - 2;
      const std::size_t column = at % columns_ + k % kKernel.size() - 2;
      if (row >= rows_ || column >= columns_) continue;
      if (const auto sample = samples[row * columns_ + column]) {
        const double weight = kKernel[k / kKernel.size()] * kKernel[k % kKernel.size()];
        sum += weight * sample->value();
        weights += weight;
      }
    }
    means_.push_back(weights > 0 ? sum / weights : tree.least().value());
  }
}

Vec Smoothing::gridPlace(Vec p) const {
  const Vec place = (p - corner_) / pitch_;
  return {std::clamp(place.x, 0.0, static_cast<double>(columns_) - 1.001),
          std::clamp(place.y, 0.0, static_cast<double>(rows_) - 1.001)};
}

Reach Smoothing::classify(const Disc& disc) const {
  const Cover cover = sweep_.cover(disc);
  if (cover == Cover::outside) return {};
  const Vec from = gridPlace(Box::around(disc).min);
  const Vec to = gridPlace(Box::around(disc).max);
  double least = kInfinity;
  double most = 0;
  for (auto row = static_cast<std::size_t>(from.y); row <= static_cast<std::size_t>(to.y) + 1; ++row) {
    for (auto column = static_cast<std::size_t>(from.x); column <= static_cast<std::size_t>(to.x) + 1; ++column) {
      least = std::min(least, mean(column, row));
      most = std::max(most, mean(column, row));
    }
  }
  return {cover, inSixteenths(least), inSixteenths(most)};
}

std::optional<Level> Smoothing::goal(const Cell& cell, const Reach& /*reach*/) const {
  if (!sweep_.touches(rule_, cell, grain_)) return std::nullopt;
  const Vec place = gridPlace(cell.disc().centre);
  const auto column = static_cast<std::size_t>(place.x);
  const auto row = static_cast<std::size_t>(place.y);
  const auto along = [&](std::size_t r) {
    return mean(column, r) + (mean(column + 1, r) - mean(column, r)) * (place.x - static_cast<double>(column));
  };
  return inSixteenths(along(row) + (along(row + 1) - along(row)) * (place.y - static_cast<double>(row)));
}

}  // namespace fp
