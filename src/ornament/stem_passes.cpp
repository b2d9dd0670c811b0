#include "ornament/passes.h"

namespace fp::ornament {
namespace {

constexpr double kShortestBranch = 12;

// A place on a stem.
struct Station {
  double along = 0;
  double step = 0;  // To the next.
  Chance chance;
  bool first = false;  // Of its run.
};

// Places about `step` apart. Each run of a base stem's spans has its own, so that they do not slide when it is bent.
std::vector<Station> stationsOf(const Bed& bed, std::size_t stem, double step, double from, double to) {
  const Growth& growth = bed.growth(stem);
  const double length = bed.plant().stems[stem].length();
  const Chance chance = growth.chance / bed.level();
  std::vector<Station> stations;
  const auto spread = [&](double start, double end, std::size_t run) {
    const int count = static_cast<int>(std::floor((end - start) / step + 0.5));
    for (int i = 0; i < count; ++i) {
      const Chance here = chance / static_cast<std::int64_t>(run) / i;
      const double along = start + (end - start) * (i + (here / 0).between(0.25, 0.6)) / count;
      stations.push_back({along, (end - start) / count, here, i == 0});
    }
  };
  if (growth.joints.empty()) {
    spread(from * length, to * length, 0);
    return stations;
  }
  const std::vector<std::size_t> runs = runsOf(growth.joints, step * 1.2);
  for (std::size_t i = 1; i < runs.size(); ++i) {
    const double start = growth.joints[runs[i - 1]];
    spread(i == 1 && !growth.closed ? std::min(step, growth.joints[1]) / 2 : start, growth.joints[runs[i]],
           runs[i - 1]);
  }
  const double scroll = length - growth.joints.back();
  spread(growth.joints.back(), growth.joints.back() + scroll * to, growth.joints.size());
  return stations;
}

// The length at a share of a stem's parameter: the particle's time, or the place on a base stem.
double alongAt(const Growth& growth, double length, double share) {
  if (growth.joints.empty()) return share * length;
  const auto spans = static_cast<double>(growth.joints.size() - 1);
  const double place = share * (spans + growth.scrollSpans);
  if (place < spans) {
    const auto span = static_cast<std::size_t>(place);
    return growth.joints[span] + (growth.joints[span + 1] - growth.joints[span]) * (place - std::floor(place));
  }
  return growth.joints.back() + (length - growth.joints.back()) * (place - spans) / std::max(growth.scrollSpans, 1e-9);
}

// The article's sites: a stem's parameter in equal parts.
std::vector<Station> countedStations(const Bed& bed, std::size_t stem, const Level& level) {
  const auto at = [&](double share) { return alongAt(bed.growth(stem), bed.plant().stems[stem].length(), share); };
  const double step = (level.reach - 0.08) / level.branches;
  std::vector<Station> stations;
  for (int i = 0; i < level.branches; ++i) {
    const Chance chance = bed.growth(stem).chance / bed.level() / i;
    const double share = 0.08 + step * (i + (chance / 0).between(0.1, 0.6));
    stations.push_back({at(share), 4 * (at(share + step / 4) - at(share)), chance, i == 0});
  }
  return stations;
}

// 1 if the outside of the bend is on the left, else -1.
double outsideAt(const Spine& spine, double along) {
  return cross(knotAt(spine, along - 10).heading, knotAt(spine, along + 30).heading) > 0 ? -1 : 1;
}

// Clip art that starts at a knot, leans to one side and bends further that way.
Sprig leaning(const Bed& bed, std::size_t stem, const Knot& knot, const ArtPtr& art, double size, Vec lean) {
  const Vec up = turned(knot.heading, lean) * size;
  return {art, {knot.at, perpendicular(up) * (lean.y < 0 ? -1 : 1), up}, bed.plant().stems[stem].born + knot.along};
}

// Clip art beside a stem. What has a stalk gets the longest one that fits.
bool tryDressing(Bed& bed, std::size_t stem, const Knot& knot, const ArtPtr& art, double size, Vec lean) {
  if (art->stalked) {
    const Spine& curve = bed.curve({0.3, art->rosette ? 1.0 : 0.55, 0});
    for (const double share : {1.1, 0.75, 0.45}) {
      Shoot stalk{&curve,
                  knot,
                  stem,
                  size * (share + (art->rosette ? 0.3 : 0)),
                  lean.y < 0 ? -1.0 : 1.0,
                  0.8,
                  art,
                  art->rosette ? size * 0.3 : size,
                  true};
      stalk.root.heading = turned(knot.heading, lean);
      if (bed.tryShoot(stalk)) return true;
    }
    if (art->rosette) return false;
  }
  return bed.trySprig(leaning(bed, stem, knot, art, size, lean), stem);
}

bool dressAt(Bed& bed, std::size_t stem, double along, const ArtPtr& art, double size, double side) {
  if (!art || !bed.bears(stem, along)) return false;
  static const std::array kLeans{headingOf(0.5), headingOf(0.8)};
  const Knot knot = knotAt(bed.plant().stems[stem].spine, along);
  for (const double share : {1.0, 0.8, 0.64})
    for (const Vec lean : kLeans)
      if (tryDressing(bed, stem, knot, art, size * share, {lean.x, lean.y * side})) return true;
  // The user's own may be much broader than a leaf.
  static const Vec kUpright = headingOf(1.25);
  for (const double share : {0.64, 0.5, 0.4})
    if (art->own && tryDressing(bed, stem, knot, art, size * share, {kUpright.x, kUpright.y * side})) return true;
  return false;
}

// Returns the hand of the branch that grew, or 0.
double branchAt(Bed& bed, std::size_t stem, const Station& station, const Level& level, Kind kind, double hand) {
  const Habit& habit = habitOf(kind);
  const double wanted = level.size * habit.size * (station.chance / 2).between(0.88, 1.06);
  const double longest = std::min(wanted, bed.plant().stems[stem].length());
  const Spine& curve = bed.curve(habit.charge);
  constexpr std::array kShares{1.0, 0.85, 0.72, 0.61, 0.52};
  for (std::size_t attempt = 0; attempt < 2 * kShares.size(); ++attempt) {
    // Counted branches would rather shrink than break the alternation; the others keep their length.
    const bool counted = level.branches > 0;
    const double length = longest * kShares[counted ? attempt % kShares.size() : attempt / 2];
    if (length < std::max(kShortestBranch, wanted * 0.4)) continue;
    Shoot shoot = bed.shoot(kind, curve, length);
    shoot.parent = stem;
    shoot.chance = station.chance / 3;
    shoot.hand = (counted ? attempt < kShares.size() : attempt % 2 == 0) ? hand : -hand;
    for (const double shift : {0.0, -0.25, 0.25}) {
      shoot.root = knotAt(bed.plant().stems[stem].spine, station.along + shift * station.step);
      if (!bed.bears(stem, shoot.root.along) || !bed.tryShoot(shoot)) continue;
      if (!level.art.empty())
        dressAt(bed, stem, shoot.root.along, bed.art((station.chance / 4).among(level.art)), level.size * 0.28,
                -shoot.hand);
      return shoot.hand;
    }
  }
  return 0;
}

void branchStem(Bed& bed, std::size_t stem, const Level& level) {
  const std::vector<Station> stations =
      level.branches > 0 ? countedStations(bed, stem, level) : stationsOf(bed, stem, level.spacing, 0.08, level.reach);
  double hand = 1;
  for (std::size_t i = 0; i < stations.size() && !bed.spent(); ++i) {
    const Station& station = stations[i];
    if (station.first) hand = outsideAt(bed.plant().stems[stem].spine, station.along);
    // Counted branches take the kinds in their order, so that the list says what grows low and what high.
    const Kind kind = level.branches > 0 ? level.kinds[i * level.kinds.size() / stations.size()]
                                         : (station.chance / 1).among(level.kinds);
    const double grown = branchAt(bed, stem, station, level, kind, hand);
    hand = grown == 0 ? -hand : -grown;
  }
}

void dressStem(Bed& bed, std::size_t stem, const Level& level) {
  const double length = bed.plant().stems[stem].length();
  const double scrollFrom = bed.growth(stem).joints.empty() ? 0 : bed.growth(stem).joints.back();
  for (const Station& station : stationsOf(bed, stem, level.spacing, 0.06, 0.86)) {
    const double share = station.along > scrollFrom ? (station.along - scrollFrom) / (length - scrollFrom) : 0;
    const double outside = outsideAt(bed.plant().stems[stem].spine, station.along);
    for (const int side : {1, -1}) {
      const Chance chance = station.chance / side;
      const double size = level.size * (1 - 0.3 * share) * (chance / 1).between(0.9, 1.05);
      const double along = station.along + (side > 0 ? 0 : 0.15 * station.step);
      dressAt(bed, stem, along, bed.art(chance.among(level.art)), size, side * outside);
    }
  }
}

// On those that could bear something before the pass began; or on the latest level of them.
void onEveryStem(Bed& bed, const Level& level, bool onlyLatest, void (*pass)(Bed&, std::size_t, const Level&)) {
  const auto waiting = once(
      [&] {
        auto stems = std::make_shared<std::deque<std::size_t>>();
        for (std::size_t stem = 0; stem < bed.plant().stems.size(); ++stem)
          if (!bed.growth(stem).barren) stems->push_back(stem);
        if (onlyLatest && !stems->empty())
          std::erase_if(*stems, [&, latest = bed.growth(stems->back()).level](std::size_t stem) {
            return bed.growth(stem).level != latest;
          });
        return stems;
      },
      0);
  while (!waiting->empty() && !bed.spent()) {
    pass(bed, waiting->front(), level);
    waiting->pop_front();
    Slices::mayBreak();
  }
}

}  // namespace

void branch(Bed& bed, const Level& level) {
  if (!level.kinds.empty()) onEveryStem(bed, level, level.branches > 0, branchStem);
}

void dress(Bed& bed, const Level& level) {
  if (!level.art.empty()) onEveryStem(bed, level, false, dressStem);
}

}  // namespace fp::ornament
