#include "doc/ornament_sources.h"

#include "geom/contours.h"

namespace fp {

OrnamentLayer layerOf(const ornament::Pattern& pattern, Vec origin) {
  return {std::make_shared<const ornament::Design>(pattern.design), pattern.look, origin,
          std::clamp(pattern.scale, kMinOrnamentScale, kMaxOrnamentScale)};
}

std::optional<ornament::Preset> presetOf(const OrnamentLayer& layer) {
  if (!layer.text.empty()) return ornament::Preset::letter;
  for (std::size_t index = 0; index < kNames<ornament::Preset>.size(); ++index) {
    const auto preset = static_cast<ornament::Preset>(index);
    if (preset != ornament::Preset::letter && layer.design->band == 0 &&
        presetPattern(preset, Page().size).design.levels == layer.design->levels)
      return preset;
  }
  return std::nullopt;
}

Result<OrnamentLayer> fillingLayer(const Area& area, bool closely) {
  const Box box = boundsOf(area);
  const Vec middle = box.empty() ? Vec{} : box.centre();
  const Area centred = mapped(area, Frame::shift(-middle));
  const ornament::Pattern pattern =
      closely ? ornament::fillingPattern(centred, 3000) : ornament::fillingPattern(centred);
  if (pattern.design.region.empty())
    return fail("That shape has no area to fill."_t, "Choose a larger or a bolder one."_t);
  return layerOf(pattern, middle);
}

Area silhouetteOf(const PlacedPhoto& image) {
  constexpr int kSteps = 260;
  const Image& pixels = image.photo->atWidth(kSteps);
  const Frame toUnit = image.frame().inverse();
  const auto at = [&](Vec share) { return pixels.sample({share.x * pixels.width, share.y * pixels.height}); };
  const auto tone = [&](Vec share) {
    const Colour colour = onWhite(at(share));
    return 0.3 * colour.red + 0.59 * colour.green + 0.11 * colour.blue;
  };
  double edgeTone = 0;
  double edgeAlpha = 0;
  for (int step = 0; step < 50; ++step) {
    const double t = step / 50.0;
    for (const Vec share : {Vec{t, 0}, Vec{1, t}, Vec{1 - t, 1}, Vec{0, 1 - t}}) {
      edgeTone += tone(share) / 200;
      edgeAlpha += at(share)[3] / 200;
    }
  }
  const Contours contours(image.box, kSteps, [&](Vec p) {
    return edgeAlpha < 128 ? at(toUnit(p))[3] : std::abs(tone(toUnit(p)) - edgeTone);
  });
  return contours.most() < 16 ? Area{} : contours.atLeast(contours.most() * (edgeAlpha < 128 ? 0.5 : 0.35));
}

}  // namespace fp
