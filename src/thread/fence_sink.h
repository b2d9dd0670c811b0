#pragma once

#include "thread/fence.h"

namespace fp {

// Discs, made quick to find.
class Notches {
 public:
  explicit Notches(std::vector<Disc> discs = {});

  [[nodiscard]] bool meet(const Box& box) const;
  // Adds the shares of a segment between which it is in one of them.
  void addSpans(const Segment& segment, std::vector<std::pair<double, double>>& spans) const;

 private:
  std::vector<Disc> discs_;
  SegmentTree diagonals_;
};

// Passes on what lies inside a fence, and of strokes only what lies in no notch.
class FenceSink final : public PathSink {
 public:
  // Cubics near the fence are flattened to within `tolerance`. Tints are cut to within `grain`. Only what lies in
  // `seen` needs to be right.
  FenceSink(PathSink& next, const Fence& fence, const Notches& notches, const Box& seen, double tolerance, double grain)
      : next_(next), fence_(fence), notches_(notches), seen_(seen), tolerance_(tolerance), grain_(grain) {}

  void begin(const PathStyle& style) override;
  void points(std::span<const Vec> points) override;
  void cubics(std::span<const Cubic> cubics) override;
  void contour() override { shape_.emplace_back(); }
  void end(bool closed) override;

 private:
  [[nodiscard]] bool isClear(const Box& box) const { return !fence_.meets(box) && !notches_.meet(box); }
  // Whether what starts here, and is clear, shows. If so, the pen is down.
  bool carriesOn();
  void cutTo(Vec to);
  void lower(Vec at);
  void lift();
  void endShape();
  void tintWithin(const Box& box);

  PathSink& next_;
  const Fence& fence_;
  const Notches& notches_;
  Box seen_;
  double tolerance_;
  double grain_;
  PathStyle style_;
  Area shape_;  // Of a path with no width.
  Vec first_;
  std::optional<Vec> at_;
  bool inside_ = false;
  bool down_ = false;
  bool whole_ = true;
};

}  // namespace fp
