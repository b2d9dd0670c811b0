#include "ornament/passes.h"
#include "ornament/room.h"

namespace fp::ornament {
namespace {

constexpr std::size_t kTries = 24;

// One of a kind's curves, and the way to its end.
struct Aim {
  const Spine* curve = nullptr;
  Vec way;
  double reach = 0;
};

struct Candidate {
  double cost = 0;
  std::size_t order = 0;
  const Site* site = nullptr;
  const Spine* curve = nullptr;
  double length = 0;
  double hand = 1;

  bool operator<(const Candidate& other) const { return std::tie(cost, order) < std::tie(other.cost, other.order); }
};

// Which of a level's kinds and clip art a circle gets.
struct Pick {
  Vec at;
  std::size_t kind = 0;
  std::size_t art = 0;
  Chance chance;
};

class Filler {
 public:
  Filler(Bed& bed, const Box& plot, const Level& level, Room room)
      : bed_(bed), level_(level), room_(std::move(room)), picks_(bed.grid().box().within(plot), 100) {
    for (const Kind kind : level.kinds) {
      std::vector<Aim>& aims = aims_[static_cast<std::size_t>(kind)];
      while (aims.size() < 5) {
        Charge charge = habitOf(kind).charge;
        charge.swing = 0.4 * static_cast<double>(aims.size());
        const Spine& curve = bed.curve(charge);
        aims.push_back({&curve, unit(curve.back().at), length(curve.back().at)});
      }
    }
  }

  // Grows branches into every circle that they can reach. Another room may be kept up to date too.
  void fill(Room* other) {
    while (const auto circle = room_.largest()) {
      if (reach(*circle)) {
        noteStem(other);
      } else {
        room_.strike({circle->centre, circle->radius / 2});
      }
      Slices::mayBreak();
    }
  }

  // Puts a scroll with no parent in a circle.
  bool seed(const Disc& circle, Room& other) {
    const Pick pick = pickFor(circle);
    const Spine& curve = bed_.curve(habitOf(level_.kinds[pick.kind]).charge);
    const double start = (pick.chance / 1).between(0, 360);
    for (const double radii : {7.0, 6.0, 5.0, 4.0}) {
      Shoot shoot = shootOf(pick, curve, radii * circle.radius);
      for (int way = 0; way < 32; ++way) {
        shoot.hand = way % 2 == 0 ? 1 : -1;
        const Vec heading = maths::heading(start + 11.25 * way);
        const Vec end = turned({curve.back().at.x, curve.back().at.y * shoot.hand}, heading) * shoot.length;
        shoot.root = {circle.centre - end, heading, 0, kTipWidth + shoot.length / 55};
        if (!bed_.tryShoot(shoot)) continue;
        picks_.add(pick.at, pick);
        noteStem(&other);
        return true;
      }
    }
    return false;
  }

 private:
  void noteStem(Room* other) {
    room_.take(bed_.added());
    room_.tether(bed_.plant().stems.size() - 1);
    if (other != nullptr) other->take(bed_.added());
  }

  // Chance alone would often give a row of like flowers, so this takes what the neighbours have least of.
  [[nodiscard]] Pick pickFor(const Disc& circle) const {
    const Chance chance = bed_.chance().near(circle.centre, level_.size);
    std::vector<double> kinds(level_.kinds.size());
    std::vector<double> art(std::max<std::size_t>(level_.art.size(), 1));
    for (std::size_t i = 0; i < kinds.size(); ++i) kinds[i] = (chance / 4 / static_cast<int>(i)).between(0, 0.3);
    for (std::size_t i = 0; i < art.size(); ++i) art[i] = (chance / 5 / static_cast<int>(i)).between(0, 0.3);
    const double reach = 4.5 * level_.size;
    bed_.forCopies({circle.centre, reach}, 0, [&](const Disc& image, const Frame&) {
      picks_.near(Box::around(image), [&](const Pick& other) {
        const double nearness = std::max(1 - distance(other.at, image.centre) / reach, 0.0);
        kinds[other.kind] += nearness;
        art[other.art] += nearness;
      });
    });
    const auto rarest = [](const std::vector<double>& uses) {
      return static_cast<std::size_t>(std::ranges::min_element(uses) - uses.begin());
    };
    return {circle.centre, rarest(kinds), rarest(art), chance};
  }

  [[nodiscard]] Shoot shootOf(const Pick& pick, const Spine& curve, double length) const {
    const Kind kind = level_.kinds[pick.kind];
    // Among other kinds, a curl keeps its ball.
    const bool keepsTip = kind == Kind::curl && std::ranges::count(level_.kinds, kind) < std::ssize(level_.kinds);
    Shoot shoot =
        bed_.shoot(kind, curve, length, level_.art.empty() || keepsTip ? nullptr : bed_.art(level_.art[pick.art]));
    shoot.chance = pick.chance / 3;
    return shoot;
  }

