#include "doc/picture.h"

namespace fp {

void paint(const Layer& layer, const Target& target, Canvas& canvas) {
  layer.visit([&](const CurveLayer&) { draw(layer, target, canvas); },
              [&](const OrnamentLayer&) { draw(layer, target, canvas); },
              [&](const TextLayer&) { draw(layer, target, canvas); },
              [&](const ImageLayer& image) {
                canvas.photo(*image.image.photo, target.fromPage.rough() * image.image.frame());
              });
}

Image picturePart(const Drawing& drawing, const Target& target, const Box& part, bool onPaper) {
  const int width = static_cast<int>(part.size().x);
  const int height = static_cast<int>(part.size().y);
  Image image = onPaper ? Image(width, height, drawing.page.paper) : Image(width, height);
  Target narrowed = target;
  narrowed.box = part;
  for (const Layer& layer : drawing.layers) {
    if (!shows(target, layer)) continue;
    Canvas canvas(target.box, part);
    paint(layer, narrowed, canvas);
    layOver(image, canvas.finish(), layer.opacity, layer.overprint);
  }
  return image;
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
