// Colour schemes, in pftrail's format. docs/trails.md describes it.
#pragma once

#include "trail/mesh.h"

namespace fp::trail {

// Each value is from 0 to 1. The colour is linear light, as in COLLADA and glTF.
struct Material {
  double red = 0;
  double green = 0;
  double blue = 0;
  double emitted = 0;  // The share of the colour that it also gives off.
  double opacity = 1;

  bool operator==(const Material&) const = default;
};

struct Scheme {
  std::string name;
  std::vector<Material> trail;  // Evenly spaced from start to end; never empty.
  Material lowland;
  Material highland;
  Material walls;
  Material parapets;

  // Step `index` of a gradient of `count`.
  [[nodiscard]] Material step(std::size_t index, std::size_t count) const;
  // The material of one of a mesh's lists of faces.
  [[nodiscard]] Material material(std::size_t list, std::size_t trailMaterials) const;

  bool operator==(const Scheme&) const = default;
};

// All of a file's schemes; never none. Errors start with FILE:LINE.
Result<std::vector<Scheme>> readSchemes(std::string_view text, std::string_view file);
bool looksLikeSchemes(std::string_view text);
// The text that reads back as this scheme.
std::string writeScheme(const Scheme& scheme);

const std::vector<Scheme>& builtInSchemes();
// By name, in any letter case; the first for no name. The error lists the names.
Result<Scheme> findScheme(std::span<const Scheme> schemes, std::string_view name);

}  // namespace fp::trail
