#include "thread/sew.h"

#include <numeric>
#include <tuple>

#include "base/slices.h"
#include "geom/polygon.h"

namespace fp {
namespace {

using Way = std::vector<Vec>;

// A piece's end on the fence.
struct Stitch {
  std::size_t polygon = 0;
  double along = 0;  // The number of its side in the polygon, and the share of that.
  Vec at;
  std::size_t end = kLoose;  // Loose for the partner of an odd one out.
  double room = 0;           // The radius in which there is no other piece,
  double notch = 0;          // and that in which this one is taken away.
  bool bridged = false;
};

// Where a piece leaves a disc round its end, and how many of its knots are in there.
struct Trim {
  Vec at;
  std::size_t knots = 0;
};

Way curveThrough(Vec from, Vec control1, Vec control2, Vec to) {
  constexpr int kSteps = 8;
  Way way{from};
  for (int i = 1; i < kSteps; ++i) {
    const double t = 1.0 * i / kSteps;
    const Vec middle = lerp(control1, control2, t);
    way.push_back(lerp(lerp(lerp(from, control1, t), middle, t), lerp(middle, lerp(control2, to, t), t), t));
  }
  way.push_back(to);
  return way;
}

class Sewer {
 public:
  Sewer(Cuttings cuttings, const Fence& fence, const Sewing& how)
      : pieces_(std::move(cuttings.pieces)),
        fence_(fence),
        how_(how),
        links_(pieces_),
        index_(pieces_),
        rings_(fence.area().size()),
        loops_(pieces_.size()) {
    for (const Cuttings::Cut& cut : cuttings.cuts) {
      const auto [polygon, side] = fence.placeOf(cut.post.side);
      const auto [from, to] = fence.sides()[cut.post.side];
      const double share = std::min(distance(from, cut.post.at) / distance(from, to), 1 - 1e-9);
      rings_[polygon].push_back({polygon, static_cast<double>(side) + share, cut.post.at, cut.end});
    }
  }

  // One of so many equal parts of the first step.
  void findRoom(std::size_t part, std::size_t parts) {
    std::size_t count = 0;
    for (std::vector<Stitch>& ring : rings_)
      for (Stitch& stitch : ring)
        if (count++ % parts == part) stitch.room = roomAt(stitch);
  }

  void pairAndBridge() {
    for (std::vector<Stitch>& ring : rings_) pair(ring);
    bridge();
  }

  Sewn finish() && {
    for (std::vector<Stitch>& ring : rings_) join(ring);
    Sewn sewn{.joins = joins_};
    for (const std::vector<Stitch>& ring : rings_)
      for (const Stitch& stitch : ring)
        if (stitch.notch > 0) sewn.notches.push_back(cutBack(stitch));
    const std::size_t first = 2 * pieces_.size();
    std::vector<std::size_t> mates(first, kLoose);
    for (const std::size_t end : joined_) {
      if (end != kLoose) mates[end] = mates.size();
      mates.push_back(end);
    }
    std::ranges::move(joins_, std::back_inserter(pieces_));
    sewn.whole = tied(pieces_, mates);
    return sewn;
  }

 private:
  // The knot that is so many from a piece's end.
  [[nodiscard]] const Knot& knotAt(std::size_t end, std::size_t i) const {
    const std::vector<Knot>& knots = pieces_[end / 2].knots;
    return knots[end % 2 == 0 ? i : knots.size() - 1 - i];
  }

  // Whether a link is one of so many from a piece's end.
  [[nodiscard]] bool isNear(std::size_t link, std::size_t end, std::size_t count) const {
    const std::size_t first = index_.first(end / 2);
    const std::size_t last = index_.first(end / 2 + 1);
    return link >= first && link < last && (end % 2 == 0 ? link - first : last - 1 - link) < count;
  }

  [[nodiscard]] double roomAt(const Stitch& stitch) const {
    const std::size_t links = pieces_[stitch.end / 2].links();
    std::size_t receding = 0;
    for (; receding < links; ++receding) {
      const Vec out = knotAt(stitch.end, receding).at - stitch.at;
      if (length(out) > 2 * how_.reach) break;
      if (dot(out, knotAt(stitch.end, receding + 1).at - knotAt(stitch.end, receding).at) < 0) break;
    }
    double room = std::min(how_.reach, 0.48 * distance(stitch.at, knotAt(stitch.end, links).at));
    links_.each(Box::around({stitch.at, 2 * room}), [&](std::size_t i) {
      if (isNear(i, stitch.end, receding)) return;
      const auto [piece, link] = index_[i];
      const auto [from, to] = links_[i];
      room = std::min(room, 0.85 * distanceToSegment(stitch.at, from, to));
      if (link == 0) room = std::min(room, 0.48 * distance(stitch.at, from));
      if (link + 1 == pieces_[piece].links()) room = std::min(room, 0.48 * distance(stitch.at, to));
    });
    return room;
  }

