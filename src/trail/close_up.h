// The polynomial close-up. Its middle cell may be 1e-22 across, so nothing here is an absolute position or time:
// all are measured from the centre.
#pragma once

#include <bit>
#include <map>

#include "trail/course.h"
#include "trail/options.h"

namespace fp::trail {

// x to a fixed power between -1 and 1, from tables: good to 3e-7, monotonic, and ten times as fast as maths::pow.
class Power {
 public:
  explicit Power(double exponent);

  // Requires x >= 0.
  double operator()(double x) const {
    const auto bits = std::bit_cast<std::uint64_t>(x);
    const std::size_t step = (bits >> kRestBits) % kSteps;
    const double rest = static_cast<double>(static_cast<std::int64_t>(bits % kRests)) / kRests;
    return octaves_[(bits >> 52U) % octaves_.size()] * (steps_[step] + (steps_[step + 1] - steps_[step]) * rest);
  }

 private:
  static constexpr std::size_t kSteps = 1024;
  static constexpr unsigned kRestBits = 42;
  static constexpr std::uint64_t kRests = std::uint64_t{1} << kRestBits;

  std::array<double, 2048> octaves_{};
  std::array<double, kSteps + 1> steps_{};
};

// From distances and times measured from the centre to the landscape. At exponent 1 it changes nothing.
class Warp {
 public:
  Warp(double exponent, double centreTime);

  [[nodiscard]] bool active() const { return active_; }
  [[nodiscard]] Vec place(Vec offset) const { return active_ ? offset * (stretch_(length(offset)) / 2) : offset; }
  [[nodiscard]] double height(double delay) const { return active_ ? (lift(delay) - low_) * perRange_ : delay; }
  // A bound on the radius of a disc's image.
  [[nodiscard]] double radius(Vec offset, double radius) const {
    if (!active_) return radius;
    const double away = length(offset);
    return away > 2 * radius ? radius * stretch_(away - radius) / 2 : (away + radius) * stretch_(away + radius);
  }

 private:
  [[nodiscard]] double lift(double delay) const { return std::copysign(lift_(std::abs(delay)), delay); }

  bool active_;
  Power stretch_;
  Power lift_;
  double low_;
  double perRange_;
};

// The inverse of Warp::height: how long after the centre's time the trail reaches a height.
double delayAt(double height, double exponent, double centreTime);

// The centre as the pieces round it see it. Each step down magnifies the error of its place in a piece, so places are
// reset to ones that were worked out from below, or met before.
class Focus {
 public:
  // A piece on the way down to the centre's time.
  struct Step {
    std::size_t leg = 0;  // The next on the way.
    double before = 0;    // The shares of the piece's time on either side of the centre's.
    double after = 0;
  };

  // Good for pieces down to `share` of the curve's size.
  Focus(const Rule& rule, const Course& course, const Centre& centre, double share);

  [[nodiscard]] Vec point() const { return point_; }
  [[nodiscard]] const std::vector<Step>& steps() const { return steps_; }
  // The exact form of the centre's place in a piece of this shape.
  Vec settle(std::size_t shape, Vec place);

 private:
  Vec point_;
  std::vector<Step> steps_;
  std::vector<std::multimap<double, double>> places_;
};

}  // namespace fp::trail
