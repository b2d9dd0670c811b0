#include "ornament/plait.h"

#include "ornament/buckets.h"

namespace fp::ornament {
namespace {

constexpr double kCutBack = 2.5;
constexpr double kMostPairs = 4e6;  // A scribble has crossings by the million; beyond this, its stems just overlap.

struct Passage {
  std::size_t stem = 0;
  double along = 0;

  auto operator<=>(const Passage&) const = default;
};

// Where one stem meets a copy of another.
struct Crossing {
  std::array<Passage, 2> passages;
  Frame copy;  // Of the second.
  std::optional<std::size_t> under;
};

struct Chord {
  Vec from;
  Vec to;
  std::size_t stem = 0;
  std::size_t knot = 0;  // At its end.
  std::size_t copy = 0;
};

Buckets<Chord> chordsOf(const Plant& plant, const Box& box, std::vector<Frame>& copies, double& longest) {
  Buckets<Chord> chords(box, 24);
  for (std::size_t stem = 0; stem < plant.stems.size(); ++stem) {
    const Spine& spine = plant.stems[stem].spine;
    Box bounds;
    for (const Knot& knot : spine) bounds.add(knot.at);
    for (const Frame& copy : plant.symmetry.copies()) {
      plant.symmetry.forShifts(bounds.mapped(copy), box, [&](Vec shift) {
        const Frame& frame = copies.emplace_back(Frame::shift(shift) * copy);
        for (std::size_t i = 1; i < spine.size(); ++i) {
          const Chord chord{frame(spine[i - 1].at), frame(spine[i].at), stem, i, copies.size() - 1};
          longest = std::max(longest, distance(chord.from, chord.to));
          if (box.contains(chord.from)) chords.add(chord.from, chord);
        }
      });
    }
  }
  return chords;
}

std::vector<Crossing> crossingsOf(const Plant& plant, const Box& box) {
  std::vector<Frame> copies;
  double longest = 0;
  const Buckets<Chord> chords = chordsOf(plant, box, copies, longest);
  const auto passage = [&](std::size_t stem, std::size_t knot, double t) {
    const Spine& spine = plant.stems[stem].spine;
    return Passage{stem, spine[knot - 1].along + (spine[knot].along - spine[knot - 1].along) * t};
  };
  const auto inner = [&](const Passage& p) { return p.along > 12 && p.along < plant.stems[p.stem].length() - 12; };
  std::vector<Crossing> crossings;
  double pairs = 0;
  for (std::size_t stem = 0; stem < plant.stems.size(); ++stem) {
    const Spine& spine = plant.stems[stem].spine;
    for (std::size_t i = 1; i < spine.size() && pairs < kMostPairs; ++i) {
      const Vec shift = plant.symmetry.wrapped(spine[i].at) - spine[i].at;
      const Vec from = spine[i - 1].at + shift;
      const Vec way = spine[i].at - spine[i - 1].at;
      chords.near(Box::around({from, longest + length(way)}), [&](const Chord& chord) {
        ++pairs;
        const double slant = cross(way, chord.to - chord.from);
        if (std::abs(slant) < 1e-9) return;
        // The ranges are offset so that a crossing exactly on a knot, as twin strands have, is found just once.
        const double t = cross(chord.from - from, chord.to - chord.from) / slant + 1e-3;
        const double u = cross(chord.from - from, way) / slant + 1e-3;
        if (t < 0 || t >= 1 || u < 0 || u >= 1) return;
        const Passage first = passage(stem, i, t);
        const Passage second = passage(chord.stem, chord.knot, u);
        // A stem that meets its mirror image cannot go over it and stay symmetric.
        if (Passage{stem, first.along + 1} < second && inner(first) && inner(second))
          crossings.push_back({{first, second}, Frame::shift(-shift) * copies[chord.copy], {}});
      });
    }
  }
  return crossings;
}

// Goes along each stem, taking every second crossing underneath unless an earlier stem has settled it.
void alternate(std::vector<Crossing>& crossings) {
  std::vector<std::pair<Passage, std::size_t>> order;
  order.reserve(2 * crossings.size());
  for (std::size_t i = 0; i < 2 * crossings.size(); ++i) order.emplace_back(crossings[i / 2].passages[i % 2], i);
  std::ranges::sort(order, [](const auto& a, const auto& b) { return a < b; });
  bool wasUnder = false;
  for (const auto& [passage, index] : order) {
    std::optional<std::size_t>& under = crossings[index / 2].under;
    if (!under) under = wasUnder ? 1 - index % 2 : index % 2;
    wasUnder = under == index % 2;
  }
}

// The cut that runs alongside the upper stem.
std::optional<Underpass> underpassOf(const Knot& lower, Vec upperHeading, double upperWidth) {
  const double sine = cross(lower.heading, upperHeading);
  if (std::abs(sine) < 0.2) return std::nullopt;
  const double half = (upperWidth / 2 + kCutBack) / std::abs(sine);
  const double skew = lower.width / 2 * dot(lower.heading, upperHeading) / sine;
  return Underpass{{lower.along + skew - half, lower.along - skew - half},
                   {lower.along + skew + half, lower.along - skew + half}};
}

}  // namespace

void plait(Plant& plant, const Box& box) {
  std::vector<Crossing> crossings = crossingsOf(plant, box);
  alternate(crossings);
  for (const Crossing& crossing : crossings) {
    std::array<Knot, 2> knots;
    for (const std::size_t i : {0U, 1U})
      knots[i] = knotAt(plant.stems[crossing.passages[i].stem].spine, crossing.passages[i].along);
    knots[1].heading = crossing.copy.direction(knots[1].heading);
    const std::size_t under = crossing.under.value_or(0);
    auto cut = underpassOf(knots[under], knots[1 - under].heading, knots[1 - under].width);
    if (!cut) continue;
    if (under == 1 && cross(crossing.copy.u, crossing.copy.v) < 0)
      cut = Underpass{{cut->from[1], cut->from[0]}, {cut->to[1], cut->to[0]}};
    plant.stems[crossing.passages[under].stem].underpasses.push_back(*cut);
  }
  for (Stem& stem : plant.stems)
    std::ranges::stable_sort(stem.underpasses, {}, [](const Underpass& cut) { return cut.from[0]; });
}

}  // namespace fp::ornament
