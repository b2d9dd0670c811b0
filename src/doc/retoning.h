#pragma once

#include "doc/curve_layer.h"

namespace fp {

// Gives a layer its photo's tones, in short steps: a first tree from the line's spacing alone, then rounds that
// measure the ink which that line really lays down, and correct for it. Making one, and each step, is sliced work.
class Retoning {
 public:
  // `source` is the layer's photo. The curve must fill the plane.
  Retoning(const CurveLayer& layer, const PhotoSource& source, const Page& page);

  [[nodiscard]] const LevelTree& tree() const { return layer_.tree; }
  [[nodiscard]] bool done() const { return round_ == kRounds; }
  [[nodiscard]] double progress() const;
  void step();

 private:
  static constexpr int kRounds = 5;

  [[nodiscard]] LevelTree fitted(const Plane& cover) const;

  CurveLayer layer_;
  Frame toPlane_;
  double pen_ = 1;  // In the planes' pixels.
  std::shared_ptr<const Plane> wanted_;
  std::shared_ptr<const Plane> asked_;  // What the tree is fitted to.
  Plane missing_;
  std::vector<Box> tiles_;
  std::size_t measured_ = 0;  // Of the tiles, in this round.
  int round_ = 0;
};

// Whether two layers' photos give the same tones, however the layers have been shifted.
bool sameTones(const CurveLayer& a, const CurveLayer& b);

}  // namespace fp
