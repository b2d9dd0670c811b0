#pragma once

// The parts of a curve layer's picture, for draw.cpp.

#include "curve/average.h"
#include "curve/trace.h"
#include "doc/shaping/settled.h"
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
// How far ink can lie beyond a cell's bounding disc.
inline double inkMargin(const LineStyle& style, const Target& target) {
  return widestLine(style, target) / 2 + (target.pixels ? 3 : 0);
}
inline bool variesInWidth(const LineStyle& style) {
  return style.width != WidthMode::pen && style.width != WidthMode::hairline;
}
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

// Beyond this many of a target's units to the millimetre, doubles cannot place what lies on the page.
inline constexpr double kFinestOnPage = 1e11;

// These are in shaping/draw_fenced.cpp. The part of the page that can show in a target:
Box seenOnPage(const CurveLayer& layer, const Target& target);
// Runs `send` with a sink that takes the page's coordinates.
void fromPage(const Target& target, PathSink& sink, const std::function<void(PathSink&)>& send);
// Runs `send` with a sink that cuts at a fence on the page.
void cutAtFence(const CurveLayer& layer, const Target& target, const Fence& fence, const Notches& notches,
                PathSink& sink, const std::function<void(PathSink&)>& send);
void drawFencedLine(const CurveLayer& layer, const Target& target, PathSink& sink, const bool* stop);
// The outline itself, if it is drawn and is no part of the line.
void drawRim(const CurveLayer& layer, const Target& target, PathSink& sink);
// Boxes on the page that hold what differs between two fenced layers, other than their trees.
std::vector<Box> changedEdges(const CurveLayer& before, const CurveLayer& after);

// These are in shaping/draw_settled.cpp, and require a layer that flows. The parts of its tree that are drawn as
// lattice:
LevelTree patchesOf(const CurveLayer& layer, const Target& target);

void drawSettledLine(const CurveLayer& layer, const Target& target, PathSink& sink, const bool* stop);
void drawSettledFill(const CurveLayer& layer, const Target& target, PathSink& sink);

}  // namespace fp
