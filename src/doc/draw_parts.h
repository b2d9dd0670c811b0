#pragma once

// The parts of a curve layer's picture, for draw.cpp.

#include "curve/average.h"
#include "curve/trace.h"
#include "doc/draw.h"
#include "geom/far_paths.h"

namespace fp {

// In pixels, the closest spacing at which lines, and cells' outlines, still read as such.
inline constexpr double kFinestLine = 1.3;
inline constexpr double kFinestCells = 2.6;
// How many parts of a toned cell are looked at: a few to each of its pixels.
inline constexpr double kToneParts = 24;

double baseWidth(const LineStyle& style, const Target& target);
// The most that the line can be wide, whatever its spacing; a ribbon is allowed for by Window::reach.
double widestLine(const LineStyle& style, const Target& target);
Cornering corneringOf(const CurveLayer& layer);
inline bool showsTiles(const CurveLayer& layer) { return layer.rule->tiling() && layer.style.show != Show::curve; }

// Runs `send` with a sink that takes paths however far they reach.
template <class Send>
void fromAnyDistance(const Target& target, PathSink& sink, const Send& send) {
  FarPathSink far(sink);
  send(target.fromPage.anchor ? far : sink);
}

// Covers a cell, and the gaps between it and its neighbours, with a flat tone.
inline void drawTone(const Disc& disc, PathStyle style, PathSink& sink) {
  style.width = 2 * disc.radius + 1;
  sink.path(style, {&disc.centre, 1}, false);
}

void drawCells(const CurveLayer& layer, const Target& target, PathSink& sink, const bool* stop);
void drawFill(const CurveLayer& layer, const Target& target, PathSink& sink, const bool* stop);
void drawLine(const CurveLayer& layer, const Target& target, const Window& window, PathSink& sink, const bool* stop);

}  // namespace fp
