// Drawing a layer of any kind.

#include "doc/draw.h"
#include "doc/shaping/stitching.h"

namespace fp {
namespace {

Target revealing(const Layer& layer, Target target) {
  target.reveal = layer.reveal;
  return target;
}

}  // namespace

void draw(const Layer& layer, const Target& target, PathSink& sink, const bool* stop) {
  const Target own = revealing(layer, target);
  layer.visit([&](const CurveLayer& curve) { draw(curve, own, sink, stop); },
              [&](const OrnamentLayer& ornament) { draw(ornament, own, sink); }, [](const ImageLayer&) {},
              [&](const TextLayer& text) { draw(text, own, sink); });
}

std::vector<Box> changedBounds(const Layer& before, const Layer& after, const Target& target) {
  if (before.as<CurveLayer>() != nullptr && after.as<CurveLayer>() != nullptr)
    return changedBounds(*before.as<CurveLayer>(), *after.as<CurveLayer>(), revealing(after, target), before.reveal);
  const bool same =
      before.content == after.content && before.reveal == after.reveal && before.letters() == after.letters();
  return same ? std::vector<Box>{} : std::vector{target.box};
}

void prepare(const Layer& layer) {
  if (const auto* curve = layer.as<CurveLayer>()) prepare(*curve);
  if (const auto* ornament = layer.as<OrnamentLayer>()) prepare(*ornament);
}

bool isPrepared(const Layer& layer) {
  if (const auto* curve = layer.as<CurveLayer>()) return isPrepared(*curve);
  return layer.as<OrnamentLayer>() == nullptr || isPrepared(*layer.as<OrnamentLayer>());
}

bool isPlain(const Layer& layer) { return layer.as<CurveLayer>() != nullptr && isPlain(*layer.as<CurveLayer>()); }

bool shows(const Target& target, const Layer& layer) {
  const auto* image = layer.as<ImageLayer>();
  return layer.visible && (image == nullptr || !image->tracing || target.tracing);
}

}  // namespace fp
