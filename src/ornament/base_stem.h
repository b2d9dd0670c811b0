#pragma once

#include "ornament/design.h"
#include "ornament/spine.h"

namespace fp::ornament {

// Places on a base stem are counted in spans, so that bending one moves nothing on another. Against the end scroll's
// length, a span counts for this much.
inline constexpr double kUsualSpan = 150;

// One strand of a base stem, without its end scroll.
struct Strand {
  Spine spine;
  std::vector<double> joints;  // Its length at each of the stem's points.
};

// One strand, or two for a twin; none if the stem's points are all at one place. Widths follow the stem's points, not
// its length, so that moving one changes only the spans beside it.
std::vector<Strand> strandsOf(const BaseStem& stem, const Design& design);

// The spline through the points, with no wave: for each span, points along it.
std::vector<std::vector<Vec>> spansOf(const BaseStem& stem, const Symmetry& symmetry);

// Groups neighbouring spans into runs of about `least` or more, and gives the joints between the runs, from 0 to the
// last. A change to one span's length regroups only the spans near it.
std::vector<std::size_t> runsOf(const std::vector<double>& joints, double least);

// The width at a stem's end.
double endWidth(Taper taper, double rootWidth);

}  // namespace fp::ornament
