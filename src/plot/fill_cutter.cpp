#include "plot/fill_cutter.h"

#include "geom/clip.h"

namespace fp {
namespace {

// In millimetres. Below this, cutting would not make the pieces much simpler.
constexpr double kSmallestCutFill = 0.5;

}  // namespace

void FillCutter::begin(const PathStyle& style) {
  style_ = style;
  verbs_.clear();
  points_.clear();
  if (!holding()) next_.begin(style);
}

void FillCutter::points(std::span<const Vec> points) {
  if (!holding()) return next_.points(points);
  verbs_.insert(verbs_.end(), points.size(), Verb::point);
  points_.insert(points_.end(), points.begin(), points.end());
}

void FillCutter::cubics(std::span<const Cubic> cubics) {
  if (!holding()) return next_.cubics(cubics);
  verbs_.insert(verbs_.end(), cubics.size(), Verb::cubic);
  for (const Cubic& cubic : cubics) points_.insert(points_.end(), {cubic.control1, cubic.control2, cubic.end});
}

void FillCutter::contour() { holding() ? verbs_.push_back(Verb::contour) : next_.contour(); }

void FillCutter::end(bool closed) {
  if (!holding()) return next_.end(closed);
  Box bounds;
  for (const Vec p : points_) bounds.add(p);
  if (points_.size() <= most_) return replay(next_, closed);
  const Vec size = bounds.size();
  if (std::max(size.x, size.y) < kSmallestCutFill) return replay(next_, closed);
  // The halves only meet. Where they overlapped, detail finer than a viewer's pixels would come out darker.
  const Vec spare = size.x > size.y ? Vec{size.x / 2, 0} : Vec{0, size.y / 2};
  for (const Box& half : {Box{bounds.min, bounds.max - spare}, Box{bounds.min + spare, bounds.max}}) {
    FillCutter further(next_, most_);
    ClippingSink clipped(further, half, 0.005);
    replay(clipped, closed);
  }
}

void FillCutter::replay(PathSink& sink, bool closed) const {
  sink.begin(style_);
  std::size_t at = 0;
  for (const Verb verb : verbs_) {
    if (verb == Verb::contour) sink.contour();
    if (verb == Verb::point) sink.point(points_[at++]);
    if (verb != Verb::cubic) continue;
    sink.cubics(std::array{Cubic{points_[at], points_[at + 1], points_[at + 2]}});
    at += 3;
  }
  sink.end(closed);
}

}  // namespace fp
