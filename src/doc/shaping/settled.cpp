#include "doc/shaping/settled.h"

namespace fp {

CurveLayer recipeOf(const CurveLayer& layer) {
  const LineStyle& style = layer.style;
  CurveLayer recipe{layer.rule, layer.tree, layer.placement, {.pen = penOf(style)}, layer.bleed};
  recipe.photo = layer.photo;
  if (recipe.photo) recipe.photo->coloured = {};
  // How much line a photo's tone takes depends on its width.
  if (layer.photo && (style.width == WidthMode::taper || style.width == WidthMode::swell))
    recipe.style.width = style.width;
  if (isFenced(layer) && layer.outline && (layer.outline->shape || layer.outline->drawn))
    recipe.outline = {.shape = layer.outline->shape, .drawn = layer.outline->drawn};
  recipe.flow = {true, layer.flow.amount, layer.flow.comb};
  recipe.sheet = layer.sheet;
  return recipe;
}

bool sameRecipe(const CurveLayer& a, const CurveLayer& b) {
  CurveLayer moved = recipeOf(a);
  const CurveLayer other = recipeOf(b);
  const auto follow = [shift = Frame::shift(b.placement.origin - a.placement.origin)](Box& box, const Box& to) {
    box = snappedTo(to, box.mapped(shift));
  };
  moved.placement.origin = other.placement.origin;
  moved.placement.rest = other.placement.rest;
  follow(moved.sheet, other.sheet);
  if (moved.bleed && other.bleed) follow(moved.bleed->box, other.bleed->box);
  if (moved.photo && other.photo) follow(moved.photo->image.box, other.photo->image.box);
  return moved == other;
}

bool hasSettledLine(const CurveLayer& layer) {
  const Settled* settled = layer.flow.settled.get();
  return settled != nullptr && *settled->from.rule == *layer.rule &&
         settled->from.placement.scale == layer.placement.scale &&
         settled->from.placement.angle == layer.placement.angle;
}

bool isSettled(const CurveLayer& layer) {
  return layer.flow.settled && !layer.flow.settled->rough && sameRecipe(layer.flow.settled->from, layer);
}

Frame frameOf(const Settled& settled, const CurveLayer& layer) {
  return Frame::shift(layer.placement.origin) * Frame::scaling(settled.from.style.pen);
}

}  // namespace fp
