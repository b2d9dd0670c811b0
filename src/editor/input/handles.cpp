#include "editor/input/handles.h"

#include <algorithm>
#include <array>

#include "geom/maths.h"

namespace fp {
namespace {

constexpr std::array<Vec, 9> kGrips{
    {{0.5, 0.5}, {0, 0}, {1, 0}, {1, 1}, {0, 1}, {0.5, 0}, {1, 0.5}, {0.5, 1}, {0, 0.5}}};
constexpr std::size_t kFirstSide = 5;
constexpr std::size_t kKnob = kGrips.size();
constexpr double kKnobStalk = 28;   // Pixels.
constexpr double kLeastSide = 4;    // Pixels.
constexpr double kSnapDegrees = 3;  // So near to a multiple of 45, a turn takes that.

Frame turned(const Frame& box, Vec from, Vec to) {
  const Vec middle = box(kGrips[0]);

  double degrees = maths::degrees(to - middle) - maths::degrees(from - middle);
  if (const double off = std::remainder(maths::degrees(box.u) + degrees, 45); std::abs(off) < kSnapDegrees)
    degrees -= off;
  return about(middle, Frame::chord({}, maths::heading(degrees)));
}

// About the grip opposite. A side that is dragged past that one flips the box.
Frame sized(const Frame& box, std::size_t grip, Vec by) {
  const Vec fixed = Vec{1, 1} - kGrips[grip];
  const Vec arm = box(kGrips[grip]) - box(fixed);
  const double times = 1 + dot(by, arm) / dot(arm, arm);
  if (grip < kFirstSide) {
    const double least = kLeastSide / std::min(length(box.u), length(box.v));
    return about(box(fixed), Frame::scaling(std::max(times, std::min(1.0, least))));
  }
  const double kept = std::copysign(std::max(std::abs(times), std::min(1.0, kLeastSide / length(arm))), times);
  const Frame stretch = fixed.x == 0.5 ? Frame{{}, {1, 0}, {0, kept}} : Frame{{}, {kept, 0}, {0, 1}};
  return box * about(fixed, stretch) * box.inverse();
}

}  // namespace

std::vector<Vec> Handles::points() const {
  std::vector<Vec> all(free ? kGrips.size() : kFirstSide);
  std::ranges::transform(std::span(kGrips).first(all.size()), all.begin(), box);
  if (free) all.push_back(all[kFirstSide] - box.v * (kKnobStalk / length(box.v)));
  return all;
}

void Handles::draw(Sketch& sketch) const {
  const std::vector<Vec> all = points();
  for (const auto& [paint, width] : {std::pair{Paint(kHalo, 0.7), 3.0}, {kBlue, 1.0}}) {
    sketch.outline(std::span(all).subspan(1, 4), paint, width);
    if (free) sketch.line(all[kFirstSide], all[kKnob], paint, width);
  }
  for (std::size_t i = 1; i < all.size(); ++i) {
    sketch.box(Box::around({all[i], 5.5}), kBlue, i == kKnob ? 5.5 : 2, 0);
    sketch.box(Box::around({all[i], 4}), kHalo, i == kKnob ? 4 : 1, 0);
  }
}

std::unique_ptr<ToolDrag> Handles::grip(const Sample& first, bool finger, Apply apply) const {
  const std::vector<Vec> all = points();
  const auto nearest = std::ranges::min_element(all, {}, [&](Vec p) { return distance(p, first.at); });
  const auto held =
      static_cast<std::size_t>(distance(*nearest, first.at) <= (finger ? 22 : 10) ? nearest - all.begin() : 0);
  return std::make_unique<SpanDrag>(first, [held, own = box, apply = std::move(apply)](Vec from, Vec to, bool last) {
    if (held == 0 || from == to) return apply(Frame::shift(to - from), last);
    return apply(held == kKnob ? turned(own, from, to) : sized(own, held, to - from), last);
  });
}

}  // namespace fp
