#include "features/trail/trail_state.h"

#include <fmt/core.h>

namespace fp {

std::optional<trail::Vec3> TrailState::centre() const {
  const trail::Landscape& landscape = model()->landscape;
  if (!options.centre) return std::nullopt;
  if (landscape.options.zoom > 1) return landscape.centre;
  const trail::Centre& given = *options.centre;
  const Vec at = landscape.fromRule(given.point.value_or(pointAt(*recipe.rule, given.time)));
  const int cell = landscape.options.byDepth() ? landscape.grid.at(at) : -1;
  return trail::Vec3{at.x, at.y, cell >= 0 ? landscape.heightOf(cell) : given.time.value};
}

trail::Lens TrailState::lens(double aspect) const {
  if (!model()) return {.axes = trail::Axes::from(0, 0), .aspect = aspect};
  trail::Outlook fitted = outlook;
  fitted.azimuth = fittedAngles.x;
  fitted.elevation = fittedAngles.y;
  trail::Lens result = trail::Lens::fitting(outline, fitted, aspect, aimed ? centre() : std::nullopt);
  result.axes = trail::Axes::from(outlook.azimuth, outlook.elevation);
  result.target = result.target + pan;
  return result;
}

void TrailState::fit() {
  fittedAngles = {outlook.azimuth, outlook.elevation};
  outlook.magnify = 1;
  aimed = false;
  pan = {};
}

std::optional<Vec> TrailWindow::pixelOf(trail::Vec3 point) const {
  const auto seen = lens.project(point.stretched(trail.outlook.height));
  return seen ? std::optional(box.centre() + Vec{seen->x, -seen->y} * (box.size().y / 2)) : std::nullopt;
}

std::optional<trail::Landscape::Hit> TrailWindow::hit(Vec pixel) const {
  if (!trail.model()) return std::nullopt;
  const auto [from, direction] = lens.ray(inPicture(pixel));
  const double flatten = 1 / trail.outlook.height;
  return trail.model()->landscape.hit(from.stretched(flatten), direction.stretched(flatten));
}

bool TrailWindow::hides(trail::Vec3 point) const {
  const auto pixel = pixelOf(point);
  const auto first = pixel ? hit(*pixel) : std::nullopt;
  constexpr double kSlack = 0.03;
  return first && dot((first->point - point).stretched(trail.outlook.height), lens.axes.back) > kSlack;
}

Message trailReading(const trail::Landscape& landscape, double height) {
  const trail::Options& options = landscape.options;
  if (options.byDepth()) return "Level {:.3g}"_t(landscape.levelAt(height));
  const double delay = landscape.delayAt(height);
  if (options.zoom > 1 && options.centre && std::abs(delay) < 1e-3)
    return "t = {} {} {:.1e}"_t(writeTime(options.centre->time), delay < 0 ? '-' : '+', std::abs(delay));
  return "t = {:.4f}"_t(landscape.timeAt(height));
}

}  // namespace fp
