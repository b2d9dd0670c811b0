#pragma once

#include <vector>

#include "geom/path.h"

namespace fp {

// Breaks paths, given in pixels, into the shapes that rasterisers draw.
//
// A pixel at distance d from a capsule's segment is covered by clamp(min(width / 2 + 0.5 - d, width), 0, 1).
class Stroker : public PathSink {
 public:
  // Shapes that cannot reach `wanted` are dropped. The rest are cut near `canvas`, so that they fit in floats; the cut
  // does not depend on `wanted`, so a part of the canvas comes out as it does in the whole.
  Stroker(const Box& canvas, const Box& wanted) : canvas_(canvas), wanted_(wanted) {}

  void begin(const PathStyle& style) final;
  void points(std::span<const Vec> points) final;
  void cubics(std::span<const Cubic> cubics) final;
  void contour() final;
  void end(bool closed) final;

 protected:
  virtual void capsule(Vec from, Vec to, const PathStyle& style) = 0;
  // For a rasteriser that is faster with many: takes the segments from a point through these, as far as it can, and
  // returns how many. They are not cut or dropped first.
  virtual std::size_t takeCapsules(Vec /*from*/, std::span<const Vec> /*points*/, const PathStyle& /*style*/) {
    return 0;
  }
  virtual void polygon(std::span<const Vec> corners, const PathStyle& style) = 0;
  // A fill comes as its outlines' edges, not cut, and then its style.
  virtual void edge(Vec /*from*/, Vec /*to*/) {}
  virtual void shape(const PathStyle& /*style*/) {}

 private:
  void segment(Vec from, Vec to);

  Box canvas_;
  Box wanted_;
  PathStyle style_;
  std::size_t count_ = 0;
  Vec first_;
  Vec at_;
  std::vector<Vec> corners_;
  std::vector<Vec> flat_;
};

}  // namespace fp
