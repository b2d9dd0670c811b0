#pragma once

#include <unordered_map>

#include "plot/steps.h"

namespace fp {

// Leaves out whatever lies on an earlier step of the same width. It remembers a step in eight bytes.
class RetraceFilter final : public StepSink {
 public:
  explicit RetraceFilter(StepSink& next) : next_(next) {}

  // Runs `give`, which must give the very steps that will come afterwards, and passes none on. The filter then forgets
  // each part of the page as soon as the pen has left it for good.
  void rehearse(Vec size, const std::function<void()>& give);
  void step(const Step& step) override;

  std::optional<Box> spared;  // Steps along this box's sides always pass.

 private:
  using Entries = std::vector<std::uint64_t>;
  struct Tile {
    std::array<Entries, 8> shards;
    std::size_t lastStep = SIZE_MAX;
  };

  void foresee(const Step& step);
  [[nodiscard]] std::array<std::size_t, 2> squareAt(Vec p) const;
  Entries& entriesAt(Vec p, std::uint64_t key);
  void whole(const Step& step);
  void straight(const Step& step);

  StepSink& next_;
  std::size_t steps_ = 0;
  bool rehearsing_ = false;
  double square_ = 1;
  std::size_t across_ = 0;
  std::vector<std::uint32_t> lastSteps_;  // For each square of the page, the last step that comes near it.
  std::unordered_map<std::uint64_t, Tile> tiles_;
  std::uint64_t lastPlace_ = 0;
  Tile* lastTile_ = nullptr;
  std::vector<std::pair<double, double>> covered_;
};

}  // namespace fp
