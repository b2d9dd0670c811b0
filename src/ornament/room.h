#pragma once

#include <memory>
#include <queue>
#include <utility>

#include "ornament/bed.h"

namespace fp::ornament {

// The parts of a bed that are searched for room, one after another: the whole, unless its grid is sparse.
std::vector<Box> plotsOf(const Bed& bed);

// The empty circles of a bed, largest first. Only the distances near what is added are worked out again.
class Room {
 public:
  // With `tethered`, only circles near a stem are given, and of those that reach `most`, the nearest first.
  // Their centres lie in `plot`, which is one of plotsOf(bed).
  static std::shared_ptr<Room> survey(Bed& bed, const Box& plot, double least, double most, bool tethered);

  // The largest circle that is not struck out, or none below `least`.
  std::optional<Disc> largest();
  // Gives up the centres in a disc, until a stem comes nearer to them.
  void strike(const Disc& disc);
  // Takes account of what the bed added last, or of the stems from `first` on.
  void take(std::span<const Disc> discs);
  void tether(std::size_t first);

 private:
  struct Point {
    float room = 0;
    float stem = 0;  // The distance to the nearest stem.
    bool struck = false;
  };
  // The best point of a block.
  struct Best {
    float score = 0;
    int block = 0;
    int point = 0;
    int edition = 0;

    bool operator<(const Best& other) const {
      return std::tie(score, other.block, edition) < std::tie(other.score, block, other.edition);
    }
  };

  // `grid` is the bed's, or the part of it round the plot.
  Room(Bed& bed, const Grid& grid, const Box& plot, double least, double most, bool tethered);

  // Each of these does one row: of the grid, or of the points.
  void measureAlong(const Grid& grid, int y);
  void measureAcross(const Grid& grid, int row);
  void limitBySymmetry(const Grid& grid, int row);
  void tetherTo(std::size_t stem);
  // False only if no copy of the stem can tether a circle of the plot.
  [[nodiscard]] bool comesNear(const Spine& spine) const;
  void rank(int block);
  template <class Visit>
  void forPoints(const Disc& disc, Visit visit);
  [[nodiscard]] Vec position(int column, int row) const { return corner_ + Vec{1.0 * column, 1.0 * row} * pitch_; }

  Bed& bed_;
  Box plot_;
  double least_;
  double most_;
  bool tethered_;
  int stride_;  // The grid's cells to one step of the lattice.
  double pitch_;
  int firstColumn_;  // Of the grid.
  int firstRow_;
  Vec corner_;
  int columns_;
  int rows_;
  int blocksAcross_;
  std::vector<Point> points_;
  std::vector<std::uint16_t> sideways_;  // While it is surveyed: the free cells to each side, for each row of the grid,
  double work_ = 0;                      // and what that has cost.
  std::vector<int> editions_;
  std::vector<bool> stale_;
  std::vector<int> staleBlocks_;
  std::priority_queue<Best> queue_;
};

}  // namespace fp::ornament
