#include "doc/retoning.h"

#include "doc/draw.h"
#include "paint/tone.h"
#include "raster/ink_meter.h"

namespace fp {
namespace {

constexpr double kMostPixels = 900;  // Along the planes' longer side.
// In those pixels. A finer pen's line has tens of millions of segments, too many to measure between two frames.
constexpr double kFinestMeasured = 0.15;
constexpr int kStripRows = 128;
constexpr double kSeenBlur = 3;  // In pen widths. Smaller differences of tone are the line's own texture.

}  // namespace

Retoning::Retoning(const CurveLayer& layer, const PhotoSource& source, const Page& page)
    : layer_{layer.rule,
             {},
             layer.placement,
             {.corners = layer.style.corners,
              .width = layer.style.width,
              .pen = layer.style.pen,
              .apart = layer.style.apart},
             layer.bleed} {
  // A ribbon covers as much at any depth.
  if (layer_.style.width == WidthMode::ribbon) layer_.style.width = WidthMode::pen;
  const Box box = layer.bleed ? layer.bleed->box : page.box();
  const double pen = layer_.style.width == WidthMode::hairline ? Target().hairline : layer_.style.pen;
  const double longer = std::max(box.size().x, box.size().y);
  const double scale = std::clamp(longer / pen, 32.0, kMostPixels) / longer;
  toPlane_ = Frame::scaling(scale) * Frame::shift(-box.min);
  pen_ = pen * scale;
  const auto pixels = [&](double mm) { return std::max(1, static_cast<int>(std::lround(mm * scale))); };
  asked_ = missing_ = wanted_ =
      coverFor(*source.image.photo, source.toning, (toPlane_ * source.image.frame()).inverse(), pixels(box.size().x),
               pixels(box.size().y), pen_);
  fit();
  if (pen_ < kFinestMeasured) round_ = kRounds;
}

void Retoning::fit() {
  const Target target{.penScale = toPlane_.u.x, .hairline = Target().hairline * toPlane_.u.x};
  const auto coverAt = [&](double spacing) { return coverOf(lineWidth(layer_.style, target, spacing) / spacing); };
  layer_.tree = treeForCover(asked_, coverAt, *layer_.rule, layer_.top(toPlane_));
}

void Retoning::step() {
  const int rows = std::min(kStripRows, wanted_.height - row_);
  if (rows == 0) {
    // Each round corrects less than the last, so that cells stop going back and forth between two levels.
    const auto gain = static_cast<float>(maths::pow(0.8, round_));
    const Plane error = blurred(missing_, std::max(1.5, kSeenBlur * pen_));
    for (std::size_t i = 0; i < error.values.size(); ++i)
      asked_.values[i] = std::clamp(asked_.values[i] + gain * error.values[i], 0.F, 1.F);
    fit();
    row_ = 0;
    ++round_;
    return;
  }
  const Box strip{{0, 1.0 * row_}, {1.0 * wanted_.width, 1.0 * (row_ + rows)}};
  InkMeter meter(strip);
  draw(layer_,
       {.fromPage = toPlane_, .box = strip, .penScale = toPlane_.u.x, .hairline = Target().hairline * toPlane_.u.x},
       meter);
  const Plane ink = meter.cover();
  for (int y = 0; y < rows; ++y)
    for (int x = 0; x < wanted_.width; ++x) missing_.at(x, row_ + y) = wanted_.at(x, row_ + y) - ink.near(x, y);
  row_ += rows;
}

Tints& tintsOf(CurveLayer& layer, const Page& page) {
  if (layer.tints.empty())
    layer.tints.square = Box::around({page.box().centre(), std::max(page.size.x, page.size.y) / 2});
  return layer.tints;
}

void takeColours(CurveLayer& layer, const Page& page, const PlacedPhoto& image, const Mask& mask) {
  Tints& tints = tintsOf(layer, page);
  const double grain = tints.square.size().x / 500;
  const Image& pixels = image.photo->atWidth(image.box.size().x / grain);
  const Frame toUnit = image.frame().inverse();
  tints.paint(
      mask,
      [&](const Box& square) {
        const Vec p = toUnit(square.centre());
        const Pixel pixel = pixels.sample({p.x * pixels.width, p.y * pixels.height});
        if (!image.box.meets(square) || pixel[3] < 8) return Tint{};
        // In steps too small to see along a line, so that neighbours merge.
        const auto channel = [&](std::size_t i) {
          return static_cast<std::uint8_t>(std::lround(std::min(1.F, pixel[i] / pixel[3]) * 31) * 255 / 31);
        };
        return Tint::of({channel(0), channel(1), channel(2)});
      },
      grain);
}

}  // namespace fp
