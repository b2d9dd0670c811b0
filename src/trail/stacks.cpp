#include "trail/stacks.h"

namespace fp::trail {
namespace {

// Meshes round heights to this, so slabs that are any closer would be joined there.
constexpr double kLeastClearance = 1.0 / 1024;

// Replaces each height by the mean of its cell's and of the neighbours that have one.
void smoothOnce(Landscape& landscape) {
  const std::vector<Slab> old = landscape.slabs;
  const std::vector<std::uint32_t>& first = landscape.firstSlab;
  for (int cell = 0; cell < landscape.grid.size(); ++cell) {
    if (first[cell] == first[cell + 1]) continue;
    double sum = old[first[cell]].top;
    int count = 1;
    for (const int other : landscape.grid.neighbours(cell)) {
      if (first[other] == first[other + 1]) continue;
      sum += old[first[other]].top;
      ++count;
    }
    const auto mean = static_cast<float>(sum / count);
    landscape.slabs[first[cell]] = {mean, mean};
  }
}

}  // namespace

Stacks::Stacks(const HexGrid& grid, const Options& options)
    : grid_(grid),
      clearance_(std::max(kLeastClearance, options.headroom + options.slab)),
      unordered_(options.byDepth()) {
  if (options.style == Style::eroded) {
    means_.resize(grid.size());
  } else {
    highest_.resize(grid.size());
    open_.emplace_back();
  }
}

bool Stacks::finish(Landscape& landscape, const Progress& progress) {
  int left = grid_.columns;
  int right = 0;
  int bottom = grid_.rows;
  int top = 0;
  for (int cell = 0; cell < grid_.size(); ++cell) {
    if (!filled(cell)) continue;
    ++landscape.cells;
    left = std::min(left, cell % grid_.columns - HexGrid::kSideMargin);
    right = std::max(right, cell % grid_.columns + HexGrid::kSideMargin);
    bottom = std::min(bottom, (cell / grid_.columns - 1) / 2 * 2);
    top = cell / grid_.columns + 1;
  }
  if (landscape.cells == 0) return true;
  landscape.grid = {grid_.cell, grid_.centre(bottom * grid_.columns + left), right - left + 1, top - bottom + 1};

  std::vector<Slab>& slabs = landscape.slabs;
  slabs.reserve(means_.empty() ? open_.size() : static_cast<std::size_t>(landscape.cells));
  landscape.firstSlab.reserve(landscape.grid.size() + 1);
  landscape.firstSlab.push_back(0);
  for (int row = bottom; row <= top; ++row) {
    for (int cell = row * grid_.columns + left; cell <= row * grid_.columns + right; ++cell) {
      if (means_.empty()) {
        for (std::uint32_t i = highest_[cell]; i != 0; i = open_[i].below) slabs.push_back(open_[i].slab);
        std::reverse(slabs.begin() + landscape.firstSlab.back(), slabs.end());
      } else if (filled(cell)) {
        const auto mean = static_cast<float>(means_[cell].sum / means_[cell].weight);
        slabs.push_back({mean, mean});
      }
      landscape.firstSlab.push_back(static_cast<std::uint32_t>(slabs.size()));
    }
  }

  const int rounds = means_.empty() ? 0 : static_cast<int>(landscape.options.smoothing);
  for (int round = 0; round < rounds; ++round) {
    if (!progress(static_cast<double>(round) / rounds)) return false;
    smoothOnce(landscape);
  }
  return true;
}

}  // namespace fp::trail
