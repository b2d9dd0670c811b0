// Where a layer's parts lie on the page, and where a curve lies by itself.
#pragma once

#include "doc/curve_layer.h"

namespace fp {

// An ornament or a text has only the placement, and an image only the photo's box.
struct Lie {
  Placement placement;
  std::optional<Bleed> bleed;
  Box tints;  // These two are empty if the layer has no such part.
  Box photo;
  bool outgrown = false;  // The page has changed, and the curve, placed so, no longer fills it as it should.
  Rest tintsRest;
  Box sheet;  // Empty if nothing lies on it.

  // Requires a map that only scales and shifts. `exactly` keeps deep detail in register with other layers, its colours
  // and the drawing's places.
  [[nodiscard]] Lie mapped(const Frame& map, bool exactly = false) const;

  bool operator==(const Lie&) const = default;
};

Lie lieOf(const CurveLayer& layer);
void setLie(CurveLayer& layer, const Lie& lie);

// Whether the curve is meant to run off the page: it has a bleed, or is a tiling of that shape.
bool fillsPage(const Rule& rule, const Lie& lie);
// The part of the page on which the curve may be seen.
Box shownBox(const Lie& lie, const Page& page);
// From the middle of the page to that of a box. Rounding is no offset.
Vec offCentre(const Box& box, const Page& page);
// How far the layer has been moved from the middle of the page.
Vec offsetOf(const Rule& rule, const Lie& lie, const Page& page);
// The placement that covers the bleed's box, or without one fits the page and is moved by `offset`.
Placement placementFor(const Rule& rule, const std::optional<Bleed>& bleed, double angle, const Page& page, Vec offset);
// Whether the curve lies just as a new one would.
bool liesAsNew(const Rule& rule, const Lie& lie, const Page& page);

}  // namespace fp