  [[nodiscard]] Trim trim(const Stitch& stitch, double radius) const {
    if (radius == 0) return {stitch.at, 1};
    const std::size_t last = pieces_[stitch.end / 2].links();
    std::size_t i = 1;
    while (i < last && distance(knotAt(stitch.end, i).at, stitch.at) < radius) ++i;
    const Vec from = knotAt(stitch.end, i - 1).at;
    const Vec to = knotAt(stitch.end, i).at;
    return {lerp(from, to, std::min(1.0, throughDisc({from, to}, {stitch.at, radius}).second)), i};
  }

  Disc cutBack(const Stitch& stitch) {
    const Trim cut = trim(stitch, stitch.notch);
    std::vector<Knot>& knots = pieces_[stitch.end / 2].knots;
    const auto gone = static_cast<std::ptrdiff_t>(cut.knots - 1);
    stitch.end % 2 == 0 ? knots.erase(knots.begin(), knots.begin() + gone)
                        : knots.erase(knots.end() - gone, knots.end());
    Knot& end = stitch.end % 2 == 0 ? knots.front() : knots.back();
    end = {cut.at, end.style};
    return {stitch.at, stitch.notch};
  }

  // Along the fence from one stitch to another, this far outside it.
  [[nodiscard]] Way lane(const Stitch& from, const Stitch& to, double by) const {
    const auto pointOf = [&](const Stitch& stitch) {
      const auto side = static_cast<std::size_t>(stitch.along);
      return lerp(fence_.corner(stitch.polygon, side, by), fence_.corner(stitch.polygon, side + 1, by),
                  stitch.along - static_cast<double>(side));
    };
    Way way{pointOf(from)};
    const std::size_t round = to.along < from.along ? fence_.area()[from.polygon].size() : 0;
    for (auto i = static_cast<std::size_t>(from.along) + 1; i <= static_cast<std::size_t>(to.along) + round; ++i)
      way.push_back(fence_.corner(from.polygon, i, by));
    way.push_back(pointOf(to));
    return way;
  }

  [[nodiscard]] double gapBetween(const Stitch& from, const Stitch& to) const {
    const Way way = lane(from, to, 0);
    double sum = 0;
    for (std::size_t i = 1; i < way.size(); ++i) sum += distance(way[i - 1], way[i]);
    return sum;
  }

  // Where the last of an odd number of stitches ends: at once, or most of the way to the first.
  [[nodiscard]] Stitch looseEnd(const std::vector<Stitch>& ring) const {
    const Stitch& last = ring.back();
    const auto sides = static_cast<double>(fence_.area()[last.polygon].size());
    const double gap = ring.front().along - last.along + (ring.front().along > last.along ? 0 : sides);
    return {last.polygon, how_.generous ? std::fmod(last.along + 0.9 * gap, sides) : last.along, last.at};
  }

  // Orders a ring so that each even stitch is paired with the next, in the way that draws less of the fence.
  void pair(std::vector<Stitch>& ring) {
    if (ring.empty()) return;
    std::ranges::sort(ring, {}, [](const Stitch& stitch) { return std::pair(stitch.along, stitch.end); });
    std::vector<double> gaps;
    gaps.reserve(ring.size());
    for (std::size_t i = 0; i < ring.size(); ++i) gaps.push_back(gapBetween(ring[i], ring[(i + 1) % ring.size()]));
    double saved = 0;
    for (std::size_t i = 0; i < gaps.size(); ++i) saved += i % 2 == 0 ? gaps[i] : -gaps[i];
    const bool odd = ring.size() % 2 == 1;
    const std::ptrdiff_t shift =
        odd ? std::ranges::max_element(gaps) - gaps.begin() + 1 : std::ptrdiff_t{(saved > 0) != how_.generous};
    std::ranges::rotate(ring, ring.begin() + shift);
    if (odd) ring.push_back(looseEnd(ring));
    for (std::size_t i = 0; i < ring.size(); i += 2)
      if (ring[i + 1].end != kLoose) loops_.unite(ring[i].end / 2, ring[i + 1].end / 2);
  }

