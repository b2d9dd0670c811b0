#include "ornament/room.h"
#include "base/slices.h"

namespace fp::ornament {
namespace {

constexpr int kBlock = 8;        // Points along a block's side.
constexpr double kTether = 2.2;  // A circle's centre must be within this many radii of a stem.

// The first of the grid's cells on a lattice that is the same wherever the grid starts.
int firstOnLattice(double start, int stride) {
  const int cell = static_cast<int>(std::floor(start / Grid::kCell));
  return (stride - cell % stride) % stride;
}

}  // namespace

std::vector<Box> plotsOf(const Bed& bed) {
  return bed.grid().isSparse() ? bed.grid().plots() : std::vector{Box::everything()};
}

std::shared_ptr<Room> Room::survey(Bed& bed, const Box& plot, double least, double most, bool tethered) {
  const auto part = once(
      [&] {
        return bed.grid().isSparse() ? std::make_shared<const Grid>(bed.grid().part(plot.grown(most + 4 * Grid::kCell)))
                                     : nullptr;
      },
      0.01);
  const Grid& grid = part ? *part : bed.grid();
  auto room = once([&] { return std::make_shared<Room>(Room(bed, grid, plot, least, most, tethered)); }, 0.01);
  forEachOnce(room->rows_, [&](int row) { room->limitBySymmetry(grid, row); });
  forEachOnce(grid.rows(), [&](int y) { room->measureAlong(grid, y); });
  forEachOnce(room->rows_, [&](int row) { room->measureAcross(grid, row); });
  doOnce(
      [&] {
        room->sideways_ = std::vector<std::uint16_t>();
        bed.spend(room->work_);
      },
      0);
  forEachOnce(static_cast<int>(bed.plant().stems.size()), [&](int stem) { room->tetherTo(stem); });
  return room;
}

Room::Room(Bed& bed, const Grid& grid, const Box& plot, double least, double most, bool tethered)
    : bed_(bed),
      plot_(plot),
      least_(std::min(least, most)),
      most_(most),
      tethered_(tethered),
      stride_(std::max(2, static_cast<int>(std::max(least_ / 6, most / 16) / Grid::kCell))),
      pitch_(stride_ * Grid::kCell),
      firstColumn_(firstOnLattice(grid.box().min.x, stride_)),
      firstRow_(firstOnLattice(grid.box().min.y, stride_)),
      corner_(grid.box().min + Vec{1.0 * firstColumn_, 1.0 * firstRow_} * Grid::kCell),
      columns_((grid.columns() - firstColumn_ + stride_ - 1) / stride_),
      rows_((grid.rows() - firstRow_ + stride_ - 1) / stride_),
      blocksAcross_((columns_ + kBlock - 1) / kBlock),
      points_(static_cast<std::size_t>(columns_) * rows_, {0, 1e9F}),
      sideways_(static_cast<std::size_t>(grid.rows()) * columns_),
      work_(4.0 * grid.rows() * grid.columns()),
      editions_(static_cast<std::size_t>(blocksAcross_) * ((rows_ + kBlock - 1) / kBlock)),
      stale_(editions_.size(), true) {
  for (int block = 0; block < std::ssize(editions_); ++block) staleBlocks_.push_back(block);
}

// Leaves room only at one of each set of symmetric points, and no more than keeps a circle from its own copies.
void Room::limitBySymmetry(const Grid& grid, int row) {
  const Symmetry& symmetry = bed_.design().symmetry;
  const Vec side{0.0123, 1};  // Not along any mirror line.
  const std::span<const Frame> others = std::span(bed_.copies()).subspan(1);
  const std::span<const Owner> cells = grid.row(firstRow_ + row * stride_);
  for (int column = 0; column < columns_; ++column) {
    const Vec p = position(column, row);
    if (cells[firstColumn_ + column * stride_] != kFree || !plot_.contains(p) || symmetry.wrapped(p) != p) continue;
    double squared = 4 * most_ * most_;
    for (const Frame& copy : others) {
      const Vec image = symmetry.wrapped(copy(p));
      const Vec apart = symmetry.wrapped(image - p);
      squared = dot(image - p, side) > 0 ? 0 : std::min(squared, dot(apart, apart));
      if (squared == 0) break;
    }
    points_[row * columns_ + column].room = static_cast<float>(std::sqrt(squared) / 2);
  }
}

// The distance transform: along each row of cells, then across the rows.
void Room::measureAlong(const Grid& grid, int y) {
  std::vector<std::uint16_t> run(grid.columns());
  const std::span<const Owner> cells = grid.row(y);
  std::uint16_t free = 0;
  for (int x = 0; x < grid.columns(); ++x) run[x] = free = cells[x] == kFree ? free + 1 : 0;
  free = 0;
  for (int x = grid.columns() - 1; x >= 0; --x) run[x] = free = std::min<std::uint16_t>(run[x], free + 1);
  for (int column = 0; column < columns_; ++column)
    sideways_[y * columns_ + column] = run[firstColumn_ + column * stride_];
}

void Room::measureAcross(const Grid& grid, int row) {
  const int y = firstRow_ + row * stride_;
  const int edge = std::min(y + 1, grid.rows() - y);
  for (int column = 0; column < columns_; ++column) {
    float& room = points_[row * columns_ + column].room;
    if (room < least_) continue;
    const int limit = std::min(edge, static_cast<int>(room / Grid::kCell) + 2);
    int squared = limit * limit;
    for (int up = 0; up * up < squared; ++up, work_ += 4) {
      const int across = std::min(sideways_[(y + up) * columns_ + column], sideways_[(y - up) * columns_ + column]);
      squared = std::min(squared, across * across + up * up);
    }
    room = std::min(room, static_cast<float>((std::sqrt(squared) - 0.5) * Grid::kCell));
  }
}

// Visits the points in a disc that still have room, with the squares of their distances from its centre.
template <class Visit>
void Room::forPoints(const Disc& disc, Visit visit) {
  if (!plot_.meets(Box::around(disc))) return;
  const Vec centre = (disc.centre - corner_) / pitch_;
  const double radius = disc.radius / pitch_;
  const auto after = [](double at, int count) { return static_cast<int>(std::clamp(at + 1, 0.0, 1.0 * count)); };
  const auto least = static_cast<float>(least_);
  bed_.spend(8 * radius * radius);
  for (int row = after(centre.y - radius, rows_), lastRow = after(centre.y + radius, rows_); row < lastRow; ++row) {
    const double rise = (row - centre.y) * (row - centre.y);
    const double half = std::sqrt(std::max(radius * radius - rise, 0.0));
    for (int column = after(centre.x - half, columns_), end = after(centre.x + half, columns_); column < end;
         ++column) {
      Point& point = points_[row * columns_ + column];
      if (point.room < least) continue;
      if (!visit(point, static_cast<float>(std::sqrt(rise + (column - centre.x) * (column - centre.x)) * pitch_)))
        continue;
      const int block = row / kBlock * blocksAcross_ + column / kBlock;
      if (!stale_[block]) staleBlocks_.push_back(block);
      stale_[block] = true;
    }
  }
}

void Room::strike(const Disc& disc) {
  forPoints({disc.centre, std::max(disc.radius, pitch_ * 0.75)},
            [](Point& point, float /*away*/) { return !std::exchange(point.struck, true); });
}

void Room::take(std::span<const Disc> discs) {
  const Disc* last = nullptr;
  for (const Disc& disc : discs) {
    // Seen from as far off as the smallest circle's centre, a chain of discs with gaps is as good as a whole one.
    if (last != nullptr && disc.radius <= last->radius && distance(disc.centre, last->centre) < least_ / 2) continue;
    last = &disc;
    bed_.forCopies({disc.centre, disc.radius + most_}, 0, [&](const Disc& image, const Frame&) {
      forPoints(image, [radius = static_cast<float>(disc.radius)](Point& point, float away) {
        if (away - radius >= point.room) return false;
        point.room = away - radius;
        return true;
      });
    });
  }
}

bool Room::comesNear(const Spine& spine) const {
  return bed_.copies().size() > 1 || plot_.meets(Box::around({spine.front().at, spine.back().along + kTether * most_}));
}

void Room::tether(std::size_t first) {
  for (std::size_t stem = first; stem < bed_.plant().stems.size(); ++stem) tetherTo(stem);
}

void Room::tetherTo(std::size_t stem) {
  if (!tethered_ || bed_.spent()) return;
  const Spine& spine = bed_.plant().stems[stem].spine;
  const Growth& growth = bed_.growth(stem);
  if (growth.barren || spine.back().along < 3.5 * least_ || !comesNear(spine)) return;
  std::vector<double> joints = growth.joints.empty() ? std::vector{0.0} : growth.joints;
  joints.push_back(growth.bare);
  for (std::size_t i = 1; i < joints.size(); ++i) {
    const int count = static_cast<int>(std::ceil((joints[i] - joints[i - 1]) / (most_ * 0.7)));
    for (int k = 0; k < count; ++k) {
      const Vec at = knotAt(spine, joints[i - 1] + (joints[i] - joints[i - 1]) * (k + 0.5) / count).at;
      bed_.forCopies({at, kTether * most_}, 0, [&](const Disc& image, const Frame&) {
        forPoints(image, [](Point& point, float away) {
          if (away >= point.stem) return false;
          point = {point.room, away, false};
          return true;
        });
      });
    }
  }
}

void Room::rank(int block) {
  Best best{0, block, 0, ++editions_[block]};
  const int top = block / blocksAcross_ * kBlock;
  const int left = block % blocksAcross_ * kBlock;
  const Chance chance = bed_.chance() / -3;
  for (int row = top; row < std::min(top + kBlock, rows_); ++row) {
    for (int column = left; column < std::min(left + kBlock, columns_); ++column) {
      const Point& point = points_[row * columns_ + column];
      if (point.room < least_ || point.struck || (tethered_ && point.stem > kTether * point.room)) continue;
      // The seed favours some places a little, or every seed would fill a region alike.
      const double favour = 1 + 0.12 * chance.noise(position(column, row) / (2.5 * most_));
      const auto score = static_cast<float>(point.room * favour - (tethered_ ? 0.15 * point.stem : 0));
      if (score > best.score) best = {score, block, row * columns_ + column, best.edition};
    }
  }
  if (best.score > 0) queue_.push(best);
  stale_[block] = false;
}

std::optional<Disc> Room::largest() {
  if (!bed_.spend(600.0 * static_cast<double>(staleBlocks_.size()))) return std::nullopt;
  for (const int block : staleBlocks_) rank(block);
  staleBlocks_.clear();
  while (!queue_.empty() && queue_.top().edition != editions_[queue_.top().block]) queue_.pop();
  if (queue_.empty()) return std::nullopt;
  const int point = queue_.top().point;
  return Disc{position(point % columns_, point / columns_), points_[point].room};
}

}  // namespace fp::ornament
