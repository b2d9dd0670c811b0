#include "import/svg/gradient.h"

#include "geom/area_boolean.h"
#include "geom/maths.h"

namespace fp::svg {
namespace {

constexpr int kGradientSamples = 24;
constexpr double kMostPeriods = 4;
constexpr double kFarthestFocus = 0.99;
constexpr double kChangeOfBand = 30;  // In a colour's 255 steps.

// Red, green and blue, each times the opacity; then that, also from 0 to 255.
using Mixture = std::array<double, 4>;

Mixture mixtureAt(std::span<const Gradient::Stop> stops, double at) {
  const auto next = std::ranges::upper_bound(stops, at, {}, &Gradient::Stop::at);
  const Gradient::Stop& before = next == stops.begin() ? *next : next[-1];
  const Gradient::Stop& after = next == stops.end() ? stops.back() : *next;
  const double share = after.at > before.at ? (at - before.at) / (after.at - before.at) : 0;
  const Colour colour = mix(before.paint.colour, after.paint.colour, share);
  const double opacity = std::lerp(before.paint.opacity, after.paint.opacity, share);
  return {colour.red * opacity, colour.green * opacity, colour.blue * opacity, 255 * opacity};
}

Paint meanPaint(std::span<const Gradient::Stop> stops, double from, double to) {
  Mixture sum{};
  for (int i = 0; i < kGradientSamples; ++i)
    std::ranges::transform(sum, mixtureAt(stops, std::lerp(from, to, (i + 0.5) / kGradientSamples)), sum.begin(),
                           std::plus());
  const auto mean = [&](std::size_t i) {
    return static_cast<std::uint8_t>(std::lround(255 * sum[i] / (sum[3] + 1e-9)));
  };
  return {{mean(0), mean(1), mean(2)}, sum[3] / 255 / kGradientSamples};
}

double changeAlong(std::span<const Gradient::Stop> stops, double from, double to) {
  double change = 0;
  Mixture last = mixtureAt(stops, from);
  for (int i = 1; i <= kGradientSamples; ++i) {
    const Mixture next = mixtureAt(stops, std::lerp(from, to, 1.0 * i / kGradientSamples));
    double most = 0;
    for (std::size_t k = 0; k < next.size(); ++k) most = std::max(most, std::abs(next[k] - last[k]));
    change += most;
    last = next;
  }
  return change;
}

// The stops of every period from one place to another. Of a great many periods, the mean colour.
std::vector<Gradient::Stop> unrolled(std::span<const Gradient::Stop> stops, bool reflects, double from, double to) {
  if (to - from > kMostPeriods) return {{0, meanPaint(stops, 0, 1)}};
  std::vector<Gradient::Stop> period{{0, stops.front().paint}};
  period.insert(period.end(), stops.begin(), stops.end());
  period.push_back({1, stops.back().paint});
  std::vector<Gradient::Stop> all;
  for (double start = std::floor(from); start <= to; ++start) {
    const bool back = reflects && std::fmod(start, 2) != 0;
    for (std::size_t i = 0; i < period.size(); ++i) {
      const Gradient::Stop& stop = period[back ? period.size() - 1 - i : i];
      all.push_back({start + (back ? 1 - stop.at : stop.at), stop.paint});
    }
  }
  return all;
}

// Which of the circles that grow from the focus to the unit circle passes through a point.
double radialAt(Vec p, Vec focus) {
  const Vec away = p - focus;
  const double room = 1 - dot(focus, focus);
  const double along = dot(away, focus);
  return (along + std::sqrt(along * along + room * dot(away, away))) / room;
}

// In the gradient's own space, as far as a box goes.
Area upTo(double at, bool radial, Vec focus, const Box& box) {
  constexpr int kCorners = 96;
  if (!radial) return areaOf({box.min - Vec{1, 1}, {at, box.max.y + 1}});
  Area disc{{}};
  for (int i = 0; i < kCorners; ++i) disc[0].push_back(lerp(focus, maths::heading(360.0 * i / kCorners), at));
  return disc;
}

}  // namespace

std::vector<Mark> Gradient::bandsOf(const Mark& mark, int most) const {
  std::vector<Stop> shown = stops;
  const auto painted = [&](Mark band, double from, double to) {
    band.paint = meanPaint(shown, from, to);
    band.paint.opacity *= mark.paint.opacity;
    return band;
  };
  const Area own = mapped(mark.area, frame.inverse());
  const Box box = boundsOf(own);
  if (!(length(box.size()) + length(box.min) < 1e9)) return {painted(mark, 1, 1)};
  const Vec source = focus * (kFarthestFocus / std::max(kFarthestFocus, length(focus)));
  double from = radial && contains(own, source) ? 0 : kInfinity;
  double to = -kInfinity;
  for (const std::vector<Vec>& polygon : own) {
    for (const Vec p : polygon) {
      const double at = radial ? radialAt(p, source) : p.x;
      from = std::min(from, at);
      to = std::max(to, at);
    }
  }
  if (spread != Spread::pad) shown = unrolled(stops, spread == Spread::reflect, from, to);
  const double start = std::clamp(from, shown.front().at, shown.back().at);
  const double end = std::clamp(to, start, shown.back().at);
  const int count = std::min(most, static_cast<int>(changeAlong(shown, start, end) / kChangeOfBand) + 1);
  if (count == 1) return {painted(mark, from, to)};

  // Opaque bands lie on one another, so that no paper shows between them.
  const bool opaque = mark.paint.opacity > 0.98 &&
                      std::ranges::all_of(stops, [](const Stop& each) { return each.paint.opacity > 0.98; });
  const auto edge = [&](int i) { return std::lerp(start, end, (i - 0.5) / (count - 1)); };
  std::vector<Mark> bands;
  for (int i = count - 1; i >= 0; --i) {
    Mark band = mark;
    if (i < count - 1)
      band = {combined(band.area, mapped(upTo(edge(i + 1), radial, source, box), frame), Combine::intersect), {}, {}};
    if (i > 0 && !opaque)
      band = {combined(band.area, mapped(upTo(edge(i), radial, source, box), frame), Combine::subtract), {}, {}};
    const double middle = std::lerp(start, end, 1.0 * i / (count - 1));
    if (!band.area.empty()) bands.push_back(painted(std::move(band), middle, middle));
  }
  return bands;
}

}  // namespace fp::svg