  [[nodiscard]] bool hitsBridge(const Segment& segment) const {
    const Box box = boxOf(segment).grown(kLane);
    for (std::size_t i = 0; i < bridges_.size(); ++i)
      for (std::size_t j = 0; bridges_[i].meets(box) && j < joins_[i].links(); ++j)
        if (distanceBetween(segment, joins_[i].link(j)) < kLane / 4) return true;
    return false;
  }

  // Whether a way from one notch to another is clear.
  [[nodiscard]] bool isClear(const Way& way, const Stitch& from, const Stitch& to) const {
    const std::size_t ofFrom = trim(from, from.notch).knots;
    const std::size_t ofTo = trim(to, to.notch).knots;
    for (std::size_t i = 1; i < way.size(); ++i) {
      const Segment step{way[i - 1], way[i]};
      const auto blocks = [&](std::size_t link) {
        if (isNear(link, from.end, ofFrom - (i == 1 ? 0 : 1)) ||
            isNear(link, to.end, ofTo - (i + 1 == way.size() ? 0 : 1)))
          return false;
        return distanceBetween(step, links_[link]) < kLane / 4;
      };
      if (links_.any(boxOf(step).grown(kLane), blocks) || !fence_.crossings(step).empty() || hitsBridge(step))
        return false;
      for (std::size_t j = i + 2; j < way.size(); ++j)
        if (crossing(step, {way[j - 1], way[j]})) return false;
    }
    return true;
  }

  // The ways in which two pieces might turn into each other, the best first.
  [[nodiscard]] std::vector<Way> waysBetween(const Stitch& from, const Stitch& to) const {
    const Vec start = trim(from, from.notch).at;
    const Vec stop = trim(to, to.notch).at;
    const double depth = 0.7 * std::min(from.notch, to.notch);
    Way parallel = lane(from, to, -depth);
    const bool straight = std::ranges::all_of(
        parallel, [&](Vec p) { return distanceToSegment(p, from.at, to.at) < std::min(3 * depth, how_.reach); });
    std::erase_if(parallel, [&](Vec p) {
      return distance(p, from.at) < 1.2 * from.notch || distance(p, to.at) < 1.2 * to.notch;
    });
    parallel.insert(parallel.begin(), start);
    parallel.push_back(stop);
    if (!straight) return {parallel};
    if (!how_.rounded) return {{start, stop}, parallel};
    return {curveThrough(start, lerp(start, from.at, 0.5), lerp(stop, to.at, 0.5), stop), {start, stop}, parallel};
  }

  // With no `share` of their room, it is not checked.
  bool bridge(Stitch& from, Stitch& to, double share) {
    from.notch = share * from.room;
    to.notch = share * to.room;
    for (const Way& way : share > 0 ? waysBetween(from, to) : std::vector<Way>{lane(from, to, 0)}) {
      if (share > 0 && (std::min(from.notch, to.notch) < kLane / 4 || !isClear(way, from, to))) continue;
      bridges_.push_back(boundsOf({way}));
      add(way, from.end, to.end);
      from.bridged = to.bridged = true;
      return true;
    }
    from.notch = to.notch = 0;
    return false;
  }

  // Short gaps with room at both ends go first.
  void bridge() {
    std::vector<std::tuple<double, std::size_t, std::size_t>> gaps;
    for (const std::vector<Stitch>& ring : rings_) {
      for (std::size_t i = 1; i < ring.size(); i += 2) {
        const Stitch& next = ring[(i + 1) % ring.size()];
        if (ring[i].end != kLoose)
          gaps.emplace_back((gapBetween(ring[i], next) + how_.reach) / (std::min(ring[i].room, next.room) + 1e-9),
                            next.polygon, i);
      }
    }
    std::ranges::sort(gaps);
    for (const double share : {1.0, 0.5, 0.2, 0.08, 0.03, 0.01, 0.0}) {
      for (const auto& [cost, polygon, i] : gaps) {
        Stitch& from = rings_[polygon][i];
        Stitch& to = rings_[polygon][(i + 1) % rings_[polygon].size()];
        if (loops_.of(from.end / 2) != loops_.of(to.end / 2) && bridge(from, to, share))
          loops_.unite(from.end / 2, to.end / 2);
      }
    }
  }

