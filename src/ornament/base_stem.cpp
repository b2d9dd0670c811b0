#include "ornament/base_stem.h"

#include <bit>

#include "ornament/magnetic.h"
#include "ornament/plant.h"

namespace fp::ornament {
namespace {

constexpr double kKnotStep = 6;

Frame nextCopy(const Symmetry& symmetry) { return symmetry.turns > 1 ? symmetry.copies()[1] : Frame{}; }

// The stem without points that repeat the one before.
BaseStem distinct(const BaseStem& stem) {
  BaseStem kept = stem;
  kept.points.clear();
  kept.pressures.clear();
  for (std::size_t i = 0; i < stem.points.size(); ++i) {
    if (i > 0 && distance(stem.points[i], kept.points.back()) < 0.5) continue;
    kept.points.push_back(stem.points[i]);
    if (stem.pressures.size() == stem.points.size()) kept.pressures.push_back(stem.pressures[i]);
  }
  return kept;
}

// The width at a place that is counted in spans.
double baseWidth(const BaseStem& stem, Taper taper, double place) {
  const std::size_t count = stem.points.size();
  if (!stem.pressures.empty()) {
    const auto span = static_cast<std::size_t>(place);
    const double t = place - static_cast<double>(span);
    const double from = stem.pressures[span % count];
    return std::max(kTipWidth, stem.width * (from + (stem.pressures[(span + 1) % count] - from) * t * t * (3 - 2 * t)));
  }
  if (stem.closed) return stem.width;
  const double share = place / (static_cast<double>(count) - 1 + stem.scroll / kUsualSpan);
  return stem.width + (endWidth(taper, stem.width) - stem.width) * share;
}

// Sets lengths and headings from the knots' positions.
void measureSpine(Spine& spine, bool closed, const Frame& next) {
  const std::size_t last = spine.size() - 1;
  const Vec before = closed ? next.inverse()(spine[last - 1].at) : spine[0].at;
  const Vec after = closed ? next(spine[1].at) : spine[last].at;
  for (std::size_t i = 0; i <= last; ++i) {
    const Vec in = spine[i].at - (i > 0 ? spine[i - 1].at : before);
    const Vec out = (i < last ? spine[i + 1].at : after) - spine[i].at;
    spine[i].heading = unit(unit(in) * length(out) + unit(out) * length(in));
    if (dot(in, in) == 0 || dot(out, out) == 0) spine[i].heading = unit(in + out);
    spine[i].along = i > 0 ? spine[i - 1].along + length(in) : 0;
  }
}

// The strand that swings about a plain one, starting to the left for a side of 1.
Strand swung(const Strand& plain, const BaseStem& stem, double side, const Frame& next) {
  const Spine wave = runningWave(stem.wave);
  const double period = wave.back().along;
  // A closed stem starts on a crest, so that no crossing lies on the join.
  const double phase = stem.closed ? period / 4 : 0;
  const double lead = knotAt(wave, phase).at.x;
  const std::vector<std::size_t> runs = runsOf(plain.joints, stem.closed ? kInfinity : stem.wavelength * 0.8);
  Strand strand;
  std::vector<double> beside;  // The plain strand's length at each knot.
  for (std::size_t run = 1; run < runs.size(); ++run) {
    const double from = plain.joints[runs[run - 1]];
    const double size = plain.joints[runs[run]] - from;
    const double periods = std::max(1.0, std::round(size / stem.wavelength));
    const int steps =
        static_cast<int>(periods) * std::clamp(static_cast<int>(size / periods * period / kKnotStep), 16, 200);
    for (int step = run == 1 ? 0 : 1; step <= steps; ++step) {
      const double done = phase + period * periods * step / steps;
      const double whole = std::floor(done / period);
      const Vec offset = (knotAt(wave, done - whole * period).at + Vec{whole - lead, 0}) * (size / periods);
      Knot knot = knotAt(plain.spine, from + offset.x);
      // A wide swing runs backwards, even beyond the ends.
      knot.at = knot.at + turned({from + offset.x - knot.along, offset.y * side}, knot.heading);
      strand.spine.push_back(knot);
      beside.push_back(from + size * step / steps);
    }
  }
  measureSpine(strand.spine, stem.closed, next);
  for (const double joint : plain.joints) {
    const std::size_t knot = std::ranges::lower_bound(beside, joint - 1e-6) - beside.begin();
    strand.joints.push_back(strand.spine[std::min(knot, beside.size() - 1)].along);
  }
  return strand;
}

void splitRun(const std::vector<double>& joints, std::size_t from, std::size_t to, double least,
              std::vector<std::size_t>& runs) {
  const std::size_t middle = from + std::bit_floor(to - from - 1);
  if (middle > from && joints[middle] - joints[from] >= least) {
    // A short rest joins the run before it.
    splitRun(joints, from, middle, least, runs);
    if (joints[to] - joints[middle] < least / 2) {
      runs.back() = to;
    } else {
      splitRun(joints, middle, to, least, runs);
    }
  } else {
    runs.push_back(to);
  }
}

}  // namespace

double endWidth(Taper taper, double rootWidth) {
  if (taper == Taper::none) return rootWidth;
  return taper == Taper::point ? 0 : std::min(kTipWidth, rootWidth);
}

std::vector<std::size_t> runsOf(const std::vector<double>& joints, double least) {
  std::vector<std::size_t> runs{0};
  splitRun(joints, 0, joints.size() - 1, least, runs);
  return runs;
}

std::vector<std::vector<Vec>> spansOf(const BaseStem& stem, const Symmetry& symmetry) {
  std::vector<Vec> points = stem.points;
  if (points.size() < 2) return {};
  if (stem.closed) {
    const Frame next = nextCopy(symmetry);
    points.insert(points.begin(), next.inverse()(stem.points.back()));
    points.insert(points.end(), {next(stem.points[0]), next(stem.points[1])});
  } else {
    points.insert(points.begin(), points[0] * 2 - points[1]);
    points.push_back(points.back() * 2 - points[points.size() - 2]);
  }
  std::vector<std::vector<Vec>> spans(points.size() - 3);
  for (std::size_t i = 0; i < spans.size(); ++i) {
    const int steps = std::clamp(static_cast<int>(distance(points[i + 1], points[i + 2]) / kKnotStep), 4, 400);
    for (int step = 0; step <= steps; ++step)
      spans[i].push_back(catmullRom({points[i], points[i + 1], points[i + 2], points[i + 3]}, 1.0 * step / steps));
  }
  return spans;
}

std::vector<Strand> strandsOf(const BaseStem& stem, const Design& design) {
  const BaseStem kept = distinct(stem);
  const std::vector<std::vector<Vec>> spans = spansOf(kept, design.symmetry);
  if (spans.empty()) return {};
  Strand plain;
  std::vector<std::size_t> joints{0};
  for (std::size_t span = 0; span < spans.size(); ++span) {
    for (std::size_t step = span == 0 ? 0 : 1; step < spans[span].size(); ++step) {
      const double place =
          static_cast<double>(span) + static_cast<double>(step) / static_cast<double>(spans[span].size() - 1);
      plain.spine.push_back({.at = spans[span][step], .width = baseWidth(kept, design.taper, place)});
    }
    joints.push_back(plain.spine.size() - 1);
  }
  const Frame next = nextCopy(design.symmetry);
  measureSpine(plain.spine, stem.closed, next);
  for (const std::size_t knot : joints) plain.joints.push_back(plain.spine[knot].along);
  if (stem.wave <= 0) return {plain};
  std::vector<Strand> strands{swung(plain, stem, 1, next)};
  if (stem.twin) strands.push_back(swung(plain, stem, -1, next));
  return strands;
}

}  // namespace fp::ornament
