#include "doc/curve_layer.h"

#include "base/recent.h"
#include "curve/locate.h"
#include "doc/painting.h"

namespace fp {

Cell CurveLayer::top(const Lens& fromPage) const {
  if (!fromPage.anchor) return rule->top(fromPage.fromAnchor * placement.frame());
  // The way down to an anchor takes milliseconds, and every frame goes it several times.
  struct Known {
    RulePtr rule;
    Placement placement;
    ExactVec anchor;
    Cell top;
  };
  constexpr std::size_t kRemembered = 20;  // More than a drawing has layers.
  thread_local Recent<Known, kRemembered> recent;
  const auto fits = [&](const Known& known) {
    return known.rule == rule && known.placement == placement && known.anchor == *fromPage.anchor;
  };
  const auto make = [&] {
    return Known{rule, placement, *fromPage.anchor, rule->top(placement.exactFrame(), *fromPage.anchor)};
  };
  const Cell& own = recent.get(fits, make).top;
  return rule->top(fromPage.fromAnchor * own.frame, {own.bearing.sighting, fromPage.fromAnchor.origin});
}

bool CurveLayer::hasDetail(double smaller) const {
  return fp::hasDetail(*rule, tree, smaller) || tints.tree.branchesAt(std::ilogb(smaller));
}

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
  const Lie lie = lieOf(layer);
  const bool exactly = lie.placement.rest != Rest() || lie.tintsRest != Rest() || (by != Vec{} && length(by) < 1e-9) ||
                       layer.hasDetail(kDetailOfDoubles);
  if (derivationOf(layer) != nullptr) return moveDerived(layer, by, exactly);
  setLie(layer, lie.mapped(Frame::shift(by), exactly));
}

}  // namespace fp