  // Leads a way along the fence, which starts at a stitch, in from its piece.
  void leadIn(Way& way, Stitch& stitch) const {
    if (stitch.end == kLoose) return;
    const auto beyond = std::ranges::find_if(way, [&](Vec p) { return distance(p, stitch.at) > stitch.room; });
    if (how_.rounded && stitch.room > 3 * kLane && beyond != way.end()) {
      const Vec start = trim(stitch, stitch.room).at;
      const Vec stop = lerp(beyond[-1], *beyond, throughDisc({beyond[-1], *beyond}, {stitch.at, stitch.room}).second);
      const Way bend = curveThrough(start, lerp(start, way.front(), 0.67), lerp(stop, way.front(), 0.67), stop);
      std::size_t crossings = 0;
      for (std::size_t i = 1; i < bend.size(); ++i)
        crossings += hitsBridge({bend[i - 1], bend[i]}) ? 2 : fence_.crossings({bend[i - 1], bend[i]}).size();
      const bool inLane = std::ranges::all_of(
          bend, [&](Vec p) { return fence_.contains(p) || fence_.nearest(p, 1.5 * kLane).has_value(); });
      if (crossings == 1 && inLane) {
        stitch.notch = stitch.room;
        way.insert(way.erase(way.begin(), beyond), bend.begin(), bend.end());
        return;
      }
    }
    way.insert(way.begin(), stitch.at);
  }

  void join(std::vector<Stitch>& ring) {
    for (std::size_t first = 0; first < ring.size(); first += 2) {
      if (ring[first].bridged) continue;
      std::size_t last = first + 1;
      while (ring[last].bridged) last = (last + 2) % ring.size();
      if (first + 1 == last && ring[last].end == kLoose && !how_.generous) continue;
      Way way = lane(ring[first], ring[last], kLane);
      leadIn(way, ring[first]);
      std::ranges::reverse(way);
      leadIn(way, ring[last]);
      add(way, ring[last].end, ring[first].end);
    }
  }

  void add(const Way& way, std::size_t from, std::size_t to) {
    const auto styleAt = [&](std::size_t end) { return knotAt(end, 0).style; };
    Strand& strand = joins_.emplace_back();
    for (const Vec p : way) strand.knots.push_back({.at = p, .style = styleAt(std::min(from, to))});
    joined_.insert(joined_.end(), {from, to});
  }

  Thread pieces_;
  const Fence& fence_;
  Sewing how_;
  SegmentTree links_;
  LinkIndex index_;
  std::vector<std::vector<Stitch>> rings_;  // For each of the fence's polygons.
  Groups loops_;
  Thread joins_;                     // The bridges come first,
  std::vector<Box> bridges_;         // and lie in these.
  std::vector<std::size_t> joined_;  // The ends of pieces that each join starts and stops at.
};

// The outer polygons of the parts that have no piece.
Thread bareParts(const Cuttings& cuttings, const Fence& fence) {
  std::vector<bool> cut(fence.area().size());
  for (const Cuttings::Cut& each : cuttings.cuts) cut[fence.placeOf(each.post.side).strand] = true;
  Area bare;
  for (std::size_t i = 0; i < cut.size(); ++i) {
    const Area polygon{fence.area()[i]};
    if (cut[i] || isHole(polygon.front())) continue;
    const Box box = boundsOf(polygon);
    const auto holds = [&](const Strand& piece) {
      return box.contains(piece.knots.front().at) && contains(polygon, piece.knots.front().at);
    };
    if (std::ranges::none_of(cuttings.pieces, holds)) bare.push_back(polygon.front());
  }
  return threadOf(bare);
}

}  // namespace

Sewn sew(Cuttings cuttings, const Fence& fence, const Sewing& how) {
  constexpr std::size_t kParts = 8;
  const auto given = once([&] { return std::make_shared<Cuttings>(std::move(cuttings)); }, 0);
  const Thread bare = once([&] { return how.rims ? bareParts(*given, fence) : Thread(); }, 0.05);
  const auto sewer = once([&] { return std::make_shared<Sewer>(std::move(*given), fence, how); });
  for (std::size_t part = 0; part < kParts; ++part) doOnce([&] { sewer->findRoom(part, kParts); }, 0.1);
  doOnce([&] { sewer->pairAndBridge(); });
  Sewn sewn = std::move(*once([&] { return std::make_shared<Sewn>(std::move(*sewer).finish()); }));
  for (Thread* thread : {&sewn.whole, &sewn.joins}) thread->insert(thread->end(), bare.begin(), bare.end());
  return sewn;
}

}  // namespace fp
