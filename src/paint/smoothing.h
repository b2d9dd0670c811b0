#pragma once

#include "paint/sweep.h"

namespace fp {

// An edit whose goal, under a sweep, is the mean of a tree's levels round each point.
class Smoothing final : public Edit {
 public:
  // `rule` and `sweep` must outlive it.
  Smoothing(const Rule& rule, const Cell& top, const LevelTree& tree, const Sweep& sweep, double grain);

  [[nodiscard]] Reach classify(const Disc& disc) const override;
  [[nodiscard]] std::optional<Level> goal(const Cell& cell, const Reach& reach) const override;

 private:
  [[nodiscard]] Vec gridPlace(Vec p) const;
  [[nodiscard]] double mean(std::size_t column, std::size_t row) const { return means_[row * columns_ + column]; }

  const Rule& rule_;
  const Sweep& sweep_;
  double grain_;
  double pitch_;
  Vec corner_;
  std::size_t columns_;
  std::size_t rows_;
  std::vector<double> means_;
};

}  // namespace fp
