#include "ornament/bed.h"

#include "ornament/clearings.h"
#include "ornament/plait.h"

namespace fp::ornament {
namespace {

constexpr double kAllowance = 1.5e9;         // About a second's work.
constexpr std::size_t kMostPieces = 60'000;  // Of stems and clip art, in all copies.
constexpr double kSiteStep = 6;
constexpr double kEdgeMargin = 2.5;

constexpr std::array<Habit, 5> kHabits{{{{0.55, 9.5, 0.5}, "flower", 0.105, 0.35},
                                        {{0.6, 8.5, 1.1}, "daisy", 0.1, 0.35},
                                        {{0.62, 12, 0.9}, "ball", 0.027, 0.35},
                                        {{0.3, 1.3, 0}, "leaf", 0.7, 0.75, 0.36},
                                        {{0.3, 1.5, 0}, "bud", 0.8, 0.75, 0.36}}};

// Visits knots close enough together that discs of the stem's width, grown by `margin`, leave no gap. Stops when
// `visit` returns false, and tells whether it got to the end. The steps start afresh at each joint, so that bending
// one span moves no knot of another.
template <class Visit>
bool everyKnot(const Spine& spine, double margin, Visit visit, std::span<const double> joints = {}) {
  std::size_t next = 1;
  for (double along = 0; along < spine.back().along;) {
    while (spine[next].along < along) ++next;
    const Knot knot = knotBetween(spine[next - 1], spine[next], along);
    if (!visit(knot)) return false;
    const auto joint = std::ranges::upper_bound(joints, along);
    along += std::max(Grid::kCell, knot.width / 2 + margin);
    if (joint != joints.end()) along = std::min(along, *joint);
  }
  return visit(spine.back());
}

std::vector<Disc> chainOf(const Spine& spine, std::span<const double> joints = {}) {
  std::vector<Disc> discs;
  const auto add = [&](const Knot& knot) {
    discs.push_back({knot.at, knot.width / 2});
    return true;
  };
  everyKnot(spine, 0, add, joints);
  return discs;
}

void addFootprint(const Sprig& sprig, std::vector<Disc>& discs) {
  const double size = sprig.frame.scale();
  for (const Disc& disc : sprig.art->discs) discs.push_back({sprig.frame(disc.centre), disc.radius * size});
}

// Where a stem goes under the flower at its tip.
double bareFrom(const Spine& spine, const std::optional<Sprig>& tip) {
  if (!tip || !tip->art->rosette) return spine.back().along;
  const double hidden = tip->frame.scale() + 4;
  return std::ranges::find_if(spine, [&](const Knot& knot) { return distance(knot.at, spine.back().at) < hidden; })
      ->along;
}

}  // namespace

const Habit& habitOf(Kind kind) { return kHabits[static_cast<std::size_t>(kind)]; }

Bed::Bed(const Design& design, Plant& plant, Grid grid, const std::vector<std::vector<Strand>>& strands)
    : design_(design),
      plant_(plant),
      copies_(design.symmetry.copies()),
      grid_(std::move(grid)),
      sites_(grid_.box(), 48),
      art_(builtInArt()),
      allowance_(kAllowance) {
  for (const OwnArt& own : design.ownArt) art_.push_back(own.upright());
  openRegion(strands);
  const Clearings clearings(design);
  spend(clearings.close(grid_, allowance_));
  std::vector<std::pair<const BaseStem*, double>> scrolls;  // For each strand, with its hand.
  for (std::size_t i = 0; i < strands.size(); ++i) {
    plantBaseStem(design.stems[i], strands[i], Chance(design.seed) / static_cast<std::int64_t>(i));
    for (std::size_t strand = 0; strand < strands[i].size(); ++strand)
      scrolls.emplace_back(&design.stems[i], (design.stems[i].curl == Hand::left) == (strand == 0) ? 1 : -1);
  }
  if (design.plait) plait(plant, grid_.box());
  for (Stem& stem : plant.stems) clearings.cut(stem);
  for (const Bloom& bloom : design.blooms) {
    const ArtPtr picture = art(bloom.art);
    if (!picture || clearings.meets({bloom.at, bloom.size})) continue;
    ++blooms_;
    // It faces away from the centre, so that one on a mirror line is its own image.
    const Vec out = bloom.at == Vec{} ? Vec{0, 1} : unit(bloom.at);
    discs_.clear();
    addFootprint(
        plant.sprigs.emplace_back(Sprig{picture, {bloom.at, -perpendicular(out) * bloom.size, out * bloom.size}}),
        discs_);
    mark(discs_, kTaken, true);
  }
  for (std::size_t stem = 0; stem < scrolls.size(); ++stem) {
    addEndScroll(stem, *scrolls[stem].first, scrolls[stem].second);
    fileSites(stem);
  }
}

void Bed::openRegion(const std::vector<std::vector<Strand>>& strands) {
  const auto open = [&](const Knot& knot) {
    forCopies({knot.at, design_.band}, 0, [&](const Disc& disc, const Frame&) {
      if (spend(disc.radius * disc.radius / 4) && !grid_.open(disc)) spend(kInfinity);
    });
    return !spent();
  };
  for (const std::vector<Strand>& stem : strands)
    for (const Strand& strand : stem)
      if (design_.band > 0) everyKnot(strand.spine, design_.band / 4, open, strand.joints);
  if (plant_.region.empty() || design_.symmetry.repeats()) return;

  // A copy must lie in the region too, so growth keeps to the part that all the region's copies share.
  const Area area = flattened(plant_.region, 0.3);
  for (const Frame& copy : copies_) {
    Area image = area;
    for (std::vector<Vec>& outline : image) mapPoints(copy, outline, outline.data());
    grid_.confine(image);
  }
  grid_.widenOutside();
}

void Bed::plantBaseStem(const BaseStem& base, const std::vector<Strand>& strands, Chance chance) {
  for (const Strand& strand : strands) {
    const auto owner = static_cast<Owner>(kFirstStem + growths_.size());
    const double length = strand.spine.back().along;
    growths_.push_back({owner, chance / (&strand - strands.data()), -1, false, base.closed, strand.joints, length});
    plant_.stems.push_back({.spine = strand.spine});
    for (const Disc& disc : chainOf(strand.spine, strand.joints)) {
      forCopies(disc, 0, [&](const Disc& image, const Frame& copy) {
        if (spend(40 + disc.radius * disc.radius))
          grid_.claim(image, base.closed || &copy == copies_.data() ? owner : kTaken);
      });
    }
  }
}

void Bed::addEndScroll(std::size_t stem, const BaseStem& base, double hand) {
  if (base.closed) return;
  Spine& spine = plant_.stems[stem].spine;
  const Spine& scroll = curve(habitOf(Kind::scroll).charge);
  for (double length = base.scroll; length >= 40; length *= 0.92) {
    Shoot end = shoot(Kind::scroll, scroll, length, length < 150 ? art("ball") : nullptr);
    if (length < 150) end.tipSize = length * 0.03;
    end.root = spine.back();
    end.hand = hand;
    Spine more = spineOf(end);
    const double thinnest = endWidth(design_.taper, end.root.width);
    for (Knot& knot : more) knot.width = end.root.width + (thinnest - end.root.width) * knot.along / length;
    std::optional<Sprig> tip = tipOf(end, more);
    discs_.clear();
    const Owner owner = growths_[stem].owner;
    if (!tip || !sprigFits(*tip, kFree) || !stemFits(more, 3 * (end.root.width + design_.gap), owner)) continue;
    if (meetsOwnCopies()) continue;
    mark(chainOf(more), owner, false);
    mark(discs_, kTaken, true);
    growths_[stem].bare += bareFrom(more, tip);
    growths_[stem].scrollSpans = base.scroll / kUsualSpan;
    for (Knot& knot : more) knot.along += end.root.along;
    spine.insert(spine.end(), more.begin() + 1, more.end());
    tip->born = spine.back().along - length * 0.25;
    plant_.sprigs.push_back(*tip);
    return;
  }
}

const Spine& Bed::curve(const Charge& charge) {
  Charge curved = charge;
  if (level_ >= 0) curved.turn *= design_.levels[level_].curvature;
  for (const auto& [known, spine] : curves_)
    if (known == curved) return spine;
  return curves_.emplace_back(curved, magneticCurve(curved, std::clamp(static_cast<int>(curved.turn * 4), 10, 64)))
      .second;
}

ArtPtr Bed::art(std::string_view name) const {
  const auto found = std::ranges::find_if(art_, [&](const ArtPtr& known) { return known->name == name; });
  return found == art_.end() ? nullptr : *found;
}

Shoot Bed::shoot(Kind kind, const Spine& curve, double length, const ArtPtr& tip) const {
  const Habit& habit = habitOf(kind);
  const bool open = habit.size < 1;
  Shoot made{.curve = &curve, .length = length, .rootShare = habit.rootShare, .tip = tip ? tip : art(habit.tip)};
  made.tipSize = habit.tipSize * length;
  if (tip && kind == Kind::curl) made.tipSize = length * 0.07;
  if (open && made.tip->rosette) made.tipSize = length * 0.28;
  if (!open && !made.tip->rosette) made.tipSize *= 1.9;
  return made;
}

bool Bed::bears(std::size_t stem, double along) const {
  const Growth& growth = growths_[stem];
  if (growth.barren || along < 0 || along > growth.bare) return false;
  return std::ranges::none_of(plant_.stems[stem].underpasses, [&](const Underpass& cut) {
    return along > std::min(cut.from[0], cut.from[1]) - 14 && along < std::max(cut.to[0], cut.to[1]) + 2;
  });
}

double Bed::arrival(Vec p) const {
  std::pair<double, double> nearest{kInfinity, 0};
  p = design_.symmetry.wrapped(p);
  for (const double reach : {40.0, 160.0, 640.0}) {
    sites_.near(Box::around({p, reach}), [&](const Site& site) {
      nearest = std::min(nearest, {distance(site.at, p), plant_.stems[site.stem].born + site.along});
    });
    if (nearest.first <= reach) return nearest.second + nearest.first;
  }
  return 0;
}

bool Bed::spend(double work) {
  allowance_ -= work;
  if ((plant_.stems.size() + plant_.sprigs.size()) * copies_.size() > kMostPieces) allowance_ = -1;
  return !spent();
}

Spine Bed::spineOf(const Shoot& shoot) const {
  double first = shoot.root.width;
  if (design_.taper == Taper::drawn) first = std::min(first, kTipWidth + shoot.length / (shoot.barren ? 200 : 55));
  const double last = endWidth(design_.taper, first);
  const Frame frame{shoot.root.at, shoot.root.heading, perpendicular(shoot.root.heading) * shoot.hand};
  Spine spine = *shoot.curve;
  Vec bent{1, 0};  // By the field's noise, so far.
  Vec at;
  for (std::size_t i = 1; design_.noise > 0 && i < spine.size(); ++i) {
    const Knot& before = (*shoot.curve)[i - 1];
    const double noise = (Chance(design_.seed) / -2).noise(design_.symmetry.wrapped(frame(at * shoot.length)) / 80);
    const Vec half = unit({1, cross(before.heading, spine[i].heading) * design_.noise * noise / 2});
    at = at + turned(spine[i].at - before.at, turned(bent, half));
    bent = turned(bent, turned(half, half));
    spine[i] = {at, turned(spine[i].heading, bent), spine[i].along};
  }
  for (Knot& knot : spine) {
    double width = first + (last - first) * knot.along;
    // With no parent to start from, it swells like a pen's stroke.
    const double swell = std::min(knot.along / 0.16, 1.0);
    if (!shoot.parent && level_ >= 0) width = std::min(width, last + (width - last) * swell * (2 - swell));
    knot = {frame(knot.at * shoot.length), frame.direction(knot.heading), knot.along * shoot.length, width};
  }
  return spine;
}

std::optional<Sprig> Bed::tipOf(const Shoot& shoot, const Spine& spine) const {
  if (!shoot.tip) return std::nullopt;
  const Knot& end = spine.back();
  const Vec up = end.heading * shoot.tipSize;
  // Clip art that is not round goes on bending the way its stem did.
  if (shoot.tip->rosette || shoot.rootShare > 0.5)
    return Sprig{shoot.tip, {end.at, perpendicular(up) * shoot.hand, up}};
  // In a scroll's eye it would be lost at the very end, so it faces back out from just beyond.
  const Vec out = unit(end.at - shoot.root.at) * shoot.tipSize;
  return Sprig{shoot.tip, {end.at - out / 2, perpendicular(out) * shoot.hand, out}};
}

bool Bed::fits(const Disc& disc, Owner allowed) {
  return spend(40 + disc.radius * disc.radius) &&
         grid_.clear({design_.symmetry.wrapped(disc.centre), disc.radius}, allowed);
}

bool Bed::stemFits(const Spine& spine, double rootLength, Owner parent) {
  bool parted = false;
  return everyKnot(spine, design_.gap / 2, [&](const Knot& knot) {
    discs_.push_back({knot.at, knot.width / 2});
    if (knot.along > rootLength) return fits({knot.at, knot.width / 2 + design_.gap}, kFree);
    // A root that has left its parent must not cross it again.
    const Vec at = design_.symmetry.wrapped(knot.at);
    if (parted && parent != kFree && grid_.at(at) == parent) return false;
    parted = parted || grid_.clear({at, knot.width / 2});
    return fits({knot.at, knot.width / 2 + (knot.along < rootLength / 3 ? 0 : design_.gap)}, parent);
  });
}

bool Bed::sprigFits(const Sprig& sprig, Owner stem) {
  const std::size_t first = discs_.size();
  addFootprint(sprig, discs_);
  const double margin = sprig.art->rosette && sprig.frame.scale() > 12 ? design_.gap : design_.gap / 2;
  for (std::size_t i = discs_.size(); i-- > first;) {
    const Disc disc{discs_[i].centre, discs_[i].radius + std::max(margin, kEdgeMargin / 2)};
    if (!fits(disc, i - first < sprig.art->touching ? stem : kFree)) return false;
  }
  return true;
}

bool Bed::meetsOwnCopies() {
  Box box;
  for (const Disc& disc : discs_) box.add(Box::around(disc));
  bool meets = false;
  for (const Frame& copy : copies_) {
    design_.symmetry.forShifts(box.mapped(copy), box.grown(design_.gap), [&](Vec shift) {
      if (&copy == copies_.data() && shift == Vec{}) return;
      for (const Disc& disc : discs_) {
        const Disc image{copy(disc.centre) + shift, disc.radius + design_.gap};
        if (meets || !box.meets(Box::around(image))) continue;
        meets = !spend(4.0 * static_cast<double>(discs_.size())) || std::ranges::any_of(discs_, [&](const Disc& other) {
          const Vec apart = other.centre - image.centre;
          return dot(apart, apart) < (other.radius + image.radius) * (other.radius + image.radius);
        });
      }
    });
  }
  return meets;
}

void Bed::mark(std::span<const Disc> discs, Owner owner, bool copiesToo) {
  for (const Disc& disc : discs) {
    forCopies(disc, 0, [&](const Disc& image, const Frame& copy) {
      if (spend(40 + disc.radius * disc.radius))
        grid_.replace(image, kFree, copiesToo || &copy == copies_.data() ? owner : kTaken);
    });
  }
}

void Bed::fileSites(std::size_t stem) {
  const Stem& grown = plant_.stems[stem];
  const Growth& growth = growths_[stem];
  const auto file = [&](double from, double to) {
    const int count = std::max(1, static_cast<int>((to - from) / kSiteStep));
    for (int i = 0; i < count && spend(100.0 * static_cast<double>(copies_.size())); ++i) {
      const double along = from + (to - from) * i / count;
      if (!bears(stem, along)) continue;
      const Knot knot = knotAt(grown.spine, along);
      forCopies({knot.at, 0}, 0, [&](const Disc& image, const Frame& copy) {
        sites_.add(image.centre, {image.centre, copy.direction(knot.heading), along, static_cast<std::uint32_t>(stem),
                                  cross(copy.u, copy.v) < 0});
      });
    }
  };
  for (std::size_t i = 1; i < growth.joints.size(); ++i) file(growth.joints[i - 1], growth.joints[i]);
  const double rest = growth.joints.empty() ? 0.06 * grown.length() : growth.joints.back();
  if (growth.bare > rest) file(rest, growth.bare);
}

bool Bed::tryShoot(const Shoot& shoot) {
  if (!spend(1500) || (shoot.parent && shoot.length > plant_.stems[*shoot.parent].length())) return false;
  Spine spine = spineOf(shoot);
  std::optional<Sprig> tip = tipOf(shoot, spine);
  const Owner parent = shoot.parent ? growths_[*shoot.parent].owner : kFree;
  discs_.clear();
  if (!stemFits(spine, shoot.parent ? shoot.rootShare * shoot.length : -1, parent)) return false;
  if ((tip && !sprigFits(*tip, kFree)) || meetsOwnCopies()) return false;

  const auto owner = static_cast<Owner>(kFirstStem + growths_.size());
  const std::vector<Disc> chain = chainOf(spine);
  mark(chain, owner, false);
  const double born = shoot.parent ? plant_.stems[*shoot.parent].born + shoot.root.along : 0;
  if (tip) {
    mark(std::span(discs_).last(tip->art->discs.size()), kTaken, true);
    tip->born = born + shoot.length * (tip->art->rosette && shoot.rootShare < 0.5 ? 0.75 : 1);
    plant_.sprigs.push_back(*tip);
  }
  growths_.push_back(
      {owner, shoot.chance, level_, shoot.barren, false, {}, std::min(bareFrom(spine, tip), 0.9 * shoot.length)});
  plant_.stems.push_back({std::move(spine), shoot.parent, shoot.root.along, born, {}});
  if (!shoot.barren) fileSites(plant_.stems.size() - 1);
  return true;
}

bool Bed::trySprig(const Sprig& sprig, std::optional<std::size_t> stem) {
  discs_.clear();
  if (!sprigFits(sprig, stem ? growths_[*stem].owner : kFree) || meetsOwnCopies()) return false;
  if (stem && !sprig.art->rosette) {
    // Its stalk is too thin for the footprint, yet must cross nothing.
    for (const double up : {0.1, 0.2}) {
      discs_.push_back({sprig.frame({0, up}), 0.5});
      if (!fits(discs_.back(), growths_[*stem].owner)) return false;
    }
  }
  mark(discs_, kTaken, true);
  plant_.sprigs.push_back(sprig);
  return true;
}

}  // namespace fp::ornament
