// A drawing as plain strokes and fills.
#pragma once

#include "curve/walk.h"
#include "doc/drawing.h"
#include "geom/path.h"

namespace fp {

// The width of a layer's line where its runs are this far apart.
double lineWidth(const LineStyle& style, const Target& target, double spacing);
// The share of the paper that its ink covers there, overlaps counted twice. A ribbon covers the same share at any
// spacing, so it goes by its pen.
double inkAtSpacing(LineStyle style, const Target& target, double spacing);

// The window in which a layer's line is walked.
Window lineWindow(const CurveLayer& layer, const Target& target);

// The first whole level beyond which a target in millimetres shows no more: the line is solid there, or very fine.
Level finestLevel(const CurveLayer& layer, const Target& target);

// The levels at the two ends of the palette, when colour goes by level.
std::pair<Level, Level> colouredLevels(const CurveLayer& layer, const Reveal& reveal = {});

// Draws the backdrop, the cells, the fill, the line and its end marks. Stops early once `stop`, if given, is set.
void draw(const CurveLayer& layer, const Target& target, PathSink& sink, const bool* stop = nullptr);

// Boxes of the target that together hold all that differs between two layers' pictures. `earlier` is how
// `before` was revealed.
std::vector<Box> changedBounds(const CurveLayer& before, const CurveLayer& after, const Target& target,
                               const Reveal& earlier = {});

// The same for a layer of any kind, whatever its opacity and whether or not it is visible. An image has no paths.
void draw(const Layer& layer, const Target& target, PathSink& sink, const bool* stop = nullptr);
std::vector<Box> changedBounds(const Layer& before, const Layer& after, const Target& target);

// Drawing a layer begins with long work, if it has a plant to grow or a line to sew that is not remembered. This does
// that work ahead, in slices.
void prepare(const Layer& layer);
bool isPrepared(const Layer& layer);

// Whether a layer is only strokes and tints in its line's and its cells' colours, which shaders can draw.
bool isPlain(const CurveLayer& layer);
bool isPlain(const Layer& layer);
// Whether a target shows a layer.
bool shows(const Target& target, const Layer& layer);

}  // namespace fp
