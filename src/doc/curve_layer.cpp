#include "doc/curve_layer.h"

#include "doc/painting.h"

namespace fp {

Frame CurveLayer::fieldFrame() const {
  const Box filled = box();
  const double side = std::max(filled.size().x, filled.size().y);
  return {{filled.min.x, filled.max.y}, {side, 0}, {0, -side}};
}

Box withinMargins(const Page& page, double margin) {
  return page.box().grown(-std::min(margin, 0.45 * std::min(page.size.x, page.size.y)));
}

Box bleedBox(const Box& room, const Box& photo) {
  return room.grown(-0.01 * std::min(room.size().x, room.size().y)).meets(photo) ? room.within(photo) : room;
}

void place(CurveLayer& layer, const Page& page) {
  if (!layer.bleed) {
    layer.placement = Placement::fitting(*layer.rule, page);
    return;
  }
  layer.bleed->box = bleedBox(withinMargins(page, layer.bleed->margin), lieOf(layer).photo);
  layer.placement = Placement::covering(*layer.rule, layer.bleed->box, layer.placement.angle);
}

void moveBy(CurveLayer& layer, Vec by) {
  if (derivationOf(layer) != nullptr) return moveDerived(layer, by);
  setLie(layer, lieOf(layer).mapped(Frame::shift(by)));
}

}  // namespace fp
