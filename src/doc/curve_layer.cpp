#include "doc/curve_layer.h"

namespace fp {

Placement Placement::fitting(const Rule& rule, const Page& page) {
  const double margin = 0.025 * std::min(page.size.x, page.size.y);
  const Vec room = page.box().grown(-margin).size();
  const Box& extent = rule.extent();
  // Hundredths of a millimetre keep the file readable.
  const auto tidy = [](double mm) { return std::round(mm * 100) / 100; };
  const double exact = std::min(room.x / extent.size().x, room.y / extent.size().y);
  const double scale = exact < 10 ? exact : tidy(exact);
  return {{tidy(page.size.x / 2 - extent.centre().x * scale), tidy(page.size.y / 2 + extent.centre().y * scale)},
          scale};
}

void moveBy(CurveLayer& layer, Vec by) { layer.placement.origin = layer.placement.origin + by; }

void refit(CurveLayer& layer, const Page& /*before*/, const Page& after) {
  layer.placement = Placement::fitting(*layer.rule, after);
}

}  // namespace fp
