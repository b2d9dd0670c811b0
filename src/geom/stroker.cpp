#include "geom/stroker.h"

#include "geom/clip.h"

namespace fp {

void Stroker::begin(const PathStyle& style) {
  style_ = style;
  count_ = 0;
  corners_.clear();
}

void Stroker::points(std::span<const Vec> points) {
  for (std::size_t i = 0; i < points.size(); ++i) {
    if (const std::size_t taken = style_.width > 0 && count_ > 0 ? takeCapsules(at_, points.subspan(i), style_) : 0) {
      at_ = points[i + taken - 1];
      count_ += taken;
      i += taken - 1;
      continue;
    }
    const Vec p = points[i];
    if (style_.width == 0 && !style_.fills()) {
      corners_.push_back(p);
    } else if (count_ == 0) {
      first_ = p;
    } else if (style_.width == 0) {
      edge(at_, p);
    } else {
      segment(at_, p);
    }
    at_ = p;
    ++count_;
  }
}

void Stroker::cubics(std::span<const Cubic> cubics) {
  constexpr double kTolerance = 0.15;
  for (const Cubic& cubic : cubics) {
    flat_.clear();
    flatten(at_, cubic, canvas_.grown(style_.width + 1), kTolerance, flat_);
    points(flat_);
  }
}

void Stroker::contour() {
  if (count_ > 0) edge(at_, first_);
  count_ = 0;
}

void Stroker::end(bool closed) {
  if (style_.fills()) {
    contour();
    shape(style_);
  } else if (style_.width == 0) {
    const std::vector<Vec> inside = clip(corners_, canvas_.grown(1));
    if (inside.size() >= 3) polygon(inside, style_);
  } else if (count_ == 1 || (closed && count_ > 2)) {
    segment(at_, first_);
  }
}

void Stroker::segment(Vec from, Vec to) {
  const double reach = style_.width / 2 + 1;
  Box box{from, from};
  box.add(to);
  if (!box.grown(reach).meets(wanted_)) return;
  if (canvas_.contains(box)) return capsule(from, to, style_);
  if (const auto part = clip(Segment{from, to}, canvas_.grown(reach))) capsule(part->from, part->to, style_);
}

}  // namespace fp
