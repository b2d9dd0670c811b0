#include "doc/drawing.h"

#include "curve/library.h"
#include "paint/resample.h"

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

Drawing Drawing::uniform(const RulePtr& rule, Level level, const Page& page) {
  Drawing drawing;
  drawing.page = page;
  drawing.layers.emplace_back(CurveLayer{rule, LevelTree(level), Placement::fitting(*rule, page), {}});
  return drawing;
}

Drawing Drawing::blank() { return uniform(flowsnake(), flowsnake()->ground()); }

void Drawing::resizePage(Vec size) {
  if (size == page.size) return;
  page.size = size;
  for (Layer& layer : layers) {
    auto& curve = std::get<CurveLayer>(layer);
    curve.placement = Placement::fitting(*curve.rule, page);
  }
}

void Drawing::changeCurve(const RulePtr& rule) {
  const CurveLayer old = current();
  if (*rule == *old.rule) return;
  CurveLayer& layer = current();
  layer.rule = rule;
  layer.placement = Placement::fitting(*rule, page);
  layer.tree = resample({*old.rule, old.top(), old.tree}, *rule, layer.top(), length(page.size) / 500);
}

}  // namespace fp
