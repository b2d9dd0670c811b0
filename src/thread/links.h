// Ties separate lines into one, by the shortest links between them. A link is two strokes side by side.
#pragma once

#include "thread/fence.h"

namespace fp {

struct Link {
  std::array<Segment, 2> feet;  // The segments of the two lines that it starts from,
  std::array<Segment, 2> strokes;
};

// `edges` are parts of the lines that a link may start from, each within the part of the fence's area that it runs
// along. `rims` are loops outside the fence, which are tied in too. Strokes are `gap` apart. If the edges are
// `partial`, no link starts where it would run inside the fence.
std::vector<Link> linksBetween(const Thread& edges, const Thread& rims, const Fence& fence, double gap, bool partial);
// Requires a thread that has the links' feet.
Thread withLinks(Thread thread, std::span<const Link> links);

}  // namespace fp
