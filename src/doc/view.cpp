#include "doc/view.h"

namespace fp {
namespace {

int decimalsToShow(double size) { return std::max(0, static_cast<int>(std::ceil(-maths::log(size) / maths::log(10)))); }

// The number with so many decimals, if it is that but for rounding errors.
Exact withoutNoise(const Exact& number, int decimals, double noise) {
  const Exact plain = number.toDecimals(decimals);
  return std::abs((number - plain).rounded()) < noise ? plain : number;
}

double shortSize(double size) { return Exact(size).toDecimals(decimalsToShow(size) + 4).rounded(); }

}  // namespace

View View::shapedLike(Vec shape) const {
  return {centre, shape * std::max(size.x / shape.x, size.y / shape.y), angle, flipped};
}

bool View::deep() const {
  const Vec at = centre.rounded();
  return std::min(size.x, size.y) < 1e-11 * std::max({0.1, std::abs(at.x), std::abs(at.y)});
}

View View::tidied() const {
  if (!deep()) return {centre.rounded(), size, angle, flipped};
  const int decimals = decimalsToShow(std::min(size.x, size.y)) + 6;
  return {{centre.x.toDecimals(decimals), centre.y.toDecimals(decimals)}, size, angle, flipped};
}

Lens View::lens(double scale) const { return Lens::about(centre, turning(angle, flipped) * Frame::scaling(scale)); }

Place Place::at(std::string name, const View& view) {
  return {std::move(name),
          View{view.centre, {shortSize(view.size.x), shortSize(view.size.y)}, view.angle, view.flipped}.tidied()};
}

void Place::follow(const Frame& undone, const Frame& done) {
  const ExactVec moved = done.origin + (view.centre - undone.origin) * (Exact(done.u.x) / undone.u.x);
  view.centre = {withoutNoise(moved.x, 115, 1e-124), withoutNoise(moved.y, 115, 1e-124)};
  for (double* side : {&view.size.x, &view.size.y}) {
    *side *= done.u.x / undone.u.x;
    if (std::abs(shortSize(*side) / *side - 1) < 1e-13) *side = shortSize(*side);
  }
}

}  // namespace fp
