#include "geom/clip.h"

#include "geom/polygon.h"

namespace fp {
namespace {

// How far inside each of the box's four sides a point lies.
std::array<double, 4> clearances(Vec p, const Box& box) {
  return {p.x - box.min.x, box.max.x - p.x, p.y - box.min.y, box.max.y - p.y};
}

// The curve strays from its chord by at most three quarters of what its control points do.
double stray(Vec from, const Cubic& cubic) {
  return 0.75 * std::max(distanceToSegment(cubic.control1, from, cubic.end),
                         distanceToSegment(cubic.control2, from, cubic.end));
}

}  // namespace

Box hull(Vec from, const Cubic& cubic) {
  Box box;
  for (const Vec p : {from, cubic.control1, cubic.control2, cubic.end}) box.add(p);
  return box;
}

std::array<Cubic, 2> halves(Vec from, const Cubic& cubic) {
  const Vec a = lerp(from, cubic.control1, 0.5);
  const Vec b = lerp(cubic.control1, cubic.control2, 0.5);
  const Vec c = lerp(cubic.control2, cubic.end, 0.5);
  const Vec middle = lerp(lerp(a, b, 0.5), lerp(b, c, 0.5), 0.5);
  return {{{a, lerp(a, b, 0.5), middle}, {lerp(b, c, 0.5), c, cubic.end}}};
}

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

std::pair<double, double> throughDisc(const Segment& segment, const Disc& disc) {
  const Vec way = segment.to - segment.from;
  const double square = dot(way, way);
  if (square == 0) return {0, 0};
  const double nearest = dot(disc.centre - segment.from, way) / square;
  const Vec miss = segment.from + way * nearest - disc.centre;
  const double half = std::sqrt(std::max(0.0, disc.radius * disc.radius - dot(miss, miss)) / square);
  return {nearest - half, nearest + half};
}

void flatten(Vec from, const Cubic& cubic, const Box& box, double tolerance, std::vector<Vec>& out) {
  if (stray(from, cubic) > tolerance && hull(from, cubic).meets(box)) {
    const auto [first, second] = halves(from, cubic);
    flatten(from, first, box, tolerance, out);
    flatten(first.end, second, box, tolerance, out);
  } else {
    out.push_back(cubic.end);
  }
}

void FillClipper::begin(const PathStyle& style) {
  style_ = style;
  begun_ = false;
}

void FillClipper::points(std::span<const Vec> points) {
  for (const Vec p : points) {
    if (!at_) at_ = first_ = p;
    lineTo(p);
  }
}

void FillClipper::cubics(std::span<const Cubic> cubics) {
  for (const Cubic& cubic : cubics) curveTo(cubic);
}

void FillClipper::contour() {
  if (!at_) return;
  if (!box_.contains(*at_) || !box_.contains(first_)) lineTo(first_);
  // An outline that never came in goes round all of the box, or none of it.
  if (entered_ || (rim_.size() > 2 && std::abs(area(rim_)) > tolerance_ * tolerance_)) enter();
  rim_.clear();
  at_.reset();
  entered_ = false;
}

void FillClipper::end(bool /*closed*/) {
  contour();
  if (begun_) next_.end(true);
}

void FillClipper::lineTo(Vec p) {
  const Vec from = at_.value_or(p);
  at_ = p;
  if (!box_.contains(from) || !box_.contains(p)) {
    std::array<std::pair<double, Vec>, 4> crossings;
    const auto before = clearances(from, box_);
    const auto after = clearances(p, box_);
    for (std::size_t side = 0; side < 4; ++side) {
      auto& [share, point] = crossings[side];
      share = (before[side] < 0) != (after[side] < 0) ? before[side] / (before[side] - after[side]) : 2;
      point = lerp(from, p, share);
      const Vec corner = side % 2 == 0 ? box_.min : box_.max;
      point = side < 2 ? Vec{corner.x, point.y} : Vec{point.x, corner.y};
    }
    std::ranges::sort(crossings, {}, &std::pair<double, Vec>::first);
    for (const auto& [share, point] : crossings)
      if (share <= 1) reach(point);
  }
  reach(p);
}

void FillClipper::curveTo(const Cubic& cubic) {
  const Vec from = at_.value_or(cubic.end);
  const Box bounds = hull(from, cubic);
  if (box_.contains(bounds)) {
    enter();
    next_.cubics({&cubic, 1});
    at_ = cubic.end;
  } else if (bounds.meets(box_) && stray(from, cubic) > tolerance_) {
    for (const Cubic& half : halves(from, cubic)) curveTo(half);
  } else {
    lineTo(cubic.end);
  }
}

void FillClipper::reach(Vec p) {
  if (p.x > box_.min.x && p.x < box_.max.x && p.y > box_.min.y && p.y < box_.max.y) {
    enter();
    next_.point(p);
    return;
  }
  p = {std::clamp(p.x, box_.min.x, box_.max.x), std::clamp(p.y, box_.min.y, box_.max.y)};
  while (rim_.size() >= 2) {
    const Vec a = rim_[rim_.size() - 2];
    const Vec b = rim_.back();
    if ((a.x != b.x || b.x != p.x) && (a.y != b.y || b.y != p.y)) break;
    rim_.pop_back();
  }
  if (rim_.empty() || rim_.back() != p) rim_.push_back(p);
}

void FillClipper::enter() {
  if (!entered_ && begun_) next_.contour();
  if (!begun_) next_.begin(style_);
  entered_ = begun_ = true;
  if (!rim_.empty()) next_.points(rim_);
  rim_.clear();
}

void ClippingSink::begin(const PathStyle& style) {
  style_ = style;
  started_ = false;
  whole_ = true;
  if (style.fills()) fills_.begin(style);
}

void ClippingSink::points(std::span<const Vec> points) {
  if (style_.fills()) return fills_.points(points);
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
  if (style_.fills()) return fills_.cubics(cubics);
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
  if (style_.fills()) return fills_.end(closed);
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