  // The branches that would end near a circle's centre, the best first.
  void propose(const Disc& circle, Kind kind, Chance chance) {
    candidates_.clear();
    // A twig is nearly straight, so it reaches as far as a scroll three times its length.
    const double radius = circle.radius * habitOf(kind).size;
    double work = 0;
    bed_.sites().near(Box::around({circle.centre, 3 * circle.radius}), [&](const Site& site) {
      const Vec to = circle.centre - site.at;
      work += 30;
      if (dot(to, to) > 9 * circle.radius * circle.radius) return;
      const double away = length(to);
      const double aside = cross(site.heading, to);
      const Vec way = Vec{dot(site.heading, to), std::abs(aside)} / std::max(away, 1e-9);
      const double longest = bed_.plant().stems[site.stem].length();
      for (const Aim& aim : aims_[static_cast<std::size_t>(kind)]) {
        const double miss = std::abs(cross(way, aim.way));
        const double size = std::min(away / aim.reach, longest);
        if (miss > 0.25 || dot(way, aim.way) < 0 || size < 3.5 * radius || size > 8 * radius) continue;
        const double shortfall = 1 - size * aim.reach / away;
        // The last term is within 1 % of half the logarithm of the ratio.
        const double cost = miss + shortfall + std::abs(size - 6 * radius) / (size + 6 * radius);
        if (shortfall > 0.2) continue;
        candidates_.push_back({cost + 0.1 * chance.near(site.at, 20).between(0, 1), candidates_.size(), &site,
                               aim.curve, size, (aside < 0) == site.mirrored ? 1.0 : -1.0});
      }
    });
    bed_.spend(work);
    const auto best = candidates_.begin() + static_cast<std::ptrdiff_t>(std::min(kTries, candidates_.size()));
    std::partial_sort(candidates_.begin(), best, candidates_.end());
    candidates_.erase(best, candidates_.end());
  }

  bool reach(const Disc& circle) {
    const Pick pick = pickFor(circle);
    propose(circle, level_.kinds[pick.kind], pick.chance);
    for (const double share : {1.0, 0.85}) {
      for (const Candidate& candidate : candidates_) {
        Shoot shoot = shootOf(pick, *candidate.curve, candidate.length * share);
        shoot.parent = candidate.site->stem;
        shoot.root = knotAt(bed_.plant().stems[candidate.site->stem].spine, candidate.site->along);
        shoot.hand = candidate.hand;
        if (!bed_.tryShoot(shoot)) continue;
        picks_.add(pick.at, pick);
        return true;
      }
    }
    return false;
  }

  Bed& bed_;
  const Level& level_;
  Room room_;
  Buckets<Pick> picks_;
  std::array<std::vector<Aim>, kNames<Kind>.size()> aims_;
  std::vector<Candidate> candidates_;
};

std::shared_ptr<Filler> fillerFor(Bed& bed, const Box& plot, const Level& level) {
  return once(
      [&] {
        const std::shared_ptr<Room> room = Room::survey(bed, plot, level.least, level.size, true);
        return std::make_shared<Filler>(bed, plot, level, std::move(*room));
      },
      0.1);
}

std::shared_ptr<Room> freeRoom(Bed& bed, const Box& plot, double least, double most) {
  return once([&] { return Room::survey(bed, plot, least, most, false); }, 0.1);
}

void fillPlot(Bed& bed, const Box& plot, const Level& level) { fillerFor(bed, plot, level)->fill(nullptr); }

void sowPlot(Bed& bed, const Box& plot, const Level& level) {
  const std::shared_ptr<Filler> filler = fillerFor(bed, plot, level);
  // A first scroll that is larger than the rest leaves its descendants room to shrink.
  const std::shared_ptr<Room> anywhere = freeRoom(bed, plot, level.least, level.size * 1.5);
  // Filling again, with no new seed, finds nothing and spends nothing.
  for (filler->fill(anywhere.get()); const auto circle = anywhere->largest(); filler->fill(anywhere.get())) {
    if (!filler->seed(*circle, *anywhere)) anywhere->strike({circle->centre, circle->radius / 2});
    Slices::mayBreak();
  }
}

void scatterPlot(Bed& bed, const Box& plot, const Level& level) {
  const std::shared_ptr<Room> kept = freeRoom(bed, plot, level.least, level.size);
  Room& room = *kept;
  const ArtPtr dot = bed.art("dot");
  while (const auto circle = room.largest()) {
    const Chance chance = bed.chance().near(circle->centre, 8);
    // A flower in the smallest circles would be a blot.
    const bool small = circle->radius < level.least + (level.size - level.least) * 0.45;
    const ArtPtr chosen = bed.art(chance.among(level.art));
    const ArtPtr art = small || !chosen ? dot : chosen;
    const double size = art == dot ? circle->radius * 0.38 : circle->radius - bed.design().gap * 0.75 - 1;
    const Vec up = maths::heading((chance / 1).between(0, 360)) * size * (art->rosette ? 1 : 1.7);
    const Vec origin = art->rosette ? circle->centre : circle->centre - up * 0.55;
    if (size > 1 && bed.trySprig({art, {origin, -perpendicular(up), up}, bed.arrival(circle->centre)}, {}))
      room.take(bed.added());
    room.strike({circle->centre, circle->radius});
    Slices::mayBreak();
  }
}

void inEveryPlot(Bed& bed, const Level& level, void (*pass)(Bed&, const Box&, const Level&)) {
  const std::vector<Box> plots = once([&] { return plotsOf(bed); }, 0);
  for (std::size_t i = 0; i < plots.size(); ++i)
    doOnce([&] { unlessSpent(bed, [&] { pass(bed, plots[i], level); }); }, shareOfRest(i, plots.size()));
}

}  // namespace

void fill(Bed& bed, const Level& level) {
  if (!level.kinds.empty()) inEveryPlot(bed, level, fillPlot);
}

void sow(Bed& bed, const Level& level) {
  if (!level.kinds.empty()) inEveryPlot(bed, level, sowPlot);
}

void scatter(Bed& bed, const Level& level) {
  if (!level.art.empty()) inEveryPlot(bed, level, scatterPlot);
}

}  // namespace fp::ornament
