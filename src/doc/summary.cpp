#include "doc/summary.h"

namespace fp {

Summary Summariser::of(const Drawing& drawing) {
  Summary summary;
  for (std::size_t i = 0; i < drawing.layers.size(); ++i) {
    if (drawing.layers[i].as<CurveLayer>() == nullptr || !drawing.layers[i].visible) continue;
    const CurveLayer& layer = *drawing.layers[i].as<CurveLayer>();
    while (i >= slots_.size()) slots_.push_back({layer.rule, Measurer(*layer.rule)});
    if (slots_[i].rule != layer.rule) slots_[i] = {layer.rule, Measurer(*layer.rule)};
    const Measure measure = slots_[i].measurer.measure(layer.tree);
    summary.segments += measure.segments;
    summary.lines += measure.lines;
    summary.lengthMm += measure.length * layer.placement.scale;
    summary.minLevel = std::min(summary.minLevel, layer.tree.least());
    summary.maxLevel = std::max(summary.maxLevel, layer.tree.most());
  }
  summary.minLevel = std::min(summary.minLevel, summary.maxLevel);
  return summary;
}

}  // namespace fp
