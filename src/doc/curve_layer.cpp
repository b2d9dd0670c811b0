#include "doc/curve_layer.h"

#include "paint/resample.h"

namespace fp {

Frame CurveLayer::fieldFrame() const {
  const Box filled = box();
  const double side = std::max(filled.size().x, filled.size().y);
  return {{filled.min.x, filled.max.y}, {side, 0}, {0, -side}};
}

Box withinMargins(const Page& page, double margin) {
  return page.box().grown(-std::min(margin, 0.45 * std::min(page.size.x, page.size.y)));
}

void place(CurveLayer& layer, const Page& page) {
  if (!layer.bleed) {
    layer.placement = Placement::fitting(*layer.rule, page);
    return;
  }
  Box& box = layer.bleed->box;
  box = withinMargins(page, layer.bleed->margin);
  if (layer.photo && box.grown(-0.01 * std::min(box.size().x, box.size().y)).meets(layer.photo->image.box))
    box = box.within(layer.photo->image.box);
  layer.placement = Placement::covering(*layer.rule, box, layer.placement.angle);
}

void placeLike(CurveLayer& layer, const CurveLayer& old, const Page& page) {
  place(layer, page);
  if (*layer.rule != *old.rule || layer.placement != old.placement)
    layer.tree = resample({*old.rule, old.top(), old.tree}, *layer.rule, layer.top(), length(page.size) / 500);
}

void moveBy(CurveLayer& layer, Vec by) {
  const Frame shift = Frame::shift(by);
  layer.placement.origin = shift(layer.placement.origin);
  layer.tints.square = layer.tints.square.mapped(shift);
  if (layer.bleed) layer.bleed->box = layer.bleed->box.mapped(shift);
  if (layer.photo) layer.photo->image.box = layer.photo->image.box.mapped(shift);
}

void refit(CurveLayer& layer, const Page& before, const Page& after) {
  const Frame old = layer.placement.frame();
  if (layer.photo && layer.bleed) {
    // What showed of the photo fills the new margins as far as it can.
    layer.photo->image.box =
        layer.photo->image.box.mapped(fitInto(layer.bleed->box, withinMargins(after, layer.bleed->margin)));
  } else if (layer.photo) {
    layer.photo->image.box = layer.photo->image.box.mapped(fitInto(before.box(), after.box()));
  }
  place(layer, after);
  layer.tints.square = layer.tints.square.mapped(layer.placement.frame() * old.inverse());
}

}  // namespace fp
