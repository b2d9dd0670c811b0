// What each kind of level does to a bed.
#pragma once

#include "base/slices.h"
#include "ornament/bed.h"

namespace fp::ornament {

// Goes by how the bed was when the work began, however often that is broken off.
template <class Work>
void unlessSpent(const Bed& bed, const Work& work) {
  if (!once([&] { return bed.spent(); }, 0)) work();
}

// Along the stems (stem_passes.cpp).
void branch(Bed& bed, const Level& level);
void dress(Bed& bed, const Level& level);

// In the empty circles (room_passes.cpp).
void fill(Bed& bed, const Level& level);
void sow(Bed& bed, const Level& level);
void scatter(Bed& bed, const Level& level);

}  // namespace fp::ornament
