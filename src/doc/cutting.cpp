#include "doc/cutting.h"

#include "doc/photo_colours.h"
#include "paint/resample.h"

namespace fp {

void putCutting(CurveLayer& layer, const Page& page, const Cutting& cutting, const Landing& landing) {
  const Area area = mapped(cutting.area, landing.frame);
  const Stencil stencil{maskOf(area), landing.anchor, boundsOf(area)};
  const CurveLayer& from = cutting.layer;
  const Cell top = layer.top({{}, landing.anchor});
  const Frame back = landing.frame.inverse();
  const bool inPlace = landing.frame == Frame() && landing.anchor == cutting.anchor && landing.finer == 1 &&
                       *from.rule == *layer.rule && from.placement == layer.placement;
  layer.tree = inPlace
                   ? masked(*layer.rule, top, layer.tree, from.tree, stencil.mask, landing.grain)
                   : transplanted({*from.rule, from.top({{}, cutting.anchor}), from.tree},
                                  {*layer.rule, top, layer.tree}, {back, stencil.mask, landing.finer, landing.grain});
  if (from.tints.empty() && layer.tints.empty()) return;

  paintColour(layer, page, stencil, Tint{}, landing.grain);
  if (from.tints.empty()) return;
  const Tints colours = TintWindow(from.tints, cutting.anchor, boundsOf(cutting.area)).part;
  const auto colourIn = [&](const Box& square) {
    const Vec p = back(square.centre());
    return colours.square.contains(p) ? colours.at(p, 0).tint : Tint{};
  };
  TintWindow window(layer.tints, stencil.anchor, stencil.box);
  window.part.paint(stencil.mask, colourIn, landing.grain);
  layer.tints.tree = window.putInto(layer.tints.tree);
}

void liftCutting(CurveLayer& layer, const Page& page, const Cutting& cutting, Level left, double grain) {
  const Stencil stencil{maskOf(cutting.area), cutting.anchor, boundsOf(cutting.area)};
  layer.tree = masked(*layer.rule, layer.top({{}, cutting.anchor}), layer.tree,
                      blended(layer.tree, LevelTree(left), Blend::lower), stencil.mask, grain);
  if (!layer.tints.empty()) paintColour(layer, page, stencil, Tint{}, grain);
}

}  // namespace fp
