#include "features/ornament/ornament_handles.h"

#include <algorithm>
#include <cmath>
#include <span>
#include <utility>

#include "geom/polygon.h"
#include "ornament/base_stem.h"

namespace fp {
namespace {

using ornament::Design;
using Of = OrnamentHandle::Of;

constexpr double kSamePlace = 2.5;  // Points are whole numbers, so a turned copy misses its partner a little.

template <class List>
auto iteratorAt(List& list, std::size_t index) {
  return list.begin() + static_cast<std::ptrdiff_t>(index);
}

std::vector<Frame> regionCopies(const Design& design) {
  return design.symmetry.repeats() ? std::vector<Frame>(1) : design.symmetry.copies();
}

// A region's point and its partners, the first of which is itself, each with the copy that leads to it.
std::vector<std::pair<OrnamentHandle, Frame>> partnersOf(const Design& design, const OrnamentHandle& handle) {
  std::vector<std::pair<OrnamentHandle, Frame>> partners{{handle, {}}};
  const Vec at = design.region[handle.line][handle.point].at;
  const std::vector<PlacedHandle> all = handlesOf(design);
  const std::vector<Frame> copies = regionCopies(design);
  for (const Frame& copy : std::span(copies).subspan(1))
    for (const PlacedHandle& other : all)
      if (other.handle.of == Of::region && distance(other.at, copy(at)) < kSamePlace)
        partners.emplace_back(other.handle, copy);
  return partners;
}

std::optional<OrnamentHandle> guideNear(const Design& design, Vec p, double reach, bool regionOnly) {
  std::optional<OrnamentHandle> nearest;
  for (const Guide& guide : guidesOf(design)) {
    for (std::size_t i = 1; i < guide.line.size() && (!regionOnly || guide.from.of == Of::region); ++i) {
      const double away = distanceToSegment(p, guide.line[i - 1], guide.line[i]);
      if (away >= reach) continue;
      reach = away;
      nearest = guide.from;
    }
  }
  return nearest;
}

void insertInRegion(Design& design, const OrnamentHandle& after, Vec p) {
  ornament::Outline& outline = design.region[after.line];
  // On a straight side it is a corner, so that the side stays straight.
  const bool corner = outline[after.point].corner && outline[(after.point + 1) % outline.size()].corner;
  if (outline.size() < ornament::kMaxPoints)
    outline.insert(iteratorAt(outline, after.point + 1), {designPoint(p), corner});
}

}  // namespace

std::vector<PlacedHandle> handlesOf(const Design& design) {
  std::vector<PlacedHandle> handles;
  for (std::size_t line = 0; line < design.stems.size(); ++line)
    for (std::size_t i = 0; i < design.stems[line].points.size(); ++i)
      handles.push_back({{Of::stem, line, i}, design.stems[line].points[i]});
  for (std::size_t line = 0; line < design.region.size(); ++line)
    for (std::size_t i = 0; i < design.region[line].size(); ++i)
      handles.push_back({{Of::region, line, i}, design.region[line][i].at});
  for (std::size_t i = 0; i < design.blooms.size(); ++i) handles.push_back({{Of::bloom, i, 0}, design.blooms[i].at});
  return handles;
}

std::optional<Vec> placeOf(const Design& design, const OrnamentHandle& handle) {
  const auto [of, line, point] = handle;
  if (of == Of::stem && line < design.stems.size() && point < design.stems[line].points.size())
    return design.stems[line].points[point];
  if (of == Of::region && line < design.region.size() && point < design.region[line].size())
    return design.region[line][point].at;
  if (of == Of::bloom && line < design.blooms.size()) return design.blooms[line].at;
  return std::nullopt;
}

std::optional<OrnamentHandle> handleNear(const Design& design, Vec p, double reach) {
  std::optional<OrnamentHandle> nearest;
  for (const PlacedHandle& each : handlesOf(design)) {
    if (distance(each.at, p) > reach) continue;
    reach = distance(each.at, p);
    nearest = each.handle;
  }
  return nearest;
}

std::vector<Guide> guidesOf(const Design& design) {
  std::vector<Guide> guides;
  for (std::size_t line = 0; line < design.stems.size(); ++line) {
    std::size_t point = 0;
    for (std::vector<Vec>& span : spansOf(design.stems[line], design.symmetry))
      guides.push_back({{Of::stem, line, point++}, std::move(span)});
  }
  for (std::size_t line = 0; line < design.region.size(); ++line) {
    const ornament::Outline& outline = design.region[line];
    for (std::size_t i = 0; i < outline.size(); ++i)
      guides.push_back(
          {{Of::region, line, i}, ornament::flattened({{outline[i].at, {spanOf(outline, i)}}}, 0.3).front()});
  }
  return guides;
}

Vec designPoint(Vec p) {
  const auto [least, most] = ornament::range::kCoordinate;
  return {std::round(std::clamp(p.x, least, most)) + 0.0, std::round(std::clamp(p.y, least, most)) + 0.0};
}

void moveHandle(Design& design, const OrnamentHandle& handle, Vec to) {
  if (handle.of == Of::stem) {
    design.stems[handle.line].points[handle.point] = designPoint(to);
  } else if (handle.of == Of::bloom) {
    // A flower at the root of a stem takes the root along.
    const Vec from = std::exchange(design.blooms[handle.line].at, designPoint(to));
    for (ornament::BaseStem& stem : design.stems)
      if (stem.points.front() == from) stem.points.front() = designPoint(to);
  } else {
    const auto partners = partnersOf(design, handle);
    // A point on a mirror line is its own partner, and stays on the line.
    for (const auto& [partner, copy] : partners)
      if (partner == handle) to = lerp(to, copy(to), 0.5);
    for (const auto& [partner, copy] : partners) design.region[partner.line][partner.point].at = designPoint(copy(to));
  }
}

void deleteHandle(Design& design, const OrnamentHandle& handle) {
  if (handle.of == Of::stem) {
    ornament::BaseStem& stem = design.stems[handle.line];
    stem.points.erase(iteratorAt(stem.points, handle.point));
    if (!stem.pressures.empty()) stem.pressures.erase(iteratorAt(stem.pressures, handle.point));
    if (stem.points.size() < 2) design.stems.erase(iteratorAt(design.stems, handle.line));
  } else if (handle.of == Of::bloom) {
    design.blooms.erase(iteratorAt(design.blooms, handle.line));
  } else {
    const Vec gone{kInfinity, kInfinity};
    for (const auto& [partner, copy] : partnersOf(design, handle)) design.region[partner.line][partner.point].at = gone;
    for (ornament::Outline& outline : design.region)
      std::erase_if(outline, [&](const auto& point) { return point.at == gone; });
    std::erase_if(design.region, [](const ornament::Outline& outline) { return outline.size() < 3; });
  }
}

std::optional<OrnamentHandle> insertHandle(Design& design, Vec p, double reach) {
  const std::optional<OrnamentHandle> after = guideNear(design, p, reach, false);
  if (!after) return std::nullopt;
  if (after->of == Of::stem) {
    ornament::BaseStem& stem = design.stems[after->line];
    if (stem.points.size() >= ornament::kMaxPoints) return std::nullopt;
    stem.points.insert(iteratorAt(stem.points, after->point + 1), designPoint(p));
    if (!stem.pressures.empty())
      stem.pressures.insert(iteratorAt(stem.pressures, after->point + 1), stem.pressures[after->point]);
    return OrnamentHandle{Of::stem, after->line, after->point + 1};
  }
  for (const Frame& copy : regionCopies(design)) {
    const auto span = guideNear(design, copy(p), reach, true);
    if (span && !handleNear(design, copy(p), kSamePlace)) insertInRegion(design, *span, copy(p));
  }
  return handleNear(design, p, kSamePlace);
}

}  // namespace fp
