#include "trail/close_up.h"

#include <numbers>

#include "geom/maths.h"

namespace fp::trail {
namespace {

// Heights are distorted more than distances, since a part of a trail is flatter than the whole.
double heightExponent(double exponent) { return 1.5 * exponent - 0.5; }

double signedPower(double x, double exponent) {
  return x == 0 ? 0 : std::copysign(maths::pow(std::abs(x), exponent), x);
}

}  // namespace

Power::Power(double exponent) {
  for (std::size_t i = 1; i + 1 < octaves_.size(); ++i)
    octaves_[i] = maths::exp((static_cast<double>(i) - 1023) * std::numbers::ln2 * exponent);
  for (std::size_t i = 0; i <= kSteps; ++i) steps_[i] = maths::pow(1 + static_cast<double>(i) / kSteps, exponent);
}

Warp::Warp(double exponent, double centreTime)
    : active_(exponent > 1),
      stretch_(1 / exponent - 1),
      lift_(1 / heightExponent(exponent)),
      low_(lift(-centreTime)),
      perRange_(1 / (lift(1 - centreTime) - low_)) {}

double delayAt(double height, double exponent, double centreTime) {
  const double power = heightExponent(exponent);
  const double low = signedPower(-centreTime, 1 / power);
  return signedPower(low + height * (signedPower(1 - centreTime, 1 / power) - low), power);
}

Focus::Focus(const Rule& rule, const Course& course, const Centre& centre, double share)
    : places_(course.shapes().size()) {
  const std::vector<Course::Shape>& shapes = course.shapes();
  for (std::size_t i = 0; i < shapes.size(); ++i)
    for (const Vec end : {shapes[i].start, shapes[i].end}) places_[i].emplace(end.x, end.y);

  std::vector<std::size_t> path{0};
  for (const std::size_t leg : addressOf(rule, centre.time, share * 1e-17)) {
    steps_.push_back({leg});
    path.push_back(shapes[path.back()].legs[leg].shape);
  }
  // Errors shrink on the way up, so that is the way to go.
  point_ = shapes[path.back()].start;
  Step below{0, 0, 1};
  for (std::size_t i = steps_.size(); i-- > 0;) {
    const Course::Leg& leg = shapes[path[i]].legs[steps_[i].leg];
    point_ = leg.frame(point_);
    below = steps_[i] = {steps_[i].leg, leg.before + leg.share * below.before, leg.after + leg.share * below.after};
    if (!centre.point) places_[path[i]].emplace(point_.x, point_.y);
  }
  point_ = centre.point.value_or(point_);
}

Vec Focus::settle(std::size_t shape, Vec place) {
  constexpr double kSame = 1e-9;
  std::multimap<double, double>& known = places_[shape];
  std::optional<Vec> nearest;
  for (auto entry = known.lower_bound(place.x - kSame); entry != known.end() && entry->first <= place.x + kSame;
       ++entry) {
    const Vec other{entry->first, entry->second};
    if (distance(other, place) < (nearest ? distance(*nearest, place) : kSame)) nearest = other;
  }
  // The curve may come back to the centre in a piece that is not on the way to its time.
  if (!nearest) known.emplace(place.x, place.y);
  return nearest.value_or(place);
}

}  // namespace fp::trail
