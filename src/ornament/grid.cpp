#include "ornament/grid.h"

#include <map>

namespace fp::ornament {
namespace {

constexpr int kTileSide = 64;  // In cells.
constexpr std::size_t kTileCells = kTileSide * kTileSide;
constexpr std::size_t kMostSparseCells = 25'000'000;
constexpr int kPlotSide = 6;  // In tiles.

Vec onLattice(Vec p) { return Vec{std::floor(p.x / Grid::kCell), std::floor(p.y / Grid::kCell)} * Grid::kCell; }

// The first cell, of `count`, whose centre is beyond a position.
int cellAfter(double position, int count) { return static_cast<int>(std::clamp(position + 1, 0.0, 1.0 * count)); }

}  // namespace

Grid::Grid(const Box& box)
    : box_{onLattice(box.min) - Vec{kCell, kCell} / 2, onLattice(box.max) + Vec{kCell, kCell} * 1.5},
      columns_(static_cast<int>(box_.size().x / kCell) + 1),
      rows_(static_cast<int>(box_.size().y / kCell) + 1),
      tilesAcross_(columns_ / kTileSide + 1) {}

Grid::Grid(const Box& box, Owner everywhere) : Grid(box) {
  cells_.assign(static_cast<std::size_t>(columns_) * rows_, everywhere);
}

Grid Grid::sparse(const Box& box) {
  Grid grid(box);
  grid.cells_.assign(kTileCells, kOutside);
  grid.tiles_.resize(static_cast<std::size_t>(grid.tilesAcross_) * (grid.rows_ / kTileSide + 1));
  return grid;
}

std::size_t Grid::indexOf(int x, int y) const {
  if (!isSparse()) return static_cast<std::size_t>(y) * columns_ + x;
  return tiles_[y / kTileSide * tilesAcross_ + x / kTileSide] + y % kTileSide * kTileSide + x % kTileSide;
}

// Visits a part of a row as runs of neighbours in cells_, for as long as `visit` returns true.
template <class Visit>
bool Grid::everyRun(int y, int first, int end, Visit visit) const {
  if (!isSparse()) return visit(indexOf(first, y), indexOf(end, y));
  for (int size = 0; first < end; first += size) {
    size = std::min(end - first, kTileSide - first % kTileSide);
    if (!visit(indexOf(first, y), indexOf(first, y) + size)) return false;
  }
  return true;
}

// The same for each row of a disc.
template <class Visit>
bool Grid::everyRun(const Disc& disc, Visit visit) const {
  const Vec centre = (disc.centre - box_.min) / kCell;
  const double radius = std::max(disc.radius / kCell, 0.72);  // It always holds a centre.
  for (int y = cellAfter(centre.y - radius, rows_), end = cellAfter(centre.y + radius, rows_); y < end; ++y) {
    const double half = std::sqrt(std::max(radius * radius - (y - centre.y) * (y - centre.y), 0.0));
    if (!everyRun(y, cellAfter(centre.x - half, columns_), cellAfter(centre.x + half, columns_), visit)) return false;
  }
  return true;
}

bool Grid::open(const Disc& disc) {
  const Box reach = Box::around({(disc.centre - box_.min) / kCell, disc.radius / kCell + 2});
  const auto tile = [](double position, int count) { return cellAfter(position, count) / kTileSide; };
  for (int y = tile(reach.min.y, rows_); isSparse() && y <= tile(reach.max.y, rows_); ++y) {
    for (int x = tile(reach.min.x, columns_); x <= tile(reach.max.x, columns_); ++x) {
      std::uint32_t& start = tiles_[y * tilesAcross_ + x];
      if (start != 0) continue;
      if (cells_.size() > kMostSparseCells) return false;
      start = static_cast<std::uint32_t>(cells_.size());
      cells_.resize(cells_.size() + kTileCells, kOutside);
    }
  }
  replace(disc, kOutside, kFree);
  return true;
}

std::vector<Box> Grid::plots() const {
  std::map<std::pair<int, int>, Box> opened;
  for (int i = 0; i < std::ssize(tiles_); ++i) {
    if (tiles_[i] == 0) continue;
    const int x = i % tilesAcross_;
    const int y = i / tilesAcross_;
    const Vec corner = box_.min + Vec{x * kTileSide - 0.5, y * kTileSide - 0.5} * kCell;
    opened[{y / kPlotSide, x / kPlotSide}].add(Box{corner, corner + Vec{kTileSide, kTileSide} * kCell});
  }
  std::vector<Box> boxes;
  boxes.reserve(opened.size());
  for (const auto& [place, box] : opened) boxes.push_back(box);
  return boxes;
}

Grid Grid::part(const Box& box) const {
  Grid copy(box, kOutside);
  const Vec shift = (copy.box_.min - box_.min) / kCell;
  const int left = static_cast<int>(shift.x);
  const int top = static_cast<int>(shift.y);
  const int first = std::max(left, 0);
  const int end = std::min(left + copy.columns_, columns_);
  for (int y = std::max(top, 0); first < end && y < std::min(top + copy.rows_, rows_); ++y) {
    Owner* to = &copy.cells_[copy.indexOf(first - left, y - top)];
    everyRun(y, first, end, [&](std::size_t from, std::size_t until) {
      to = std::copy(cells_.data() + from, cells_.data() + until, to);
      return true;
    });
  }
  return copy;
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
  return cells_[indexOf(static_cast<int>(cell.x), static_cast<int>(cell.y))];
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
  const auto add = [&](std::span<const Owner> cells) {
    for (const Owner owner : cells) {
      free += owner == kFree ? 1 : 0;
      taken += owner >= kTaken ? 1 : 0;
    }
  };
  if (isSparse()) {
    add(cells_);
  } else {
    for (int y = cellAfter(from.y, rows_); y < cellAfter(to.y, rows_); ++y)
      add(row(y).subspan(first, cellAfter(to.x, columns_) - first));
  }
  return {free, taken};
}

}  // namespace fp::ornament
