#pragma once

#include <vector>

#include "geom/path.h"

namespace fp {

// Passes paths on, mapped by a frame that keeps their widths.
class MappingSink final : public PathSink {
 public:
  MappingSink(PathSink& next, const Frame& frame) : next_(next), frame_(frame) {}

  void begin(const PathStyle& style) override { next_.begin(style); }
  void points(std::span<const Vec> points) override;
  void cubics(std::span<const Cubic> cubics) override;
  void contour() override { next_.contour(); }
  void end(bool closed) override { next_.end(closed); }

 private:
  PathSink& next_;
  Frame frame_;
  std::vector<Vec> points_;
};

// Takes the strokes of one line that has been cut to a box, and goes the shorter way round the box from where it
// leaves to where it comes back.
class RejoiningSink final : public PathSink {
 public:
  // With `joinsOnly`, the line itself is left out.
  RejoiningSink(PathSink& next, const Box& box, bool joinsOnly) : next_(next), box_(box), joinsOnly_(joinsOnly) {}

  void begin(const PathStyle& style) override;
  void points(std::span<const Vec> points) override;
  void cubics(std::span<const Cubic> cubics) override;
  void end(bool closed) override;
  void finish();

 private:
  // How far round the box a point lies, from its first corner; none if it is not on the edge.
  [[nodiscard]] std::optional<double> round(Vec p) const;
  [[nodiscard]] std::vector<Vec> route(Vec from, Vec to) const;
  void start(Vec p);

  PathSink& next_;
  Box box_;
  bool joinsOnly_;
  PathStyle style_;
  std::optional<PathStyle> open_;
  bool starting_ = false;
  std::optional<Vec> at_;
};

}  // namespace fp
