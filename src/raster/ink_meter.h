#pragma once

#include "geom/stroker.h"
#include "raster/plane.h"

namespace fp {

// Measures how much of each pixel lies under any stroke. A picture's smoothed edges would miss some of the ink where
// strokes nearly touch, so this tests 32 points in each pixel.
class InkMeter final : public Stroker {
 public:
  // The box has whole corners.
  explicit InkMeter(const Box& box);

  [[nodiscard]] Plane cover() const;

 private:
  static constexpr int kRows = 4;
  static constexpr int kColumns = 8;

  void capsule(Vec from, Vec to, const PathStyle& style) override;
  void polygon(std::span<const Vec> /*corners*/, const PathStyle& /*style*/) override {}
  void mark(int row, double from, double to);

  Vec corner_;
  int width_;
  int height_;
  std::size_t wordsInRow_;
  std::vector<std::uint64_t> bits_;
};

}  // namespace fp
