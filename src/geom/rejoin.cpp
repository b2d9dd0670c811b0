#include "geom/rejoin.h"

#include <utility>

#include "geom/polygon.h"

namespace fp {

void MappingSink::points(std::span<const Vec> points) {
  points_.resize(points.size());
  mapPoints(frame_, points, points_.data());
  next_.points(points_);
}

void MappingSink::cubics(std::span<const Cubic> cubics) {
  for (const Cubic& cubic : cubics)
    next_.cubics(std::array{Cubic{frame_(cubic.control1), frame_(cubic.control2), frame_(cubic.end)}});
}

void RejoiningSink::begin(const PathStyle& style) {
  style_ = style;
  starting_ = true;
}

void RejoiningSink::points(std::span<const Vec> points) {
  if (points.empty()) return;
  const bool starts = std::exchange(starting_, false);
  if (starts) start(points.front());
  at_ = points.back();
  if (!joinsOnly_) next_.points(points.subspan(starts ? 1 : 0));
}

void RejoiningSink::cubics(std::span<const Cubic> cubics) {
  if (!cubics.empty()) at_ = cubics.back().end;
  if (!joinsOnly_) next_.cubics(cubics);
}

// The path stays open, since the next may carry it on.
void RejoiningSink::end(bool /*closed*/) {}

void RejoiningSink::finish() {
  if (std::exchange(open_, std::nullopt)) next_.end(false);
}

void RejoiningSink::start(Vec p) {
  const std::vector<Vec> way = at_ && at_ != p ? route(*at_, p) : std::vector<Vec>();
  if (joinsOnly_) {
    if (!way.empty()) next_.path(style_, way, false);
    return;
  }
  if (open_ != style_ || (way.empty() && at_ != p)) {
    finish();
    next_.begin(style_);
    next_.point(way.empty() ? p : way.front());
    open_ = style_;
  }
  if (!way.empty()) next_.points(std::span(way).subspan(1));
}

std::optional<double> RejoiningSink::round(Vec p) const {
  const auto corners = box_.corners();
  double before = 0;
  for (std::size_t side = 0; side < corners.size(); ++side) {
    const Vec next = corners[(side + 1) % corners.size()];
    if (distanceToSegment(p, corners[side], next) < 1e-9 * length(box_.size()))
      return before + distance(corners[side], p);
    before += distance(corners[side], next);
  }
  return std::nullopt;
}

std::vector<Vec> RejoiningSink::route(Vec from, Vec to) const {
  const auto start = round(from);
  const auto end = round(to);
  if (!start || !end) return {};
  const double whole = 2 * (box_.size().x + box_.size().y);
  const double way = std::remainder(*end - *start, whole);
  const auto shareOf = [&](Vec corner) { return std::remainder(round(corner).value_or(0) - *start, whole) / way; };
  std::vector<Vec> points;
  for (const Vec corner : box_.corners())
    if (way != 0 && shareOf(corner) > 0 && shareOf(corner) < 1) points.push_back(corner);
  std::ranges::sort(points, {}, shareOf);
  points.insert(points.begin(), from);
  points.push_back(to);
  return points;
}

}  // namespace fp
