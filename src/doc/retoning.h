#pragma once

#include "doc/curve_layer.h"

namespace fp {

// Gives a layer its photo's tones, in short steps: a first tree from the line's spacing alone, then rounds that
// measure the ink which that line really lays down, and correct for it.
class Retoning {
 public:
  // `source` is the layer's photo. The curve must fill the plane.
  Retoning(const CurveLayer& layer, const PhotoSource& source, const Page& page);

  [[nodiscard]] const LevelTree& tree() const { return layer_.tree; }
  [[nodiscard]] bool done() const { return round_ == kRounds; }
  [[nodiscard]] double progress() const { return (round_ + 1.0 * row_ / wanted_.height) / kRounds; }
  void step();

 private:
  static constexpr int kRounds = 5;

  void fit();

  CurveLayer layer_;
  Frame toPlane_;
  double pen_ = 1;  // In the planes' pixels.
  Plane wanted_;
  Plane asked_;  // What the tree is fitted to.
  Plane missing_;
  int round_ = 0;
  int row_ = 0;
};

// Paints a photo's colours on a layer, within a mask on the page.
void takeColours(CurveLayer& layer, const Page& page, const PlacedPhoto& image, const Mask& mask);
// The layer's painted colours, ready to be painted on: the first paint fits them to the page.
Tints& tintsOf(CurveLayer& layer, const Page& page);

}  // namespace fp
