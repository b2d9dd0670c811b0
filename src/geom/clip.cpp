#include "geom/clip.h"

#include "geom/polygon.h"

namespace fp {
namespace {

// How far inside each of the box's four sides a point lies.
std::array<double, 4> clearances(Vec p, const Box& box) {
  return {p.x - box.min.x, box.max.x - p.x, p.y - box.min.y, box.max.y - p.y};
}

Box hull(Vec from, const Cubic& cubic) {
  Box box;
  for (const Vec p : {from, cubic.control1, cubic.control2, cubic.end}) box.add(p);
  return box;
}

}  // namespace

std::optional<Segment> clip(const Segment& segment, const Box& box) {
  if (box.contains(segment.from) && box.contains(segment.to)) return segment;
  const auto from = clearances(segment.from, box);
  const auto to = clearances(segment.to, box);
  double enter = 0;
  double leave = 1;
  for (std::size_t side = 0; side < from.size(); ++side) {
    if (from[side] < 0 && to[side] < 0) return std::nullopt;
    if (from[side] < 0) enter = std::max(enter, from[side] / (from[side] - to[side]));
    if (to[side] < 0) leave = std::min(leave, from[side] / (from[side] - to[side]));
  }
  if (enter > leave) return std::nullopt;
  return Segment{enter > 0 ? lerp(segment.from, segment.to, enter) : segment.from,
                 leave < 1 ? lerp(segment.from, segment.to, leave) : segment.to};
}

std::vector<Vec> clip(std::span<const Vec> polygon, const Box& box) {
  std::vector<Vec> kept(polygon.begin(), polygon.end());
  if (std::ranges::all_of(polygon, [&](Vec p) { return box.contains(p); })) return kept;
  for (std::size_t side = 0; side < 4 && !kept.empty(); ++side) {
    std::vector<Vec> next;
    Vec a = kept.back();
    for (const Vec b : kept) {
      const double from = clearances(a, box)[side];
      const double to = clearances(b, box)[side];
      if ((from < 0) != (to < 0)) next.push_back(lerp(a, b, from / (from - to)));
      if (to >= 0) next.push_back(b);
      a = b;
    }
    kept = std::move(next);
  }
  return kept;
}

void flatten(Vec from, const Cubic& cubic, const Box& box, double tolerance, std::vector<Vec>& out) {
  // The curve strays from its chord by at most three quarters of what its control points do.
  const double stray = 0.75 * std::max(distanceToSegment(cubic.control1, from, cubic.end),
                                       distanceToSegment(cubic.control2, from, cubic.end));
  if (stray > tolerance && hull(from, cubic).meets(box)) {
    const Vec a = lerp(from, cubic.control1, 0.5);
    const Vec b = lerp(cubic.control1, cubic.control2, 0.5);
    const Vec c = lerp(cubic.control2, cubic.end, 0.5);
    const Vec middle = lerp(lerp(a, b, 0.5), lerp(b, c, 0.5), 0.5);
    flatten(from, {a, lerp(a, b, 0.5), middle}, box, tolerance, out);
    flatten(middle, {lerp(b, c, 0.5), c, cubic.end}, box, tolerance, out);
  } else {
    out.push_back(cubic.end);
  }
}

void ClippingSink::begin(const PathStyle& style) {
  style_ = style;
  started_ = false;
  whole_ = true;
}

void ClippingSink::points(std::span<const Vec> points) {
  if (!started_ && !points.empty()) {
    started_ = true;
    first_ = at_ = points.front();
    whole_ = box_.contains(at_);
    if (whole_) lower(at_);
    points = points.subspan(1);
  }
  if (points.empty()) return;
  if (down_ && std::ranges::all_of(points, [&](Vec p) { return box_.contains(p); })) {
    next_.points(points);
    at_ = points.back();
    return;
  }
  for (const Vec p : points) lineTo(p);
}

void ClippingSink::cubics(std::span<const Cubic> cubics) {
  for (const Cubic& cubic : cubics) {
    if (down_ && box_.contains(hull(at_, cubic))) {
      next_.cubics({&cubic, 1});
      at_ = cubic.end;
    } else {
      std::vector<Vec> flat;
      flatten(at_, cubic, box_, tolerance_, flat);
      points(flat);
    }
  }
}

void ClippingSink::end(bool closed) {
  if (closed && !whole_) lineTo(first_);
  if (down_) next_.end(closed && whole_);
  down_ = false;
}

void ClippingSink::lineTo(Vec p) {
  if (const auto part = clip(Segment{at_, p}, box_)) {
    lower(part->from);
    next_.point(part->to);
  }
  if (!box_.contains(p)) lift();
  at_ = p;
}

void ClippingSink::lower(Vec at) {
  if (down_) return;
  next_.begin(style_);
  next_.point(at);
  down_ = true;
}

void ClippingSink::lift() {
  if (down_) next_.end(false);
  down_ = whole_ = false;
}

}  // namespace fp
