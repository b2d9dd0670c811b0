#include "doc/lie.h"

namespace fp {

Vec offCentre(const Box& box, const Page& page) {
  const Vec offset = box.centre() - page.box().centre();
  return length(offset) < 1e-10 ? Vec{} : offset;
}

Lie Lie::mapped(const Frame& map, bool exactly) const {
  Lie lie = *this;
  lie.placement.origin = map(placement.origin);
  lie.placement.scale *= map.u.x;
  if (lie.bleed) lie.bleed->box = lie.bleed->box.mapped(map);
  if (!tints.empty()) lie.tints = tints.mapped(map);
  if (!photo.empty()) lie.photo = photo.mapped(map);
  if (!sheet.empty()) lie.sheet = sheet.mapped(map);
  lie.placement.rest = lie.tintsRest = {};
  if (!exactly) return lie;
  const auto restOf = [&](const ExactVec& origin, const Exact& scale, Vec roughOrigin, const Exact& roughScale) {
    return Rest{map.origin + origin * map.u.x - roughOrigin, scale * map.u.x - roughScale};
  };
  lie.placement.rest = restOf(placement.origin + placement.rest.origin, placement.scale + placement.rest.scale,
                              lie.placement.origin, lie.placement.scale);
  const auto widthOf = [](const Box& box) { return Exact(box.max.x) - box.min.x; };
  if (!tints.empty())
    lie.tintsRest =
        restOf(tints.min + tintsRest.origin, widthOf(tints) + tintsRest.scale, lie.tints.min, widthOf(lie.tints));
  return lie;
}

Lie lieOf(const CurveLayer& layer) {
  return {layer.placement,
          layer.bleed,
          layer.tints.empty() ? Box() : layer.tints.square,
          layer.photo ? layer.photo->image.box : Box(),
          false,
          layer.tints.empty() ? Rest() : layer.tints.rest,
          layer.usesSheet() ? layer.sheet : Box()};
}

void setLie(CurveLayer& layer, const Lie& lie) {
  layer.placement = lie.placement;
  layer.bleed = lie.bleed;
  if (!lie.sheet.empty()) layer.sheet = lie.sheet;
  if (!lie.tints.empty()) std::tie(layer.tints.square, layer.tints.rest) = std::pair(lie.tints, lie.tintsRest);
  if (layer.photo && !lie.photo.empty()) layer.photo->image.box = lie.photo;
}

bool fillsPage(const Rule& rule, const Lie& lie) {
  const auto& tiling = rule.tiling();
  return lie.bleed || (tiling && tiling->shape == TilingShape::page);
}

Box shownBox(const Lie& lie, const Page& page) { return lie.bleed ? lie.bleed->box.within(page.box()) : page.box(); }

Vec offsetOf(const Rule& rule, const Lie& lie, const Page& page) {
  const Vec middle = rule.box().centre();
  if (!lie.bleed) return lie.placement.frame()(middle) - Placement::fitting(rule, page).frame()(middle);
  // The box ends where a photo does, wherever that is within the margins.
  if (!lie.photo.empty() && withinMargins(page, lie.bleed->margin).grown(1e-6).contains(lie.bleed->box)) return {};
  return offCentre(lie.bleed->box, page);
}

Placement placementFor(const Rule& rule, const std::optional<Bleed>& bleed, double angle, const Page& page,
                       Vec offset) {
  // Placements are rounded, so they are worked out in the middle: a moved layer then gets just the moved placement.
  if (bleed) offset = offCentre(bleed->box, page);
  Placement placement = bleed ? Placement::covering(rule, bleed->box.mapped(Frame::shift(-offset)), angle)
                              : Placement::fitting(rule, page);
  placement.origin = placement.origin + offset;
  return placement;
}

bool liesAsNew(const Rule& rule, const Lie& lie, const Page& page) {
  return (!lie.bleed || lie.bleed->box == withinMargins(page, lie.bleed->margin)) &&
         lie.placement == placementFor(rule, lie.bleed, 0, page, {});
}

}  // namespace fp
