// A landscape as triangles.
#pragma once

#include "trail/landscape.h"

namespace fp::trail {

// Columns show everything. A sheet has one height for each cell and stands on a plinth, so it can always be printed.
enum class Form : std::uint8_t { columns, sheet };
// What a face is made of. There may be many trail materials, which come last.
enum class Surface : std::uint8_t { walls, parapets, lowland, highland, trail };

// Closed: each edge has two faces, which are anticlockwise from outside. Heights are not scaled by a view.
struct Mesh {
  std::vector<Vertex> vertices;
  std::vector<std::vector<std::uint32_t>> faces;  // For each material, three indices a triangle.

  Mesh() : Mesh(1) {}
  explicit Mesh(std::size_t trailMaterials) : faces(static_cast<std::size_t>(Surface::trail) + trailMaterials) {}

  [[nodiscard]] std::size_t trailMaterials() const { return faces.size() - static_cast<std::size_t>(Surface::trail); }
  [[nodiscard]] std::size_t triangles() const {
    std::size_t indices = 0;
    for (const auto& group : faces) indices += group.size();
    return indices / 3;
  }

  std::vector<std::uint32_t>& of(Surface surface) { return faces[static_cast<std::size_t>(surface)]; }
  std::vector<std::uint32_t>& ofTrailAt(double height) {
    const auto step = static_cast<std::size_t>(std::max(0.0, height) * static_cast<double>(trailMaterials()));
    return faces[std::min(faces.size() - 1, static_cast<std::size_t>(Surface::trail) + step)];
  }
};

inline constexpr std::size_t kMostTriangles = 40'000'000;
inline constexpr double kPlinth = 0.02;

// Without a `floor`, the faces that lie on the ground and the plinth are left out, and the mesh is open there.
Result<Mesh> columnsOf(const Landscape& landscape, const Progress& progress = ignoreProgress, bool floor = true);
Result<Mesh> sheetOf(const Landscape& landscape, const Progress& progress = ignoreProgress, bool floor = true);

inline Form usualForm(Style style) { return style == Style::eroded ? Form::sheet : Form::columns; }

}  // namespace fp::trail

namespace fp {

template <>
inline constexpr auto kNames<trail::Form> = names("columns", "sheet");

}  // namespace fp
