// Drawing a layer of any kind.

#include "doc/draw.h"

namespace fp {

void draw(const Layer& layer, const Target& target, PathSink& sink, const bool* stop) {
  if (const auto* curve = layer.as<CurveLayer>()) draw(*curve, target, sink, stop);
  if (const auto* ornament = layer.as<OrnamentLayer>()) draw(*ornament, target, sink);
}

std::vector<Box> changedBounds(const Layer& before, const Layer& after, const Target& target) {
  if (before.as<CurveLayer>() != nullptr && after.as<CurveLayer>() != nullptr)
    return changedBounds(*before.as<CurveLayer>(), *after.as<CurveLayer>(), target);
  return before.content == after.content ? std::vector<Box>{} : std::vector{target.box};
}

bool isPlain(const Layer& layer) { return layer.as<CurveLayer>() != nullptr && isPlain(*layer.as<CurveLayer>()); }

bool shows(const Target& target, const Layer& layer) {
  const auto* image = layer.as<ImageLayer>();
  return layer.visible && (image == nullptr || !image->tracing || target.tracing);
}

}  // namespace fp
