#include "thread/fence_sink.h"

#include <utility>

#include "geom/area_boolean.h"
#include "geom/polygon.h"

namespace fp {
namespace {

std::vector<Segment> diagonalsOf(const std::vector<Disc>& discs) {
  std::vector<Segment> diagonals;
  diagonals.reserve(discs.size());
  for (const Disc& disc : discs) diagonals.push_back({Box::around(disc).min, Box::around(disc).max});
  return diagonals;
}

}  // namespace

Notches::Notches(std::vector<Disc> discs) : discs_(std::move(discs)), diagonals_(diagonalsOf(discs_)) {}

bool Notches::meet(const Box& box) const {
  return diagonals_.any(box, [](std::size_t) { return true; });
}

void Notches::addSpans(const Segment& segment, std::vector<std::pair<double, double>>& spans) const {
  diagonals_.each(boxOf(segment), [&](std::size_t i) {
    const auto [from, to] = throughDisc(segment, discs_[i]);
    if (from < to && from < 1 && to > 0) spans.emplace_back(std::max(from, 0.0), std::min(to, 1.0));
  });
}

void FenceSink::begin(const PathStyle& style) {
  style_ = style;
  shape_.assign(1, {});
  at_.reset();
  whole_ = true;
}

void FenceSink::lower(Vec at) {
  if (std::exchange(down_, true)) return;
  next_.begin(style_);
  next_.point(at);
}

void FenceSink::lift() {
  whole_ = false;
  if (std::exchange(down_, false)) next_.end(false);
}

bool FenceSink::carriesOn() {
  inside_ ? lower(at_.value_or(first_)) : lift();
  return inside_;
}

void FenceSink::points(std::span<const Vec> points) {
  if (points.empty()) return;
  if (style_.width == 0) {
    shape_.back().insert(shape_.back().end(), points.begin(), points.end());
    return;
  }
  if (!at_) {
    at_ = first_ = points.front();
    inside_ = fence_.contains(first_);
    return this->points(points.subspan(1));
  }
  Box box{*at_, *at_};
  for (const Vec p : points) box.add(p);
  if (isClear(box)) {
    if (carriesOn()) next_.points(points);
    at_ = points.back();
  } else if (points.size() == 1) {
    cutTo(points.front());
  } else {
    this->points(points.first(points.size() / 2));
    this->points(points.subspan(points.size() / 2));
  }
}

void FenceSink::cubics(std::span<const Cubic> cubics) {
  std::vector<Vec> flat;
  for (const Cubic& cubic : cubics) {
    const Vec from = style_.width == 0 ? shape_.back().back() : at_.value_or(first_);
    if (style_.width > 0 && isClear(hull(from, cubic))) {
      if (carriesOn()) next_.cubics({&cubic, 1});
      at_ = cubic.end;
      continue;
    }
    flat.clear();
    flatten(from, cubic, seen_, tolerance_, flat);
    points(flat);
  }
}

void FenceSink::cutTo(Vec to) {
  const Segment segment{std::exchange(at_, to).value_or(to), to};
  std::vector<std::pair<double, double>> gaps;
  double since = 0;
  for (const Fence::Post& post : fence_.crossings(segment)) {
    if (!inside_) gaps.emplace_back(since, post.share);
    since = post.share;
    inside_ = !inside_;
  }
  if (!inside_) gaps.emplace_back(since, 1);
  notches_.addSpans(segment, gaps);
  std::ranges::sort(gaps);
  double done = 0;
  const auto drawTo = [&](double share) {
    if (share <= done) return;
    lower(lerp(segment.from, to, done));
    next_.point(share == 1 ? to : lerp(segment.from, to, share));
  };
  for (const auto& [from, until] : gaps) {
    drawTo(from);
    lift();
    done = std::max(done, until);
  }
  drawTo(1);
}

void FenceSink::endShape() {
  const Box near = boundsOf(shape_).within(seen_);
  const Cover cover = near.empty() ? Cover::outside : fence_.cover(near);
  if (cover == Cover::mixed && style_.fills()) {
    for (std::vector<Vec>& polygon : shape_) polygon = clip(polygon, near.within(fence_.box().grown(1)));
    fill(combined(shape_, fence_.area(), Combine::intersect), {}, style_, next_);
  } else if (cover == Cover::whole) {
    fill(shape_, {}, style_, next_);
  } else if (cover == Cover::mixed) {
    tintWithin(near);
  }
}

// A tint must stay convex, so it is cut into ever smaller boxes.
void FenceSink::tintWithin(const Box& box) {
  const Vec size = box.size();
  const Cover cover = fence_.cover(box);
  if (cover == Cover::mixed && std::max(size.x, size.y) > grain_) {
    const Vec half = size.x > size.y ? Vec{size.x / 2, 0} : Vec{0, size.y / 2};
    tintWithin({box.min, box.max - half});
    tintWithin({box.min + half, box.max});
  } else if (cover == Cover::whole || (cover == Cover::mixed && fence_.contains(box.centre()))) {
    for (const std::vector<Vec>& polygon : shape_)
      if (const std::vector<Vec> part = clip(polygon, box); part.size() > 2) fill({part}, {}, style_, next_);
  }
}

void FenceSink::end(bool closed) {
  if (style_.width == 0) return endShape();
  if (!at_) return;
  if (closed && !(whole_ && isClear(boxOf({*at_, first_})))) {
    point(first_);
    closed = false;
  }
  if (whole_ && inside_) lower(first_);  // A dot.
  if (std::exchange(down_, false)) next_.end(closed);
}

}  // namespace fp
