#include "thread/relax.h"

#include "geom/maths.h"
#include "thread/detours.h"
#include "thread/untangle.h"

namespace fp {
namespace {

// A link's recipe depends on each of these: see Flow::kVersion.
constexpr int kRounds = 9;
constexpr double kShortest = 1.1;   // Of a link.
constexpr double kLinkShare = 0.6;  // A link's share of the distance between runs.
constexpr double kPull = 1.4;
constexpr double kFloor = 0.28;   // Where there is less ink than this, beads grow no more mobile.
constexpr double kStride = 0.33;  // In links.
constexpr double kComb = 0.32;
constexpr double kStiff = 0.075;
constexpr double kGive = 0.17;  // How much a link yields to its tension.
constexpr double kMostTension = 0.45;
constexpr double kTone = 0.5;        // The share of an error in tone that a stage takes out of the length.
constexpr double kCalm = 0.4;        // How much less the picture moves a bead at the end.
constexpr double kSide = 0.22;       // The share of a bead's pull that each neighbour gets.
constexpr double kFloorFall = 0.34;  // The floor falls as this power of the links' length.
constexpr std::array kToneBlurs{6.0, 15.0, 36.0};

}  // namespace

Relaxation::Relaxation(Thread thread, Wish wish, const Fence& fence, Relaxing how)
    : thread_(std::move(thread)),
      wish_(std::move(wish)),
      fence_(fence),
      how_(std::move(how)),
      links_(runSpacing(wish_.ink, static_cast<float>(kLinkShare * (0.35 + 0.65 * how_.vigour)),
                        static_cast<float>(kShortest * (0.45 + 0.55 * how_.vigour)))),
      density_(spread(wish_.ink, 2)),
      lack_(2 * wish_.ink.width, 2 * wish_.ink.height) {
  for (const double sigma : kToneBlurs) tones_.push_back(spread(wish_.ink, sigma));
}

float Relaxation::freedomAt(Vec p) const {
  if (how_.freedom.values.empty()) return 1;
  const Box planes{{}, {1.0 * wish_.ink.width, 1.0 * wish_.ink.height}};
  return planes.contains(p - wish_.corner) ? sampleOf(how_.freedom, p - wish_.corner) : 0;
}

// Makes chains of what may move, and ink of the rest.
void Relaxation::unstring() {
  chains_.clear();
  addDoubled(lack_, 0, wish_.ink);
  for (float& value : lack_.values) value = -value;
  const Box planes{{}, {1.0 * lack_.width, 1.0 * lack_.height}};
  for (std::size_t s = 0; s < thread_.size(); ++s) {
    std::vector<Knot>& knots = thread_[s].knots;
    // A loop is held at its first knot, so that is another each time.
    if (thread_[s].closed && freedomAt(knots.front().at) > 0)
      std::ranges::rotate(knots, knots.begin() + std::ssize(knots) * 2 / 5);
    if (thread_[s].closed) knots.push_back(knots.front());
    for (std::size_t i = 0; i + 1 < knots.size(); ++i) {
      const Vec from = toPixels(knots[i].at);
      const Vec to = toPixels(knots[i + 1].at);
      if (freedomAt(knots[i].at) == 0 && freedomAt(knots[i + 1].at) == 0) {
        if (planes.contains(from)) deposit(lack_, from, to, distance(from, to), 2);
      } else if (!chains_.empty() && chains_.back().strand == s && chains_.back().last == i) {
        ++chains_.back().last;
      } else {
        chains_.push_back({s, i, i + 1});
      }
    }
  }
  for (Chain& chain : chains_) string(chain);
}

// Spaces beads along a chain's knots.
void Relaxation::string(Chain& chain) const {
  const std::vector<Knot>& knots = thread_[chain.strand].knots;
  struct Mark {
    Vec at;
    double links = 0;
    double rest = 0;
  };
  std::vector<Mark> marks{{toPixels(knots[chain.first].at)}};
  for (std::size_t i = chain.first; i < chain.last; ++i) {
    const Vec from = toPixels(knots[i].at);
    const Vec to = toPixels(knots[i + 1].at);
    const int parts = 1 + static_cast<int>(distance(from, to) / 6);
    const double step = distance(from, to) / parts;
    for (int part = 1; part <= parts; ++part) {
      const Vec at = lerp(from, to, 1.0 * part / parts);
      const Mark& last = marks.back();
      marks.push_back({at, last.links + step / 2 / sampleOf(links_, (at + last.at) / 4), last.rest + step});
    }
  }
  const long count = std::max(thread_[chain.strand].closed ? 4L : 1L, std::lround(marks.back().links));
  chain.beads.assign(count + 1, {marks.front().at});
  double rest = 0;
  std::size_t mark = 1;
  for (long i = 1; i <= count; ++i) {
    const double links = marks.back().links * static_cast<double>(i) / static_cast<double>(count);
    while (mark + 1 < marks.size() && marks[mark].links < links) ++mark;
    const Mark& from = marks[mark - 1];
    const Mark& to = marks[mark];
    const double share = (links - from.links) / (to.links - from.links + 1e-300);
    chain.beads[i].at = i == count ? marks.back().at : lerp(from.at, to.at, share);
    const double until = from.rest + (to.rest - from.rest) * share;
    chain.beads[i - 1].rest = until - std::exchange(rest, until);
  }
  for (long i = 0; i <= count; ++i) prepare(chain.beads[i], i > 0 && i < count ? 1 : 0);
}

void Relaxation::prepare(Bead& bead, double free) const {
  const Vec p = bead.at / 2;
  const double link = sampleOf(links_, p);
  const double larger = link / kShortest;
  bead.freedom = static_cast<float>(free * how_.vigour * how_.vigour) * freedomAt(fromPixels(bead.at));
  bead.stride = static_cast<float>(2 * kStride * link);
  bead.scale = static_cast<std::uint8_t>(std::clamp(std::ilogb(1.4 * larger), 0, Potential::kScales - 2));
  bead.mobility = static_cast<float>(
      kPull / std::max<double>(sampleOf(density_, p), kFloor / maths::pow(larger, kFloorFall)) / (1 << bead.scale));
  bead.cosine = static_cast<float>(kComb * how_.combing) * sampleOf(wish_.grain.cosine, p);
  bead.sine = static_cast<float>(kComb * how_.combing) * sampleOf(wish_.grain.sine, p);
  bead.fenced = free > 0 && fence_.meets(Box::around({fromPixels(bead.at), 4 * link}));
  if (bead.fenced) bead.at = toPixels(pennedIn(fence_, fromPixels(bead.at), 4 * link));
}

void Relaxation::findExcess() {
  Plane& excess = potential_.excess() = lack_;
  for (const Chain& chain : chains_) {
    for (std::size_t i = 0; i + 1 < chain.beads.size(); ++i) {
      const Vec from = chain.beads[i].at;
      const Vec to = chain.beads[i + 1].at;
      deposit(excess, from, to, distance(from, to), 2);
    }
  }
}

// Links grow where the picture is too light, and shrink where it is too dark, so that no line has to travel. Then all
// are scaled to the length that is wished for.
void Relaxation::correctTones() {
  findExcess();
  Plane half;
  halve(potential_.excess(), half);
  std::vector<Plane> excesses;
  excesses.reserve(kToneBlurs.size());
  for (const double sigma : kToneBlurs) excesses.push_back(spread(half, sigma));
  for (Chain& chain : chains_) {
    for (Bead& bead : chain.beads) {
      const Vec p = bead.at / 2;
      // The finest blur that takes in the next run.
      std::size_t blur = 0;
      while (blur + 1 < kToneBlurs.size() && sampleOf(tones_[blur], p) * kToneBlurs[blur] < 0.5) ++blur;
      const double excess = sampleOf(excesses[blur], p);
      const double share = excess / (sampleOf(tones_[blur], p) + std::max(0.0, excess) + 1e-4);
      bead.rest *= 1 - bead.freedom * kTone * std::clamp(share, -0.3, 0.3);
    }
  }
  double lacking = 0;
  for (const float value : lack_.values) lacking -= value;
  const double factor = std::clamp(lacking / 2 / (sumOver(&Bead::rest) + 1e-9), 0.8, 1.2);
  for (Chain& chain : chains_)
    for (Bead& bead : chain.beads) bead.rest *= 1 + how_.vigour * (factor - 1);
}

double Relaxation::sumOver(double Bead::* part) const {
  double sum = 0;
  for (const Chain& chain : chains_)
    for (const Bead& bead : chain.beads) sum += bead.*part;
  return sum;
}

void Relaxation::pull(Chain& chain, double calm) {
  std::vector<Bead>& beads = chain.beads;
  const std::size_t last = beads.size() - 1;
  const double heat = 1 - kCalm * calm;
  for (std::size_t i = 0; i <= last; ++i) {
    const Bead& bead = beads[i];
    starts_[i] = bead.at;
    moves_[i] = how_.attracts ? potential_.slope(bead.scale, bead.at) * -bead.mobility : Vec{};
  }
  for (std::size_t i = 1; i < last; ++i) {
    Bead& bead = beads[i];
    Vec move = (moves_[i - 1] + moves_[i + 1]) * kSide + moves_[i] * (1 - 2 * kSide);
    if (const double far = dot(move, move); far > bead.stride * bead.stride)
      move = move * (bead.stride / std::sqrt(far));
    // Wiggles across the grain die, and those along it grow.
    const Vec bend = starts_[i - 1] + starts_[i + 1] - starts_[i] * 2;
    const Vec combed{bead.cosine * bend.x + bead.sine * bend.y, bead.sine * bend.x - bead.cosine * bend.y};
    bead.at = bead.at + (move - combed) * (heat * bead.freedom);
  }
}

void Relaxation::stiffen(Chain& chain) {
  std::vector<Bead>& beads = chain.beads;
  const std::size_t last = beads.size() - 1;
  moves_[0] = moves_[last] = {};
  for (std::size_t i = 1; i < last; ++i) moves_[i] = beads[i - 1].at + beads[i + 1].at - beads[i].at * 2;
  for (std::size_t i = 1; i < last; ++i)
    beads[i].at = beads[i].at - (moves_[i - 1] + moves_[i + 1] - moves_[i] * 2) * (kStiff * beads[i].freedom);
}

// Finds the tension in each link that gives all of them their lengths at once. The equations are tridiagonal.
void Relaxation::tighten(Chain& chain) {
  std::vector<Bead>& beads = chain.beads;
  const std::size_t last = beads.size() - 1;
  double tension = 0;
  double yield = 0;
  Vec before;
  for (std::size_t i = 0; i < last; ++i) {
    Bead& bead = beads[i];
    const Vec link = beads[i + 1].at - bead.at;
    bead.span = length(link) + 1e-9;
    moves_[i] = link * (1 / bead.span);
    const double coupling = bead.freedom * dot(before, moves_[i]);
    const double share = coupling * yield;
    yield = 1 / (bead.freedom + beads[i + 1].freedom + kGive - coupling * share);
    tension = (bead.span - bead.rest * stretch_ + coupling * tension) * yield;
    tensions_[i] = {tension, share};
    before = moves_[i];
  }
  tension = 0;
  Vec pull;
  for (std::size_t i = last; i-- > 0;) {
    tension = tensions_[i].x + (i + 1 < last ? tensions_[i + 1].y * tension : 0);
    const Vec own = moves_[i] * std::clamp(tension, -kMostTension * beads[i].span, kMostTension * beads[i].span);
    beads[i + 1].at = beads[i + 1].at + (pull - own) * beads[i + 1].freedom;
    pull = own;
  }
}

// A bead that would cross the fence slides along it.
void Relaxation::keepInside(Chain& chain) const {
  for (std::size_t i = 0; i < chain.beads.size(); ++i) {
    Bead& bead = chain.beads[i];
    if (!bead.fenced) continue;
    const Segment move{fromPixels(starts_[i]), fromPixels(bead.at)};
    const std::vector<Fence::Post> posts = fence_.crossings(move);
    if (posts.empty()) continue;
    const Vec side = fence_.sides()[posts.front().side].to - fence_.sides()[posts.front().side].from;
    const Vec slid = move.from + side * (dot(move.to - move.from, side) / dot(side, side));
    bead.at = fence_.crossings({move.from, slid}).empty() ? toPixels(slid) : starts_[i];
  }
}

void Relaxation::restring() {
  auto chain = chains_.begin();
  for (std::size_t s = 0; s < thread_.size(); ++s) {
    const std::vector<Knot> old = std::exchange(thread_[s].knots, {});
    std::vector<Knot>& knots = thread_[s].knots;
    std::size_t next = 0;
    for (; chain != chains_.end() && chain->strand == s; ++chain) {
      while (next <= chain->first) knots.push_back(old[next++]);
      const std::vector<Bead>& beads = chain->beads;
      for (std::size_t i = 1; i + 1 < beads.size(); ++i) knots.push_back({fromPixels(beads[i].at)});
      next = chain->last;
    }
    while (next + (thread_[s].closed ? 1 : 0) < old.size()) knots.push_back(old[next++]);
  }
}

void Relaxation::advance(double calm) {
  unstring();
  if (how_.attracts) correctTones();
  std::size_t most = 0;
  for (const Chain& chain : chains_) most = std::max(most, chain.beads.size());
  for (std::vector<Vec>* vectors : {&starts_, &moves_, &tensions_}) vectors->resize(most);
  for (int round = 0; round < kRounds; ++round) {
    if (how_.attracts) {
      findExcess();
      potential_.solve();
    }
    for (Chain& chain : chains_) {
      pull(chain, calm);
      for (int twice = 0; twice < 2; ++twice) {
        stiffen(chain);
        tighten(chain);
      }
      keepInside(chain);
    }
  }
  // Links give a little, so the whole ends up a little longer or shorter than they would like.
  for (Chain& chain : chains_)
    for (std::size_t i = 0; i + 1 < chain.beads.size(); ++i)
      chain.beads[i].span = distance(chain.beads[i].at, chain.beads[i + 1].at);
  if (const double rest = sumOver(&Bead::rest); rest > 0)
    stretch_ = std::clamp(stretch_ + 1 - sumOver(&Bead::span) / rest, 0.6, 1.2);
  restring();
  untangle(thread_);
  addDetours(thread_, fence_, 0.15);
}

Thread Relaxation::result(double clearance) const {
  Thread thread = thread_;
  // Of two detours round one corner, parting takes one away. It then gets another, further in.
  constexpr int kMostTries = 30;
  for (int tries = 0; tries < kMostTries; ++tries) {
    const bool detoured = addDetours(thread, fence_, 0.1 + 0.25 * (tries % 7));
    if (!tightenCorners(thread, fence_) && !detoured && tries > 0) break;
    for (Strand& strand : thread)
      for (Knot& knot : strand.knots)
        knot = {Vec{std::round(knot.at.x / kStep), std::round(knot.at.y / kStep)} * kStep};
    part(thread, clearance);
  }
  return thread;
}

}  // namespace fp
