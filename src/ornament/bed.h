#pragma once

#include <deque>

#include "ornament/base_stem.h"
#include "ornament/buckets.h"
#include "ornament/grid.h"
#include "ornament/magnetic.h"
#include "ornament/plant.h"

namespace fp::ornament {

// A kind of branch.
struct Habit {
  Charge charge;
  std::string_view tip;
  double tipSize = 0;    // As a share of the length.
  double rootShare = 0;  // This much of it may lie on its parent.
  double size = 1;       // Its length, as a share of its level's.
};
const Habit& habitOf(Kind kind);

// A branch to try.
struct Shoot {
  const Spine* curve = nullptr;  // From Bed::curve.
  Knot root;                     // On its parent, but heading its own way.
  std::optional<std::size_t> parent;
  double length = 0;
  double hand = 1;  // 1 curls to the left, -1 to the right.
  double rootShare = 0;
  ArtPtr tip;  // May be null.
  double tipSize = 0;
  bool barren = false;  // Nothing will grow on it.
  Chance chance;
};

// What growing needs to know of a stem.
struct Growth {
  Owner owner = kFree;
  Chance chance;
  int level = -1;  // That grew it; -1 for a base stem.
  bool barren = false;
  bool closed = false;
  std::vector<double> joints;  // Of a base stem's spline.
  double bare = 0;             // Beyond this length it is hidden by its flower or too tightly wound to bear anything.
  double scrollSpans = 0;      // How many spans a base stem's end scroll counts for.
};

// A place where a branch may start, on some copy of a stem.
struct Site {
  Vec at;
  Vec heading;
  double along = 0;
  std::uint32_t stem = 0;
  bool mirrored = false;
};

// A plant while it grows, and the ground that it has taken.
class Bed {
 public:
  // Plants the base stems and the blooms. `strands` holds each base stem's. The grid is outside everywhere if the
  // design has a band, and else free.
  Bed(const Design& design, Plant& plant, Grid grid, const std::vector<std::vector<Strand>>& strands);

  // Each of these adds its subject if it collides with nothing, and tells whether it did.
  bool tryShoot(const Shoot& shoot);
  bool trySprig(const Sprig& sprig, std::optional<std::size_t> stem);

  // The curve of length 1 that a kind follows on the current level.
  const Spine& curve(const Charge& charge);
  // Null for a name that is unknown.
  [[nodiscard]] ArtPtr art(std::string_view name) const;
  // A shoot of a kind, with its usual tip unless another is given.
  [[nodiscard]] Shoot shoot(Kind kind, const Spine& curve, double length, const ArtPtr& tip = {}) const;
  // Whether something may start this far along a stem.
  [[nodiscard]] bool bears(std::size_t stem, double along) const;
  // When growth comes near a point.
  [[nodiscard]] double arrival(Vec p) const;

  // Visits every copy of a disc that comes within `margin` of the grid.
  template <class Visit>
  void forCopies(const Disc& disc, double margin, Visit&& visit) const {
    for (const Frame& copy : copies_) {
      const Vec centre = copy(disc.centre);
      design_.symmetry.forShifts(Box::around({centre, disc.radius + margin}), grid_.box(),
                                 [&](Vec shift) { visit(Disc{centre + shift, disc.radius}, copy); });
    }
  }

  // Counts work, in cells, and tells whether there is any allowance left.
  bool spend(double work);
  [[nodiscard]] bool spent() const { return allowance_ < 0; }

  void startLevel(int level) { level_ = level; }
  [[nodiscard]] int level() const { return level_; }
  [[nodiscard]] Chance chance() const { return Chance(design_.seed) / -1 / level_; }
  [[nodiscard]] const Design& design() const { return design_; }
  [[nodiscard]] const Plant& plant() const { return plant_; }
  [[nodiscard]] const Growth& growth(std::size_t stem) const { return growths_[stem]; }
  [[nodiscard]] const Grid& grid() const { return grid_; }
  [[nodiscard]] const std::vector<Frame>& copies() const { return copies_; }
  [[nodiscard]] const Buckets<Site>& sites() const { return sites_; }
  // How many of the plant's first sprigs are the design's blooms.
  [[nodiscard]] std::size_t blooms() const { return blooms_; }
  // The footprint of what was added last.
  [[nodiscard]] const std::vector<Disc>& added() const { return discs_; }

 private:
  void openRegion(const std::vector<std::vector<Strand>>& strands);
  void plantBaseStem(const BaseStem& base, const std::vector<Strand>& strands, Chance chance);
  void addEndScroll(std::size_t stem, const BaseStem& base, double hand);
  [[nodiscard]] Spine spineOf(const Shoot& shoot) const;
  [[nodiscard]] std::optional<Sprig> tipOf(const Shoot& shoot, const Spine& spine) const;
  bool stemFits(const Spine& spine, double rootLength, Owner parent);
  bool sprigFits(const Sprig& sprig, Owner stem);
  bool fits(const Disc& disc, Owner allowed);
  bool meetsOwnCopies();
  void mark(std::span<const Disc> discs, Owner owner, bool copiesToo);
  void fileSites(std::size_t stem);

  const Design& design_;
  Plant& plant_;
  std::vector<Frame> copies_;
  Grid grid_;
  Buckets<Site> sites_;
  std::vector<Growth> growths_;
  std::vector<ArtPtr> art_;
  std::deque<std::pair<Charge, Spine>> curves_;
  std::vector<Disc> discs_;
  double allowance_;
  int level_ = -1;
  std::size_t blooms_ = 0;
};

}  // namespace fp::ornament
