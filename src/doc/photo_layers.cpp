#include "doc/photo_layers.h"

#include "base/recent.h"
#include "curve/library.h"
#include "curve/locate.h"

namespace fp {

Result<> checkDrawsPhotos(const Rule& rule) {
  if (rule.dimension() == 2) return {};
  return fail("{} does not fill the plane evenly, so it cannot draw a photo."_t(titleOf(rule)),
              "Choose another curve, such as the Flowsnake."_t);
}

Message gapsInCover(const CurveLayer& layer) {
  constexpr int kAcross = 16;
  const Box box = layer.box();
  const auto gaps = [&] {
    int bare = 0;
    for (int row = 0; row < kAcross; ++row) {
      for (int column = 0; column < kAcross; ++column) {
        const Vec p = box.min + Vec{box.size().x * (column + 0.5), box.size().y * (row + 0.5)} / kAcross;
        bare += levelAt(*layer.rule, layer.top(), {}, p, length(box.size()) / 300) ? 0 : 1;
      }
    }
    return 1.0 * bare / (kAcross * kAcross);
  };
  using Known = std::pair<std::tuple<RulePtr, Placement, Box>, double>;
  thread_local Recent<Known, 4> recent;
  const std::tuple key(layer.rule, layer.placement, box);
  const double share =
      recent.get([&](const Known& known) { return known.first == key; }, [&] { return Known{key, gaps()}; }).second;
  if (share < 0.03 || !layer.bleed) return {};
  return "{} cannot cover the photo: it leaves {} of it bare. The Flowsnake covers all of it."_t(titleOf(*layer.rule),
                                                                                                 shareInWords(share));
}

void usePhoto(CurveLayer& layer, const PhotoPtr& photo, const Page& page, double margin) {
  if (!layer.photo) layer.photo = PhotoSource{};
  layer.photo->image = PlacedPhoto::fitting(photo, withinMargins(page, margin));
  layer.bleed = {margin};
  place(layer, page);
}

std::array<Layer, 4> separated(const CurveLayer& layer, const Page& page) {
  // The angles are evenly spread within 60 degrees, and still 15 apart within 90.
  const auto plate = [&](Channel channel, Phrase name, std::uint32_t colour, double angle) {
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
    return Layer{.content = curve, .name = name.text(), .overprint = true};
  };
  return {plate(Channel::yellow, "Yellow"_t, 0xfff200, 0), plate(Channel::magenta, "Magenta"_t, 0xec1a9a, 15),
          plate(Channel::cyan, "Cyan"_t, 0x00b7ef, 30), plate(Channel::black, "Black"_t, 0x000000, 45)};
}

}  // namespace fp
