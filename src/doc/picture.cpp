#include "doc/picture.h"

namespace fp {

Image picture(const Drawing& drawing, const Box& area, int width, int height) {
  return picture(drawing, Target{.box = area}, width, height);
}

Image picture(const Drawing& drawing, const Target& source, int width, int height) {
  const Box& area = source.box;
  const Box canvas{{}, {1.0 * width, 1.0 * height}};
  const double scale = std::min(width / area.size().x, height / area.size().y);
  const Target target{.fromPage = Frame::shift(canvas.centre()) * Frame::scaling(scale) * Frame::shift(-area.centre()) *
                                  source.fromPage,
                      .box = canvas,
                      .penScale = source.penScale * scale,
                      .hairline = source.hairline * scale,
                      .pixels = true};
  Image image(width, height, drawing.page.paper);
  for (const Layer& layer : drawing.layers) {
    Coverage coverage(width, height);
    draw(std::get<CurveLayer>(layer), target, coverage);
    coverage.printOn(image);
  }
  return image;
}

}  // namespace fp
