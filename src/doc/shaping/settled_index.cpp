#include "doc/shaping/settled_index.h"

#include "geom/maths.h"

namespace fp {
namespace {

// The links' feet keep their corners, and so stay straight.
Thread tiedTogether(const Settled& settled) {
  CurveLayer layer = settled.from;
  (layer.outline ? *layer.outline : layer.outline.emplace()).linked = true;
  const Frame toPens = frameOf(settled, layer).inverse();
  const Fence fence(mapped(lineFence(layer, -0.4 * layer.style.pen)->area(), toPens));
  const Thread rim = mapped(rimOf(layer), toPens);
  Thread all = settled.thread;
  all.insert(all.end(), rim.begin(), rim.end());
  Thread tied = withLinks(std::move(all), linksBetween(settled.thread, rim, fence, 0.5, false));
  for (Strand& strand : tied) {
    std::vector<Knot> knots;
    for (const Knot& knot : strand.knots) {
      const Vec eighths = knot.at * 8;
      const bool added = eighths != Vec{std::round(eighths.x), std::round(eighths.y)};
      knots.insert(knots.end(), added ? 2 : 1, knot);
    }
    strand.knots = std::move(knots);
  }
  return tied;
}

}  // namespace

Settled::Index& indexOf(const CurveLayer& layer) {
  const Settled& settled = *layer.flow.settled;
  const bool linked = isLinked(layer);
  if (settled.index && settled.index->linked == linked) return *settled.index;
  Settled::Index& index = *(settled.index = std::make_shared<Settled::Index>(Settled::Index{linked}));
  if (linked) index.tied = tiedTogether(settled);
  for (const Strand& strand : linked ? index.tied : settled.thread) {
    for (std::size_t i = 0; i < strand.knots.size(); ++i) {
      if (i % Settled::Index::kBatch == 0) {
        index.boxes.emplace_back();
        index.starts.push_back(index.length);
      }
      for (const Vec p : cornerOf(strand, i)) index.boxes.back().add(p);
      index.length += lengthOf(cornerOf(strand, i));
    }
  }
  return index;
}

const Thread& shownThread(const CurveLayer& layer) {
  return indexOf(layer).linked ? indexOf(layer).tied : layer.flow.settled->thread;
}

void findSpacings(const Thread& thread, Settled::Index& index) {
  if (!index.spacings.empty() || thread.empty()) return;
  Box box;
  for (const Box& each : index.boxes) box.add(each);
  // A pixel is two pens. The plane starts on a coarse grid, so that a change in one place alters no spacing elsewhere.
  constexpr double kGrid = 256;
  box.min = Box{box.grown(2).min / kGrid, box.max}.snapped().min * kGrid;
  const Frame toPlane = Frame::scaling(0.5) * Frame::shift(-box.min);
  Plane ink(static_cast<int>(box.size().x / 2) + 4, static_cast<int>(box.size().y / 2) + 4);
  for (const Strand& strand : thread) {
    for (std::size_t i = 0; i < strand.links(); ++i) {
      const auto [from, to] = strand.link(i);
      deposit(ink, toPlane(from), toPlane(to), distance(from, to) / 2, 0.5);
    }
  }
  std::vector<Plane> blurs{spread(std::move(ink), 0.7)};
  for (int scale = 1; scale < 8; ++scale) {
    Plane half;
    halve(blurs.back(), half);
    soften(half);
    blurs.push_back(std::move(half));
  }
  for (const Strand& strand : thread) {
    for (const Knot& knot : strand.knots) {
      // The finest blur that is wide enough to take in the next run.
      double density = sampleOf(blurs[0], toPlane(knot.at));
      for (std::size_t scale = 1; scale < blurs.size(); ++scale) {
        const double size = 1 << scale;
        const double share = std::clamp(2.2 - 3 * density * size, 0.0, 1.0);
        if (share > 0) density += share * (sampleOf(blurs[scale], toPlane(knot.at) / size) - density);
      }
      const double steps = Settled::Index::kSteps * (1 - maths::log(std::max(density, 1e-4)));
      index.spacings.push_back(static_cast<std::uint8_t>(std::max(0L, std::lround(steps))));
    }
  }
}

Box settledBetween(const CurveLayer& layer, double from, double to) {
  const Settled::Index& index = indexOf(layer);
  Box box;
  for (std::size_t i = 0; i < index.boxes.size() && index.starts[i] <= to * index.length; ++i)
    if (i + 1 == index.boxes.size() || index.starts[i + 1] >= from * index.length) box.add(index.boxes[i]);
  return box.empty() ? box : box.mapped(frameOf(*layer.flow.settled, layer));
}

LineSize sizeOfSettled(const CurveLayer& layer) {
  return {static_cast<double>(linksOf(shownThread(layer))), static_cast<double>(shownThread(layer).size()),
          indexOf(layer).length * layer.flow.settled->from.style.pen};
}

}  // namespace fp
