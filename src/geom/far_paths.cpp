#include "geom/far_paths.h"

#include "geom/clip.h"

namespace fp {
namespace {

// Doubles place a point that is this far away to a tenth of a unit.
constexpr double kTrusted = 1e15;

bool isWithin(Vec p, double radius = FarPathSink::kRadius) { return dot(p, p) <= radius * radius; }
Vec drawnIn(Vec p) { return isWithin(p) ? p : p * (FarPathSink::kRadius / length(p)); }

}  // namespace

void FarPathSink::begin(const PathStyle& style) {
  fills_ = style.width == 0;
  at_.reset();
  // A wider line would reach back from the circle.
  PathStyle narrowed = style;
  narrowed.width = std::min(style.width, kRadius / 10);
  next_.begin(narrowed);
}

void FarPathSink::points(std::span<const Vec> points) {
  if (points.empty()) return;
  if (!at_) first_ = points.front();
  if (isWithin(at_.value_or(first_)) && std::ranges::all_of(points, [](Vec p) { return isWithin(p); })) {
    at_ = sent_ = points.back();
    return next_.points(points);
  }
  for (const Vec p : points) {
    if (at_) {
      lineTo(p);
    } else {
      at_ = p;
      send(drawnIn(p));
    }
  }
}

void FarPathSink::cubics(std::span<const Cubic> cubics) {
  for (const Cubic& cubic : cubics) {
    // Halving finds its way to an end that is near. Without one, it only has to tell which side the origin is on.
    const bool placed = isWithin(at_.value_or(cubic.end), kTrusted) || isWithin(cubic.end, kTrusted);
    curveTo(cubic, placed ? 400 : 20);
  }
}

void FarPathSink::contour() {
  close();
  next_.contour();
}

void FarPathSink::end(bool closed) {
  if (closed || fills_) close();
  next_.end(closed);
}

void FarPathSink::close() {
  if (at_ && !(isWithin(*at_) && isWithin(first_))) {
    lineTo(first_);
    goRoundTo(drawnIn(first_));
  }
  at_.reset();
}

void FarPathSink::lineTo(Vec to) {
  const Vec from = at_.value_or(to);
  at_ = to;
  if (isWithin(from) && isWithin(to)) return send(to);
  const bool outwards = dot(from, from) <= dot(to, to);
  const Vec near = outwards ? from : to;
  if (from != to && isWithin(near, kTrusted)) {
    const Vec along = (to - from) / distance(from, to);
    const Vec away = outwards ? along : -along;
    const Vec foot = near + away * std::max(0.0, -dot(near, away));
    if (isWithin(foot, kRadius / 2)) {
      if (!isWithin(from)) goRoundTo(foot - along * kRadius);
      if (!isWithin(to)) send(foot + along * kRadius);
      return send(drawnIn(to));
    }
  }
  goRoundTo(drawnIn(to));
}

void FarPathSink::curveTo(const Cubic& cubic, int halvings) {
  const Vec from = at_.value_or(cubic.end);
  const std::array corners{from, cubic.control1, cubic.control2, cubic.end};
  if (std::ranges::all_of(corners, [](Vec p) { return isWithin(p); })) {
    at_ = sent_ = cubic.end;
    return next_.cubics({&cubic, 1});
  }
  if (halvings == 0 || !hull(from, cubic).meets(Box::around({{}, kRadius / 2}))) return lineTo(cubic.end);
  for (const Cubic& half : halves(from, cubic)) curveTo(half, halvings - 1);
}

// The shorter way, in turns of at most a right angle.
void FarPathSink::goRoundTo(Vec to) {
  if (dot(sent_, to) < 0) {
    const Vec across = perpendicular(sent_) * (kRadius / length(sent_));
    send(cross(sent_, to) >= 0 ? across : -across);
  }
  send(to);
}

void FarPathSink::send(Vec p) {
  sent_ = p;
  next_.point(p);
}

}  // namespace fp
