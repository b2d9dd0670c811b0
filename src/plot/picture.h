#pragma once

#include "plot/pen_writer.h"

namespace fp {

// A small picture of a plot. Ink adds up in each pixel, so lines that are finer than the pixels keep their tone.
// Inks overprint, but for those that could only show by covering: on dark paper, or lighter than the paper.
class PlotPicture final : public PenWriter {
 public:
  // `side` is the picture's longer side in pixels. With zero, it draws nothing.
  PlotPicture(const Scene& scene, int side);

  Image image;  // Complete after finish().

 private:
  void takePen(const PageGroup& group) override;
  void lowerAt(Vec p) override { at_ = p * scale_; }
  void park() override;
  void drawTo(Vec p) override;
  void lift() override {}
  void drawThin(Vec from, Vec to);
  void drawWide(Vec from, Vec to);

  double scale_;
  std::vector<float> cover_;  // By the pen in hand.
  Colour paper_;
  Colour colour_;
  double opacity_ = 1;
  bool overprint_ = false;
  double width_ = 0;
  Vec at_;
};

}  // namespace fp
