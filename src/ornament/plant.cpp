#include "ornament/plant.h"

#include "ornament/passes.h"

namespace fp::ornament {
namespace {

constexpr double kLargestGround = 5000.0 * 5000;
constexpr double kLongestBaseStems = 400'000;  // With all their copies.
constexpr double kTileMargin = 200;            // Holds any disc that a wallpaper's plant may try.

Box withCopies(const Box& box, const Symmetry& symmetry) {
  Box all;
  for (const Frame& copy : box.empty() ? std::vector<Frame>{} : symmetry.copies()) all.add(box.mapped(copy));
  return all;
}

// An upper bound, but for the swing of waves.
double baseLength(const Design& design) {
  double length = 0;
  for (const BaseStem& stem : design.stems) {
    double own = stem.closed && !stem.points.empty() ? 2 * fp::length(stem.points.back()) : 0;
    for (std::size_t i = 1; i < stem.points.size(); ++i)
      own += std::max(24.0, distance(stem.points[i - 1], stem.points[i]));
    length += own * (stem.twin ? 2 : 1) * (1 + stem.wave * stem.wave);
  }
  return length * static_cast<double>(design.symmetry.copies().size());
}

// Where things may grow.
Box groundOf(const Design& design, const Box& region, const std::vector<std::vector<Strand>>& strands) {
  if (design.symmetry.repeats()) return Box{-design.symmetry.tile / 2, design.symmetry.tile / 2}.grown(kTileMargin);
  Box stems;
  for (const std::vector<Strand>& stem : strands)
    for (const Strand& strand : stem)
      for (const Knot& knot : strand.spine) stems.add(knot.at);
  double reach = 0;
  for (const BaseStem& stem : design.stems) reach = std::max(reach, stem.scroll * 0.5);
  for (const Level& level : design.levels) reach += level.pass == Pass::branch ? level.size * 0.55 : level.size;
  const Box near =
      withCopies(stems, design.symmetry).grown(design.band > 0 ? design.band : std::min(reach, 1000.0) + 20);
  if (design.region.empty()) return near;
  return design.band > 0 ? near.within(region) : region;
}

void runLevels(Bed& bed) {
  constexpr std::array kPasses{branch, fill, sow, dress, scatter};
  const std::vector<Level>& levels = bed.design().levels;
  for (std::size_t index = 0; index < levels.size(); ++index) {
    const auto run = [&] {
      bed.startLevel(static_cast<int>(index));
      kPasses[static_cast<std::size_t>(levels[index].pass)](bed, levels[index]);
    };
    doOnce([&] { unlessSpent(bed, run); }, shareOfRest(index, levels.size()));
  }
}

void measurePlant(Plant& plant, const Box& region) {
  Box box;
  for (const Stem& stem : plant.stems) {
    for (const Knot& knot : stem.spine) box.add(Box::around({knot.at, knot.width / 2 + 1}));
    plant.duration = std::max(plant.duration, stem.born + stem.length() + kRipening);
  }
  for (const Sprig& sprig : plant.sprigs) {
    box.add(Box::around({sprig.frame.origin, sprig.frame.scale() * 1.1}));
    plant.duration = std::max(plant.duration, sprig.born + kRipening);
  }
  if (plant.symmetry.repeats()) {
    plant.box = region.empty() ? Box{-plant.symmetry.tile, plant.symmetry.tile} : region;
  } else {
    plant.box = withCopies(box, plant.symmetry);
    plant.box.add(region.grown(8));
  }
}

// All that outlasts a slice. The bed refers to the design and the plant.
struct Growing {
  Design design;
  Plant plant{.symmetry = design.symmetry, .region = shapeOf(design.region)};
  Box region = boundsOf(flattened(plant.region, 0.3));
  std::optional<Bed> bed;
  std::size_t placed = 0;
};

// Each of these gives the trouble, if there is any.
std::optional<Error> layBed(Growing& growing) {
  auto& [design, plant, region, bed, placed] = growing;
  measurePlant(plant, region);
  if (baseLength(design) > kLongestBaseStems)
    return Error{"The ornament's stems are too long to grow."_t,
                 "Use fewer stems or less symmetry, or a larger scale."_t};
  if (design.symmetry.repeats() && !region.empty() &&
      region.size().x * region.size().y > 400 * design.symmetry.tile.x * design.symmetry.tile.y)
    return Error{"The wallpaper would have more than 400 tiles."_t, "Make the tile larger or the region smaller."_t};
  std::vector<std::vector<Strand>> strands;
  strands.reserve(design.stems.size());
  for (const BaseStem& stem : design.stems) strands.push_back(strandsOf(stem, design));
  const Box ground = groundOf(design, region, strands);
  if (ground.empty() && design.region.empty())
    return Error{"The ornament has nothing to grow from."_t,
                 "Give it a region, or a stem with two different points."_t};
  const bool vast = !ground.empty() && (ground.size().x + 100) * (ground.size().y + 100) > kLargestGround;
  // Vines take only the bands along their stems, however far apart those lie.
  const bool vines = design.band > 0 && design.region.empty() && !design.symmetry.repeats();
  if (vast && !vines)
    return Error{"The ornament covers too much ground for its scale."_t,
                 "Make the scale larger or the region smaller."_t};

  bed.emplace(
      design, plant,
      vast ? Grid::sparse(ground) : Grid(ground.empty() ? Box{{}, {}} : ground, design.band > 0 ? kOutside : kFree),
      strands);
  placed = plant.stems.size() + plant.sprigs.size();
  return std::nullopt;
}

std::optional<Error> finishGrowing(Growing& growing, const Bed& bed) {
  Plant& plant = growing.plant;
  for (Sprig& bloom : std::span(plant.sprigs).first(bed.blooms()))
    bloom.born = std::max(0.0, bed.arrival(bloom.frame.origin) - kRipening / 2);
  measurePlant(plant, growing.region);
  const Symmetry& symmetry = growing.design.symmetry;
  const auto [free, taken] =
      bed.grid().count(symmetry.repeats() ? Box{-symmetry.tile / 2, symmetry.tile / 2} : bed.grid().box());
  plant.occupied = taken / std::max(free + taken, 1.0);
  if (bed.spent())
    return Error{"The ornament asks for more than can be grown, so it is unfinished."_t,
                 "Use larger or fewer leaves and branches, or a larger scale."_t};
  if (free + taken < 4) return Error{"The ornament's region has no area."_t, "Drag its points apart."_t};
  if (growing.placed == 0 && plant.stems.empty() && plant.sprigs.empty())
    return Error{"Nothing could grow in the ornament's region."_t,
                 "Make the scale smaller, or add a stem or a level that sows."_t};
  return std::nullopt;
}

}  // namespace

Plant grow(const Design& design) {
  const auto growing = once([&] { return std::make_shared<Growing>(Growing{design}); }, 0);
  doOnce([&] { growing->plant.trouble = layBed(*growing); }, 0.05);
  if (std::optional<Bed>& bed = growing->bed) {
    runLevels(*bed);
    growing->plant.trouble = finishGrowing(*growing, *bed);
  }
  return std::move(growing->plant);
}

}  // namespace fp::ornament
