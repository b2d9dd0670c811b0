#pragma once

#include "ornament/plant.h"

namespace fp::ornament {

// Fills the ground, then leaves, stems and flowers, as they stand at a time from 0 to the plant's duration.
// `frame` leads to the sink's coordinates; what cannot reach `box` there is left out.
void paint(const Plant& plant, const Look& look, const Frame& frame, const Box& box, PathSink& sink,
           double time = kInfinity);

// One piece of clip art.
void paint(const Art& art, const Palette& palette, const Frame& frame, PathSink& sink);

}  // namespace fp::ornament
