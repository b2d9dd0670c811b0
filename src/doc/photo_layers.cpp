#include "doc/photo_layers.h"

#include <fmt/core.h>

#include "curve/library.h"

namespace fp {

Result<> checkDrawsPhotos(const Rule& rule) {
  if (rule.dimension() == 2) return {};
  return fail(fmt::format("{} does not fill the plane evenly, so it cannot draw a photo.", titleOf(rule)),
              "Choose another curve, such as the Flowsnake.");
}

void usePhoto(CurveLayer& layer, const PhotoPtr& photo, const Page& page, double margin) {
  if (!layer.photo) layer.photo = PhotoSource{};
  layer.photo->image = PlacedPhoto::fitting(photo, withinMargins(page, margin));
  layer.bleed = {margin};
  place(layer, page);
}

std::array<Layer, 4> separated(const CurveLayer& layer, const Page& page) {
  // The angles are evenly spread within 60 degrees, and still 15 apart within 90.
  const auto plate = [&](Channel channel, const char* name, std::uint32_t colour, double angle) {
    CurveLayer curve = layer;
    if (curve.photo) {
      curve.photo->toning.channel = channel;
      curve.photo->toning.invert = false;
      curve.photo->coloured = {};
    }
    curve.style.colour = Colour::rgb(colour);
    curve.style.colouring = Colouring::plain;
    curve.tints = {};
    curve.bleed = layer.bleed.value_or(Bleed{});
    curve.placement.angle = angle;
    place(curve, page);
    return Layer{.content = curve, .name = name, .overprint = true};
  };
  return {plate(Channel::yellow, "Yellow", 0xfff200, 0), plate(Channel::magenta, "Magenta", 0xec1a9a, 15),
          plate(Channel::cyan, "Cyan", 0x00b7ef, 30), plate(Channel::black, "Black", 0x000000, 45)};
}

}  // namespace fp
