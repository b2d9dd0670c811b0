#include "motion/flight.h"

#include "motion/scripts.h"

namespace fp::motion {
namespace {

double spanOf(const View& view) { return std::min(view.size.x, view.size.y); }
double apart(const View& a, const View& b) { return length((a.centre - b.centre).rounded()); }

View topOf(const View& from, const View& to) {
  const View& larger = spanOf(from) >= spanOf(to) ? from : to;
  const double gap = apart(from, to);
  if (gap < spanOf(larger)) return larger;
  return {(from.centre + to.centre) * 0.5, larger.size * (1.3 * gap / spanOf(larger))};
}

double wayBetween(const View& top, const View& end) {
  return maths::log(spanOf(top) / spanOf(end)) + apart(top, end) / spanOf(top);
}

// Gathers and loses speed over a stretch at each end, so that a long way is flown evenly.
double cruising(double share, double way) {
  const double ramp = std::min(0.5, 2.5 / std::max(way, 1e-9));
  const auto gathered = [=](double x) { return x < ramp ? x * x / (2 * ramp) : x - ramp / 2; };
  return share < 0.5 ? gathered(share) / (1 - ramp) : 1 - gathered(1 - share) / (1 - ramp);
}

}  // namespace

Flight::Flight(const View& from, const View& to)
    : from_(from), to_(to), top_(topOf(from, to)), out_(wayBetween(top_, from)), in_(wayBetween(top_, to)) {}

View Flight::at(double share) const {
  if (share <= 0 || share >= 1) return share <= 0 ? from_ : to_;
  const double gone = length() * cruising(share, length());
  View view = gone < out_ ? towards(from_, 1 - gone / out_) : towards(to_, in_ > 0 ? (gone - out_) / in_ : 1);
  view.angle = from_.angle + std::remainder(to_.angle - from_.angle, 360) * eased(share);
  view.flipped = (share < 0.5 ? from_ : to_).flipped;
  return view;
}

// The end glides to the middle during the first part of the way, and stays there.
View Flight::towards(const View& end, double gone) const {
  const double depth = maths::log(spanOf(top_) / spanOf(end));
  const double smaller = maths::exp(-depth * gone);
  const double glided = std::min(1.0, gone * std::max(1.0, depth / maths::log(30)));
  const Vec aside = (top_.centre - end.centre).rounded() * (smaller * (1 - (depth > 1 ? eased(glided) : glided)));
  return {end.centre + aside, top_.size * smaller};
}

}  // namespace fp::motion
