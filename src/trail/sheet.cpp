// One surface through the cells' centres, on a plinth.
#include "trail/mesh.h"

namespace fp::trail {
namespace {

// Between cells that differ by more, a landscape that is not eroded has a wall.
constexpr double kCliff = 0.02;

void addSlope(const Landscape& landscape, Mesh& mesh, const std::array<int, 3>& cells) {
  int filled = 0;
  double low = kInfinity;
  double high = 0;
  for (const int cell : cells) {
    filled += landscape.slabsOf(cell).empty() ? 0 : 1;
    low = std::min(low, landscape.heightOf(cell));
    high = std::max(high, landscape.heightOf(cell));
  }
  const bool wall = filled < 3 || (landscape.options.style != Style::eroded && high - low > kCliff);
  std::vector<std::uint32_t>& faces =
      wall ? mesh.of(filled == 0 ? Surface::lowland : Surface::walls) : mesh.ofTrailAt((low + high) / 2);
  faces.insert(faces.end(), cells.begin(), cells.end());
}

void addPlinth(const HexGrid& grid, Mesh& mesh) {
  // The rim, anticlockwise from cell 0.
  std::vector<std::uint32_t> rim;
  int cell = 0;
  for (const auto& [step, count] :
       {std::pair{1, grid.columns}, {grid.columns, grid.rows}, {-1, grid.columns}, {-grid.columns, grid.rows}}) {
    for (int i = 1; i < count; ++i, cell += step) rim.push_back(static_cast<std::uint32_t>(cell));
  }
  const auto first = static_cast<std::uint32_t>(mesh.vertices.size());
  const auto count = static_cast<std::uint32_t>(rim.size());
  for (const std::uint32_t above : rim)
    mesh.vertices.push_back(Vertex::of(mesh.vertices[above].point().flat(), -kPlinth));
  mesh.vertices.push_back(Vertex::of(grid.box().centre(), -kPlinth));
  std::vector<std::uint32_t>& faces = mesh.of(Surface::walls);
  for (std::uint32_t i = 0; i < count; ++i) {
    const std::uint32_t next = (i + 1) % count;
    faces.insert(faces.end(), {first + i, first + next, rim[next], first + i, rim[next], rim[i], first + count,
                               first + next, first + i});
  }
}

}  // namespace

Result<Mesh> sheetOf(const Landscape& landscape, const Progress& progress, bool floor) {
  const HexGrid& grid = landscape.grid;
  Mesh mesh(static_cast<std::size_t>(landscape.options.materials));
  mesh.vertices.reserve(grid.size() + 2 * (grid.columns + grid.rows));
  for (int cell = 0; cell < grid.size(); ++cell) {
    Vec at = grid.centre(cell);
    // The ends of each row move onto the plinth's straight sides.
    if (cell % grid.columns == 0) at.x = grid.origin.x;
    if (cell % grid.columns == grid.columns - 1) at.x = grid.origin.x + (grid.columns - 0.5) * grid.across();
    mesh.vertices.push_back(Vertex::of(at, landscape.heightOf(cell)));
  }
  for (int row = 0; row + 1 < grid.rows; ++row) {
    if (row % 16 == 0 && !progress(static_cast<double>(row) / grid.rows)) return fail(cancelled());
    for (int cell = row * grid.columns; cell + 1 < (row + 1) * grid.columns; ++cell) {
      const int above = cell + grid.columns;
      addSlope(landscape, mesh, {cell, cell + 1, above + row % 2});
      addSlope(landscape, mesh, {cell + 1 - row % 2, above + 1, above});
    }
  }
  if (floor) addPlinth(grid, mesh);
  if (!floor) mesh.of(Surface::lowland) = {};
  return mesh;
}

}  // namespace fp::trail
