#include "export/page/postfix_writer.h"

namespace fp {

void PostfixWriter::startPage(Vec size, std::optional<Colour> paper) {
  writeMatrix({{0, size.y * kPointsPerMm}, {kPointsPerMm, 0}, {0, -kPointsPerMm}});
  content_ << "1 J 1 j\n";
  if (paper) path({Ink::backdrop, *paper}, Box{{}, size}.corners(), true);
}

void PostfixWriter::writeMatrix(const Frame& frame) {
  for (const Vec column : {frame.u, frame.v, frame.origin})
    (content_.fixed(column.x, 8) << " ").fixed(column.y, 8) << " ";
  content_ << "cm\n";
}

void PostfixWriter::forgetStyle() {
  colour_.reset();
  width_ = -1;
}

void PostfixWriter::openPath(const PathStyle& style) {
  // PostScript has one colour for both strokes and fills.
  if (const Colour colour = shade(style); colour != colour_ || filling_ != style.fills()) {
    colour_ = colour;
    filling_ = style.fills();
    for (const std::uint8_t channel : {colour.red, colour.green, colour.blue})
      content_.fixed(channel / 255.0, 4) << " ";
    content_ << (filling_ ? "rg\n" : "RG\n");
  }
  if (filling_ || style.width == width_) return;
  width_ = style.width;
  content_.fixed(width_, 3) << " w\n";
}

void PostfixWriter::curveTo(const Cubic& cubic) {
  write(cubic.control1);
  write(cubic.control2);
  write(cubic.end) << "c\n";
}

}  // namespace fp
