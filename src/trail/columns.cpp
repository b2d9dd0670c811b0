// Every slab as a hexagonal prism. Heights are whole units: tops are even and bottoms odd, so no top meets a bottom,
// and since only three cells share a corner, every edge has just two faces.
#include "base/words.h"
#include "trail/mesh.h"

namespace fp::trail {
namespace {

constexpr double kUnits = 2048;
constexpr int kGentleStep = 4;      // Up to this, a wall has the trail's material, or slopes would look speckled.
constexpr double kFullDrop = 0.02;  // From this on, a parapet has its full height.

using Height = std::int16_t;

struct Prism {
  Height bottom = 0;
  Height deck = 0;  // The top without its parapet.
  Height top = 0;
};

Height evenHeight(double z) { return static_cast<Height>(2 * std::floor(z * kUnits / 2 + 0.5)); }
Height oddHeight(double z) { return static_cast<Height>(2 * std::floor((z * kUnits - 1) / 2) + 1); }

double parapetOn(const Landscape& landscape, int cell, const Slab& slab) {
  if (landscape.options.style == Style::eroded) return 0;
  double drop = 0;
  for (const int other : landscape.grid.neighbours(cell)) {
    double ground = 0;
    for (const Slab& beside : landscape.slabsOf(other))
      if (landscape.bottomOf(other, beside) <= slab.top) ground = beside.top;
    drop = std::max(drop, slab.top - ground);
  }
  const double raise = landscape.options.parapet * std::min(1.0, drop / kFullDrop);
  if (&slab == &landscape.slabsOf(cell).back()) return raise;
  return std::clamp((landscape.bottomOf(cell, *(&slab + 1)) - slab.top) / 2, 0.0, raise);
}

class Columns {
 public:
  Columns(const Landscape& landscape, bool floor)
      : landscape_(landscape),
        grid_(landscape.grid),
        mesh_(static_cast<std::size_t>(landscape.options.materials)),
        hidden_(floor ? std::nullopt : std::optional(oddHeight(-landscape.options.slab))) {}

  Result<Mesh> build(const Progress& progress) {
    firstPrism_.reserve(grid_.size() + 1);
    firstPrism_.push_back(0);
    prisms_.reserve(landscape_.slabs.size());
    firstVertex_.reserve(2 * grid_.size() + 1);
    firstVertex_.push_back(0);
    const std::array passes{&Columns::addPrisms, &Columns::addCorners, &Columns::addFaces};
    for (std::size_t pass = 0; pass < passes.size(); ++pass) {
      for (int cell = 0; cell < grid_.size(); ++cell) {
        (this->*passes[pass])(cell);
        if (cell % 16384 != 0) continue;
        if (!progress((static_cast<double>(pass) + static_cast<double>(cell) / grid_.size()) / 3))
          return fail(cancelled());
        // A closed mesh has about two triangles for each vertex.
        if (2 * heights_.size() > kMostTriangles)
          return fail("The model would have over {} triangles."_t(readableCount(kMostTriangles)),
                      "Lower the resolution, or raise the tunnel height."_t);
      }
    }
    placeVertices();
    return std::move(mesh_);
  }

 private:
  [[nodiscard]] std::span<const Prism> prismsOf(int cell) const {
    if (cell < 0 || cell >= grid_.size()) return {};
    return std::span(prisms_).subspan(firstPrism_[cell], firstPrism_[cell + 1] - firstPrism_[cell]);
  }

  void addPrisms(int cell) {
    for (const Slab& slab : landscape_.slabsOf(cell)) {
      Prism prism{oddHeight(landscape_.bottomOf(cell, slab)), evenHeight(slab.top),
                  evenHeight(slab.top + parapetOn(landscape_, cell, slab))};
      if (prisms_.size() > firstPrism_.back() && prism.bottom < prisms_.back().top) {
        prism.bottom = prisms_.back().bottom;
        prism.top = std::max(prism.top, prisms_.back().top);
        prisms_.pop_back();
      }
      prisms_.push_back(prism);
    }
    firstPrism_.push_back(static_cast<std::uint32_t>(prisms_.size()));
  }

