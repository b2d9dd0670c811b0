// What stands round a landscape: the camera, the sun and the reference planes. Heights here are scaled by the view.
#pragma once

#include "trail/scheme.h"
#include "trail/view.h"

namespace fp::trail {

// Three unit vectors; `back` points at whoever looks.
struct Axes {
  Vec3 right;
  Vec3 up;
  Vec3 back;

  static Axes from(double azimuth, double elevation);
  [[nodiscard]] Vec3 measure(Vec3 p) const { return {dot(p, right), dot(p, up), dot(p, back)}; }

  bool operator==(const Axes&) const = default;
};

inline Axes sunOf(const Outlook& look) { return Axes::from(look.azimuth + look.sunTurn, look.sunElevation); }

// A camera. Its picture has y up, and runs from -1 to 1 in y and from -aspect to aspect in x.
struct Lens {
  Axes axes;
  Vec3 target;
  double reach = 1;     // Half the picture's height, at the target.
  double nearness = 0;  // One over the distance from the eye to the target; 0 for a parallel projection.
  double aspect = 1;

  // Shows all of `model`, whose heights are not yet scaled, then magnifies. It aims at `aim` if there is one.
  static Lens fitting(std::span<const Vec3> model, const Outlook& look, double aspect, std::optional<Vec3> aim = {});

  // The angle in degrees that the picture spans from -extent to extent.
  [[nodiscard]] double fov(double extent) const;
  // None for a point behind the eye.
  [[nodiscard]] std::optional<Vec> project(Vec3 point) const;
  // Where the ray through a point of the picture starts, and its direction.
  [[nodiscard]] std::pair<Vec3, Vec3> ray(Vec point) const;
  // A parallel projection has its eye well outside the scene.
  [[nodiscard]] Vec3 eye() const { return target + axes.back * (nearness > 0 ? 1 / nearness : kFarEye); }

  static constexpr double kFarEye = 16;

  bool operator==(const Lens&) const = default;
};

// A reference plane: anticlockwise from above.
struct Plane {
  Surface surface = Surface::lowland;
  std::array<Vec3, 4> corners;
};

std::vector<Plane> planesOf(const Outlook& look, double slab);

// All that a file of a landscape holds.
struct Scene {
  std::string name;
  Mesh mesh;
  Scheme scheme;
  Outlook outlook;
  Lens lens;
  std::vector<Plane> planes;

  [[nodiscard]] Vec3 position(std::uint32_t vertex) const {
    return mesh.vertices[vertex].point().stretched(outlook.height);
  }
  [[nodiscard]] Material material(std::size_t list) const { return scheme.material(list, mesh.trailMaterials()); }
};

// "walls", "trail-17" and so on: the name of one of a mesh's lists of faces.
std::string materialName(std::size_t list);

}  // namespace fp::trail
