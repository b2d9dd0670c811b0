// An ornament's points, in its design's coordinates. A region's points change together with their symmetric partners.
#pragma once

#include <optional>
#include <vector>

#include "features/ornament/ornament_state.h"
#include "ornament/design.h"

namespace fp {

struct PlacedHandle {
  OrnamentHandle handle;
  Vec at;
};

std::vector<PlacedHandle> handlesOf(const ornament::Design& design);
// None if the design has no such point.
std::optional<Vec> placeOf(const ornament::Design& design, const OrnamentHandle& handle);
std::optional<OrnamentHandle> handleNear(const ornament::Design& design, Vec p, double reach);

// The line from each point of a stem or a region to the next, under the first one's handle.
struct Guide {
  OrnamentHandle from;
  std::vector<Vec> line;
};
std::vector<Guide> guidesOf(const ornament::Design& design);

// Whole numbers within the range that files allow.
Vec designPoint(Vec p);

// These require a handle that the design has.
void moveHandle(ornament::Design& design, const OrnamentHandle& handle, Vec to);
// A stem or an outline that would have too few points left goes whole.
void deleteHandle(ornament::Design& design, const OrnamentHandle& handle);
// Adds a point to the guide that passes within reach, if one does.
std::optional<OrnamentHandle> insertHandle(ornament::Design& design, Vec p, double reach);

}  // namespace fp
