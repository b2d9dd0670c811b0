#include "doc/retoning.h"

#include "base/slices.h"
#include "doc/draw.h"
#include "paint/tone.h"
#include "raster/ink_meter.h"

namespace fp {
namespace {

constexpr double kMostPixels = 900;  // Along the planes' longer side.
// In those pixels. A finer pen's line has tens of millions of segments, too many to measure between two frames.
constexpr double kFinestMeasured = 0.15;
constexpr double kTileSide = 110;  // In pen widths.
constexpr double kSeenBlur = 3;    // In pen widths. Smaller differences of tone are the line's own texture.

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
  asked_ = wanted_ = once([&] {
    return std::make_shared<const Plane>(coverFor(*source.image.photo, source.toning,
                                                  (toPlane_ * source.image.frame()).inverse(), pixels(box.size().x),
                                                  pixels(box.size().y), pen_));
  });
  layer_.tree = fitted(*asked_);
  // Arcs take longer to measure.
  const int side =
      std::max(20, static_cast<int>(kTileSide * pen_ / (layer_.style.corners == Corners::rounded ? 2 : 1)));
  for (int y = 0; y < wanted_->height; y += side)
    for (int x = 0; x < wanted_->width; x += side)
      tiles_.push_back(
          {{1.0 * x, 1.0 * y}, {1.0 * std::min(x + side, wanted_->width), 1.0 * std::min(y + side, wanted_->height)}});
  if (pen_ < kFinestMeasured) round_ = kRounds;
}

LevelTree Retoning::fitted(const Plane& cover) const {
  const Target target{.penScale = toPlane_.u.x, .hairline = Target().hairline * toPlane_.u.x};
  const auto coverAt = [&](double spacing) { return coverOf(inkAtSpacing(layer_.style, target, spacing)); };
  return treeForCover(cover, coverAt, *layer_.rule, layer_.top(toPlane_));
}

double Retoning::progress() const {
  return (round_ + static_cast<double>(measured_) / static_cast<double>(tiles_.size())) / kRounds;
}

// Nothing is changed before the last place at which it can be broken off.
void Retoning::step() {
  if (measured_ == tiles_.size()) {
    std::shared_ptr<const Plane> asked = once([&] {
      // Each round corrects less than the last, so that cells stop going back and forth between two levels.
      const auto gain = static_cast<float>(maths::pow(0.8, round_));
      Plane plane = blurred(missing_, std::max(1.5, kSeenBlur * pen_));
      for (std::size_t i = 0; i < plane.values.size(); ++i)
        plane.values[i] = std::clamp(asked_->values[i] + gain * plane.values[i], 0.F, 1.F);
      return std::make_shared<const Plane>(std::move(plane));
    });
    layer_.tree = fitted(*asked);
    asked_ = std::move(asked);
    measured_ = 0;
    ++round_;
    return;
  }
  const Box& tile = tiles_[measured_];
  const Plane ink = once(
      [&] {
        InkMeter meter(tile);
        draw(
            layer_,
            {.fromPage = toPlane_, .box = tile, .penScale = toPlane_.u.x, .hairline = Target().hairline * toPlane_.u.x},
            meter);
        return meter.cover();
      },
      0.001);
  if (missing_.values.empty()) missing_ = *wanted_;
  const int left = static_cast<int>(tile.min.x);
  const int top = static_cast<int>(tile.min.y);
  for (int y = 0; y < ink.height; ++y)
    for (int x = 0; x < ink.width; ++x)
      missing_.at(left + x, top + y) = wanted_->near(left + x, top + y) - ink.near(x, y);
  ++measured_;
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
