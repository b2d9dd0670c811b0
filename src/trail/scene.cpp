#include "trail/scene.h"

#include <fmt/core.h>

#include "geom/maths.h"

namespace fp::trail {
namespace {

// As the camera sees it from above.
constexpr Box kHighland{{-1.5, 0.75}, {1.5, 1.5}};

}  // namespace

Axes Axes::from(double azimuth, double elevation) {
  const Vec turn = maths::heading(azimuth);
  const Vec rise = maths::heading(elevation);
  const Vec3 right{turn.x, turn.y, 0};
  const Vec3 back{turn.y * rise.x, -turn.x * rise.x, rise.y};
  return {right, cross(back, right), back};
}

Lens Lens::fitting(std::span<const Vec3> model, const Outlook& look, double aspect, std::optional<Vec3> aim) {
  constexpr double kMargin = 1.1;
  Lens lens{.axes = Axes::from(look.azimuth, look.elevation), .aspect = aspect};
  const Axes& axes = lens.axes;
  std::vector<Vec3> outline(model.begin(), model.end());
  if (look.planes == Planes::both) {
    const Vec behind = perpendicular(maths::heading(look.azimuth)) * (kHighland.min.y + 0.1);
    outline.push_back({behind.x, behind.y, 1});
  }
  if (aim) {
    lens.target = aim->stretched(look.height);
  } else {
    Box across;
    Box along;
    for (const Vec3 p : outline) {
      const Vec3 seen = axes.measure(p.stretched(look.height));
      across.add(seen.flat());
      along.add(Vec{seen.z, 0});
    }
    lens.target = axes.right * across.centre().x + axes.up * across.centre().y + axes.back * along.centre().x;
  }
  const Vec half = maths::heading(look.fov / 2);
  const double slope = look.fov < 1 ? 0 : half.y / half.x;
  double reach = 0.01;
  for (const Vec3 p : outline) {
    const Vec3 seen = axes.measure(p.stretched(look.height) - lens.target);
    reach = std::max(reach, kMargin * std::max(std::abs(seen.x) / aspect, std::abs(seen.y)) + seen.z * slope);
  }
  // Magnifying narrows the lens, so that the eye never ends up inside a hill.
  lens.nearness = slope / reach;
  lens.reach = reach / look.magnify;
  return lens;
}

double Lens::fov(double extent) const { return 2 * maths::degrees({1, extent * reach * nearness}); }

std::optional<Vec> Lens::project(Vec3 point) const {
  const Vec3 seen = axes.measure(point - target);
  const double distance = 1 - seen.z * nearness;
  return distance > 1e-6 ? std::optional(seen.flat() / (reach * distance)) : std::nullopt;
}

std::pair<Vec3, Vec3> Lens::ray(Vec point) const {
  const Vec3 aside = (axes.right * point.x + axes.up * point.y) * reach;
  return {nearness > 0 ? eye() : eye() + aside, aside * nearness - axes.back};
}

std::vector<Plane> planesOf(const Outlook& look, double slab) {
  const auto rectangle = [](Surface surface, const Box& box, double azimuth, double z) {
    Plane plane{surface};
    const Frame turn = Frame::chord({}, maths::heading(azimuth));
    for (std::size_t i = 0; i < 4; ++i) plane.corners[i] = {turn(box.corners()[i]).x, turn(box.corners()[i]).y, z};
    return plane;
  };
  std::vector<Plane> planes;
  if (look.planes != Planes::none)
    planes.push_back(rectangle(Surface::lowland, Box::around({{}, 1.5}), 0, -slab * look.height));
  if (look.planes == Planes::both) planes.push_back(rectangle(Surface::highland, kHighland, look.azimuth, look.height));
  return planes;
}

std::string materialName(std::size_t list) {
  constexpr auto kSingles = names("walls", "parapets", "lowland", "highland");
  return list < kSingles.size() ? std::string(kSingles[list]) : fmt::format("trail-{}", list - kSingles.size());
}

}  // namespace fp::trail
