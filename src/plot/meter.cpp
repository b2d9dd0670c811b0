#include "plot/meter.h"

#include <utility>

namespace fp {
namespace {

constexpr double kJunctionDeviation = 0.01;  // Grbl's default, in millimetres.
constexpr std::size_t kMovesAhead = 16;      // A controller must be able to stop within those that it has read.

double squaredSpeed(double mmPerMinute) { return mmPerMinute * mmPerMinute / 3600; }

// Speeding up, cruising and braking. The speeds are squared.
double rampSeconds(double length, double entry, double exit, double top, double rate) {
  if (length == 0) return 0;
  const double peak = std::min(top, rate * length + (entry + exit) / 2);
  const double cruise = length - (2 * peak - entry - exit) / (2 * rate);
  const double speed = std::sqrt(peak);
  return (2 * speed - std::sqrt(entry) - std::sqrt(exit)) / rate + cruise / speed;
}

}  // namespace

double moveSeconds(double length, double speed, double acceleration) {
  return rampSeconds(length, 0, 0, squaredSpeed(speed), acceleration);
}

PlotMeter::PlotMeter(const Machine& machine, Vec size, Pace pace)
    : machine_(machine), pace_(std::move(pace)), home_(machine.fromPage(size).inverse().origin), at_(home_) {}

void PlotMeter::takePen(const PageGroup& group) {
  park();
  measures_.pens.push_back(group);
}

void PlotMeter::lowerAt(Vec p) {
  travelTo(p);
  measures_.ink.add(p);
  if (std::exchange(drawn_, true)) ++measures_.lifts;
  spend(pace_.penSeconds + 2 * machine_.penDelay, 0);
}

void PlotMeter::drawTo(Vec p) {
  const double length = distance(at_, p);
  if (length == 0) return;
  const Vec heading = (p - at_) / length;
  const double half = std::sqrt(std::clamp((1 + dot(heading, heading_)) / 2, 0.0, 1 - 1e-12));
  const double corner = machine_.acceleration * kJunctionDeviation * half / (1 - half);
  moves_.push_back({length, moves_.empty() ? 0 : std::min(corner, squaredSpeed(machine_.feed)), sendSeconds(p)});
  if (moves_.size() == 16 * kMovesAhead) settle(moves_.size() - kMovesAhead);
  at_ = p;
  heading_ = heading;
  measures_.length += length;
  measures_.ink.add(p);
}

void PlotMeter::lift() { settle(moves_.size()); }

void PlotMeter::travelTo(Vec p) {
  const double length = distance(std::exchange(at_, p), p);
  measures_.travel += length;
  spend(moveSeconds(length, machine_.travel, machine_.acceleration), sendSeconds(p));
}

// Times the first moves, on the way to a stop at the end of the last.
void PlotMeter::settle(std::size_t count) {
  const double gain = 2 * machine_.acceleration;
  std::array<double, 16 * kMovesAhead + 1> speeds;
  speeds[moves_.size()] = 0;
  for (std::size_t i = moves_.size(); i-- > 0;)
    speeds[i] = std::min(moves_[i].entry, speeds[i + 1] + gain * moves_[i].length);
  for (std::size_t i = 0; i < count; ++i) {
    speeds[i + 1] = std::min(speeds[i + 1], speeds[i] + gain * moves_[i].length);
    spend(rampSeconds(moves_[i].length, speeds[i], speeds[i + 1], squaredSpeed(machine_.feed), machine_.acceleration),
          moves_[i].sending);
  }
  moves_.erase(moves_.begin(), moves_.begin() + static_cast<std::ptrdiff_t>(count));
  if (!moves_.empty()) moves_.front().entry = speeds[count];
}

// The cable fills the buffer while the pen moves, and the pen waits once that is empty.
void PlotMeter::spend(double moving, double sending) {
  measures_.seconds += moving + std::max(0.0, sending - buffered_);
  buffered_ = std::min(pace_.bufferSeconds, std::max(0.0, buffered_ - sending) + moving);
}

Message readableDuration(double seconds) {
  if (seconds < 59.5) return "{:.0f} s"_t(seconds);
  const auto minutes = static_cast<std::int64_t>(std::llround(seconds / 60));
  if (minutes < 60) return "{} min"_t(minutes);
  return minutes % 60 == 0 || minutes > 1200 ? "{} h"_t((minutes + 30) / 60)
                                             : "{} h {} min"_t(minutes / 60, minutes % 60);
}

}  // namespace fp
