// Collects samples in the cells of a grid. None is kept, so memory grows with the cells alone.
#pragma once

#include "trail/landscape.h"

namespace fp::trail {

struct Sample {
  Vec at;
  double height = 0;
  double span = 0;      // The time that it stands for.
  double deck = 0;      // The length of its jump, if it is on one,
  bool median = false;  // and whether it is on the strip that nothing shorter may cover.
};

class Stacks {
 public:
  Stacks(const HexGrid& grid, const Options& options);

  // Unless heights come from depth, each must be at least as high as the one before.
  void add(const Sample& sample) {
    const int cell = grid_.at(sample.at);
    if (cell < 0) return;
    if (means_.empty()) return stack(cell, sample);
    Mean& mean = means_[cell];
    if (sample.deck < mean.deck) return;
    if (sample.deck > mean.deck) mean = {.deck = sample.deck};
    const double weight = std::max(sample.span, 1e-280);
    mean.sum += sample.height * weight;
    mean.weight += weight;
  }

  // Whether there are more slabs than a mesh could be made of.
  [[nodiscard]] bool overflows() const { return open_.size() > kMostSlabs; }

  // Gives the landscape its slabs, and a grid that is cut down to them. Returns false if it is cancelled.
  bool finish(Landscape& landscape, const Progress& progress);

 private:
  static constexpr std::size_t kMostSlabs = 12'000'000;

  struct Open {
    Slab slab;
    float priority = 0;
    std::uint32_t below = 0;
  };
  struct Mean {
    double sum = 0;
    double weight = 0;
    double deck = 0;
  };

  void stack(int cell, const Sample& sample) {
    const auto height = static_cast<float>(sample.height);
    const auto priority = static_cast<float>(sample.median ? sample.deck : 0);
    std::uint32_t& highest = highest_[cell];
    Open& last = open_[highest];
    if (highest == 0 || (!unordered_ && height - last.slab.top >= clearance_)) {
      open_.push_back({{height, height}, priority, highest});
      highest = static_cast<std::uint32_t>(open_.size() - 1);
    } else if (priority >= last.priority) {
      last = {{std::min(last.slab.low, height), std::max(last.slab.top, height)}, priority, last.below};
    }
  }
  [[nodiscard]] bool filled(int cell) const { return means_.empty() ? highest_[cell] != 0 : means_[cell].weight > 0; }

  HexGrid grid_;
  double clearance_;
  bool unordered_;
  std::vector<std::uint32_t> highest_;  // For each cell, an index into `open_`, whose first entry stands for none.
  std::vector<Open> open_;
  std::vector<Mean> means_;  // In place of those two, for the eroded style.
};

}  // namespace fp::trail
