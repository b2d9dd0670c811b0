// Functions that give the same bits natively and in wasm, which the standard library's do not.
// Whatever decides a result uses these.
#pragma once

#include <cstdint>

#include "geom/vec.h"

namespace fp::maths {

double exp(double x);
double log(double x);  // Requires x > 0.
inline double pow(double base, double exponent) { return exp(exponent * log(base)); }

// (cos, sin) of an angle in degrees; exact at multiples of 90.
Vec heading(double degrees);
// The angle of a direction in degrees, in (-180, 180]; 0 for no direction.
double degrees(Vec direction);

// A number in [0, 1) that looks random and depends on the three arguments alone.
double hash(std::int64_t i, std::int64_t j, std::uint32_t seed);

}  // namespace fp::maths
