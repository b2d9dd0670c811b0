#pragma once

#include "geom/stroker.h"
#include "raster/photo.h"

namespace fp {

// Paints paths, given in pixels, on the CPU. Its strokes are those that the screen's shaders draw.
class Canvas final : public Stroker {
 public:
  Canvas(int width, int height) : Canvas({{}, {1.0 * width, 1.0 * height}}, {{}, {1.0 * width, 1.0 * height}}) {}
  // Holds only `part`, a box of whole pixels, and paints it as it would in the whole.
  Canvas(const Box& whole, const Box& part);

  // `frame` maps the unit square onto the photo's place.
  void photo(const Photo& photo, const Frame& frame);
  // What has been painted, on nothing. The canvas is spent.
  Image finish();
  [[nodiscard]] std::size_t capsules() const { return capsules_; }

 private:
  void capsule(Vec from, Vec to, const PathStyle& style) override;
  void polygon(std::span<const Vec> corners, const PathStyle& style) override;
  void edge(Vec from, Vec to) override;
  void shape(const PathStyle& style) override;

  void useInk(Ink ink);
  void laySheet();
  void cross(int row, double from, double to, double height);

  Vec corner_;
  Image image_;
  Image sheet_;  // The latest paths that have one ink.
  Ink ink_ = Ink::line;
  bool sheetUsed_ = false;
  bool imageUsed_ = false;
  std::vector<float> steps_;  // For a fill: how its winding number changes from each pixel to the next,
  Box stepped_;               // and the pixels where it does.
  std::size_t capsules_ = 0;
};

}  // namespace fp
