#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "geom/area.h"
#include "geom/box.h"

namespace fp::ornament {

using Owner = std::uint16_t;
inline constexpr Owner kFree = 0;
inline constexpr Owner kOutside = 1;
inline constexpr Owner kTaken = 2;      // By clip art, or by a symmetric copy.
inline constexpr Owner kFirstStem = 3;  // From here up, by one stem.

// What lies where, in square cells. A disc covers the cells whose centres it holds.
class Grid {
 public:
  static constexpr double kCell = 2;

  // Cells lie on one lattice, whatever the box. Beyond it all is outside.
  Grid(const Box& box, Owner everywhere);
  // A grid that is outside everywhere, and takes memory only for the tiles that are opened.
  static Grid sparse(const Box& box);

  // Frees the cells of a disc that are outside. Fails once a sparse grid has all the tiles that it may.
  bool open(const Disc& disc);
  // Gives `to` the cells of a disc that `from` has.
  void replace(const Disc& disc, Owner from, Owner to);
  // Gives a stem the free cells of a disc. Those of another stem become nobody's, so nothing grows from a crossing.
  void claim(const Disc& disc, Owner stem);
  // Gives up each cell that is beside one outside, as a margin for the tips that footprints miss.
  void widenOutside();
  // Gives up all that is not in the area, by the non-zero rule.
  void confine(const Area& area);

  // Whether each cell of the disc is free or belongs to `allowed`.
  [[nodiscard]] bool clear(const Disc& disc, Owner allowed = kFree) const;
  [[nodiscard]] Owner at(Vec p) const;

  [[nodiscard]] int columns() const { return columns_; }
  [[nodiscard]] int rows() const { return rows_; }
  // This, widenOutside and confine are not for a sparse grid.
  [[nodiscard]] std::span<const Owner> row(int index) const {
    return std::span(cells_).subspan(static_cast<std::size_t>(index) * columns_, columns_);
  }
  // The box round the cells' centres.
  [[nodiscard]] const Box& box() const { return box_; }
  [[nodiscard]] bool isSparse() const { return !tiles_.empty(); }
  // Boxes that do not overlap, and hold all that was opened of a sparse grid.
  [[nodiscard]] std::vector<Box> plots() const;
  // A copy of the cells in a box, which is not sparse.
  [[nodiscard]] Grid part(const Box& box) const;
  // How many cells of a box are free, and how many are taken. A sparse grid counts all of its own.
  [[nodiscard]] std::pair<double, double> count(const Box& box) const;

 private:
  explicit Grid(const Box& box);
  [[nodiscard]] std::size_t indexOf(int x, int y) const;
  template <class Visit>
  bool everyRun(int y, int first, int end, Visit visit) const;
  template <class Visit>
  bool everyRun(const Disc& disc, Visit visit) const;

  Box box_;
  int columns_;
  int rows_;
  int tilesAcross_;
  // Row by row; or if it is sparse, tile by tile, and the first stands for all that are not opened.
  std::vector<Owner> cells_;
  std::vector<std::uint32_t> tiles_;  // Where each starts among the cells.
};

}  // namespace fp::ornament
