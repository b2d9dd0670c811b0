#pragma once

#include "geom/area.h"
#include "thread/pyramid.h"

namespace fp {

// A stroke of the comb.
struct Combing {
  std::vector<Vec> points;
  double radius = 1;
  bool erases = false;  // It gives the direction back to the picture.

  bool operator==(const Combing&) const = default;
};

// A direction for each pixel, as the cosine and the sine of twice its angle, times how much it matters.
struct Grain {
  Plane cosine;
  Plane sine;
};

// What a line should become. Lengths are in widths of the pen, and so are the planes' pixels.
struct Wish {
  Vec corner;  // Where the planes start.
  Plane ink;   // The line's length for each pixel.
  Grain grain;
};

// Along the picture's edges.
Grain grainOf(const Plane& ink);
// Lays the comb's strokes, in pixels, over a grain.
void comb(Grain& grain, std::span<const Combing> strokes);
// The share of each pixel that is inside. The area is in pixels.
Plane coverOf(const Area& area, int width, int height);

}  // namespace fp
