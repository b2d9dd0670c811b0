// A region as a few points that can be dragged and that fit in a link.
#pragma once

#include "ornament/contour.h"

namespace fp::ornament {

struct OutlinePoint {
  Vec at;
  bool corner = false;

  bool operator==(const OutlinePoint&) const = default;
};

// A closed curve through its points. It is smooth but at corners, and straight between two of those.
using Outline = std::vector<OutlinePoint>;

// The curve from one point to the next.
Cubic spanOf(const Outline& outline, std::size_t from);
// One contour for each outline that has points.
Shape shapeOf(const std::vector<Outline>& outlines);

// Outlines at whole coordinates that follow an area's edge. They keep every corner, and leave out specks. Smooth
// points are added until the edge is met or there are `budget` in all.
std::vector<Outline> fitOutlines(const Area& area, std::size_t budget);

}  // namespace fp::ornament
