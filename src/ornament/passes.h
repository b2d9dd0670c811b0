// What each kind of level does to a bed.
#pragma once

#include "ornament/bed.h"

namespace fp::ornament {

// Along the stems (stem_passes.cpp).
void branch(Bed& bed, const Level& level);
void dress(Bed& bed, const Level& level);

// In the empty circles (room_passes.cpp).
void fill(Bed& bed, const Level& level);
void sow(Bed& bed, const Level& level);
void scatter(Bed& bed, const Level& level);

}  // namespace fp::ornament
