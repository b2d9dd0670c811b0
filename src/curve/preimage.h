// Between times and parts of the plane.
#pragma once

#include <functional>
#include <optional>

#include "curve/rule.h"

namespace fp {

// A time at which the curve comes nearest to a point of `top`'s target space, to within `resolution`. None if it
// stays further off than `reach`.
std::optional<double> timeAt(const Rule& rule, const Cell& top, Vec point, double resolution, double reach);

// Discs of a radius up to `grain` that cover what the curve fills from one time to another, as far as that meets a box.
// Each comes with its own time.
void coverInterval(const Rule& rule, const Cell& top, double from, double to, const Box& box, double grain,
                   const std::function<void(const Disc&, double t)>& visit);

}  // namespace fp
