#pragma once

#include <numbers>

#include "geom/box.h"

namespace fp::trail {

// A rectangle of hexagons with a corner up, numbered row by row. Odd rows lie half a cell to the right.
// The first and last row and two columns on each side are a margin, so that every other cell has all its neighbours.
struct HexGrid {
  static constexpr int kSideMargin = 2;

  double cell = 1;  // From corner to corner.
  Vec origin;       // The centre of cell 0.
  int columns = 0;
  int rows = 0;

  // The part of the endless grid that has a cell at (0, 0) which covers `box` inside its margin.
  static HexGrid covering(const Box& box, double cell) {
    HexGrid grid{cell};
    const double left = std::floor(box.min.x / grid.across()) - 1 - kSideMargin;
    const double bottom = 2 * std::floor((box.min.y / grid.along() - 1) / 2);
    grid.origin = {left * grid.across(), bottom * grid.along()};
    grid.columns = static_cast<int>(std::ceil(box.max.x / grid.across()) - left) + 1 + kSideMargin;
    grid.rows = static_cast<int>(std::ceil(box.max.y / grid.along()) - bottom) + 2;
    return grid;
  }

  [[nodiscard]] double across() const { return cell * std::numbers::sqrt3 / 2; }
  [[nodiscard]] double along() const { return cell * 0.75; }
  [[nodiscard]] int size() const { return columns * rows; }

  [[nodiscard]] Vec centre(int index) const {
    const int row = index / columns;
    return origin + Vec{(index % columns + row % 2 * 0.5) * across(), row * along()};
  }

  // Round the centres.
  [[nodiscard]] Box box() const { return {origin, centre(size() - 1)}; }

  // The cell with the nearest centre; -1 in the margin and beyond it.
  [[nodiscard]] int at(Vec p) const {
    const double x = (p.x - origin.x) / across();
    const double y = (p.y - origin.y) / along();
    const bool onGrid = x >= 1 && y >= 0 && x < columns && y < rows;
    if (!onGrid) return -1;
    int row = static_cast<int>(y);
    const double shifted = x - row % 2 * 0.5;
    int column = static_cast<int>(std::floor(shifted + 0.5));
    // The edge between this row and the next zigzags from 2/3 of the way above a centre to 1/3 between two.
    if (1.5 * (y - row) + std::abs(shifted - column) > 1) {
      ++row;
      column = static_cast<int>(std::floor(x - row % 2 * 0.5 + 0.5));
    }
    const bool inside = row >= 1 && row < rows - 1 && column >= kSideMargin && column < columns - kSideMargin;
    return inside ? row * columns + column : -1;
  }

  // Anticlockwise from the east. For a cell in the margin, some are off the grid or on its other side.
  [[nodiscard]] std::array<int, 6> neighbours(int index) const {
    const int right = index + index / columns % 2;
    return {index + 1, right + columns, right + columns - 1, index - 1, right - columns - 1, right - columns};
  }
};

}  // namespace fp::trail
