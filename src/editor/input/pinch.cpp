#include "editor/input/pinch.h"

#include <algorithm>
#include <cmath>

namespace fp {
namespace {

constexpr double kTapSlop = 10;       // Pixels.
constexpr double kTapTime = 0.4;      // Seconds.
constexpr double kTurnAfter = 12;     // Degrees; no pinch is quite free of twist.
constexpr double kUprightWithin = 4;  // Degrees.

}  // namespace

void Pinch::press(const PointerEvent& event) {
  if (fingers_.empty()) {
    *this = {};
    start_ = event.time;
  }
  fingers_[event.id] = {event.at, event.at};
  most_ = std::max(most_, fingers_.size());
}

void Pinch::move(const PointerEvent& event, Camera& camera, bool steering) {
  Finger& finger = fingers_.at(event.id);
  finger.at = event.at;
  moved_ = moved_ || distance(finger.at, finger.applied) > kTapSlop;
  if (!moved_) return;
  if (steering) steer(camera);
  for (auto& [id, each] : fingers_) each.applied = each.at;
}

std::size_t Pinch::release(const PointerEvent& event) {
  fingers_.erase(event.id);
  moved_ = moved_ || event.phase == Phase::cancel;
  return fingers_.empty() && !moved_ && event.time - start_ < kTapTime ? most_ : 0;
}

void Pinch::steer(Camera& camera) {
  const Finger& a = fingers_.begin()->second;
  const Finger& b = fingers_.rbegin()->second;
  const Vec middle = lerp(a.at, b.at, 0.5);
  camera.pan(middle - lerp(a.applied, b.applied, 0.5));
  const Vec before = b.applied - a.applied;
  const Vec after = b.at - a.at;
  if (length(before) < 1 || length(after) < 1) return;
  camera.zoomBy(length(after) / length(before), middle);
  twist_ += maths::degrees({dot(before, after), cross(before, after)});
  turning_ = turning_ || std::abs(twist_) > kTurnAfter;
  if (!turning_) return;
  const double wanted = camera.angle() + twist_;
  const double offSquare = std::remainder(wanted, 90);
  twist_ = std::abs(offSquare) < kUprightWithin ? offSquare : 0;
  camera.turnTo(wanted - twist_, middle);
}

}  // namespace fp
