#include "doc/picture.h"
#include "base/slices.h"

namespace fp {

namespace {

void paintLayer(const Layer& layer, const Target& target, Canvas& canvas) {
  layer.visit([&](const CurveLayer&) { draw(layer, target, canvas); },
              [&](const OrnamentLayer&) { draw(layer, target, canvas); },
              [&](const TextLayer&) { draw(layer, target, canvas); },
              [&](const ImageLayer& image) {
                canvas.photo(*image.image.photo, target.fromPage.rough() * image.image.frame());
              });
}

}  // namespace

Image pictureInBands(const Box& part, const std::function<Image(const Box& band)>& paintBand) {
  constexpr int kRows = 32;
  if (!Slices::breakable()) return paintBand(part);
  const auto image = once(
      [&] { return std::make_shared<Image>(static_cast<int>(part.size().x), static_cast<int>(part.size().y)); }, 0);
  for (int y = 0; y < image->height; y += kRows) {
    const Box band = Box{{part.min.x, part.min.y + y}, {part.max.x, part.min.y + y + kRows}}.within(part);
    doOnce([&] { std::ranges::copy(paintBand(band).rgba, image->at(0, y)); },
           std::min(1.0, 1.0 * kRows / (image->height - y)));
  }
  return *image;
}

Image layerPicture(const Layer& layer, const Target& target, const Box& part, std::size_t* capsules) {
  Target narrowed = target;
  narrowed.box = part;
  Canvas canvas(target.box, part);
  paintLayer(layer, narrowed, canvas);
  Image image = canvas.finish();
  if (capsules != nullptr) *capsules = canvas.capsules();
  return image;
}

Image picturePart(const Drawing& drawing, const Target& target, const Box& part, bool onPaper) {
  for (const Layer& layer : drawing.layers)
    if (Slices::breakable() && shows(target, layer)) prepare(layer);
  return pictureInBands(part, [&](const Box& band) {
    const int width = static_cast<int>(band.size().x);
    const int height = static_cast<int>(band.size().y);
    Image image = onPaper ? Image(width, height, drawing.page.paper) : Image(width, height);
    for (const Layer& layer : drawing.layers)
      if (shows(target, layer)) layOver(image, layerPicture(layer, target, band), layer.opacity, layer.overprint);
    return image;
  });
}

Target inPixels(const Target& source, int width, int height) {
  const Box canvas{{}, {1.0 * width, 1.0 * height}};
  const Frame fit = fitInto(source.box, canvas);
  return {.fromPage = fit * source.fromPage,
          .box = canvas,
          .penScale = source.penScale * fit.u.x,
          .hairline = source.hairline * fit.u.x,
          .pixels = true,
          .liftAtMargin = source.liftAtMargin};
}

Image picture(const Drawing& drawing, const Target& source, int width, int height) {
  const Target target = inPixels(source, width, height);
  return picturePart(drawing, target, target.box);
}

Image picture(const Drawing& drawing, const Box& area, int width, int height) {
  return picture(drawing, Target{.box = area}, width, height);
}

Image squarePicture(const Drawing& drawing, const std::optional<View>& view, int size) {
  if (!view) return picture(drawing, drawing.page.box(), size, size);
  const double side = std::max(drawing.page.size.x, drawing.page.size.y);
  const double scale = side / std::min(view->size.x, view->size.y);
  const Target target{
      .fromPage = view->lens(scale), .box = Box::around({{}, side / 2}), .penScale = std::min(1.0, scale)};
  return picture(drawing, target, size, size);
}

}  // namespace fp
