#include "ornament/grid.h"

namespace fp::ornament {
namespace {

Vec onLattice(Vec p) { return Vec{std::floor(p.x / Grid::kCell), std::floor(p.y / Grid::kCell)} * Grid::kCell; }

// The first cell, of `count`, whose centre is beyond a position.
int cellAfter(double position, int count) { return static_cast<int>(std::clamp(position + 1, 0.0, 1.0 * count)); }

}  // namespace

Grid::Grid(const Box& box, Owner everywhere)
    : box_{onLattice(box.min) - Vec{kCell, kCell} / 2, onLattice(box.max) + Vec{kCell, kCell} * 1.5},
      columns_(static_cast<int>(box_.size().x / kCell) + 1),
      rows_(static_cast<int>(box_.size().y / kCell) + 1),
      cells_(static_cast<std::size_t>(columns_) * rows_, everywhere) {}

// Visits the first and the last cell but one of each row of a disc, for as long as `visit` returns true.
template <class Visit>
bool Grid::everyRun(const Disc& disc, Visit visit) const {
  const Vec centre = (disc.centre - box_.min) / kCell;
  const double radius = std::max(disc.radius / kCell, 0.72);  // It always holds a centre.
  for (int y = cellAfter(centre.y - radius, rows_), end = cellAfter(centre.y + radius, rows_); y < end; ++y) {
    const double half = std::sqrt(std::max(radius * radius - (y - centre.y) * (y - centre.y), 0.0));
    const std::size_t start = static_cast<std::size_t>(y) * columns_;
    if (!visit(start + cellAfter(centre.x - half, columns_), start + cellAfter(centre.x + half, columns_)))
      return false;
  }
  return true;
}

void Grid::replace(const Disc& disc, Owner from, Owner to) {
  Owner* cells = cells_.data();
  everyRun(disc, [=](std::size_t first, std::size_t end) {
    for (std::size_t i = first; i < end; ++i) cells[i] = cells[i] == from ? to : cells[i];
    return true;
  });
}

void Grid::claim(const Disc& disc, Owner stem) {
  everyRun(disc, [&](std::size_t first, std::size_t end) {
    for (Owner& cell : std::span(cells_).subspan(first, end - first))
      if (cell != kOutside) cell = cell == kFree || cell == stem ? stem : kTaken;
    return true;
  });
}

void Grid::widenOutside() {
  for (const std::size_t step : {std::size_t{1}, static_cast<std::size_t>(columns_)}) {
    const std::vector<Owner> before = cells_;
    for (std::size_t i = step; i + step < cells_.size(); ++i)
      cells_[i] = before[i - step] == kOutside || before[i + step] == kOutside ? kOutside : before[i];
  }
}

bool Grid::clear(const Disc& disc, Owner allowed) const {
  if (!box_.contains(Box::around(disc))) return false;
  if (const Owner middle = at(disc.centre); middle != kFree && middle != allowed) return false;
  const Owner* cells = cells_.data();
  return everyRun(disc, [=](std::size_t first, std::size_t end) {
    unsigned others = 0;
    for (std::size_t i = first; i < end; ++i) others |= cells[i] == allowed ? kFree : cells[i];
    return others == 0;
  });
}

Owner Grid::at(Vec p) const {
  if (!box_.contains(p)) return kOutside;
  const Vec cell = (p - box_.min) / kCell + Vec{0.5, 0.5};
  return cells_[static_cast<std::size_t>(cell.y) * columns_ + static_cast<std::size_t>(cell.x)];
}

void Grid::confine(const Area& area) {
  std::vector<std::vector<std::pair<int, int>>> crossings(rows_);  // A column, and the change of winding before it.
  for (const std::vector<Vec>& outline : area) {
    for (std::size_t i = 0; i < outline.size(); ++i) {
      const Vec a = (outline[i] - box_.min) / kCell;
      const Vec b = (outline[(i + 1) % outline.size()] - box_.min) / kCell;
      for (int y = cellAfter(std::min(a.y, b.y), rows_), end = cellAfter(std::max(a.y, b.y), rows_); y < end; ++y)
        crossings[y].emplace_back(cellAfter(a.x + (b.x - a.x) * (y - a.y) / (b.y - a.y), columns_), a.y < b.y ? 1 : -1);
    }
  }
  for (int y = 0; y < rows_; ++y) {
    std::ranges::sort(crossings[y]);
    crossings[y].emplace_back(columns_, 0);
    Owner* cells = &cells_[static_cast<std::size_t>(y) * columns_];
    int winding = 0;
    int from = 0;
    for (const auto& [column, change] : crossings[y]) {
      if (winding == 0) std::fill(cells + from, cells + column, kOutside);
      winding += change;
      from = column;
    }
  }
}

std::pair<double, double> Grid::count(const Box& box) const {
  const Vec from = (box.min - box_.min) / kCell;
  const Vec to = (box.max - box_.min) / kCell;
  const int first = cellAfter(from.x, columns_);
  int free = 0;
  int taken = 0;
  for (int y = cellAfter(from.y, rows_); y < cellAfter(to.y, rows_); ++y) {
    for (const Owner owner : row(y).subspan(first, cellAfter(to.x, columns_) - first)) {
      free += owner == kFree ? 1 : 0;
      taken += owner >= kTaken ? 1 : 0;
    }
  }
  return {free, taken};
}

}  // namespace fp::ornament
