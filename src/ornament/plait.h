#pragma once

#include "ornament/plant.h"

namespace fp::ornament {

// Makes the plant's stems go over and under in turn where they cross themselves, each other or their copies.
// `box` holds most of them.
void plait(Plant& plant, const Box& box);

}  // namespace fp::ornament
