#include "export/bleed.h"

#include "ornament/design.h"

namespace fp {
namespace {

// Takes what lies on the page's edge outwards.
Vec pushedOut(Vec p, const Page& page, double by) {
  const auto along = [&](double value, double size) {
    if (std::abs(value) < 0.05) return -by;
    return std::abs(value - size) < 0.05 ? size + by : value;
  };
  return {along(p.x, page.size.x), along(p.y, page.size.y)};
}

}  // namespace

Layer runningOn(Layer layer, const Page& page, double by) {
  if (by == 0) return layer;
  layer.visit(
      [&](CurveLayer& curve) {
        // In a larger box, a settled line would be another one, and a drawn outline would leave the page.
        if (!curve.bleed || curve.flow.on || (curve.outline && curve.outline->drawn)) return;
        curve.bleed->box = {pushedOut(curve.bleed->box.min, page, by), pushedOut(curve.bleed->box.max, page, by)};
      },
      [&](OrnamentLayer& ornament) {
        // Only wallpaper grows the same in any region.
        if (!ornament.design->symmetry.repeats()) return;
        ornament::Design design = *ornament.design;
        for (ornament::Outline& outline : design.region)
          for (ornament::OutlinePoint& point : outline)
            point.at = ornament.frame().inverse()(pushedOut(ornament.frame()(point.at), page, by));
        ornament.design = std::make_shared<const ornament::Design>(std::move(design));
      },
      [](const ImageLayer&) {}, [](const TextLayer&) {});
  return layer;
}

}  // namespace fp
