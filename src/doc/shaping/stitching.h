// A curve layer's line within its outline.
#pragma once

#include "doc/draw.h"
#include "thread/balance.h"
#include "thread/fence_sink.h"
#include "thread/links.h"

namespace fp {

using FencePtr = std::shared_ptr<const Fence>;

// Whether its line is cut at a fence, and not merely at a bleed's box or nowhere.
inline bool isFenced(const CurveLayer& layer) { return layer.outline && (layer.outline->shape || layer.bleed); }
// Whether the curve is a single line, which can be sewn together again.
inline bool isOneLine(const Rule& rule) { return !rule.jumps() && rule.paths().size() == 1; }
// The width, in mm, that outlines and Flow work at.
double penOf(const LineStyle& style);
// The level beyond which they leave the lattice as it is.
inline Level penLevel(const CurveLayer& layer) { return finestLevel(layer, {}); }

// Where the line may be: its shape within its bleed's box, on the page. With neither, a box that holds all of it.
Area areaOf(const CurveLayer& layer);
// The same, smaller by `inset` all round.
FencePtr fenceOf(const CurveLayer& layer, double inset);
// The one that the middle of the line stays in, less a `margin`.
FencePtr lineFence(const CurveLayer& layer, double margin = 0);

// The line round its edges, if that is drawn.
Thread rimOf(const CurveLayer& layer);
// Whether the parts of its line are tied together, and to that line too.
inline bool isLinked(const CurveLayer& layer) {
  return isFenced(layer) && layer.outline && layer.outline->linked && isOneLine(*layer.rule);
}

// Strokes on the page. Unless the line has one width, a style's is the distance between the line's runs.
struct StyledThread {
  Thread thread;
  std::vector<PathStyle> styles;
};

// The one in which the line has about the pen's width.
inline PathStyle plainStyleOf(const CurveLayer& layer) {
  return {Ink::line, layer.style.colour, 3 * penOf(layer.style)};
}

struct LineSize {
  double segments = 0;
  double lines = 0;
  double length = 0;  // Millimetres.
};

struct Seams {
  std::size_t lines = 0;
  double shortening = 0;  // Roughly how much shorter the line is than the whole tree's.
  StyledThread joins;     // With the links' strokes.
  std::vector<Box> boxes;
  Notches notches;
};

struct Stitching {
  LevelTree tree;  // The layer's, balanced.
  LevelTree given;
  FencePtr fence;  // That the lattice is cut at.
  std::shared_ptr<const Seams> seams;
  FencePtr seamsFence;  // In a draft of another outline, one to cut the seams at.
};

// These require a fenced layer, and take levels beyond `cap` for it. Both are remembered for a while.
std::shared_ptr<const Stitching> stitchingOf(const CurveLayer& layer, Level cap = kNoLimit);
std::shared_ptr<const StyledThread> sewnLineOf(const CurveLayer& layer, Level cap = kNoLimit);
// The one that an animation reveals. Whatever the layer's width, a style's is the distance between the line's runs.
std::shared_ptr<const StyledThread> revealedLineOf(const CurveLayer& layer, Level cap = kNoLimit);
// A whole line can take a hundred megabytes, so whoever has asked for one calls this when done with it.
void forgetLongSewnLine();

// Whether any layer's stitching is remembered or not needed; and making it, in slices.
bool isPrepared(const CurveLayer& layer);
void prepare(const CurveLayer& layer);

// Whether the whole of it has no more than about so many.
bool canBeHeld(const CurveLayer& layer, double mostKnots);
// An animation holds the line for as long as it is open, and sews it before its first frame.
inline constexpr double kMostKnotsAnimated = 2e6;

// Any layer's lattice for this tree, within its area, as straight segments to within `tolerance`.
Thread latticeOf(const CurveLayer& layer, const LevelTree& tree, double tolerance);

// Lets a layer that a drag has made of `before` be drawn quickly; and takes that back.
void draft(CurveLayer& layer, const CurveLayer& before);
inline void endDraft(CurveLayer& layer) {
  if (layer.outline) layer.outline->draft = nullptr;
}

}  // namespace fp
