#pragma once

#include <optional>
#include <vector>

#include "geom/path.h"

namespace fp {

struct Segment {
  Vec from;
  Vec to;
};

// The part of a segment in a box. An end that is inside stays exactly as it was.
std::optional<Segment> clip(const Segment& segment, const Box& box);

// The shares of a segment, which may be beyond 0 and 1, between which its line is in a disc. They are equal if it
// misses.
std::pair<double, double> throughDisc(const Segment& segment, const Disc& disc);

// The part of a polygon in a box. That of a concave one may have edges that run to and fro along the box's.
std::vector<Vec> clip(std::span<const Vec> polygon, const Box& box);

// The box round a cubic's four points.
Box hull(Vec from, const Cubic& cubic);
std::array<Cubic, 2> halves(Vec from, const Cubic& cubic);
// Appends points that follow a cubic to within `tolerance` inside `box`, and only roughly outside it.
void flatten(Vec from, const Cubic& cubic, const Box& box, double tolerance, std::vector<Vec>& out);

// Passes on the parts of fills that lie in a box. Where an outline leaves the box it follows the box's edge, so every
// point inside keeps its winding number. Cubics stay cubics, but for their last short piece before the edge.
class FillClipper final : public PathSink {
 public:
  FillClipper(PathSink& next, const Box& box, double tolerance) : next_(next), box_(box), tolerance_(tolerance) {}

  void begin(const PathStyle& style) override;
  void points(std::span<const Vec> points) override;
  void cubics(std::span<const Cubic> cubics) override;
  void contour() override;
  void end(bool closed) override;

 private:
  void lineTo(Vec p);
  void curveTo(const Cubic& cubic);
  void reach(Vec p);
  void enter();

  PathSink& next_;
  Box box_;
  double tolerance_;
  PathStyle style_;
  Vec first_;
  std::optional<Vec> at_;
  std::vector<Vec> rim_;  // Corners on the box's edge that are not passed on yet.
  bool begun_ = false;    // Some of this path has been passed on,
  bool entered_ = false;  // and some of this outline.
};

// Passes on the parts of paths that lie in a box, lifting the pen where a stroke leaves it.
class ClippingSink final : public PathSink {
 public:
  // Cubics that cross the box's edge are flattened to within `tolerance`.
  ClippingSink(PathSink& next, const Box& box, double tolerance)
      : next_(next), fills_(next, box, tolerance), box_(box), tolerance_(tolerance) {}

  void begin(const PathStyle& style) override;
  void points(std::span<const Vec> points) override;
  void cubics(std::span<const Cubic> cubics) override;
  void contour() override {
    if (style_.fills()) fills_.contour();
  }
  void end(bool closed) override;

 private:
  void lineTo(Vec p);
  void lower(Vec at);
  void lift();

  PathSink& next_;
  FillClipper fills_;
  Box box_;
  double tolerance_;
  PathStyle style_;
  Vec first_;
  Vec at_;
  bool started_ = false;
  bool down_ = false;
  bool whole_ = true;  // Nothing of this path has been cut.
};

}  // namespace fp
