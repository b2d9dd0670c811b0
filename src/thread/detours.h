// Keeps a line of straight segments within a fence. Lengths are in pens, and it may stray over by a quarter of one.
#pragma once

#include "thread/fence.h"

namespace fp {

// The point, or if it is outside the nearest that is inside, if there is one within reach.
Vec pennedIn(const Fence& fence, Vec p, double reach);

// Each of these returns whether it changed anything. Leads links that cut across the fence round, `inset` inside it.
bool addDetours(Thread& thread, const Fence& fence, double inset);
// Adds knots where a corner, once it is rounded, would cut across.
bool tightenCorners(Thread& thread, const Fence& fence);

}  // namespace fp
