#pragma once

#include <optional>

#include "geom/path.h"

namespace fp {

// At a deep zoom, paths run to points so far away that clipping them would cancel every digit. This passes on what is
// near the origin as it is, and leads the rest round a large circle, so that fills keep their winding there.
// A segment whose ends are both too far away to place it goes round as well.
class FarPathSink final : public PathSink {
 public:
  static constexpr double kRadius = 1e12;

  explicit FarPathSink(PathSink& next) : next_(next) {}

  void begin(const PathStyle& style) override;
  void points(std::span<const Vec> points) override;
  void cubics(std::span<const Cubic> cubics) override;
  void contour() override;
  void end(bool closed) override;

 private:
  void lineTo(Vec to);
  void curveTo(const Cubic& cubic, int halvings);
  void goRoundTo(Vec to);
  void send(Vec p);
  void close();

  PathSink& next_;
  bool fills_ = false;
  Vec first_;
  std::optional<Vec> at_;
  Vec sent_;
};

}  // namespace fp
