#include "geom/pen.h"

#include <utility>

namespace fp {

void Pen::through(std::span<const Vec> vertices) {
  if (!cornering_.cut) return draw(vertices);
  for (const Vec next : vertices) {
    if (given_ && *given_ != next) cutTowards(*given_, next);
    given_ = next;
  }
}

// Each segment moves by a share of its own length, so that it lies the same whatever comes before or after it.
Vec Pen::aside(Vec segment) const { return cornering_.aside ? perpendicular(segment) * 0.07 : Vec{}; }

void Pen::cutTowards(Vec corner, Vec next) {
  const Vec out = next - corner;
  const Vec in = std::exchange(arrival_, out);
  const PathStyle style = std::exchange(style_, std::exchange(arrivalStyle_, style_));
  if (in == Vec{}) {
    draw(std::array{corner + aside(out)});
  } else {
    const bool turnsBack = dot(in, out) < -0.99 * length(in) * length(out);
    const double cut = turnsBack && cornering_.aside ? 0 : 0.22 * std::min(length(in), length(out));
    draw(std::array{corner + aside(in) - in * (cut / length(in)), corner + aside(out) + out * (cut / length(out))});
  }
  style_ = style;
}

void Pen::draw(std::span<const Vec> vertices) {
  if (vertices.empty()) return;
  Vec at = at_.value_or(vertices.front());
  if (!at_) vertices = vertices.subspan(1);
  if (cornering_.rounded) {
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
  if (given_ && arrival_ != Vec{}) {
    std::swap(style_, arrivalStyle_);
    draw(std::array{*given_ + aside(arrival_)});
    std::swap(style_, arrivalStyle_);
  }
  given_.reset();
  arrival_ = {};
  if (open_) {
    if (cornering_.rounded && at_) sink_.point(*at_);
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
