#include "geom/pen.h"

namespace fp {

void Pen::through(std::span<const Vec> vertices) {
  if (vertices.empty()) return;
  Vec at = at_.value_or(vertices.front());
  if (!at_) vertices = vertices.subspan(1);
  if (rounded_) {
    for (const Vec next : vertices) {
      if (next != at) roundTowards(at, next);
      at = next;
    }
  } else if (!vertices.empty()) {
    openAt(at);
    sink_.points(vertices);
    at = vertices.back();
  }
  at_ = at;
}

void Pen::lift() {
  if (open_) {
    if (rounded_ && at_) sink_.point(*at_);
    sink_.end(false);
  }
  open_.reset();
  at_.reset();
}

void Pen::openAt(Vec p) {
  if (open_ == style_) return;
  if (open_) sink_.end(false);
  sink_.begin(style_);
  sink_.point(p);
  open_ = style_;
}

// Replaces a corner with a circular arc that takes half of the shorter side.
void Pen::roundTowards(Vec corner, Vec next) {
  if (open_) {
    const double inLength = distance(before_, corner);
    const double outLength = distance(corner, next);
    const Vec in = (corner - before_) / inLength;
    const Vec out = (next - corner) / outLength;
    const double cut = std::min(inLength, outLength) / 2;
    const double halfCosine = std::sqrt(std::max(0.0, (1 + dot(in, out)) / 2));
    const double inset = cut - 4 * cut * halfCosine / (3 * (1 + halfCosine));
    const Vec start = corner - in * cut;
    if (distance(start, reached_) > cut * 1e-6) sink_.point(start);
    const Cubic arc{corner - in * inset, corner + out * inset, corner + out * cut};
    sink_.cubics({&arc, 1});
    reached_ = arc.end;
  } else {
    reached_ = corner;
  }
  openAt(reached_);
  before_ = corner;
}

}  // namespace fp