  // Each cell owns the corner above its centre and the one below. A corner has a vertex at every top and bottom of
  // its three cells.
  void addCorners(int cell) {
    const std::array<int, 6> around = grid_.neighbours(cell);
    for (const int side : {1, 4}) {
      const auto first = static_cast<std::ptrdiff_t>(heights_.size());
      for (const int sharer : {cell, around[side], around[side + 1]})
        for (const Prism& prism : prismsOf(sharer)) heights_.insert(heights_.end(), {prism.bottom, prism.top});
      if (hidden_ && std::count(heights_.begin() + first, heights_.end(), *hidden_) == 3)
        heights_.erase(std::remove(heights_.begin() + first, heights_.end(), *hidden_), heights_.end());
      std::sort(heights_.begin() + first, heights_.end());
      heights_.erase(std::unique(heights_.begin() + first, heights_.end()), heights_.end());
      firstVertex_.push_back(static_cast<std::uint32_t>(heights_.size()));
    }
  }

  void placeVertices() {
    mesh_.vertices.reserve(heights_.size());
    for (int corner = 0; corner < 2 * grid_.size(); ++corner) {
      const Vec at = grid_.centre(corner / 2) + Vec{0, (corner % 2 == 0 ? 0.5 : -0.5) * grid_.cell};
      for (std::uint32_t i = firstVertex_[corner]; i < firstVertex_[corner + 1]; ++i)
        mesh_.vertices.push_back(Vertex::of(at, heights_[i] / kUnits));
    }
  }

  [[nodiscard]] std::uint32_t vertexAt(int corner, Height height) const {
    std::uint32_t index = firstVertex_[corner];
    while (heights_[index] != height) ++index;
    return index;
  }

  void addFaces(int cell) {
    if (prismsOf(cell).empty()) return;
    const std::array<int, 6> around = grid_.neighbours(cell);
    // Corner k lies between neighbours k and k + 1.
    const std::array corners{2 * around[1] + 1, 2 * cell,     2 * around[2] + 1,
                             2 * around[4],     2 * cell + 1, 2 * around[5]};
    for (const Prism& prism : prismsOf(cell)) {
      addCap(mesh_.ofTrailAt(prism.deck / kUnits), corners, prism.top, true);
      if (prism.bottom != hidden_) addCap(mesh_.of(Surface::walls), corners, prism.bottom, false);
      for (std::size_t side = 0; side < 6; ++side) {
        Height from = prism.bottom;
        for (const Prism& beside : prismsOf(around[side])) {
          addWall(prism, corners[(side + 5) % 6], corners[side], from, std::min(beside.bottom, prism.top));
          from = std::max(from, beside.top);
        }
        addWall(prism, corners[(side + 5) % 6], corners[side], from, prism.top);
      }
    }
  }

  void addCap(std::vector<std::uint32_t>& faces, const std::array<int, 6>& corners, Height height, bool up) const {
    std::array<std::uint32_t, 6> v{};
    for (std::size_t k = 0; k < 6; ++k) v[up ? k : 5 - k] = vertexAt(corners[k], height);
    faces.insert(faces.end(), {v[0], v[1], v[2], v[2], v[3], v[4], v[4], v[5], v[0], v[0], v[2], v[4]});
  }

  // `left` and `right` are as seen from outside. The third cell at either may split that edge.
  void addWall(const Prism& prism, int left, int right, Height from, Height to) {
    if (from >= to) return;
    const bool inner = prism.top > prism.deck && from >= prism.deck - kGentleStep / 2;
    const bool gentle = to == prism.top && to - from <= kGentleStep;
    std::vector<std::uint32_t>& faces =
        inner ? mesh_.of(Surface::parapets)
              : (gentle ? mesh_.ofTrailAt(prism.deck / kUnits) : mesh_.of(Surface::walls));
    std::uint32_t a = vertexAt(left, from);
    std::uint32_t b = vertexAt(right, from);
    while (heights_[a] < to || heights_[b] < to) {
      const bool onLeft = heights_[b] == to || (heights_[a] < to && heights_[a + 1] < heights_[b + 1]);
      faces.insert(faces.end(), {a, b, (onLeft ? a : b) + 1});
      ++(onLeft ? a : b);
    }
  }

  const Landscape& landscape_;
  const HexGrid& grid_;
  Mesh mesh_;
  std::optional<Height> hidden_;  // Bottoms at this height are left out.
  std::vector<Prism> prisms_;
  std::vector<std::uint32_t> firstPrism_;   // For each cell, and one more.
  std::vector<Height> heights_;             // Of the vertices.
  std::vector<std::uint32_t> firstVertex_;  // For each corner, and one more.
};

}  // namespace

Result<Mesh> columnsOf(const Landscape& landscape, const Progress& progress, bool floor) {
  return Columns(landscape, floor).build(progress);
}

}  // namespace fp::trail
