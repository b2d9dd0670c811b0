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

// The part of a style that decides how much ink a line lays down.
LineStyle inkingOf(const LineStyle& style) {
  // A ribbon covers as much at any depth.
  return {.corners = style.corners,
          .width = style.width == WidthMode::ribbon ? WidthMode::pen : style.width,
          .pen = style.pen,
          .apart = style.apart};
}

}  // namespace

Retoning::Retoning(const CurveLayer& layer, const PhotoSource& source, const Page& page)
    : layer_{layer.rule, {}, layer.placement, inkingOf(layer.style), layer.bleed} {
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
  const auto coverAt = [&](double spacing) { return coverOf(inkAtSpacing(layer_.style, target, spacing)); };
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

bool sameTones(const CurveLayer& a, const CurveLayer& b) {
  if (!a.photo || !b.photo) return false;
  const auto near = [shift = Frame::shift(b.placement.origin - a.placement.origin)](const Box& ofA, const Box& ofB) {
    return snappedTo(ofB, ofA.mapped(shift)) == ofB;
  };
  return *a.rule == *b.rule && a.placement.scale == b.placement.scale && a.placement.angle == b.placement.angle &&
         inkingOf(a.style) == inkingOf(b.style) && a.photo->toning == b.photo->toning &&
         samePhoto(a.photo->image.photo, b.photo->image.photo) && near(a.photo->image.box, b.photo->image.box) &&
         near(a.box(), b.box());
}

}  // namespace fp
