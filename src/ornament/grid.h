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
  [[nodiscard]] std::span<const Owner> row(int index) const {
    return std::span(cells_).subspan(static_cast<std::size_t>(index) * columns_, columns_);
  }
  // The box round the cells' centres.
  [[nodiscard]] const Box& box() const { return box_; }
  // How many cells of a box are free, and how many are taken.
  [[nodiscard]] std::pair<double, double> count(const Box& box) const;

 private:
  template <class Visit>
  bool everyRun(const Disc& disc, Visit visit) const;

  Box box_;
  int columns_;
  int rows_;
  std::vector<Owner> cells_;
};

}  // namespace fp::ornament
