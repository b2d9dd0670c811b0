#include "doc/summary.h"

#include "doc/shaping/settled.h"

namespace fp {
namespace {

LineSize shownSize(const CurveLayer& layer, const LineSize& ofTree, bool thorough) {
  constexpr double kMostKnots = 2e7;
  CurveLayer sharp = layer;
  sharp.style = {.pen = penOf(layer.style)};
  LineSize size = ofTree;
  if (flows(layer)) {
    size = sizeOfSettled(layer);
  } else if (thorough && isFenced(layer) && canBeHeld(sharp, kMostKnots)) {
    const std::shared_ptr<const StyledThread> line = sewnLineOf(sharp);
    size = {static_cast<double>(linksOf(line->thread)), static_cast<double>(line->thread.size()),
            lengthOf(line->thread)};
    forgetLongSewnLine();
  } else if (isFenced(layer) && isOneLine(*layer.rule)) {
    const std::shared_ptr<const Seams> seams = stitchingOf(layer)->seams;
    size.length = std::max(0.0, ofTree.length - seams->shortening);
    size = {std::round(ofTree.segments * size.length / (ofTree.length + 1e-9)), static_cast<double>(seams->lines),
            size.length};
  }
  const Thread rim = isLinked(layer) ? Thread() : rimOf(layer);
  return LineSize{size.segments + static_cast<double>(linksOf(rim)), size.lines + static_cast<double>(rim.size()),
                  size.length + lengthOf(rim)};
}

}  // namespace

Summary Summariser::of(const Drawing& drawing, bool thorough) {
  Summary summary;
  for (std::size_t i = 0; i < drawing.layers.size(); ++i) {
    if (drawing.layers[i].as<CurveLayer>() == nullptr || !drawing.layers[i].visible) continue;
    const CurveLayer& layer = *drawing.layers[i].as<CurveLayer>();
    while (i >= slots_.size()) slots_.push_back({layer.rule, Measurer(*layer.rule, sliced_)});
    if (slots_[i].rule != layer.rule) slots_[i] = {layer.rule, Measurer(*layer.rule, sliced_)};
    const Measure measure = slots_[i].measurer.measure(layer.tree);
    const LineSize size =
        shownSize(layer, {measure.segments, measure.lines, measure.length * layer.placement.scale}, thorough);
    summary.segments += size.segments;
    summary.lines += size.lines;
    summary.lengthMm += size.length;
    summary.minLevel = std::min(summary.minLevel, layer.tree.least());
    summary.maxLevel = std::max(summary.maxLevel, layer.tree.most());
  }
  summary.minLevel = std::min(summary.minLevel, summary.maxLevel);
  return summary;
}

}  // namespace fp
